import type { Entry } from "../../model";
import { hasCapital } from "../../text/letter-case";
import { setOf } from "../../text/word-sets";
import { leading, trailing, type Site } from "../site";

/** Scripts without spaces, and punctuation that parts words as a space does. */
const BREAK =
  /[\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u3000-\u303f\u30fc\uff01-\uff0f\uff1a-\uff1f—–…\p{So}\p{Cs}\ufe0f]/u;
const LETTER = /[\p{L}\p{M}\p{Cf}]/u;
const OPENING = /^(?:[(["'“‘„‚«‹»¿¡*_~]*|\p{L}{1,6}['’])$/u;
const CLOSING =
  /^(?:['’]\p{L}{1,3}|\(e?s\))?[.,;:!?)\]"'”’“»›«*_~।؟،]*(?:(?:\[\^\w+\]|(?<=.)\[\d+\])[.,;:]?)?\\?$/u;
const OPERATOR_BEFORE = /(?:^|\s)(?:[-+*/:!=<>]?==?|&&|\|\||::) $/;
const OPERATOR_AFTER = /^ (?:[-+*/:!=<>]?==?|&&|\|\||::)(?:\s|$)/;

const PREFIXES = setOf(`
  non pre post re un de co anti semi sub multi cross inter intra per self well ill over under half
  ex mid pro auto`);
const SUFFIXES = setOf(`
  based only like style specific driven free wide aware friendly level side safe ready less proof
  dependent independent compatible compliant sensitive heavy centric native first`);

/** Why a hit is no word of running text: it is a name, or a part of a longer token. */
export function wordObjection(site: Site, entry: Entry, replacement: string): string | undefined {
  if (site.found.split(/\s+/).some((word) => isIdentifier(word, entry))) {
    return "an identifier";
  }
  if (
    /^(?:--?|[/@$.\\%]|~\/)\w|\w(?:@|:\/\/|\(\))|\/\w.*\//.test(site.found) &&
    !/^\.\p{Lu}/u.test(replacement)
  ) {
    return "it is code, not a word";
  }
  const isPlain = site.scope === "comments" || site.document.languageId === "plaintext";
  if ((site.before.split("`").length & 1) === 0 && site.after.includes("`") && isPlain) {
    return "inside backticks";
  }
  const { prefix, suffix } = gluedTo(site);
  const isWord =
    (OPENING.test(prefix) || joinsBefore(prefix, site.found)) &&
    (CLOSING.test(suffix) || joinsAfter(suffix, site.found)) &&
    hasPairedUnderscores(site, prefix, suffix);
  const isEmphasis = site.kind === "prose" && site.document.languageId !== "plaintext";
  const isDunder = prefix.endsWith("__") && !isEmphasis;
  if (!isWord || isDunder) return "part of a name, a path or code";
  const isOperand =
    (prefix === "" && OPERATOR_BEFORE.test(site.before.slice(-6)) && /\w/.test(site.before)) ||
    (suffix === "" && OPERATOR_AFTER.test(site.after));
  return isOperand ? "it is code, not a word" : undefined;
}

/**
 * Whether a hit lies in a path, an address or the like. `e.g.` only has the shape of one, and so
 * has `node.js -> Node.js`: the name of a file would keep its case.
 */
export function isInToken({ place, found }: Site, replacement: string): boolean {
  if (!place.token) return false;
  const isWord =
    /^(?:\p{L}{1,2}\.){2,}$|^(?:\p{L}\.)+\p{L}$/u.test(found) ||
    (/^[\p{L}\d]*\.(?:js|net|io|ai)$/iu.test(found) && /^\.?\p{Lu}/u.test(replacement));
  return !(place.coversToken && isWord);
}

/** `whiteList` and `white_list` are identifiers. `iPhone`, `URLs` and a list's `GitHub` are not. */
export function isIdentifier(word: string, { term, replacements }: Entry): boolean {
  if (/[^\W_]_+[^\W_]|^_|_$/.test(word)) return true;
  if (!/\p{Ll}\p{M}*\p{Lu}/u.test(word)) return false;
  if (/^\p{Ll}{2}/u.test(word)) return !/^(?:mac|i[pP]ad|tv|watch|vision)OS|^openSUSE/i.test(word);
  return /^\p{Lu}/u.test(word) && !hasCapital(term) && !replacements.some(hasCapital);
}

/** What stands between the word of a hit and the nearest spaces or markup. */
export function gluedTo(site: Site): { prefix: string; suffix: string } {
  const { document, start, end, found, kind, scope } = site;
  const span = document.extend(site, 80, (offset) => {
    if (BREAK.test(document.text[offset])) return false;
    return document.kindAt(offset) === kind;
  });
  let prefix = document.text.slice(span.start, start);
  let suffix = document.text.slice(end, span.end);
  if (scope === "comments") {
    if (
      document.scopeAt(span.start - 1) !== scope ||
      /^\s*$/.test(document.lineBefore(span.start))
    ) {
      prefix = prefix.replace(/^(?:<!--|\/\*+|\/\/+|#+|;+|%+|--|"""|''')/, "");
    }
    // Documentation comments hold tags, which part words as they do in HTML.
    prefix = prefix.replace(/^.*<\/?[a-z]\w*\/?>|^[^<>]*["']>/, "");
    suffix = suffix.replace(/(?:\*\/|-->|"""|''')$|<(?:\/[a-z]|br\b|p>).*/, "");
  } else if (scope === "strings") {
    prefix = prefix.replace(/^[\w@$#]{0,3}["'`]+|^.*\\[nrt]/, "").replace(/\\(?=["'])/g, "");
    suffix = suffix.replace(/\\[nrt].*|`$/, "").replace(/\\(?=["'])/g, "");
  } else if (document.languageId !== "plaintext") {
    // A grammar may leave the brackets and bars of its markup as prose.
    prefix = prefix.replace(/^.*(?:!\[|\|)/, "");
    if (document.languageId.endsWith("tex")) prefix = prefix.replaceAll("`", "");
    suffix = suffix.replace(/(?:\][([:]|\||\\[nt]).*/, "");
  }
  // The rest of a word that holds a `substring` hit, and the dashes of typewriters.
  if (LETTER.test(found[0]))
    prefix = prefix.slice(0, prefix.length - trailing(prefix, LETTER).length);
  if (LETTER.test(found.at(-1) ?? "")) suffix = suffix.slice(leading(suffix, LETTER).length);
  prefix = prefix.replace(/^.*[\p{L}.,)](?:---?|\.\.\.)$/u, "");
  suffix = suffix.replace(/^([)"'”]?)(?:---?|\.\.\.)(?:\p{L}.*)?$/u, "$1");
  // Punctuation is no part of the words beside it, and Chinese has no spaces to look for.
  const isOpen = (character = " "): boolean =>
    BREAK.test(character) || /[^\p{L}\p{N}]/u.test(character);
  const isPunctuation = !/[\p{L}\p{N}]/u.test(found);
  return {
    prefix: isPunctuation || (isOpen(found[0]) && /^[\p{L}\d]+$/u.test(prefix)) ? "" : prefix,
    suffix:
      isPunctuation ||
      (isOpen(found.at(-1)) && /^[\p{L}\d]+[.,]?$/u.test(suffix) && !found.endsWith("."))
        ? ""
        : suffix,
  };
}

/** `non-whitelist` is a word and `ip-whitelist` a name; `whitelist/blacklist` is two words. */
function joinsBefore(prefix: string, found: string): boolean {
  const [, word, joint] = /^[(["'“‘*]*(\p{L}+)([-/])$/u.exec(prefix) ?? [];
  if (!word) return false;
  if (joint === "/") return areAlike(word, found);
  return PREFIXES.has(word.toLowerCase()) || /ly$/.test(word) || /(?:ed|ing)$/.test(found);
}

function joinsAfter(suffix: string, found: string): boolean {
  const [, joint, word, rest] = /^([-/])(\p{L}+)(.*)$/u.exec(suffix) ?? [];
  if (!word || !CLOSING.test(rest)) return false;
  if (joint === "/") return areAlike(word, found);
  return SUFFIXES.has(word.toLowerCase()) || /\w{3}ed$/.test(word);
}

/** Alternatives often share a half, and the folders of a path seldom do. */
function areAlike(first: string, second: string): boolean {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  return a !== b && a.length > 4 && b.length > 4 && a.slice(-4) === b.slice(-4);
}

/** `_whitelist` is a name, and `_the whitelist_` is emphasis. */
function hasPairedUnderscores({ before, after }: Site, prefix: string, suffix: string): boolean {
  return (
    (!prefix.includes("_") || /_(?![\p{L}\p{N}])/u.test(after)) &&
    (!suffix.includes("_") || /(?<![\p{L}\p{N}])_/u.test(before))
  );
}
