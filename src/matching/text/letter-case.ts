import { traitsOf, UPPER } from "./characters";

const CAPITAL = /[\p{Lu}\p{Lt}]/u;

export function hasCapital(text: string): boolean {
  return CAPITAL.test(text);
}

/** Many times quicker than `hasCapital`, and true wherever that is. */
export function mayHoldCapital(text: string, start: number, end: number): boolean {
  for (let index = start; index < end; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x61 && unit <= 0x7a) continue;
    if (unit >= 0xd800 || traitsOf(unit) & UPPER) return true;
  }
  return false;
}

/** Whether the first letter, after any punctuation, is a capital. */
export function startsWithCapital(text: string): boolean {
  return /^[^\p{L}\p{N}]*[\p{Lu}\p{Lt}]/u.test(text);
}

/** Two capitals or more, and no lower-case letter. */
export function isInCapitals(text: string): boolean {
  return !/\p{Ll}/u.test(text) && /\p{Lu}\P{Lu}*\p{Lu}/u.test(text);
}

export function inCapitals(text: string): string {
  // Greek drops its accents in capitals. Other scripts fare the same in this locale.
  return /\p{sc=Greek}/u.test(text) ? text.toLocaleUpperCase("el") : text.toUpperCase();
}

export function withFirstCapital(text: string): string {
  return text.replace(/(?<=^[^\p{L}\p{N}]*)\p{Ll}/u, (letter) => {
    const [first, ...rest] = letter.toUpperCase();
    return first + rest.join("").toLowerCase();
  });
}
