import type { Span, TextSource } from "../../matching/model";

// A signature is made of short hashes, so the baseline holds none of the project's text:
//
//   3 words before, 3 after | the line | 8 words before | 8 words after
//   2 digits each             3 digits   2 digits         2 digits
//
// The first six end with the paragraph, so they survive when it moves or is wrapped anew. The line
// survives when lines are reordered. The last two tell copies of one paragraph apart.
const NEAR_WORDS = 3;
const WIDE_WORDS = 8;
const REACH = 600;
const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const DIGIT_CODES = [...DIGITS].map((digit) => digit.charCodeAt(0));
const NO_WORD = "__";
const NO_WORD_CODE = NO_WORD.charCodeAt(0);
const [NEAR_END, LINE_END, BEFORE_END] = [12, 15, 17];

export const SIGNATURE = /^\w{19}$/;

const [OTHER, LETTER, LONE_LETTER] = [1, 2, 3];
/** Scripts without spaces can be wrapped anywhere, so each of their letters counts as a word. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u2e80-\u9fff\uf900-\ufaff]/;
const kinds = new Uint8Array(0x10000);
const codes = new Array<number>(BEFORE_END + 2).fill(0);

export function signatureOf(text: TextSource, hit: Span): string {
  const from = Math.max(0, hit.start - REACH);
  const around = text.slice(from, Math.min(text.length, hit.end + REACH));
  const before = readSide(around, hit.start - from - 1, -1, WIDE_WORDS);
  const after = readSide(around, hit.end - from, 1, WIDE_WORDS);
  write(NEAR_END, 3, Math.imul(before, 31) + after);
  return String.fromCharCode(...codes);
}

/** The `nearWordsKey` of a hit's signature, for a fraction of the work. */
export function nearWordsKeyAt(text: string, { start, end }: Span): number {
  readSide(text, start - 1, -1, NEAR_WORDS);
  readSide(text, end, 1, NEAR_WORDS);
  let key = 0;
  for (let at = 0; at < NEAR_END; at++) key = mixed(key, codes[at]);
  return key;
}

/** A hash of the near words. Numbers are quicker to make and to compare than strings. */
export function nearWordsKey(signature: string): number {
  let key = 0;
  for (let at = 0; at < NEAR_END; at++) key = mixed(key, signature.charCodeAt(at));
  return key;
}

function mixed(key: number, code: number): number {
  return Math.imul(key ^ code, 0x01000193);
}

export function nearWordsOf(signature: string): string {
  return signature.slice(0, NEAR_END);
}

/** What two signatures of one hit may still have in common, from the most to the least. */
export const SHARED_PARTS: readonly ((signature: string) => string)[] = [
  (one) => one,
  (one) => nearWordsOf(one) + one.slice(LINE_END),
  (one) => nearWordsOf(one) + one.slice(LINE_END, BEFORE_END),
  (one) => nearWordsOf(one) + one.slice(BEFORE_END),
  (one) => one.slice(0, LINE_END),
  nearWordsOf,
  (one) => one.slice(LINE_END),
  (one) => one.slice(NEAR_END, LINE_END),
];

/** The share of their near words that two signatures have in common, from 0 to 1. */
export function likeness(one: string, other: string): number {
  const [ours, theirs] = [one, other].map((signature) =>
    (nearWordsOf(signature).match(/../g) ?? []).filter((word) => word !== NO_WORD),
  );
  const most = Math.max(ours.length, theirs.length, 1);
  let shared = 0;
  for (const word of ours) {
    const at = theirs.indexOf(word);
    if (at >= 0) shared += theirs.splice(at, 1).length;
  }
  return shared / most;
}

/** Writes the near and the wide words of one side, and returns the hash of those in the line. */
function readSide(text: string, at: number, step: 1 | -1, most: number): number {
  const nearAt = step < 0 ? 0 : NEAR_END / 2;
  for (let index = 0; index < 2 * NEAR_WORDS; index++) codes[nearAt + index] = NO_WORD_CODE;
  let wide = 0;
  let line = 0;
  let breaks = 0;
  let isInLine = true;
  let isInParagraph = true;
  const stop = step < 0 ? Math.max(-1, at - REACH) : Math.min(text.length, at + REACH);
  for (let words = 0; words < most && at !== stop;) {
    let code = text.charCodeAt(at);
    const kind = kindOf(code);
    at += step;
    if (kind === OTHER) {
      if (code !== 10) continue;
      isInLine = false;
      if (++breaks > 1) isInParagraph = false;
      continue;
    }
    let word = code;
    while (kind === LETTER && at !== stop) {
      code = text.charCodeAt(at);
      if (kindOf(code) !== LETTER) break;
      word = (Math.imul(word, 0x01000193) + code) | 0;
      at += step;
    }
    // Read leftward a word hashes differently, so one that changes sides does not count as alike.
    if (isInParagraph && words < NEAR_WORDS) write(nearAt + 2 * words, 2, word);
    wide = (Math.imul(wide, 0x9e3779b1) + word) | 0;
    if (isInLine) line = wide;
    breaks = 0;
    words++;
  }
  if (most === WIDE_WORDS) write(step < 0 ? LINE_END : BEFORE_END, 2, wide);
  return line;
}

function kindOf(code: number): number {
  return kinds[code] || classify(code);
}

function classify(code: number): number {
  const character = String.fromCharCode(code);
  if (!/[\p{L}\p{N}\p{M}\p{Cs}]/u.test(character)) return (kinds[code] = OTHER);
  return (kinds[code] = UNSPACED.test(character) ? LONE_LETTER : LETTER);
}

function write(at: number, length: number, hash: number): void {
  let rest = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 2;
  for (let index = 0; index < length; index++) {
    codes[at + index] = DIGIT_CODES[rest % DIGITS.length];
    rest = (rest / DIGITS.length) | 0;
  }
}
