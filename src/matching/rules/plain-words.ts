import { BACKSLASH, continuesWord } from "../text/boundaries";
import { traitsOf } from "../text/characters";
import { isOneSymbol } from "../text/skeleton";

const PLAIN = 1;
const NOT_PLAIN = 2;
/** 0 until known. */
const kinds = new Uint8Array(0x10000);

// These rule out most candidates without a look at their entries. False decides nothing.

export function startsInsideWord(text: string, start: number): boolean {
  if (start < 2 || !isPlain(text.charCodeAt(start - 1))) return false;
  // An escape such as `\n` has a boundary after its letter.
  return isPlain(text.charCodeAt(start)) && text.charCodeAt(start - 2) !== BACKSLASH;
}

/** Whether every pattern of up to `length` symbols that starts here ends between plain letters. */
export function endsInsideWord(text: string, start: number, length: number): boolean {
  if (start + length >= text.length) return false;
  for (let index = start + length; index >= start; index--) {
    if (!isPlain(text.charCodeAt(index))) return false;
  }
  return start === 0 || text.charCodeAt(start - 1) !== BACKSLASH;
}

function isPlain(unit: number): boolean {
  return (kinds[unit] || learn(unit)) === PLAIN;
}

function learn(unit: number): number {
  return (kinds[unit] = continuesWord(traitsOf(unit)) && isOneSymbol(unit) ? PLAIN : NOT_PLAIN);
}
