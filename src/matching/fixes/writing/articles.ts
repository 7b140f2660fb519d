import { startsSentence } from "../../reading/sentence-starts";
import { isInCapitals, withFirstCapital } from "../../text/letter-case";
import { trailing, type Site } from "../site";
import { doubted, including, type Draft } from "./draft";
import { articleFor, isEnglish, LABELLED } from "./english";

const SENTENCE_REACH = 100;

/** What may stand between an article and its word: a gap, a wrapped line's marker, opening marks. */
const ARTICLE_BEFORE =
  /(?<![\p{L}\p{N}\\/.$@#%&=-]|\w[_'’])(an?)(?:[*_]{1,3}|<\/\w+>)?(?:(?:[ \t\u00a0~]|&nbsp;|\{nbsp\})+|[ \t]*\r?\n[ \t]*(?:(?:\/\/[/!]?|[#*>;%]+|--)[ \t]*)*)(?:[*_"'“‘([]|\\["']|<\w[^<>]*>|\\\w+\{)*$/iu;

export function isInEnglish({ document, start, end }: Site): boolean {
  const before = document
    .behind(start, SENTENCE_REACH)
    .split(/[.!?]\s|\n\s*\n/)
    .at(-1);
  const [after] = document.ahead(end, SENTENCE_REACH).split(/[.!?]\s|\n\s*\n/, 1);
  return isEnglish(`${before} ${after}`.replace(/<[^<>]*>|\\\w+|\S*[/_]\S*/g, " "));
}

/** Makes an "a" or "an" before the draft agree with `next`, the text that will follow it. */
export function agreeArticle(site: Site, draft: Draft, next: string): Draft {
  const { document } = site;
  const behind = document.behind(draft.start, SENTENCE_REACH);
  const match = ARTICLE_BEFORE.exec(behind);
  // No article stands before these, so the `a` of "a or b" is a name.
  if (!match || /^(?:and|or|is|are|equals?|of|in|on|at|as|into|if)(?![\w-])/.test(next))
    return draft;
  const article = match[1];
  const start = draft.start - match[0].length;
  const wanted = articleFor(next.replace(/^[*_"'“‘([`]+/, ""));
  if (wanted === article.toLowerCase() || document.scopeAt(start) !== site.scope) return draft;
  if (!isInEnglish(site) || (article === "A" && isLabel(site, start))) return draft;
  if (wanted === undefined) return doubted(draft, 'it is unclear whether "a" or "an" fits');
  const isShouted =
    article === "AN" || (article === "A" && isInCapitals(site.found) && isShouting(site));
  const text = isShouted
    ? wanted.toUpperCase()
    : /^A/.test(article)
      ? withFirstCapital(wanted)
      : wanted;
  return including(site, draft, { start, end: start + article.length, text });
}

/** A capital `A` is an article where a sentence starts, and in a title. */
function isLabel({ document, found }: Site, start: number): boolean {
  const before = document.lineBefore(start).trimEnd();
  if (startsSentence(document.text, start) || /(?:^|[:"“(|>—–-])$/.test(before.slice(-1)))
    return false;
  const previous = trailing(before, /\p{L}/u);
  if (previous === "") return before.endsWith(",");
  return (
    LABELLED.has(previous.toLowerCase()) || !/^\p{Lu}/u.test(found) || !/^\p{Lu}/u.test(previous)
  );
}

/** Whether the words around the hit are in capitals too. */
export function isShouting({ before, after, found }: Site): boolean {
  return isInCapitals(found) && !/\p{Ll}/u.test(before.slice(-3) + after.slice(0, 4));
}
