import { irregularVerb } from "./irregular-verbs";

export const VERB_FORMS = ["present", "third", "past", "participle", "gerund"] as const;
export type VerbForm = (typeof VERB_FORMS)[number];

const ONSET =
  "(?:[^aeiou]|[bcfgps]l|[bcdfgptw]r|s[ckmnptw]|[cstw]h|[dt]w|kn|s[cpt]r|[st]hr|spl|s?qu)";
const CLOSED_SYLLABLE = `${ONSET}?[aeiou][bdgklmnprtvz]`;

/** The last consonant doubles after one stressed vowel. Spelling shows the stress only in part. */
const DOUBLES = new RegExp(
  [
    `^${CLOSED_SYLLABLE}$`,
    `^(?:un|re|de|out|over|under|pre|mis|up|sub|dis|en|em|be)(?=[^aeiou])${CLOSED_SYLLABLE}$`,
    "(?:(?<!li|vo|sum)mit|(?<![fl])fer|cur|(?<!gos|[a-z]ap)pel|trol|quip|quit)$",
    "(?:gram|format|forbid|forget|fulfil|[ns]stil|distil|whip|tap|leg|chat|imbed)$",
    "(?:[^aeiou]|^.{2,}[aeiou])(?:[bp]ug|[bdfhjlrtz][aio]g|[cmn]ap|wrap|trap|zip|s[kt][eio]p)$",
    "(?:drop|ship|flip|snip|swap)$",
    "(?:plan|scan|spam|(?<!clo|cor|cos|gus|rus)set|put|cut|run|shot|plot)$",
    "^(?:excel|annul|abet|abut|abhor|allot|aver|concur|extol|inter|combat|retrofit|ad-lib)$",
  ].join("|"),
);
const NEVER_DOUBLES =
  /^(?:debit|debut|revel|devil|bevel|enter|ember|envelop|resin|catalog|dialog)$/;
/** British spelling doubles these, and both are found. */
const MAY_DOUBLE = /(?:[^aeiou][aeiou]l|[du][iu][ae]l|qual|ial|focus|bias|benefit|catalog)$/;
const KEEPS_E = /(?:[eoy]e|^singe|^be)$/;

/** The spellings of one form of a verb, the usual American one first. */
export function verbForm(word: string, form: VerbForm): readonly string[] {
  switch (form) {
    case "present":
      return word === "be" ? ["are", "am"] : [word];
    case "third":
      return [word === "be" ? "is" : word === "have" ? "has" : withS(word, /[^aeiou]o$/)];
    case "gerund":
      if (word.endsWith("ie")) return [`${word.slice(0, -2)}ying`];
      if (word.endsWith("e")) return [`${KEEPS_E.test(word) ? word : word.slice(0, -1)}ing`];
      return stemsOf(word).map((stem) => `${stem}ing`);
    default:
      return irregularVerb(word)?.[form] ?? regularPast(word);
  }
}

/** The ending of plurals and of the third person. `takesEs` names further words that take `es`. */
export function withS(word: string, takesEs: RegExp): string {
  if (/(?:[^aeiou]|qu)y$/.test(word)) return `${word.slice(0, -1)}ies`;
  if (/^(?:qu|wh|f)[ie]z$/.test(word)) return `${word}zes`;
  if (/(?:stomach|epoch|tech|[^e]narch|iarch|^demo|^photo|^memo|^solo|^typo)$/.test(word)) {
    return `${word}s`;
  }
  return /(?:[sxz]|[cs]h)$/.test(word) || takesEs.test(word) ? `${word}es` : `${word}s`;
}

function regularPast(word: string): string[] {
  if (word.endsWith("e")) return [`${word}d`];
  if (/[^aeiou]y$/.test(word)) return [`${word.slice(0, -1)}ied`];
  return stemsOf(word).map((stem) => `${stem}ed`);
}

function stemsOf(word: string): string[] {
  if (/.[^aeiou][ai]c$/.test(word)) return [`${word}k`];
  const doubled = word + word.at(-1);
  if (DOUBLES.test(word) && !NEVER_DOUBLES.test(word)) return [doubled];
  return MAY_DOUBLE.test(word) ? [word, doubled] : [word];
}
