import type { Entry } from "../../model";
import { startsSentence } from "../../reading/sentence-starts";
import {
  hasCapital,
  isInCapitals,
  startsWithCapital,
  withFirstCapital,
} from "../../text/letter-case";
import { setOf } from "../../text/word-sets";
import { leading, trailing, type Site } from "../site";
import { agreeArticle, isInEnglish } from "./articles";
import { doubted, draftOf, including, type Draft } from "./draft";
import { articleFor, CONJUNCTIONS, DETERMINERS, INTRODUCERS, SUBJECTS } from "./english";
import { grammarDoubt, lowersSentenceStart } from "./grammar";

/** Abbreviations that lead to more words, so their full stop never ends a sentence. */
const LEADS_ON = setOf(`
  e.g. eg. i.e. ie. viz. vs. v. cf. approx. ca. c. mr. mrs. ms. dr. prof. st. fig. no. nr. vol. p.
  pp. ch. sec. eq. incl. excl. esp. resp. w.r.t. a.k.a. z.b. d.h. bzw. vgl.`);
const ENDS_OFTEN = /^(?:etc|usw|&c)\.$/i;
/** Spaces, or one line break with the next line's marker. */
const GAP = String.raw`(?: *\r?\n[ \t]*(?:(?:\/\/+|[#*>]) +)?| +)`;
const GAP_BEFORE = new RegExp(`${GAP}$`);
const GAP_AFTER = new RegExp(`^${GAP}`);
const WORD = /[\p{L}\p{M}'’]/u;

/** Puts a replacement into running text, and mends the sentence around it. */
export function replacementInSentence(site: Site, entry: Entry, replacement: string): Draft {
  const { document, found, start } = site;
  const needsCapital =
    // `iOS` and `3rd` start a sentence as they are, and a word that stands alone is none.
    (hasCapital(found) || /^\d/.test(found)) &&
    /[\p{L}.!?]/u.test(site.after) &&
    !hasCapital(replacement) &&
    replacement.toLowerCase() !== found.toLowerCase() &&
    startsSentence(document.text, start);
  let draft = draftOf(site, needsCapital ? withFirstCapital(replacement) : replacement);
  const { rule, verbatim } = entry.defaults ?? {};
  const doubt =
    rule && !verbatim && !needsCapital && lowersSentenceStart(site, replacement)
      ? "its capital starts a sentence"
      : grammarDoubt(site, replacement);
  if (doubt) draft = doubted(draft, doubt);
  draft = checkDoubles(site, mendPunctuation(site, draft));
  if (/[\p{L}\p{N}]$/u.test(site.before) || draft.start < start) return draft;
  // Capitals that only follow the hit's do not make an abbreviation of a word.
  const spoken = isInCapitals(replacement)
    ? (entry.replacements.find((one) => one.toUpperCase() === replacement) ?? replacement)
    : replacement;
  if (spoken.toLowerCase() === found.toLowerCase()) return draft;
  return agreeArticle(site, agreeOwnArticle(site, draft), spoken + leading(site.after, /\p{L}/u));
}

function mendPunctuation(site: Site, draft: Draft): Draft {
  const { found, after, end } = site;
  const { body } = draft;
  const last = body.at(-1) ?? "";
  if (".,".includes(last) && !found.endsWith(last)) {
    // The replacement's own mark serves for both.
    const closers = leading(after, /[*_]/);
    const rest = after.slice(closers.length);
    const at = end + closers.length;
    if (rest.startsWith(last) && !rest.startsWith(".."))
      return including(site, draft, { start: at, end: at + 1, text: "" });
    if (last === "," && /^[.:;)]/.test(rest)) return { ...draft, body: body.slice(0, -1) };
  }
  if (!/\p{L}\.$/u.test(found) || /[.!?]$/.test(body)) return draft;
  const endsSentence = stopEndsSentence(site);
  if (endsSentence === false) return draft;
  if (endsSentence === undefined) return doubted(draft, "its full stop may also end the sentence");
  const at = end + leading(after, /[*_]/).length;
  return including(
    site,
    { ...draft, body: body.replace(/,$/, "") },
    { start: at, end: at, text: "." },
  );
}

/** Whether the full stop of an abbreviation also ends its sentence, if that can be told. */
function stopEndsSentence({ document, found, end, scope, before }: Site): boolean | undefined {
  if (LEADS_ON.has(found.toLowerCase())) return false;
  const span = document.extend(
    { start: end, end },
    80,
    (at) => at >= end && (document.scopeAt(at) === scope || /\s/.test(document.text[at])),
  );
  const text = document.text.slice(end, span.end);
  const closers = leading(text, /[*_"'”’)\]]/);
  const rest = text.slice(closers.length);
  if (/^[.,;:!?]/.test(rest)) return false;
  // "(Cups, etc.)" is a sentence, and "cups (plates, etc.)" is not.
  if (closers.includes(")") && !/(?:^|[.!?] +)\(\p{Lu}[^()]*$/u.test(before)) return false;
  if (
    /^[ \t]*\r?\n[ \t]*(?:(?:\/\/+|[#*>;%]+)[ \t]*)?\r?\n|^[ \t]*\r?\n[ \t]*(?:[-+]|\d+\.) /.test(
      rest,
    )
  )
    return true;
  const next = /[\p{L}\p{N}]+/u.exec(rest)?.[0];
  if (next === undefined)
    return (
      span.end === document.text.length ||
      !/^ $/.test(rest) ||
      document.kindAt(span.end) === "blockTag" ||
      undefined
    );
  if (/^ *\|/.test(rest)) return true;
  if (!startsWithCapital(next))
    return /\n[ \t]*\* /.test(rest.slice(0, rest.indexOf(next))) && scope === "prose";
  const word = next.toLowerCase();
  const opensSentence = [DETERMINERS, SUBJECTS, INTRODUCERS, CONJUNCTIONS].some((set) =>
    set.has(word),
  );
  return opensSentence || ENDS_OFTEN.test(found) || undefined;
}

/** "the whitelist" with `whitelist -> the allowlist` would say "the" twice. */
function checkDoubles(site: Site, draft: Draft): Draft {
  const words = (text: string): string[] => text.toLowerCase().split(/\s+/);
  const [written, found] = [words(draft.body), words(site.found)];
  // One word for another doubles nothing that was not doubled: "teh the".
  if (written.length === 1 && found.length === 1) return draft;
  const behind = site.document.behind(site.start, 60);
  const ahead = site.document.ahead(site.end, 60);
  const gapBefore = GAP_BEFORE.exec(behind)?.[0] ?? "";
  const gapAfter = GAP_AFTER.exec(ahead)?.[0] ?? "";
  const previous = gapBefore && trailing(behind.slice(0, -gapBefore.length), WORD).toLowerCase();
  const next = gapAfter && leading(ahead.slice(gapAfter.length), WORD).toLowerCase();
  const isDoubled =
    (previous === written[0] && previous !== found[0]) ||
    (next === written.at(-1) && next !== found.at(-1));
  const isArticle = (word: string): boolean => /^(?:an?|the)$/.test(word);
  if (
    gapBefore.includes("\n") ||
    !isArticle(previous) ||
    !isArticle(written[0]) ||
    isArticle(found[0]) ||
    !isInEnglish(site)
  ) {
    return isDoubled ? doubted(draft, "it would double a word") : draft;
  }
  // The replacement's article takes the place of the one that is there.
  const start = site.start - gapBefore.length - previous.length;
  const body = startsWithCapital(site.document.text[start])
    ? withFirstCapital(draft.body)
    : draft.body;
  const merged = { ...draft, start, body };
  return isDoubled ? merged : doubted(merged, "it would replace the article before it");
}

/** A replacement that ends in "a" or "an" agrees with the word after the hit. */
function agreeOwnArticle(site: Site, draft: Draft): Draft {
  const own = /(?:^| )(an?)$|^(An?)$/.exec(draft.body);
  const next = /^\s+[*_"'“‘([`]*(.+)/.exec(site.document.ahead(site.end, 60))?.[1];
  if (!own || next === undefined || !isInEnglish(site)) return draft;
  const article = own[1] ?? own[2];
  const wanted = articleFor(next);
  if (wanted === undefined) return doubted(draft, 'it is unclear whether "a" or "an" fits');
  return { ...draft, body: draft.body.slice(0, -article.length) + article[0] + wanted.slice(1) };
}
