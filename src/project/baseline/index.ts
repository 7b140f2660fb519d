// The baseline: hits that a project has accepted for now, so that only new ones fail a check.
//
//   location.ts     which file is the baseline of a configuration
//   format.ts       its text, which reading.ts turns into a `Baseline`
//   signature.ts    what is remembered of a hit: the words around it, never its line number
//   pairing.ts      which hits of a text the remembered ones stand for
//   known-table.ts  the same for a path, following renames
//   update.ts       recording and pruning, which run.ts does for a whole walk
//
// Only `model.ts` and `location.ts` are loaded in a project without a baseline.
export { BASELINE_FILE_NAME, markKnown, type Baseline } from "./model";
export type { KnownTable } from "./known-table";
