import { MatchEnds } from "../../automaton/match-ends";
import type { PhraseFinder } from "../compile/phrase-finder";
import { inlineMarkupOf, MAX_MARKUP_LENGTH, withBlankMarkup } from "../text/inline-markup";
import { afterSolid } from "../text/skeleton";
import type { Passage } from "./passage";

const acrossMarkup = new MatchEnds();

/**
 * As `finder.find`, and with the phrases that markup interrupts. Those take a second walk, over the
 * text with that markup blanked. So one place can be named twice, with different patterns.
 */
export function findCandidates(
  finder: PhraseFinder,
  { text, marks }: Passage,
  from: number,
  to: number,
  found: MatchEnds,
): void {
  finder.find(text, from, to, found);
  const markup = finder.hasPhrases && inlineMarkupOf(marks.languageId);
  if (!markup) return;
  const end = afterSolid(text, to, finder.reach + MAX_MARKUP_LENGTH);
  const blanked = withBlankMarkup(text, from, end < 0 ? text.length : end, markup);
  if (blanked === undefined) return;
  finder.find(blanked, from, to, acrossMarkup);
  mergeInto(found, acrossMarkup);
}

/** Both are in descending order. */
function mergeInto(found: MatchEnds, more: MatchEnds): void {
  let kept = 0;
  for (let index = 0, known = 0; index < more.count; index++) {
    const position = more.positions[index];
    while (known < found.count && found.positions[known] > position) known++;
    const isSamePlace = known < found.count && found.positions[known] === position;
    if (isSamePlace && found.outputs[known] === more.outputs[index]) continue;
    more.positions[kept] = position;
    more.outputs[kept++] = more.outputs[index];
  }
  found.reserve(kept);
  let known = found.count - 1;
  found.count += kept;
  for (let target = found.count - 1; kept > 0; target--) {
    const takesKnown = known >= 0 && found.positions[known] < more.positions[kept - 1];
    const source = takesKnown ? found : more;
    const index = takesKnown ? known-- : --kept;
    found.positions[target] = source.positions[index];
    found.outputs[target] = source.outputs[index];
  }
}
