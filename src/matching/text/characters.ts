export const LETTER = 1;
export const DIGIT = 2;
export const UPPER = 4;
export const LOWER = 8;
export const MARK = 16;
/** Skipped wherever it stands. A variation selector is both invisible and a mark. */
export const INVISIBLE = 32;
export const SPACE = 64;
/** A letter or digit of a script that is written without spaces between words. */
export const UNSPACED = 128;
/** A vowel or final consonant of a decomposed Hangul syllable. */
export const SYLLABLE_TAIL = 256;
const KNOWN = 512;

export const ALPHANUMERIC = LETTER | DIGIT;
/** Belongs to the character before it, so no hit starts here. */
export const ATTACHED = MARK | INVISIBLE | SYLLABLE_TAIL;

const TESTS: readonly (readonly [trait: number, test: RegExp])[] = [
  [LETTER, /\p{L}/u],
  [DIGIT, /\p{N}/u],
  [UPPER, /[\p{Lu}\p{Lt}]/u],
  [LOWER, /\p{Ll}/u],
  [MARK, /\p{M}/u],
  [INVISIBLE, /[\u00ad\u200b\u2060\ufeff]|\p{Variation_Selector}/u],
  [SPACE, /\p{White_Space}/u],
  [
    UNSPACED,
    // Script extensions take in shared signs such as the long vowel mark of Japanese.
    /(?!\p{scx=Latn})[\p{scx=Hani}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}\p{scx=Thai}\p{scx=Laoo}\p{scx=Khmr}\p{scx=Mymr}]/u,
  ],
  [SYLLABLE_TAIL, /[\u1160-\u11ff\ud7b0-\ud7ff]/u],
];

const traitsByPoint = new Uint16Array(0x110000);

export function traitsOf(point: number): number {
  return traitsByPoint[point] || learnTraits(point);
}

function learnTraits(point: number): number {
  const character = String.fromCodePoint(point);
  let traits = KNOWN;
  for (const [trait, test] of TESTS) if (test.test(character)) traits |= trait;
  return (traitsByPoint[point] = traits);
}

/** The code point at an index, or 0 outside the text. */
export function pointAt(text: string, index: number): number {
  if (index < 0 || index >= text.length) return 0;
  const unit = text.charCodeAt(index);
  return unit < 0xd800 ? unit : (text.codePointAt(index) as number);
}

export function traitsAt(text: string, index: number): number {
  return traitsOf(pointAt(text, index));
}

export function widthOf(point: number): number {
  return point > 0xffff ? 2 : 1;
}

export function splitsPair(text: string, index: number): boolean {
  return pointAt(text, index - 1) > 0xffff;
}

/** Where the code point that ends at `index` starts. */
export function stepBack(text: string, index: number): number {
  return splitsPair(text, index - 1) ? index - 2 : index - 1;
}

/** The first index from `index` on whose character has none of the traits. */
export function skipForward(text: string, index: number, traits: number): number {
  for (;;) {
    const point = pointAt(text, index);
    if (!(traitsOf(point) & traits)) return index;
    index += widthOf(point);
  }
}

/** The start of the last character before `index` with none of the traits, or -1. */
export function skipBackward(text: string, index: number, traits: number): number {
  do index = stepBack(text, index);
  while (traitsAt(text, index) & traits);
  return index;
}

export function isLineBreak(point: number): boolean {
  return point === 0x0a || point === 0x0d;
}
