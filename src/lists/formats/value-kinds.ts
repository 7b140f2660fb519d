// What the text beside a term looks like: the evidence that readings are scored by.
import { editDistance } from "../../base/wording";
import { shareOf } from "./readings";

const MAX_JUDGED_LENGTH = 400;
const NUMBER_WORD =
  /\d|^[ivxlcdm]+$|\b(?:zero|nil|nought|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|(?:twen|thir|for|fif|six|seven|eigh|nine)ty|hundred|thousand|[mb]illion|dozen|half|quarter|eins|zwei|drei|vier|fünf|deux|trois|quatre|cinq|uno|dos|tres|cuatro|cinco)\b|^[〇一二三四五六七八九十百千万]+$/i;
const ANSWER_WORD =
  /^(?:y(?:e[aph]+s?|up|a|ah)?|aye|n(?:ope?|a[hwy])?|ok(?:ay)?|sure|affirmative|negative|(?:un)?(?:true|truthy|falsy)|(?:in)?correct|(?:en|dis)abled|ja|nein|wahr|falsch|oui|non|vrai|faux|[tf01])$/i;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu;

/** Scripts without spaces count as a word for every two characters. */
export function wordCount(text: string): number {
  const start = text.slice(0, MAX_JUDGED_LENGTH);
  const unspaced = start.match(UNSPACED)?.length ?? 0;
  return Math.max(start.split(/\s+/).length, Math.floor(unspaced / 2));
}

export function isNumber(text: string): boolean {
  return text.length < 25 && /^[-+−]?(?:\d+(?:[.,]\d+)?|\.\d+)(?:e-?\d+)?%?$/i.test(text);
}

export function isLink(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text);
}

export function isSentence(text: string): boolean {
  const words = wordCount(text);
  return words >= 9 || (words >= 5 && /[.!?。]$/.test(text));
}

/** A number that rates the term, unlike that of `twelve: 12`. */
export function isWeight(term: string, value: string): boolean {
  return isNumber(value) && !NUMBER_WORD.test(term.slice(0, MAX_JUDGED_LENGTH));
}

/** Whether a value switches its term on or off. In `flase: false` and `yep: yes` it does neither. */
export function switchState(term: string, value: string): boolean | undefined {
  if (!/^(?:true|false|yes|no|on|off)$/i.test(value)) return undefined;
  if (ANSWER_WORD.test(term) || isRespelling(term, value)) return undefined;
  return /^(?:true|yes|on)$/i.test(value);
}

export function isRespelling(first: string, second: string): boolean {
  const [a, b] = [first, second].map((text) => text.toLowerCase().replace(/[\s._-]/g, ""));
  if (a.length > 40 || Math.abs(a.length - b.length) > 2) return a === b;
  const areAnagrams = [...a].sort().join("") === [...b].sort().join("");
  return areAnagrams || editDistance(a, b) <= (b.length > 6 ? 2 : 1);
}

/** From 0 to 1: how much a text explains the term, and is nothing to write in its place. */
export function definitionScore(term: string, text: string): number {
  if (text.length < 8) return 0;
  const plain = text.slice(0, MAX_JUDGED_LENGTH).replace(/ \([^()]*\)/g, "");
  const words = Math.max(...plain.split(/[,;|\n]/).map(wordCount));
  if (words < 3 || words <= wordCount(term) + 1 || spellsOut(term, plain)) return 0;
  const isClosed = /[.。]$/.test(text) && !/[.。]$/.test(term);
  if (isClosed || words >= 2 * wordCount(term) + 6) return 1;
  if (words >= 4 && /^(?:An?|The|To|Any|When|Used|Refers) \p{Ll}/u.test(text)) return 1;
  if (words >= 5 && /^(?:an?|the|to|someone|something) /.test(text)) return 0.8;
  return words >= 2 * wordCount(term) + 3 ? 0.5 : 0.4;
}

/** The same for a whole column. A few longer replacements are no sign of a glossary. */
export function glossaryScore(pairs: readonly (readonly [string, string])[]): number {
  const scores = pairs.map(([term, text]) => definitionScore(term, text));
  return shareOf(scores, (score) => (score > 0.4 || pairs.length >= 3 ? score : 0));
}

/** Whether the letters of an abbreviation start the words of a text, in order. */
function spellsOut(term: string, text: string): boolean {
  const letters = term.toLowerCase().replace(/\P{L}/gu, "");
  if (letters.length < 2 || letters.length > 10) return false;
  const words = text.toLowerCase().split(/[\s/-]+/);
  const found = words.reduce((count, word) => count + Number(word[0] === letters[count]), 0);
  return found >= Math.max(2, letters.length - 1) && words.length <= 2 * letters.length;
}
