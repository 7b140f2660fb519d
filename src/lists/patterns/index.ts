/*
 * Regular expressions in lists. A finite one becomes terms, and any other is prepared to be run.
 *
 * `pattern-entries` is the way in. `syntax` parses, `expand` lists the terms, and `expression`
 * prepares the rest for `matching/expressions`.
 */
export {};
