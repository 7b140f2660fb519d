import {
  ATTACHED,
  INVISIBLE,
  pointAt,
  skipBackward,
  skipForward,
  SPACE,
  splitsPair,
  traitsAt,
  widthOf,
} from "./characters";
import { Folding } from "./folding";

/** In a key, stands for a phrase gap. */
export const GAP = " ";
/** In a key, stands for any way of joining two parts of an identifier. */
export const JOINT = "\n";

const JOINED_PARTS = /(?<=[\p{L}\p{N}\p{M}])[ _-](?=[\p{L}\p{N}])/gu;

/** The term without the white space and invisible characters around it. */
export function trimTerm(term: string): string {
  const first = term.charCodeAt(0);
  const last = term.charCodeAt(term.length - 1);
  if (first > 0x20 && first < 0x7f && last > 0x20 && last < 0x7f) return term;
  const start = skipForward(term, 0, SPACE | INVISIBLE);
  const final = skipBackward(term, term.length, SPACE | INVISIBLE);
  return final < start ? "" : term.slice(start, final + widthOf(pointAt(term, final)));
}

/** The folded form that the text is compared with. */
export function keyOf(term: string, folding: Folding, joinsParts: boolean): string {
  const key = folding.fold(trimTerm(term)).replace(/\p{White_Space}+/gu, GAP);
  return joinsParts ? key.replace(JOINED_PARTS, JOINT) : key;
}

/** Equal for terms that the rules treat as equal text. */
export function termKey(
  term: string,
  options: { caseSensitive?: boolean; ignoreAccents?: boolean },
): string {
  return keyOf(term, Folding.of(options), false);
}

/** False for a term that is blank, or starts with something at which no hit may start. */
export function isSearchable(term: string): boolean {
  const trimmed = trimTerm(term);
  return trimmed !== "" && canStartAt(trimmed, 0);
}

export function canStartAt(text: string, index: number): boolean {
  return !(traitsAt(text, index) & (ATTACHED | SPACE)) && !splitsPair(text, index);
}
