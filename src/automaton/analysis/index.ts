/*
 * Questions about all the texts that hold or avoid some patterns. Each walks the `graph` of states.
 */
export { bestScore } from "./best-score";
export { countAvoiding, countContainingAll } from "./counting";
export { fewestDeletions } from "./fewest-deletions";
export { shortestContainingAll } from "./shortest";
export { smallestAvoiding, smallestWithMatches } from "./smallest";
