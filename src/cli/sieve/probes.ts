// Every hit starts as a match of a term's skeleton in that of the text, in which markup may have been
// blanked. Blanking only makes separators. So each word of the term's skeleton, a run without
// separators, stands whole in the text's. A probe is one such word, projected to a byte a symbol.
import { SPELLED_JOINTS } from "../../matching/compile/phrase-finder";
import type { EntryTable } from "../../matching/compile/entry-table";
import { Folding } from "../../matching/text/folding";
import { skeletonOf } from "../../matching/text/skeleton";
import { isSearchable, JOINT, keyOf, trimTerm } from "../../matching/text/term-key";

/** With more, few files pass and the search is no quicker than the automaton. */
const MAX_PROBES = 500;
export const SHORTEST_PROBE = 3;
const LONGEST_PROBE = 32;
/** A word of this length is searched quickly, and seldom found by chance. */
const GOOD_LENGTH = 4;
const SPACE = 0x20;

export interface Probe {
  readonly word: readonly number[];
  /** The word after it in the term. */
  readonly next?: readonly number[];
}

/** The skeleton of a character, a byte for each symbol. Those outside ASCII share 128 values. */
export function projectionOf(point: number): number[] {
  // One table of characters holds thousands of ideographs, and each is its own skeleton.
  const isIdeograph = point >= 0x4e00 && point <= 0x9fff;
  const symbols = isIdeograph ? [point] : skeletonOf(point).map((one) => one.codePointAt(0)!);
  return symbols.map((symbol) => (symbol < 0x80 ? symbol : 0x80 | (symbol & 0x7f)));
}

/** A text with a hit holds one of these. Nothing, if that cannot be said or would not help. */
export function probesOf(table: EntryTable, more: readonly string[] = []): Probe[] | undefined {
  if (table.openNumbers.length > 0 || table.entries.length > MAX_PROBES) return undefined;
  const phrases = [...more];
  for (const [number, { term }] of table.entries.entries()) {
    if (/\p{Surrogate}/u.test(term)) return undefined;
    if (!isSearchable(term)) continue;
    const { joinsParts } = table.settingsAt(number);
    const parts = joinsParts ? keyOf(term, Folding.of({}), true).split(JOINT) : [];
    phrases.push(parts.length > 1 ? parts.slice(0, SPELLED_JOINTS + 1).join(" ") : trimTerm(term));
  }
  const probes = phrases.map(probeOf);
  const isUseful = probes.length > 0 && probes.every(({ word }) => word.length >= SHORTEST_PROBE);
  return isUseful ? probes : undefined;
}

/** The longest word, but sooner one that has another after it, since both are then compared. */
function probeOf(phrase: string): Probe {
  const words: number[][] = [[]];
  for (const byte of [...phrase].flatMap((one) => projectionOf(one.codePointAt(0)!))) {
    if (byte !== SPACE) words.at(-1)!.push(byte);
    else if (words.at(-1)!.length > 0) words.push([]);
  }
  const probes = words.map((word, index): Probe => {
    const next = word.length > LONGEST_PROBE ? undefined : words.at(index + 1);
    return {
      word: word.slice(0, LONGEST_PROBE),
      next: next?.length ? next.slice(0, LONGEST_PROBE) : undefined,
    };
  });
  const worth = ({ word, next }: Probe): number =>
    word.length + (word.length >= GOOD_LENGTH && next ? next.length + 1 : 0);
  return probes.reduce((best, probe) => (worth(probe) > worth(best) ? probe : best));
}
