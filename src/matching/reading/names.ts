import type { Span } from "../model";
import type { DocumentMarks } from "../text/document-marks";
import {
  FILE_EXTENSIONS,
  FOLDER_NAMES,
  INNER_FOLDERS,
  SENTENCE_WORDS,
  TOP_LEVEL_DOMAINS,
} from "./endings";
import { lettersAnd, runAround, TOKEN_REACH, type Token, type TokenKind } from "./tokens";

const isOfName = lettersAnd("._-/\\~+@%$=");

/** What a flag, a mention or a path from the root may stand after. */
const OPENER = /^$|[\s"'`([{<|,:=*_>“‘«]|[^\p{ASCII}]/u;
const FLAG = /^(?:--[a-z\d]|-[A-Za-z])/;
const NEGATABLE = "--[no-]";
const MENTION = /^@(?!(?:todo|fixme)$)[\p{L}\p{N}][\p{L}\p{N}_-]*$/iu;
const WINDOWS_ROOT = /^(?:\\\\|\.{1,2}\\|%\w+%\\|~\\|HK[A-Z_]+\\)/;
const ROOT = /^(?:\.{1,2}|~\w*|\$\w+|%\w+%|@[\w.-]+)\/./;
const ABBREVIATION = /^(?:(?:\p{L}\.){2,}|(?:etc|vs|cf|viz|resp|incl|approx)\.)/iu;
/** Where one run holds several things: a dash, an ellipsis, an assignment. */
const BREAKS = /(?<=[\p{L}\p{N}])-{2,}(?=[\p{L}\p{N}])|\.{3,}|(?<=[\p{L}\p{N}])\.\.|=/gu;
const ESCAPES = /\\[nrt]|\\(?![\w.\\])/g;

/** The path, file name, domain, flag or mention that holds `index`. */
export function nameAt(text: string, index: number, marks: DocumentMarks): Token | undefined {
  let span = runAround(text, index, isOfName);
  if (textBefore(text, span.start, NEGATABLE.length) === NEGATABLE) {
    return { kind: "flag", start: span.start - NEGATABLE.length, end: span.end };
  }
  if (!/[./\\@-]/.test(text.slice(span.start, span.end))) return undefined;
  if (span.end - span.start > TOKEN_REACH) {
    return text.slice(span.start, span.end).includes("/") ? { kind: "path", ...span } : undefined;
  }
  span = withinKind(span, index, marks);
  const scope = marks.scopeAt(index);
  if (scope === "comments") span = afterCommentSign(text, span, marks);
  const hasDrive = /(?:^|\W)[A-Za-z]:$/.test(textBefore(text, span.start, 3));
  const isWindows = hasDrive || WINDOWS_ROOT.test(text.slice(span.start, span.end));
  if (!isWindows) span = pieceAround(text, span, index, ESCAPES);
  if (isFlag(text, span)) return { kind: "flag", ...trimmed(text, span) };

  span = trimmed(text, pieceAround(text, span, index, BREAKS));
  const abbreviation = ABBREVIATION.exec(text.slice(span.start, span.end))?.[0].length ?? 0;
  const { start, end } = { ...span, start: span.start + abbreviation };
  if (index < start || index >= end) return undefined;
  const name = text.slice(start, end);
  const before = start > 0 && marks.isBlockEdge(start - 1) ? "" : textBefore(text, start, 2);
  let kind: TokenKind | undefined;
  if (/[/\\]/.test(name)) {
    const isPath = isWindows || looksLikePath(name, before, text.slice(end, end + 2));
    if (!isPath) return partAt(text, { start, end }, index, scope === "strings");
    kind = "path";
  } else if (MENTION.test(name)) {
    if (scope === "prose") kind = "mention";
  } else {
    const isCall = /\w\.\w/.test(name) && text[end] === "(" && scope !== "strings";
    kind = isCall ? "dottedName" : kindOfDotted(name, before, scope === "strings");
  }
  return kind && { kind, start, end };
}

/** In `Node.js/Deno`, each side stands for itself. */
function partAt(text: string, span: Span, index: number, inString: boolean): Token | undefined {
  const part = trimmed(text, pieceAround(text, span, index, /[/\\]/g));
  const kind = kindOfDotted(text.slice(part.start, part.end), "/", inString);
  return kind && { kind, ...part };
}

function isFlag(text: string, { start, end }: Span): boolean {
  if (!FLAG.test(text.slice(start, end))) return false;
  const before = textBefore(text, start, 40);
  // `**well**-known` and `<b>well</b>-known` go on with a hyphen.
  if (!OPENER.test(before.slice(-1)) || /[^\s*_][*_>`]+$/.test(before)) {
    return /\\[nt]$/.test(before) || (text[start + 1] === "-" && before.endsWith(">"));
  }
  if (text[start + 1] === "-") return true;
  // So do `"well"-known` and a list item that lacks its space.
  if (/[\p{L}\p{N}]["']$/u.test(before)) return false;
  return (
    !/(?:^|[\r\n])[\s/*#;]*$/.test(before) || /^-[a-z]+(?:=| {2})/.test(text.slice(start, end + 2))
  );
}

function looksLikePath(name: string, before: string, after: string): boolean {
  const segments = name.split(/[/\\]+/);
  const filled = segments.filter((segment) => segment !== "");
  if (ROOT.test(name)) return true;
  if (name.includes("\\") && !name.includes("/")) {
    return filled.length > 2 || (filled.length > 1 && hasExtension(filled[filled.length - 1]));
  }
  // A slash after `**this**` or `(that)` offers another word.
  if (segments[0] === "") {
    const isRoot = OPENER.test(before.slice(-1)) && !/[^\s(=:,][*_>`"']$/.test(before);
    if (isRoot || before.endsWith("}")) return true;
  }
  if (segments.at(-1) === "" && (filled.length > 1 || /^(?:[ ,.;:)"'*{<]|$)/.test(after))) {
    return !/^\*\*\w/.test(after);
  }
  if (filled.length < 2) return false;
  // After a host or a port, as in `localhost:8080/a`.
  if (/[a-z]:$/.test(before) && !/^\p{Lu}/u.test(name)) return true;
  const isProductPair = filled.every((segment) => /^\p{Lu}[^.]*(?:\.js)?$/u.test(segment));
  if (isProductPair && !name.includes("_")) return false;
  if (FOLDER_NAMES.has(filled[0]) || /^#\d|^:\d/.test(after)) return true;
  if (filled.some((segment) => /[^_]_+[^_]|.@./.test(segment) || hasExtension(segment)))
    return true;
  const isWholeString = /["'`]$/.test(before) && /^["'`]/.test(after);
  return (
    filled.length > 2 &&
    (isWholeString ||
      filled.some(
        (segment) =>
          FOLDER_NAMES.has(segment) || INNER_FOLDERS.has(segment) || /^v\d+$/.test(segment),
      ))
  );
}

function hasExtension(segment: string): boolean {
  return kindOfDotted(segment, " ", false) !== undefined;
}

function kindOfDotted(name: string, before: string, inString: boolean): TokenKind | undefined {
  const dot = name.lastIndexOf(".");
  if (dot < 0) return undefined;
  const ending = name.slice(dot + 1);
  // `.github`, but not the missing space of `(so).then`.
  if (dot === 0) return /^[a-z]/.test(ending) && !/[)\]”’]$/.test(before) ? "fileName" : undefined;
  const [word] = /^[\p{L}\p{N}]*/u.exec(ending) as RegExpExecArray;
  const known = word === word.toUpperCase() ? word.toLowerCase() : word;
  if (FILE_EXTENSIONS.has(known)) return "fileName";
  if (TOP_LEVEL_DOMAINS.has(known)) return "domain";
  // `libfoo.so.6` is a file, and `python-3.11` is not.
  if (/^\d/.test(word)) return /\.[a-z]{2,}\.\d/.test(name) ? "fileName" : undefined;
  if (/^[\d.]+$/.test(name.slice(0, dot)) || word === "x") return undefined;
  // `list.The` lacks a space, and `list.TheItem`, `list.List` and `a.list.Item` are names.
  const isName =
    /^[a-z_]|\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}{2}/u.test(ending) ||
    name.indexOf(".") < dot ||
    ending.toLowerCase() === name.slice(0, dot);
  if (!isName || SENTENCE_WORDS.has(ending)) return undefined;
  // A list that looks into strings may well be after keys such as `server.whitelist`.
  if (inString) return word.length <= 3 ? "fileName" : undefined;
  return "dottedName";
}

/** Cuts off emphasis marks, and whatever else the grammar reads as something other. */
function withinKind(span: Span, index: number, marks: DocumentMarks): Span {
  const kind = marks.kindAt(index);
  // The backslash of `a\_b` is hidden, but ends nothing.
  const belongs = (at: number, step: number): boolean =>
    marks.kindAt(at) === kind ||
    (marks.kindAt(at) === "emphasisTag" &&
      marks.kindAt(at + step) === kind &&
      at + step >= span.start &&
      at + step < span.end);
  let start = index;
  let end = index;
  while (start > span.start && belongs(start - 1, -1)) start--;
  while (end < span.end && belongs(end, 1)) end++;
  return { start, end };
}

/** `//TODO/later` is no path, and Lua's `--todo` is no flag. */
function afterCommentSign(text: string, { start, end }: Span, marks: DocumentMarks): Span {
  if (marks.languageId === "haskell" && text.startsWith("{-", start - 1))
    return { start: start + 1, end };
  const sign = /^(?:\/{2,}|-{2,}|%+)/.exec(text.slice(start, end))?.[0];
  if (!sign) return { start, end };
  const opens = start === 0 || marks.scopeAt(start - 1) !== "comments" || text[start - 1] === "!";
  const startsDashedLine =
    /^(?:lua|sql|mysql|postgres|haskell)$/.test(marks.languageId) &&
    /[\r\n]\s*$/.test(textBefore(text, start, 40));
  return { start: opens || startsDashedLine || sign[0] === "/" ? start + sign.length : start, end };
}

/** The piece of a span between the matches of a global pattern that holds `index`. */
function pieceAround(text: string, span: Span, index: number, breaks: RegExp): Span {
  let { start } = span;
  const piece = text.slice(span.start, span.end);
  breaks.lastIndex = 0;
  for (let found; (found = breaks.exec(piece));) {
    const at = span.start + found.index;
    if (at > index) return { start, end: at };
    start = Math.min(index, at + found[0].length);
  }
  return { start, end: span.end };
}

/** Without the punctuation that follows it. */
function trimmed(text: string, { start, end }: Span): Span {
  while (end > start && "._-+~=@%$".includes(text[end - 1])) end--;
  return { start, end };
}

function textBefore(text: string, index: number, length: number): string {
  return text.slice(Math.max(0, index - length), index);
}
