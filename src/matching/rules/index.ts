/*
 * Decides whether a match is a hit, and can say why not.
 *
 * `judge` applies the rules in order, after `passage` has compared the match with the original
 * text. Each other file is one rule, or a quick way to settle the common case.
 */
export {};
