/*
 * One file a language, loaded on first use. A grammar only marks text, and knows nothing of terms.
 *
 * `go` is a small one to start from. `common`, `delimited` and `running-text` hold rules that
 * several share, and `stream-mode` wraps a CodeMirror mode.
 */
export {};
