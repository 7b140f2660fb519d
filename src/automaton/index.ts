/*
 * Aho-Corasick over UTF-16 units: all matches of many patterns, in one pass over the text.
 *
 * `automaton` is the public class. To see how it works, read `alphabet`, `trie`, `machine` (failure
 * links and rows) and `walk`, then `lanes`, `sparse-rows` and `hot/` for what makes it fast.
 * `inspect` and `analysis/` only read a built machine.
 */
export {};
