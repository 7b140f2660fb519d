export { findAll, findInLine, staysInLine } from "./find-all";
export { PatternIndex } from "./pattern-index";
export { completeMatch, findPatternStarts } from "./pattern-matches";
export { holdsMatch } from "./search";
