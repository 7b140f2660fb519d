import { BACKSLASH, continuesWord } from "./boundaries";
import { traitsOf } from "./characters";
import { isOneSymbol } from "./skeleton";

const PLAIN = 1;
const NOT_PLAIN = 2;
/** 0 until known. */
const kinds = new Uint8Array(0x10000);

/**
 * Whether every pattern of up to `length` symbols that starts here would start or end between two
 * plain letters. That rules out most candidates without a look at their entries; false decides nothing.
 */
export function splitsPlainWord(text: string, start: number, length: number): boolean {
  if (start < 2 || start + length >= text.length || !isPlain(text.charCodeAt(start))) return false;
  const before = text.charCodeAt(start - 1);
  // An escape such as `\n` has a boundary after its letter.
  if (isPlain(before)) return text.charCodeAt(start - 2) !== BACKSLASH;
  if (before === BACKSLASH) return false;
  for (let index = start + length; index > start; index--) {
    if (!isPlain(text.charCodeAt(index))) return false;
  }
  return true;
}

function isPlain(unit: number): boolean {
  return (kinds[unit] || learn(unit)) === PLAIN;
}

function learn(unit: number): number {
  return (kinds[unit] = continuesWord(traitsOf(unit)) && isOneSymbol(unit) ? PLAIN : NOT_PLAIN);
}
