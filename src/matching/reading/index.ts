/*
 * Tells what stands at a place in running text, beyond what a grammar marks. Everything here reads
 * less than the shortest chunk to each side, so a live document gets the answers of a full scan.
 *
 * `place` is the way in. It tries each kind of `tokens`, the things that are not words:
 * `comment-code`, `urls`, `addresses`, `opaque-data`, `placeholders` and `names`, the last with the
 * word lists of `endings`.
 *
 * `case-only` knows the entries that only correct case, and `literal-names` where a small letter is
 * meant. `sentences` tells text for a person from other strings, and `sentence-starts` finds where
 * a capital belongs.
 */
export type { Place } from "./place";
