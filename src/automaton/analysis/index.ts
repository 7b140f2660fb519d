export { bestScore } from "./best-score";
export { countAvoiding, countContainingAll } from "./counting";
export { fewestDeletions } from "./fewest-deletions";
export { shortestContainingAll } from "./shortest";
export { smallestAvoiding, smallestWithMatches } from "./smallest";
