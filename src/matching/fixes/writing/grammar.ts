import { startsSentence } from "../../reading/sentence-starts";
import { hasCapital } from "../../text/letter-case";
import { setOf } from "../../text/word-sets";
import type { Site } from "../site";
import { CONJUNCTIONS, DETERMINERS, SUBJECTS, SUBORDINATORS } from "./english";

const CONTRACTED_VERB = /\p{L}'(s|re|ve|ll|d|m)$/u;
const FULL_VERB = /\p{L} (is|are|am|has|have|had|will|would)$/u;
const CONTRACTED_NOT = /\p{L}n't$/u;
const FULL_NOT = /(?: |can)not$/;
const PARTICIPLE = /\p{L}{2}(?<!e)ed$|^(?:been|got|done|seen|made|had|written|taken|given|found)$/u;
/** After these, a pronoun is the subject of the verb that follows it. */
const CLAUSE_OPENERS = setOf(`
  that which what how why who whether whenever wherever whatever then now here also however
  otherwise therefore thus sure think know means`);
const PLACE_WORDS = setOf("above below");
const STANDS_FOR_PLACE_WORD = setOf("above below over under beneath underneath earlier later");

/** Why a swap that is right for the words may be wrong in this sentence. */
export function grammarDoubt(site: Site, replacement: string): string | undefined {
  const [from, to] = [site.found, replacement].map((text) =>
    text.toLowerCase().replaceAll("’", "'").replace(/\s+/g, " "),
  );
  if (from === to) return undefined;
  if (PLACE_WORDS.has(from) && !STANDS_FOR_PLACE_WORD.has(to)) {
    const isAdjective = DETERMINERS.has(wordBefore(site)) && wordAfter(site) !== "";
    return isAdjective ? undefined : `"${from}" is not an adjective here`;
  }
  const contracts = to.includes("'") && !from.includes("'");
  if (!contracts && !from.includes("'")) return undefined;
  const [full, short] = contracts ? [from, to] : [to, from];
  const verb = CONTRACTED_VERB.test(short) ? FULL_VERB.exec(full)?.[1] : undefined;
  if (!verb && !(CONTRACTED_NOT.test(short) && FULL_NOT.test(full))) return undefined;
  const fits = contracts ? canContract(site, from, verb) : canSpellOut(site, short, verb);
  if (fits) return undefined;
  return `the ${contracts ? "contraction" : "full form"} may not fit the sentence`;
}

/** Whether a replacement takes away the capital that starts a sentence. */
export function lowersSentenceStart({ document, found, start }: Site, written: string): boolean {
  return hasCapital(found) && !hasCapital(written) && startsSentence(document.text, start);
}

/** Without a `verb`, it is "not" that is contracted. */
function canContract(site: Site, full: string, verb: string | undefined): boolean {
  // "SHOULD NOT" is a keyword, and "do NOT" is stressed.
  if (hasCapital(site.found.slice(1))) return false;
  const [previous, next] = [wordBefore(site), wordAfter(site)];
  if (!verb) return next !== "only" && previous !== "to";
  // "That is, …", "as it is and"
  if (next === "" || CONJUNCTIONS.has(next) || SUBORDINATORS.has(next)) return false;
  // "We have two"
  if (verb.startsWith("ha") && !PARTICIPLE.test(next)) return false;
  // "The rest of it is"
  if (!SUBJECTS.has(full.split(" ")[0])) return !/^(?:of|to|for|with|on|in|about)$/.test(previous);
  return (
    previous === "" ||
    [CLAUSE_OPENERS, CONJUNCTIONS, SUBORDINATORS].some((set) => set.has(previous))
  );
}

function canSpellOut(site: Site, short: string, verb: string | undefined): boolean {
  const next = wordAfter(site);
  // "Isn't it?"
  if (!verb) return !SUBJECTS.has(next) && !/^[^.!]*\?/.test(site.after);
  // "It's been" has "has", "it's used" may have either, and "we'd" has "had" or "would".
  return !short.endsWith("'d") && !(short.endsWith("'s") && PARTICIPLE.test(next));
}

/** Empty after punctuation. */
function wordBefore({ document, start }: Site): string {
  return /([\p{L}'’]*)[\s*_]*$/u.exec(document.behind(start, 40))![1].toLowerCase();
}

/** Empty where the clause ends. Code or a number counts as its first character. */
function wordAfter({ document, end }: Site): string {
  const next = /^[*_]* *(?:\r?\n[ \t]*)?[*_"“[]*(\p{L}+|[\d`])/u.exec(document.ahead(end, 60));
  return next?.[1].toLowerCase() ?? "";
}
