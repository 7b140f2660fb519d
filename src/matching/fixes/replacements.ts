import { hasParts, inIdentifierStyle, longerIdentifier } from "../text/identifiers";
import {
  hasCapital,
  inCapitals,
  isInCapitals,
  startsWithCapital,
  withFirstCapital,
} from "../text/letter-case";
import { isAdvice } from "./advice";
import type { Entry } from "../model";
import type { MatchSettings } from "../compile/match-settings";

const NO_REPLACEMENTS: readonly string[] = Object.freeze([]);

/** Inside the engine hits share their arrays. A caller gets its own, unless it is frozen. */
export function copyOfReplacements(replacements: readonly string[]): readonly string[] {
  return replacements === NO_REPLACEMENTS ? replacements : [...replacements];
}

/** The replacements of an entry as they would be written over one hit. */
export function replacementsFor(
  entry: Entry,
  settings: MatchSettings,
  text: string,
  start: number,
  end: number,
): readonly string[] {
  if (entry.replacements.length === 0) return NO_REPLACEMENTS;
  if (entry.defaults?.verbatim) return [...entry.replacements];
  const hit = text.slice(start, end);
  const identifier = longerIdentifier(text, start, end);
  const written = entry.replacements.map((replacement) => {
    const adapted =
      identifier !== undefined
        ? inIdentifierStyle(replacement, hit, identifier)
        : settings.joinsParts
          ? asWholeIdentifier(replacement, hit, entry.term)
          : inCaseOf(replacement, hit, entry.term);
    if (adapted === replacement || adapted === hit || adapted === "") return replacement;
    return isAdvice(entry, replacement) ? replacement : adapted;
  });
  return written.length > 1 ? [...new Set(written)] : written;
}

/** `whiteList` and `white-list` are whole names, and `allow list` would leave two words. */
function asWholeIdentifier(replacement: string, hit: string, term: string): string {
  if (/[ -]/.test(replacement) && /^[\p{L}\p{M}_]+$/u.test(hit) && hasParts(hit)) {
    return inIdentifierStyle(replacement, hit, hit);
  }
  const isHyphenated = hit.includes("-") && !/\s/.test(hit) && !term.includes("-");
  return inCaseOf(isHyphenated ? replacement.replaceAll(" ", "-") : replacement, hit, term);
}

function inCaseOf(replacement: string, hit: string, term: string): string {
  if (!hasCapital(hit) || hasCapital(replacement)) return replacement;
  if (isInCapitals(hit)) return isInCapitals(term) ? replacement : inCapitals(replacement);
  return startsWithCapital(hit) ? withFirstCapital(replacement) : replacement;
}
