/*
 * Each key is declared once, and its JSON schema, its check and its type follow from that.
 *
 * `value-types` is the notation, used by `list-keys`, `term-keys` and `file-keys`. `list-settings`
 * checks a value against them, and `list-options` hands it on to matching.
 */
export {};
