/*
 * Finds, reads and caches the files of lists. A load does only the work that changes ask for.
 *
 * `loader` drives `list-files`, which goes through `file-finder`, `file-cache` and
 * `read-list-file`. `list-builder` joins the results. `inline-lists` is the short way for lists
 * without files.
 */
export {};
