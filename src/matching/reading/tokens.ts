import type { Span } from "../model";
import { continuesWord } from "../text/boundaries";
import { MARK, traitsOf } from "../text/characters";

/** The things in running text that are not words, with what to call them. */
const DESCRIPTIONS = {
  url: "a URL",
  email: "an e-mail address",
  opaque: "a hash or other opaque data",
  path: "a file path",
  fileName: "a file name",
  domain: "a domain name",
  dottedName: "a dotted name",
  flag: "a command-line flag",
  mention: "a mention",
  placeholder: "a placeholder",
  codeSpan: "code in a comment",
  example: "an example in a comment",
  tagName: "the name after a documentation tag",
} as const;

export type TokenKind = keyof typeof DESCRIPTIONS;

export interface Token extends Span {
  readonly kind: TokenKind;
}

/** How far to each side of a hit a token is read. Well within the shortest chunk. */
export const TOKEN_REACH = 256;

export function describeToken({ kind }: Token): string {
  return DESCRIPTIONS[kind];
}

/** Tests a unit for being a letter or digit of a spaced script, or one of the signs. */
export function lettersAnd(signs: string): (unit: number) => boolean {
  const isAscii = asciiAnd(signs);
  return (unit) => {
    if (unit < 0x80) return isAscii(unit);
    const traits = traitsOf(unit);
    return continuesWord(traits) || (traits & MARK) !== 0;
  };
}

/** Tests a unit for being an ASCII letter or digit, or one of the signs. */
export function asciiAnd(signs: string): (unit: number) => boolean {
  const table = Uint8Array.from({ length: 0x80 }, (_, unit) => {
    const character = String.fromCharCode(unit);
    return Number(/[a-z\d]/i.test(character) || signs.includes(character));
  });
  return (unit) => unit < 0x80 && table[unit] === 1;
}

/** The run of units around `index` that pass the test, as far as `reach`. */
export function runAround(
  text: string,
  index: number,
  belongs: (unit: number) => boolean,
  reach = TOKEN_REACH,
): Span {
  const first = Math.max(0, index - reach);
  const last = Math.min(text.length, index + reach);
  let start = index;
  let end = index;
  while (end < last && belongs(text.charCodeAt(end))) end++;
  while (end > index && start > first && belongs(text.charCodeAt(start - 1))) start--;
  return { start, end };
}

/** The match of a global pattern, in a piece of the text, that holds `index`. */
export function matchAround(
  pattern: RegExp,
  text: string,
  { start, end }: Span,
  index: number,
): Span | undefined {
  const piece = text.slice(start, end);
  pattern.lastIndex = 0;
  for (let found; (found = pattern.exec(piece)) && start + found.index <= index;) {
    const foundEnd = start + found.index + found[0].length;
    if (index < foundEnd) return { start: start + found.index, end: foundEnd };
  }
  return undefined;
}

export function spanAround(text: string, index: number, reach: number): Span {
  return { start: Math.max(0, index - reach), end: Math.min(text.length, index + reach) };
}
