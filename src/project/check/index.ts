/*
 * From a file's bytes to hits with lines and columns.
 *
 * `file-check` runs the steps: `document-text`, `document-hits`, then `located-hits`.
 */
export {};
