import type { Task } from "../base/task";
import { IDENTIFIER_REACH } from "../matching/text/identifiers";
import type { SourcedHit, TextEdit, TextSource } from "../matching/model";
import type { HitChoice } from "../matching/fixes/fix-all";
import { replacementsFor } from "../matching/fixes/replacements";
import { matchSettingsOf } from "../matching/compile/match-settings";
import type { ServiceDocument } from "./document";

export interface TermChoice {
  readonly listName: string;
  readonly term: string;
  /** As the list has it, or as the user typed it. */
  readonly replacement: string;
}

export function isHitOf(
  hit: SourcedHit,
  { listName, term }: Omit<TermChoice, "replacement">,
): boolean {
  return hit.entry.term === term && hit.list.name === listName;
}

/** Replaces every hit of a term in a document, each in its own case and style. */
export function* planTermReplacement(
  { live }: ServiceDocument,
  choice: TermChoice,
  only?: HitChoice,
): Task<TextEdit[]> {
  const { edits } = yield* live.fixAll({
    only,
    choose(hit, fixer, text) {
      if (!isHitOf(hit, choice)) return undefined;
      // The user chose this text, so it is written even where the entry holds only advice.
      const entry = { ...hit.entry, defaults: { ...hit.entry.defaults, isAdvice: false } };
      const replacements = [adapt(text, hit, choice.replacement)];
      return fixer.fixOf({ ...hit, entry, replacements })?.choices[0];
    },
  });
  return edits;
}

function adapt(
  text: TextSource,
  { list, entry, start, end }: SourcedHit,
  replacement: string,
): string {
  const from = Math.max(0, start - IDENTIFIER_REACH);
  const around = text.slice(from, Math.min(text.length, end + IDENTIFIER_REACH));
  const settings = matchSettingsOf(list, 0, entry.defaults);
  return replacementsFor(
    { ...entry, replacements: [replacement] },
    settings,
    around,
    start - from,
    end - from,
  )[0];
}
