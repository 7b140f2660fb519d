import {
  ALPHANUMERIC,
  DIGIT,
  INVISIBLE,
  LOWER,
  MARK,
  pointAt,
  skipBackward,
  skipForward,
  traitsAt,
  traitsOf,
  UNSPACED,
  UPPER,
  widthOf,
} from "./characters";
import type { MatchMode } from "../model";

const UNSEEN = MARK | INVISIBLE;
const APOSTROPHE = 0x27;
const UNDERSCORE = 0x5f;
export const BACKSLASH = 0x5c;
export const ESCAPE_LETTERS = ["n", "r", "t"];
/** Keeps the answer independent of how much text surrounds a chunk. */
const LONGEST_BACKSLASH_RUN = 64;

/** Whether a hit may start at `index`. */
export function startsWord(text: string, index: number, mode: MatchMode): boolean {
  if (mode === "substring" || isPlainBreak(pointAt(text, index - 1))) return true;
  if (!continuesWord(traitsAt(text, index))) return true;
  let before = skipBackward(text, index, UNSEEN);
  if (mode === "identifier") return splitsIdentifier(text, before, index);
  while (pointAt(text, before) === UNDERSCORE) before = skipBackward(text, before, UNSEEN);
  return splitsWord(text, before, index);
}

/** Whether a hit may end at `index`. */
export function endsWord(text: string, index: number, mode: MatchMode): boolean {
  if (mode === "substring" || isPlainBreak(pointAt(text, index))) return true;
  const last = skipBackward(text, index, UNSEEN);
  if (!continuesWord(traitsAt(text, last))) return true;
  let after = skipForward(text, index, UNSEEN);
  if (splitsNegation(text, last, after)) return false;
  if (mode === "identifier") return splitsIdentifier(text, last, after);
  while (pointAt(text, after) === UNDERSCORE) after = skipForward(text, after + 1, UNSEEN);
  return splitsWord(text, last, after);
}

/** Whether two parts of an identifier can meet at `index` with nothing between them. */
export function partsMeetAt(text: string, index: number): boolean {
  const before = skipBackward(text, index, UNSEEN);
  return splitsIdentifier(text, before, skipForward(text, index, UNSEEN));
}

export function continuesWord(traits: number): boolean {
  return (traits & ALPHANUMERIC) !== 0 && (traits & UNSPACED) === 0;
}

/** The usual neighbours of a word, which settle the matter at once. */
function isPlainBreak(point: number): boolean {
  if (point < 0x30) return point !== APOSTROPHE;
  return point <= 0xffff && (traitsOf(point) & (UNSPACED | UNSEEN)) === UNSPACED;
}

function splitsWord(text: string, left: number, right: number): boolean {
  if (!continuesWord(traitsAt(text, left)) || !continuesWord(traitsAt(text, right))) return true;
  return endsEscape(text, left);
}

function splitsIdentifier(text: string, left: number, right: number): boolean {
  if (splitsWord(text, left, right)) return true;
  const leftTraits = traitsAt(text, left);
  const rightPoint = pointAt(text, right);
  const rightTraits = traitsOf(rightPoint);
  if ((leftTraits ^ rightTraits) & DIGIT) return true;
  if (!(rightTraits & UPPER)) return false;
  if (leftTraits & LOWER) return true;
  const following = skipForward(text, right + widthOf(rightPoint), UNSEEN);
  return (leftTraits & UPPER) !== 0 && (traitsAt(text, following) & LOWER) !== 0;
}

/** `\n`, `\r` or `\t`, unless the backslash is itself escaped. */
function endsEscape(text: string, index: number): boolean {
  let run = 0;
  while (run < LONGEST_BACKSLASH_RUN && pointAt(text, index - 1 - run) === BACKSLASH) run++;
  return run % 2 === 1 && ESCAPE_LETTERS.includes(text[index]);
}

/** Between the `n` and the `'t` of `won't`. */
function splitsNegation(text: string, left: number, right: number): boolean {
  const apostrophe = pointAt(text, right);
  if (apostrophe !== APOSTROPHE && apostrophe !== 0x2019) return false;
  const letters = text[left] + text.charAt(right + 1);
  return letters.toLowerCase() === "nt" && !continuesWord(traitsAt(text, right + 2));
}
