import { anyOf } from "./any-of";
import { asciiAnd, matchAround, runAround, type Token } from "./tokens";

/** Enough of a long run to tell what it is. */
const REACH = 96;
const SHORTEST_HASH = 7;
const SHORTEST_BASE64 = 20;
const SHORTEST_PADDED_BASE64 = 12;

const isOfData = asciiAnd("+/_-:#");
const isOfBase64 = asciiAnd("+/_-");

const hex = (count: string): string => `[\\da-f]{${count}}`;
const NUMBERS = new RegExp(
  `(?<![a-z\\d])(?:${[
    `${hex("8")}(?:-${hex("4")}){3}-${hex("12")}`,
    `${hex("2")}(?::${hex("2")}){5,}`,
    `${hex("2")}(?:-${hex("2")}){5,}`,
    // A hash as it is, as a number, as `git describe` writes it, or as a colour.
    `(?:0x|(?<=-)g)?${hex(`${SHORTEST_HASH},`)}`,
    `(?<=#)${hex("6")}`,
  ].join("|")})(?![a-z\\d])`,
  "gi",
);
/** `decade2020`, `face2face` and `addedFace1` are spelled with the digits of a hash. */
const NAME = /^[a-f]{5,}\d{1,4}$|^(?:[b-df]?[ae]{1,2}[b-df]{1,2}e?d?\d?){2}$/i;

const PARTS = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;
const WORD = anyOf(
  /^(?=.*[aeiouy])(?!.*(?:[^aeiouy]{5}|q[^ul]|[jx][^aeiouytpmc]))[a-z]{3,}$/i,
  /^(?:[ai][dnst]|by|db|o[fnr]|to)$/i,
);

/** The hash, UUID, MAC address or base64 that holds `index`. */
export function opaqueDataAt(text: string, index: number): Token | undefined {
  const run = runAround(text, index, isOfData, REACH);
  if (run.end - run.start < SHORTEST_HASH) return undefined;
  const number = matchAround(NUMBERS, text, run, index);
  if (number && isNumber(text.slice(number.start, number.end))) {
    return { kind: "opaque", ...number };
  }
  const { start, end } = runAround(text, index, isOfBase64, REACH);
  const padded = end + (/^={1,2}(?![\w=])/.exec(text.slice(end, end + 3))?.[0].length ?? 0);
  const isPadded = padded > end && (padded - start) % 4 === 0;
  return isBase64(text.slice(start, end), isPadded)
    ? { kind: "opaque", start, end: padded }
    : undefined;
}

function isNumber(found: string): boolean {
  if (/[:-]/.test(found)) return true;
  const digits = found.replace(/^0x|^g/, "");
  const isOneCase = !/[a-f]/.test(digits) || !/[A-F]/.test(digits);
  return isOneCase && /\d/.test(digits) && /\D/.test(digits) && !NAME.test(found);
}

/** Random text changes between capitals, small letters and digits too often to spell words. */
function isBase64(run: string, isPadded: boolean): boolean {
  const { length } = run;
  if (length < (isPadded ? SHORTEST_PADDED_BASE64 - 2 : SHORTEST_BASE64)) return false;
  if (!/[a-z]/.test(run) || !/[A-Z]/.test(run)) return false;
  const parts = run.match(PARTS) ?? [];
  let inWords = 0;
  let signs = length;
  for (const part of parts) {
    signs -= part.length;
    if (/[a-z]/.test(part) && WORD.test(part)) inWords += part.length;
  }
  if (signs > 2 + length / 12) return false;
  const isChoppy = length / parts.length < 3.2;
  if (isPadded || length >= 60) return inWords < length * (isChoppy ? 0.6 : 0.3);
  return isChoppy && inWords < length * (length >= 32 ? 0.5 : 0.35);
}
