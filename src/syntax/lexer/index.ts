/*
 * Runs a table of rules over a text, line by line, in states that can be kept and compared.
 *
 * `rules` is what a grammar writes, `lexer` runs it, and `state` is what passes from line to line.
 */
export {};
