import { INVISIBLE, MARK, skipBackward, SPACE } from "../text/characters";
import { Folding } from "../text/folding";
import { withPlainTies } from "../text/inline-markup";
import { withFirstCapital } from "../text/letter-case";
import type { Entry } from "../model";
import { NO_MATCH, Passage } from "./passage";
import { solidSkeleton } from "../text/skeleton";
import type { MatchSettings } from "../compile/match-settings";
import { keyOf, trimTerm } from "../text/term-key";

/** A replacement that the entry's own term could be found in. */
export interface Enclosing {
  readonly replacement: string;
  readonly key: string;
  readonly folding: Folding;
}

/** The most characters that a continuation marker or an emphasis tag adds to a gap. */
const LONGEST_MARKER = 12;

const NONE_ENCLOSING: readonly Enclosing[] = [];

/** Keeps a term from being flagged inside what it is to be replaced with: gives that replacement. */
export function replacementAround(
  enclosing: readonly Enclosing[],
  settings: MatchSettings,
  passage: Passage,
  start: number,
  end: number,
): string | undefined {
  if (enclosing === NONE_ENCLOSING) return undefined;
  return enclosing.find((one) => surrounds(one, settings, passage, start, end))?.replacement;
}

export function enclosingOf(
  { term, replacements }: Entry,
  settings: MatchSettings,
): readonly Enclosing[] {
  if (replacements.length === 0) return NONE_ENCLOSING;
  const { folding, joinsParts } = settings;
  const termKey = keyOf(term, folding, joinsParts);
  const skeleton = solidSkeleton(withPlainTies(term));
  const enclosing = replacements
    .map(trimTerm)
    .filter(
      (replacement) =>
        replacement !== "" && solidSkeleton(withPlainTies(replacement)).includes(skeleton),
    )
    .map((replacement) =>
      isRespelling(termKey, folding, withPlainTies(replacement))
        ? { replacement, key: keyOf(replacement, Folding.exact, false), folding: Folding.exact }
        : { replacement, key: keyOf(replacement, folding, joinsParts), folding },
    );
  return enclosing.length > 0 ? enclosing : NONE_ENCLOSING;
}

function isRespelling(termKey: string, folding: Folding, replacement: string): boolean {
  return new Passage(replacement).matchEnd(termKey, folding, 0) === replacement.length;
}

function surrounds(
  { replacement, key, folding }: Enclosing,
  settings: MatchSettings,
  passage: Passage,
  start: number,
  end: number,
): boolean {
  // A gap would also match the plain space that a no-break space is meant to replace.
  const tied = folding === Folding.exact ? withPlainTies(replacement) : "";
  if (/[^\S ]/.test(tied)) {
    const written = withPlainTies(passage.text.slice(start, end + replacement.length));
    return [tied, withFirstCapital(tied)].some((one) => written.startsWith(one));
  }
  const gaps = key.split(/\s/).length - 1;
  let index = start;
  for (let left = key.length + gaps * LONGEST_MARKER; left > 0 && index >= 0; left--) {
    const found = passage.occurrenceEnd(key, folding, settings, index);
    if (found !== NO_MATCH && found >= end) return true;
    index = skipBackward(passage.text, index, SPACE | MARK | INVISIBLE);
  }
  return false;
}
