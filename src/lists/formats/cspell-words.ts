import type { EntryDefaults } from "../../matching/model";
import type { EntryDetails, ParsedList } from "../entries/parsed-list";
import { fitsEntry, splitAtArrow, splitReplacements } from "../entries/term-line";

const FLAGGED: EntryDefaults = { tool: "cspell" };
const SUGGESTED: EntryDefaults = { tool: "cspell", severity: "hint" };
const EXACT: EntryDefaults = { ...FLAGGED, caseSensitive: true };
const SUGGESTED_EXACT: EntryDefaults = { ...SUGGESTED, ...EXACT };

/** cspell matches a word that has capitals exactly, so `WHO` leaves "who" alone. */
function detailsOf(isSuggested: boolean, hasCapitals: boolean): EntryDetails {
  if (isSuggested) return { defaults: hasCapitals ? SUGGESTED_EXACT : SUGGESTED };
  return { defaults: hasCapitals ? EXACT : FLAGGED };
}

/**
 * Adds a word of the given `kind` of dictionary, written `w`, `w->a, b` or `w: a, b`.
 * A leading `!` forbids an ordinary word, and allows a flagged one.
 */
export function addCspellWord(
  out: ParsedList,
  line: number,
  written: string,
  kind = "words",
): void {
  if (!fitsEntry(out, line, written)) return;
  const isNegated = written.startsWith("!");
  const text = isNegated ? written.slice(1) : written;
  const colon = text.indexOf(":");
  const [word, suggestions] =
    splitAtArrow(text) ?? (colon > 0 ? [text.slice(0, colon), text.slice(colon + 1)] : [text, ""]);
  const isFlagList = kind === "flag-words" || kind === "suggest-words";
  if (kind === "ignore-words" || (isFlagList && isNegated)) return out.addAllowed(line, word);
  if (!isFlagList && !isNegated) return;
  out.add(
    line,
    word,
    splitReplacements(suggestions),
    detailsOf(kind === "suggest-words", word !== word.toLowerCase()),
  );
}
