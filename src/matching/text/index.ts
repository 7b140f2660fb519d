/*
 * Facts about characters and words, with no list in sight.
 *
 * `characters` classifies, `folding` says which texts are equal, and `boundaries`, `identifiers`
 * and `gaps` say where words and phrases end. `term-key` and `skeleton` are the two forms in which
 * a term is compared and searched for.
 */
export {};
