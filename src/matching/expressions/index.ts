/*
 * Runs the regular expressions that cannot be expanded into terms, in time linear in the text.
 *
 * `expression` is the syntax tree, as plain data. `program` compiles it to a nondeterministic
 * automaton, and `liveness` reads a text against it from right to left, which tells at each place
 * from which states a match can still be finished. `search` then follows the preferred path from
 * any start without ever turning back.
 *
 * `literals` names strings of which every match holds one. `pattern-index` looks for those with
 * Aho-Corasick in a `text-view`, a `guard` drops most of them at a glance, `open-pattern` narrows
 * the text around the rest, and `pattern-matches` searches what is left. `exceptions` runs the
 * patterns that rule hits out.
 */
export type { Expression } from "./expression";
