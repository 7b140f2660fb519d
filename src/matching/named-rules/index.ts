/*
 * What an entry takes over from the tool that its list was written for.
 *
 * A `Rule` (in the model) has a name, competes with no other rule for text, and can vary by
 * document. `gate` applies that and the tool's own comments to the matches of one document.
 * `element` describes the markup around a match to a rule, and `title-levels` ranks the titles of
 * reStructuredText for it.
 */
export { RuleGate } from "./gate";
