/*
 * The entries of one source, whatever its format.
 *
 * Readers fill in a `parsed-list`, through `term-line` and `term-items`. `guesses`, `usefulness`
 * and `conflicts` warn of what may be wrong, and `reuse` keeps the entries that an edit left alone.
 */
export {};
