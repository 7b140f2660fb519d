/*
 * What each character of a document is: its scope, its kind and its roles. After any edit, the
 * answer equals that of a fresh parse.
 *
 * Read `scope` and `marks` for the answers, `languages` for the way in, and `tracker` for edits.
 * `grammar-table` names a grammar for each language, and `comment-table` its comment signs.
 */
export {};
