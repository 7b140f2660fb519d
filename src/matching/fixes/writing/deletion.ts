import type { Span } from "../../model";
import { startsSentence } from "../../reading/sentence-starts";
import { hasCapital, startsWithCapital, withFirstCapital } from "../../text/letter-case";
import { leading, trailing, type Site } from "../site";
import { agreeArticle, isInEnglish } from "./articles";
import { doubted, draftOf, including, type Draft } from "./draft";
import {
  AUXILIARIES,
  CONJUNCTIONS,
  DETERMINERS,
  INTRODUCERS,
  SUBJECTS,
  SUBORDINATORS,
} from "./english";

const BROKEN = "the sentence may not read well without it";
const WORD = /[\p{L}\p{M}\p{N}'’]/u;
const BLANK = /[ \t\u00a0]/;
/** A line break inside a paragraph, with the marker and the indent of the next line. */
const WRAP = /^[ \t]*(?:\r\n?|\n)[ \t]*(?:(?:\/\/[/!]?|[#>;%]+|\*(?![*/])|--)[ \t]+)*/;
const LINE_PREFIX = /^[ \t]*(?:(?:\/\/[/!]?|[#>;%*]+|--)[ \t]*)*$/;

/** Takes one adjoining space too, unless that would join two words. */
export function deletion({ before, after, start, end }: Site, span: Span = { start, end }): Draft {
  if (after.startsWith(" ") && !WORD.test(before.slice(-1)))
    return draftOf({ ...span, end: span.end + 1 }, "");
  if (before.endsWith(" ") && !WORD.test(after.charAt(0)))
    return draftOf({ ...span, start: span.start - 1 }, "");
  return draftOf(span, "");
}

/** The text on both sides of what goes. */
interface Gap extends Span {
  readonly site: Site;
  /** The line before it, without the blanks at its end, and where that ends. */
  readonly left: string;
  readonly leftEnd: number;
  readonly right: string;
  readonly rightStart: number;
  readonly previousWord: string;
}

/** Deletes words from running text, with the commas, marks and spaces that they leave behind. */
export function deletionInSentence(site: Site): Draft {
  const { document, found } = site;
  const isInWord =
    (WORD.test(site.before.slice(-1)) && !/['’]$/.test(site.before)) ||
    /^[\p{L}\p{N}]/u.test(site.after);
  if (isInWord || !/[\p{L}\p{N}]/u.test(found)) return deletion(site);
  const gap = gapAround(site, withWrappers(site));
  const isFirst = startsSentence(document.text, gap.start) && !/[\p{L}\p{N},]$/u.test(gap.left);
  const draft = isFirst ? atSentenceStart(gap) : inMidSentence(gap);
  if (/(?:\[|<a\s[^<>]*>)$/.test(gap.left) && /^(?:\]|<\/a>)/.test(gap.right))
    return doubted(draft, "it would leave a link without text");
  return draft;
}

function gapAround(site: Site, { start, end }: Span): Gap {
  const { document } = site;
  const before = document.lineBefore(start);
  const after = document.lineAfter(end);
  const left = before.slice(0, before.length - trailing(before, BLANK).length);
  const right = after.slice(leading(after, BLANK).length);
  return {
    site,
    start,
    end,
    left,
    leftEnd: start - (before.length - left.length),
    right,
    rightStart: end + (after.length - right.length),
    previousWord: trailing(left.replace(/,$/, ""), WORD).toLowerCase(),
  };
}

const WRAPPERS: readonly (readonly [
  opener: RegExp,
  closer: (opener: RegExpExecArray) => string,
])[] = [
  [/(?:\*{1,3}|_{1,3}|~~|==)$/, ([marks]) => marks],
  [/<(em|i|b|strong|u|mark|span|small)(?:\s[^<>]*)?>$/i, ([, name]) => `</${name}>`],
  [/\\(?:emph|text[a-z]{2}|underline)\{$|\{\\(?:em|it|bf) $/, () => "}"],
  [/(?<=^|\s)\($/, () => ")"],
  [/(?<=^|\s)([/+"])$/, ([mark]) => mark],
  [/“$/, () => "”"],
];

/** The hit, with the emphasis, brackets or quotes that hold nothing else. */
function withWrappers(site: Site): Span {
  const { document } = site;
  let { start, end } = site;
  for (let grew = true; grew;) {
    grew = false;
    for (const [opener, closerOf] of WRAPPERS) {
      const match = opener.exec(document.behind(start, 60));
      if (!match) continue;
      const closer = closerOf(match);
      // A comma inside the emphasis goes with the word: `**Basically,** it works`.
      const comma = document.text[end] === "," ? 1 : 0;
      const isDelimiter =
        closer === '"' &&
        [start - 2, end + comma + 1].some(
          (at) => site.scope === "strings" && document.scopeAt(at) !== "strings",
        );
      if (isDelimiter || !document.text.startsWith(closer, end + comma)) continue;
      [start, end, grew] = [start - match[0].length, end + comma + closer.length, true];
    }
  }
  return { start, end };
}

function atSentenceStart(gap: Gap): Draft {
  const { site, start, right, rightStart } = gap;
  const { document } = site;
  const stop = /^[.!?]+/.exec(right)?.[0];
  let end = rightStart + (stop ?? /^(?:[,:;—–]|--?(?= ))/.exec(right)?.[0] ?? "").length;
  end += leading(document.lineAfter(end), BLANK).length;
  const wrapped = stop === undefined ? wrapAt(site, end) : undefined;
  end = wrapped ?? end;
  const rest = document.lineAfter(end);
  const next = /^((?:[*_"“'‘([]|<\w[^<>]*>|\\\w+\{)*)([\p{L}\p{N}][^\s,;:!?*<})\]"”]*)/u.exec(rest);
  if (rest === "")
    return doubted(draftOf({ start: gap.left === "" ? start : gap.leftEnd, end }, ""), BROKEN);
  const draft = draftOf({ start, end }, "");
  if (stop !== undefined || !next) return doubted(draft, BROKEN);
  const [, marks, word] = next;
  const at = end + marks.length;
  // An aside after a full stop has no capital of its own, but the sentence behind it needs one.
  const isAside = document.text[start] === "(" && /\p{L}{2}(?<!\betc)[.!?]$/u.test(gap.left);
  if (!(isAside || startsWithCapital(site.found)) || /^[\p{Lu}\p{N}]/u.test(word)) return draft;
  // `iPhone` keeps its spelling, and so does a name such as `npm.cmd`.
  if (hasCapital(word)) return draft;
  if (
    document.kindAt(at) !== site.kind ||
    // One word in quotes is a value or a name.
    (/["']$/.test(marks) && /["']/.test(word.slice(-1) + rest.charAt(next[0].length))) ||
    /[_/(@\d]|\.\w|-\w+-|-(?:dis|en)able|-ignore/.test(word)
  ) {
    return doubted(draft, "the sentence would not start with a capital");
  }
  const [letter] = word;
  const capitalised = including(site, draft, {
    start: at,
    end: at + letter.length,
    text: withFirstCapital(letter),
  });
  return CONJUNCTIONS.has(word) && !right.startsWith(",")
    ? doubted(capitalised, BROKEN)
    : capitalised;
}

/** Where the text goes on after a line break at `offset`, if its paragraph goes on. */
function wrapAt({ document, scope }: Site, offset: number): number | undefined {
  const wrap = WRAP.exec(document.ahead(offset, 120))?.[0];
  if (wrap === undefined) return undefined;
  const end = offset + wrap.length;
  // A line comment goes on only in the next one, and one after code does not go on at all.
  if (scope === "comments" && document.scopeAt(offset + wrap.search(/[\r\n]/)) !== scope) {
    const marker = wrap.trim();
    if (marker === "" || !document.lineBefore(offset).trimStart().startsWith(marker))
      return undefined;
  }
  for (let at = offset; at < end; at++)
    if (document.kindAt(at)?.startsWith("block")) return undefined;
  const goesOn =
    /^(?![-+] |\d+[.)] |\*\/)\S/.test(document.ahead(end, 8)) && document.scopeAt(end) === scope;
  return goesOn ? end : undefined;
}

function inMidSentence(gap: Gap): Draft {
  const { site, start, end, left, leftEnd, right, rightStart, previousWord } = gap;
  const { document } = site;
  const startsLine = LINE_PREFIX.test(left);
  if (startsLine && /^[,.;:!?)]/.test(right)) {
    // The punctuation joins the line above, where the same rules then apply.
    const above = document.lineAbove(document.lineAt(start));
    const text = above?.text.trimEnd() ?? "";
    if (above && !LINE_PREFIX.test(text) && !/[|>][-+\d]*$/.test(text)) {
      const joined = inMidSentence(gapAround(site, { start: above.start + text.length, end }));
      return doubted(joined, "it would join two lines");
    }
  }
  if (right.startsWith(",")) return beforeComma(gap);
  const dash = /(?:[—–]|--)$/.exec(left)?.[0];
  if (dash !== undefined && right.startsWith(dash)) {
    const from = leftEnd - dash.length - trailing(left.slice(0, -dash.length), BLANK).length;
    const to = rightStart + dash.length + leading(right.slice(dash.length), BLANK).length;
    return joinWords(site, { ...draftOf({ start: from, end: to }, ""), tail: " " }, to);
  }
  const endsLine = right === "";
  const next = endsLine ? wrapAt(site, rightStart) : undefined;
  const closes = /^(?:[.;:!?)\]”|]|["'](?!\w)|\*\/|-->|<\/(?!em|b|i|strong))/.test(right);
  if (closes || (endsLine && next === undefined)) {
    const mark = /(?:[,;—–]| --?)$/.exec(left)?.[0] ?? "";
    const from =
      leftEnd - mark.length - trailing(left.slice(0, left.length - mark.length), BLANK).length;
    // "etc., of course." keeps one full stop.
    const isDoubled = document.text[from - 1] === "." && /^\.(?!\.)/.test(right);
    const draft = draftOf(
      { start: startsLine ? start : from, end: isDoubled ? rightStart + 1 : end },
      "",
    );
    const dangles =
      mark === "" && [AUXILIARIES, DETERMINERS, CONJUNCTIONS].some((set) => set.has(previousWord));
    const isEmpty = startsLine || /[:(]$/.test(left);
    return (dangles && !/^(?:this|that|these|those|her|so|yet)$/.test(previousWord)) || isEmpty
      ? doubted(draft, BROKEN)
      : draft;
  }
  // A line must not end in blanks, and must not go blank, which would end its paragraph.
  if (next !== undefined) {
    return joinWords(
      site,
      draftOf(startsLine ? { start, end: next } : { start: leftEnd, end }, ""),
      next,
    );
  }
  if (rightStart === end) return joinWords(site, draftOf({ start: leftEnd, end }, ""), end);
  return joinWords(site, draftOf({ start, end: rightStart }, ""), rightStart);
}

function beforeComma(gap: Gap): Draft {
  const { site, start, left, leftEnd, right, rightStart, previousWord } = gap;
  const { document } = site;
  const afterComma = rightStart + 1;
  const nextStart = wrapAt(site, afterComma) ?? afterComma + leading(right.slice(1), BLANK).length;
  const nextWord = leading(document.ahead(nextStart, 40), WORD).toLowerCase();
  if (/[(["“;:—–]$/.test(left)) return draftOf({ start, end: nextStart }, "");
  const bindsOn = [AUXILIARIES, DETERMINERS, CONJUNCTIONS].some((set) => set.has(previousWord));
  const withoutCommas = (from: number): Draft =>
    joinWords(site, draftOf({ start: from, end: afterComma }, ""), nextStart);
  if (!left.endsWith(",")) {
    if (!bindsOn || !isInEnglish(site)) return draftOf({ start: leftEnd, end: rightStart }, "");
    return CONJUNCTIONS.has(nextWord)
      ? doubted(withoutCommas(leftEnd), BROKEN)
      : withoutCommas(leftEnd);
  }

  // Two commas set off an aside, and one of them may also part two clauses or the items of a list.
  const withOneComma = draftOf({ start: leftEnd, end: afterComma }, "");
  if (!isInEnglish(site)) return doubted(withOneComma, "it is unclear whether a comma must stay");
  const sentence =
    document
      .behind(leftEnd - 1, 200)
      .split(/[.!?:;]\s|\n\s*\n/)
      .at(-1) ?? "";
  const words = sentence.toLowerCase().match(/[\p{L}'’]+/gu) ?? [];
  const isIntroduced = INTRODUCERS.has(words[0] ?? "") && !sentence.includes(",");
  const opensClause = SUBJECTS.has(nextWord) || DETERMINERS.has(nextWord);
  if (CONJUNCTIONS.has(nextWord) || /^(?:which|who)$/.test(nextWord)) return withOneComma;
  if (words.length === 1 && SUBORDINATORS.has(previousWord)) return withoutCommas(leftEnd - 1);
  if (isIntroduced && (SUBJECTS.has(nextWord) || !bindsOn)) return withOneComma;
  if (bindsOn || AUXILIARIES.has(nextWord) || (SUBJECTS.has(previousWord) && !opensClause))
    return withoutCommas(leftEnd - 1);
  const isSubject =
    words.length <= 3 && DETERMINERS.has(words[0] ?? "") && /[^s]s$|ed$/.test(nextWord);
  if (isSubject && !sentence.includes(",")) return withoutCommas(leftEnd - 1);
  return opensClause && SUBJECTS.has(nextWord)
    ? withOneComma
    : doubted(withOneComma, "it is unclear whether a comma must stay");
}

/** Mends what meets once the draft is gone: the word before it, and the one at `nextStart`. */
function joinWords(site: Site, draft: Draft, nextStart: number): Draft {
  const { document } = site;
  const behind = document.behind(draft.start, 60).trimEnd();
  const ahead = document
    .ahead(nextStart, 60)
    .replace(/^(?:[*_]+|<\/\w+>|\})\s+/, "")
    .replace(/^(?:<\w[^<>]*>|\\\w+\{)+/, "");
  const previous = trailing(behind, WORD).toLowerCase();
  const next = leading(ahead, WORD);
  if (next !== "" && previous === next.toLowerCase() && document.text.startsWith(next, nextStart)) {
    const start = draft.start - (document.behind(draft.start, 60).length - behind.length);
    return doubted(draftOf({ start, end: nextStart + next.length }, ""), "it would double a word");
  }
  const lostPartner =
    /^(?:and|or)$/.test(next) && (DETERMINERS.has(previous) || AUXILIARIES.has(previous));
  if (lostPartner) return doubted(draft, BROKEN);
  return agreeArticle(site, draft, ahead);
}
