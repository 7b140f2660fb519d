import type { Entry } from "../model";

const QUOTED = String.raw`(?:'[^']+'|"[^"]+"|‘[^’]+’|“[^”]+”|` + "`[^`]+`)";

/** What only an author can act on. */
const ADVICE = new RegExp(
  [
    String.raw`^be (?:more |as )?(?:specific|precise|explicit|concrete|concise|clear|direct)\b`,
    String.raw`^(?:please |just )?(?:re-?phrase|re-?word|recast)\b`,
    String.raw`^(?:re-?write|restructure|revise|omit|remove|delete|avoid|drop|cut|clarify) (?:it|this|the|these|if|when|unless|or|to|as|in|entirely|altogether|using)\b`,
    String.raw`^(?:do not|don['’]t|never) (?:use|say|write)\b`,
    String.raw`^(?:consider|try) (?:using|re\w+ing|removing|omitting|an?|the)\b`,
    String.raw`^(?:use|say|write|name|specify|describe|state|give|spell out|choose|pick) (?:an?|the|more|another|something|what|which|who|how)\b`,
    String.raw`^(?:use|say|write|try|prefer|consider|see|replace with) ${QUOTED}`,
    String.raw`^(?:use|say|write|try) .+ instead\b`,
    String.raw`^(?:spell (?:it )?out|leave it out|no (?:replacement|alternative)|n/a)\.?$`,
    String.raw`^an? more (?:specific|precise|descriptive|inclusive|neutral)\b`,
    String.raw`\bdepend(?:s|ing) on (?:the )?context\b`,
    String.raw`${QUOTED},? or |,? or ${QUOTED}|${QUOTED}, ${QUOTED}|\w['"’”],? or ['"‘“]\w`,
    String.raw`^[([<](?:omit|remove|delete|avoid|rephrase|reword|rewrite|none|nothing|be)\b[^)\]>]*[)\]>]$`,
  ].join("|"),
  "i",
);

/** What is advice in many lists, and text in some. */
const BARE_ORDER = /^(?:omit|remove|delete|avoid|rewrite|cut|clarify|specify|leave out)\.?$/i;
const ORDER_SYNONYM =
  /^(?:eliminat|eras|expung|purg|get rid|kill|nuke|destroy|wip|drop|leave|take|strip|zap|excis|obliterat|eradicat|discard|trash|clear|del|rem|un|omit|skip|exclud|eschew|refrain|abstain|steer|shun|evade|circumvent|obviat|preclud|prevent|reduc|curtail|elucidat|stipulat|designat|indicat|defin|blow|do away|dispos|scrap)/i;
const WITH_REMARK =
  /^(?:use|try|prefer|see|consider) \S|\S \((?:if|when|for|as|or|only|in|noun|verb|adj|e\.g)\b/i;

/** Whether a replacement tells the author what to do, and is no text to write. */
export function isAdvice(entry: Entry, replacement: string): boolean {
  if (entry.defaults?.isAdvice) return true;
  // This runs for each hit of a scan, and most replacements are one plain word.
  if (!/[^a-z]|^re[-pwc]/i.test(replacement)) return false;
  return ADVICE.test(replacement) && !resembles(entry.term, replacement);
}

/** Whether a replacement could be advice as well as text: `very -> omit`. */
export function mayBeAdvice({ term }: Entry, replacement: string): boolean {
  const isDoubtful =
    (BARE_ORDER.test(replacement) && !ORDER_SYNONYM.test(term)) ||
    WITH_REMARK.test(replacement) ||
    (/\w or \w/.test(replacement) && !/\bor\b|\/|^(?:he|she|his|her|him)\b/i.test(term));
  return isDoubtful && !resembles(term, replacement);
}

/** Whether one is a respelling of the other, as with `rephrse -> rephrase`. */
export function resembles(first: string, second: string): boolean {
  const [a, b] = [first, second].map((text) => text.toLowerCase().replace(/[\s-]/g, ""));
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  while (head < shorter && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return Math.max(a.length, b.length) - head - tail <= Math.min(3, shorter / 3);
}
