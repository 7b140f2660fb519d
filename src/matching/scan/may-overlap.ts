import { MatchEnds } from "../../automaton/match-ends";
import type { CompiledLists } from "../compile/compiled-lists";
import type { PhraseFinder } from "../compile/phrase-finder";
import type { Span } from "../model";
import { findCandidates } from "../rules/candidate-starts";
import { Passage } from "../rules/passage";
import { DocumentMarks } from "../text/document-marks";
import { inlineMarkupOf } from "../text/inline-markup";
import { afterSolid } from "../text/skeleton";

const found = new MatchEnds();

/** False only if no hit of a short text overlaps the span. It takes a fraction of a scan's time. */
export function mayOverlapHit(
  { indexes: { main, added }, patterns }: CompiledLists,
  text: string,
  languageId: string,
  span: Span,
): boolean {
  return (
    patterns !== undefined ||
    hasCandidate(main.finder, text, languageId, span) ||
    (added !== undefined && hasCandidate(added.finder, text, languageId, span))
  );
}

function hasCandidate(
  finder: PhraseFinder,
  text: string,
  languageId: string,
  { start, end }: Span,
): boolean {
  const { hasPhrases, isAbridged, machine } = finder;
  const from = hasPhrases || isAbridged ? 0 : text.lastIndexOf(" ", start) + 1;
  if (from >= end) return false;
  findCandidates(finder, new Passage(text, new DocumentMarks(languageId)), from, end, found);
  // The length of a pattern then says nothing of how far its hit reaches.
  if (isAbridged || (hasPhrases && inlineMarkupOf(languageId))) return found.count > 0;
  for (let index = 0; index < found.count; index++) {
    const reached = afterSolid(
      text,
      found.positions[index],
      machine.patternLength[found.outputs[index]] + 1,
    );
    if (reached < 0 || reached > start) return true;
  }
  return false;
}
