import { continuesWord, endsWord, startsWord } from "./boundaries";
import { INVISIBLE, MARK, pointAt, stepBack, traitsOf, widthOf } from "./characters";
import { hasCapital, isInCapitals, startsWithCapital, withFirstCapital } from "./letter-case";

/** How far to each side of a hit its identifier is read. */
export const IDENTIFIER_REACH = 128;

const SEAM =
  /[^_]_+[^_]|\p{Ll}\p{M}*\p{Lu}|\p{Lu}\p{M}*\p{Lu}\p{M}*\p{Ll}|\p{L}\p{M}*\p{N}|\p{N}\p{L}/u;

/** Whether a word is made of parts, as `ipList`, `ip_list` and `ip4` are and `lists` is not. */
export function hasParts(word: string): boolean {
  return SEAM.test(word);
}

/** The identifier that a hit is only a part of, if any. */
export function longerIdentifier(text: string, start: number, end: number): string | undefined {
  const isFirst = startsWord(text, start, "word");
  const isLast = endsWord(text, end, "word");
  if (isFirst && isLast) return undefined;
  let from = start;
  while (!isFirst && start - from < IDENTIFIER_REACH && belongs(text, stepBack(text, from))) {
    from = stepBack(text, from);
  }
  let to = end;
  while (!isLast && to - end < IDENTIFIER_REACH && belongs(text, to)) {
    to += widthOf(pointAt(text, to));
  }
  const word = text.slice(from, to);
  return hasParts(word) ? word : undefined;
}

function belongs(text: string, index: number): boolean {
  const point = pointAt(text, index);
  const traits = traitsOf(point);
  return point === 0x5f || continuesWord(traits) || (traits & (MARK | INVISIBLE)) !== 0;
}

/** Writes a replacement for `hit` in the style of the identifier around it. */
export function inIdentifierStyle(replacement: string, hit: string, identifier: string): string {
  // `GitHub` for `github` is one word in another case, not two parts.
  if (replacement.toLowerCase() === hit.toLowerCase()) {
    return startsWithCapital(hit) && !isInCapitals(identifier)
      ? withFirstCapital(replacement)
      : hit;
  }
  const words = replacement
    .replace(/['’]/g, "")
    .split(/[^\p{L}\p{N}\p{M}]+|(?<=\p{Ll})(?=\p{Lu})/u)
    .filter((word) => word !== "");
  const isSnake = /[^_]_+[^_]/.test(identifier);
  if (isInCapitals(identifier)) return words.join("_").toUpperCase();
  const separator = isSnake ? "_" : "";
  if (isInCapitals(hit) && !hasCapital(replacement)) return words.join(separator).toUpperCase();
  if (startsWithCapital(hit)) return words.map(withFirstCapital).join(separator);
  if (isSnake) return words.join("_").toLowerCase();
  return words
    .map((word, index) => (index > 0 ? withFirstCapital(word) : word.toLowerCase()))
    .join("");
}
