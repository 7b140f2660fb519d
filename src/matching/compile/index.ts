/*
 * Turns lists into what a scan looks up. One automaton serves all lists, whatever their options.
 *
 * `compiled-lists` is the result. `entry-table` numbers the entries, each with its
 * `match-settings`. `term-index` builds the automaton through `phrase-finder`, and `patch` changes
 * a few terms in it.
 */
export {};
