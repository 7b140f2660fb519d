import { irregularVerb } from "./irregular-verbs";
import { plurals } from "./nouns";
import { type VerbForm, verbForm } from "./verbs";

export type Form = VerbForm | "plural";

const anyOf = (words: string): RegExp => new RegExp(`^(?:${words.replace(/\s+/g, "|")})$`, "i");

const PARTICLE = anyOf(`about across after against ahead along apart around aside at away back by
  down for forward from in into of off on onto out over through to together up upon with`);
const PREPOSITION = anyOf("at by for from in of on to with");
const DETERMINER = anyOf("a an the it its your their");
/** These come before the verb, as in `double check`. */
const MODIFIER = anyOf(`black white gr[ae]y double triple right left cross hard soft hot cherry
  fine fast brute auto re pre co .{3,}(?<!app|supp|rep|comp|imp|multip)ly`);
/** Two words that end in one of these are a compound: `sanity checked`. */
const COMPOUND_VERB = anyOf("check click list test");
const MODAL = anyOf("can cannot could may might must shall should will would");
/** The letters that take the ending: `List` in `whiteList`. */
const LAST_PART = /(?:\p{Lu}?\p{Ll}+|\p{Lu}+)$/u;
const PLAIN_PHRASE = /^[\p{Script=Latin}\d][\p{Script=Latin}\d '’_/.-]{0,99}$/u;

/** The spellings of one form of a word or phrase, the usual one first. None if it has no forms. */
export function inflect(phrase: string, form: Form): string[] {
  if (!PLAIN_PHRASE.test(phrase)) return [];
  // Words stand at the even places.
  const parts = phrase.split(/([ _-])/);
  const head = form === "plural" ? nounHead(parts) : verbHead(parts);
  if (form !== "plural" && MODAL.test(parts[head])) return [];
  return inflectWord(parts[head], form).map((word) => parts.with(head, word).join(""));
}

/** Where a list does not say, a single word may be either, and a phrase is judged by its shape. */
export function guessKinds(phrase: string): { isNoun: boolean; isVerb: boolean } {
  const words = phrase.split(" ");
  if (words.length === 1) return { isNoun: !/^(?:be|do|have)$/i.test(phrase), isVerb: true };
  const isOfPhrase = words.length > 2 && words[1].toLowerCase() === "of";
  if (DETERMINER.test(words[1]) || (PARTICLE.test(words[1]) && !isOfPhrase)) {
    return { isNoun: words.length > 2 && PREPOSITION.test(words[1]), isVerb: true };
  }
  const isVerb = irregularVerb(words[0].toLowerCase()) !== undefined || isCompoundVerb(words);
  return { isNoun: !PARTICLE.test(words.at(-1)!), isVerb };
}

/** The last word, or the one before a preposition: `rules of thumb`. */
function nounHead(parts: readonly string[]): number {
  for (let index = 2; index < parts.length - 2; index += 2) {
    const isInModifier = parts[index - 1] === "-" && parts.includes(" ", index);
    if (PREPOSITION.test(parts[index]) && !isInModifier) return index - 2;
  }
  return parts.length - 1;
}

/** The first word, or the end of a compound: `carried out`, `double-clicked`. */
function verbHead(parts: readonly string[]): number {
  const words = parts.filter((_, index) => index % 2 === 0);
  if (isCompoundVerb(words)) return 2;
  let head = 0;
  while (head + 2 < parts.length && !PARTICLE.test(parts[head + 2])) {
    if (parts[head + 1] === " " && !MODIFIER.test(parts[head])) break;
    head += 2;
  }
  return head;
}

function isCompoundVerb(words: readonly string[]): boolean {
  return words.length === 2 && COMPOUND_VERB.test(words[1]) && !/^(?:run|do)$/i.test(words[0]);
}

function inflectWord(word: string, form: Form): string[] {
  const part = LAST_PART.exec(word)?.[0];
  if (part === undefined) return [];
  const isInCapitals = part.length > 1 && part === part.toUpperCase();
  const isAcronym = isInCapitals && part.length <= 4;
  if (isAcronym && form === "plural") return [`${word}s`];
  const lower = part.toLowerCase();
  return (form === "plural" ? plurals(lower) : verbForm(lower, form)).map((changed) => {
    const first = part[0] === lower[0] ? changed[0] : changed[0].toUpperCase();
    const cased = isInCapitals ? changed.toUpperCase() : first + changed.slice(1);
    return word.slice(0, -part.length) + cased;
  });
}
