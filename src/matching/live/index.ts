/*
 * A text that is being edited. An edit costs what it changes, whatever the size of the text.
 *
 * `live-document` is the way in. `chunked-text` holds the text, and `live-hits` the hits of each
 * chunk.
 */
export {};
