// Entries that people type by hand, with the mistakes that they make there.
import { isAdvice } from "../../matching/fixes/advice";
import { quote } from "../../base/wording";
import { addPattern } from "../patterns/pattern-entries";
import type { EntryDetails, ParsedList } from "./parsed-list";

const MAX_JUDGED_LENGTH = 300;
/** `char*` is a type, and `f*ck` is a spelling. */
const WILDCARD =
  /^(?!(?:char|void|int|long|float|double|FILE|select|count)\*$)(?:\*?\p{L}[\p{L}' -]+\p{L}\*|\*\p{L}{3,})$/u;
const OPTIONAL_ENDING = /^[\p{L} -]{2,}\p{L}\((?:e?[sd]|ing|ly)\)$/u;
const EXPRESSION =
  /\\[bwsd](?![a-z]{2})|^\\b|\\\.\w|\(\?[:i!=<]|\([\p{L} '-]*\|[\p{L} '|-]*\)|\p{L}\.[*+]|[\])]\?|\[(?:[A-Z][a-z]|[a-z][A-Z]|[- _]{2,3}|\w-\w)\]|\p{L}\[\p{L}{2,3}\]\p{L}|\p{L}[ -]?\?\p{Ll}+$|^\^\p{L}.*\$$|^\/[^/]+\/[gimu]{1,3}$|^[\p{L} -]{3,}(?:\|[\p{L} -]{3,})+$/u;
const UNSPLIT_PAIR =
  /^\p{L}[\p{L} '-]+(?:\|\|| > | = (?!(?:true|false|null|nil|none)$))\p{L}[\p{L} ',-]+$/u;
const COMMENT = /\s(?:#|\/\/) ?\p{L}\S*(?:\s|$)|\s(?:#|\/\/) \S/u;
const REMARK_WORDS =
  /^(?:if|when|unless|for|as|in|on|of|with|or|only|not|use|see|noun|verb|adj|adv|n\.|v\.|e\.g|i\.e|informal|formal|preferred|deprecated|plural|singular)\b/i;
const FAULTY_FIX = { unsafeFix: "the replacement seems to hold a remark" };

export function looksLikePattern(term: string): boolean {
  return term.length <= MAX_JUDGED_LENGTH && EXPRESSION.test(term);
}

/** Takes `helmet (in notices)` apart. Brackets that repeat the term or abbreviate are no remark. */
export function splitRemark(
  written: string,
  term: string,
): { text: string; remark: string } | undefined {
  if (written.length > MAX_JUDGED_LENGTH || !/[)\]）]$/.test(written)) return undefined;
  const match =
    /^([^([（]*[^\s([（])(?:\s+[([]|\s*（|\((?=(?:n|v|adj|noun|verb)\.?\)))([^()[\]（）]+)[)\]）]$/.exec(
      written,
    );
  if (!match || !/\p{L}/u.test(match[2])) return undefined;
  const [, text, remark] = match;
  const plain = (words: string): string => words.toLowerCase().replace(/[^\p{L}\d]/gu, "");
  const isShortFor = (short: string, long: string): boolean =>
    /^\p{Lu}[\p{L}\d.]*\p{Lu}\.?s?$/u.test(short) &&
    plain(short)[0] === plain(long)[0] &&
    /[ -]/.test(long);
  const repeats = [remark, written].some((part) => plain(part) === plain(term));
  return repeats ||
    isShortFor(remark, text) ||
    isShortFor(text, remark) ||
    /^(?:e?s|r|tm|c)$/i.test(remark)
    ? undefined
    : { text, remark };
}

export function withNotes(
  details: EntryDetails | undefined,
  notes: readonly string[],
): EntryDetails | undefined {
  if (notes.length === 0) return details;
  return { ...details, note: [...notes, details?.note].filter(Boolean).join("\n") };
}

/** Adds a literal term, and warns of what was hardly meant literally. */
export function addPlainEntry(
  out: ParsedList,
  position: number,
  term: string,
  written: readonly string[],
  given?: EntryDetails,
): void {
  if (out.options.shape === "patterns") {
    const source = term.replace(/^\/(.+)\/\w*$/, "$1");
    return addPattern(out, position, {
      source,
      replacements: written,
      caseSensitive: false,
      details: given ?? {},
    });
  }
  if (out.options.kind === "glossary") return out.add(position, term, written, given);
  const entry = { term, replacements: written };
  const advice = out.file === undefined ? [] : written.filter((text) => isAdvice(entry, text));
  const replacements = advice.length > 0 ? written.filter((one) => !advice.includes(one)) : written;
  let details = withNotes(given, advice);
  const faulty = replacements.find((text) => remarkIn(text, term));
  const mistake = mistakeIn(term, out.file !== undefined) ?? (faulty && remarkIn(faulty, term));
  if (mistake) out.warn(position, mistake);
  if (faulty) details = { ...details, defaults: { ...details?.defaults, ...FAULTY_FIX } };
  out.add(position, term, replacements, details);
}

function mistakeIn(term: string, isInFile: boolean): string | undefined {
  if (term.length > MAX_JUDGED_LENGTH || !/[*\\([?^/|#>=]/.test(term)) return undefined;
  if (/^(?:#\S+ \S|\/\/ )/.test(term) && !/^#(?:include|define|pragma|if|import|undef)/.test(term))
    return `Read ${quote(term)} as a term. A comment starts with # and a space.`;
  if (UNSPLIT_PAIR.test(term))
    return `Read ${quote(term)} as one term. Only a plain "->" separates a term from its replacements.`;
  const isWildcard = WILDCARD.test(term) || OPTIONAL_ENDING.test(term);
  if (!isWildcard && !looksLikePattern(term)) return remarkIn(term, "");
  const pattern = isWildcard
    ? term.replaceAll("*", "\\w*").replace(/\)$/, ")?")
    : term.replace(/^\/(.+)\/\w*$/, "$1");
  const whole =
    isInFile && !isWildcard
      ? ' If every term of the file is one, set "shape": "patterns" for it.'
      : "";
  return `${quote(term)} is matched literally. For a ${isWildcard ? "wildcard" : "regular expression"}, write { "pattern": ${JSON.stringify(pattern)} } in "terms" or in a JSON list. If it is literal, write { "term": ${JSON.stringify(term)} }.${whole}`;
}

/** `term` is empty when the text is the term itself. */
function remarkIn(text: string, term: string): string | undefined {
  if (term !== "" && /^\\b\(|\(\?:/.test(text))
    return `The replacement ${quote(text)} looks like a regular expression, but is written as it stands.`;
  if (text.length > MAX_JUDGED_LENGTH || !/[#/)\]]/.test(text)) return undefined;
  const place = `is part of the ${term === "" ? "term" : "replacement"} ${quote(text)}`;
  if (COMMENT.test(text) && !COMMENT.test(term))
    return `What looks like a comment ${place}. Give a comment a line of its own.`;
  const remark = splitRemark(text, term)?.remark;
  if (remark === undefined || !(REMARK_WORDS.test(remark) || /^\p{Ll}+ \p{Ll}/u.test(remark)))
    return undefined;
  return `What looks like a remark in brackets ${place}. Write the entry as { "term": …, "replace": […], "note": … } in "terms" or in a JSON list.`;
}
