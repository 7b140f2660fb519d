/*
 * What a hit's fix is, and whether it may be applied unread. Nothing here runs during a scan but
 * `replacements.ts`, which gives a replacement the case of its hit.
 *
 * - `fixer.ts` is the way in: for one hit, its safety, the reason, and an edit for each replacement.
 * - `site.ts` is a hit in its marked text, which is all that the rules look at.
 * - `safety/` finds the reason why a place is unsafe: by file, comment, string, prose and word.
 * - `writing/` makes the edit. A `Draft` grows as it mends the sentence, escapes the replacement,
 *   and keeps an underline or a table in shape. What it cannot mend makes the fix unsafe.
 * - `advice.ts` tells advice from text, and `result.ts` whether a fix would leave a hit.
 * - `fix-all.ts` applies fixes in rounds, and `plain-hits.ts` gives library hits a `fix` on demand.
 */
export type { FixChoice, Fixer, HitFix } from "./fixer";
