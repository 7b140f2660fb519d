import type { Scope, Span } from "../model";
import { hasCapital, isInCapitals } from "../text/letter-case";
import { wordSet } from "./endings";

const LINE_REACH = 120;

/** With these, a hyphen makes an English compound such as `non-python` or `python-specific`. */
const PREFIXES = wordSet(`
  all anti cross ex in inter intra multi non off on per post pre pro pure semi sub to un
`);
const SUFFIXES = wordSet(`
  agnostic and aware built capable centric compatible compliant dependent driven esque first free
  friendly heavy independent internal ish level like native only or ready safe side specific style
  to wide written
`);
const PARTICIPLE = /^\p{Ll}{2,}ed$|^\p{Ll}{3,}ing$|^\d/u;

const CODE_LINE = new RegExp(
  [
    // A prompt, a shebang, a comment for a tool, or a request in a manual page
    String.raw`^\.(?:TH|IX|BR?|IR?|R[BI]|IP|Nm|Xr) `,
    String.raw`^(?:[$%]|>>>|\w*@\S+[$#]) |^!\s?/|^(?:\+build|go:\w+|pylint:|type:|vim?:|-\*-|@import)`,
    String.raw`^(?:eslint|jshint|jslint|globals?) [\w@/-]+ ?:|^\x60{3}|^:(?:language|name|class):`,
    String.raw`^(?:import [\w.]+(?:, [\w.]+)*(?: as \w+)?;?$|from [\w.]+ import |import .* from ["'])`,
    String.raw`^(?:(?:const|let|var) )?[\w.[\]]+ ?:?= ?\S`,
  ].join("|"),
);
const LINE_SIGNS = /^[\s/*#;]*/;
const INSTALLS =
  /\b(?:apt(?:-get)?|brew|conda|dnf|gem|npm|pipx?3?|yum|yarn|apk) (?:install|add) [\w .=@-]*$|(?:\bsudo|\benv| --?[a-z][\w-]*) $/;
/** A call, an index, a version bound, a tag or port, a flag, or a script to run. */
const CODE_AFTER =
  /^(?:\((?!s\))|\[[\w'"]|[<>=!~]=|[<>=]|(?: [a-z][\w-]*)? \[?--?[A-Za-z]| ?[<>=]= ?\d|\.[a-z]\w+[.(]|::?\w| \.{1,2}\/| [\w/-]+\.(?:py|js|rb|pl|sh)\b)/;
const CODE_BEFORE =
  /(?:\w::?|\(#|\w#|\w=["']?|\w\[|->|[>}]-|\w{2}\.|\b(?:binary|command|directory|executable|module|package|user) |\b(?:application|image|text)\/)$/;
/** A key, or the part of a project that a line of a changelog is about. */
const LABEL_BEFORE = /^[^\p{L}]*$/u;
const OPEN_SPAN = /[\s(]`+(?![\s`])[^`']*$/;
const CLOSED_SPAN = /(`+)[^`]+\1/g;
const TOOL = /^(?:git|docker|npm|yarn|podman|helm|cargo|go|svn|conda|jupyter|terraform)$/;
const SUBCOMMANDS = wordSet(`
  add am apply attach bisect blame build checkout cherry-pick clone commit compose config cp create
  describe diff exec fetch grep info init inspect install lab log login logs merge mv nbconvert ps
  pull push rebase reset rm rmi run save show stash start status stop submodule
`);

/**
 * What a name is, if it is spelled for a program and not for a reader: `redis` in `redis-py`, or
 * `python` in `python -m`. Its case is then no mistake. Only the line around it is read.
 */
export function literalUseOf(
  text: string,
  { start, end }: Span,
  scope: Scope,
  languageId: string,
): string | undefined {
  const written = text.slice(start, end);
  const head = text.slice(Math.max(0, start - LINE_REACH), start);
  const before = head.slice(Math.max(head.lastIndexOf("\n"), head.lastIndexOf("\r")) + 1);
  const [after] = /^.*/.exec(text.slice(end, end + LINE_REACH)) as RegExpExecArray;
  if (hasCapital(written))
    return isShouted(before, written, after) ? "text in capitals" : undefined;
  if (isHyphenatedName(before, after)) return "a hyphenated name";
  // Plain text has no grammar to find its code spans, and a string may be a template literal.
  const mayBeInSpan =
    scope === "strings"
      ? after.includes("`") && !/script|^(?:go|vue|svelte|astro|html)$/.test(languageId)
      : languageId === "plaintext";
  if (mayBeInSpan && OPEN_SPAN.test(` ${before}`.replace(CLOSED_SPAN, "x"))) return "backticks";
  const isPlain = languageId === "plaintext";
  if (isQuoted(before, after, scope !== "prose" || isPlain)) return "a quoted name";
  if (isPlain && /^\s+$/.test(before) && /^(?:$| {2}|\t)/.test(after) && !isWrapped(head)) {
    return "a listing";
  }
  const isCode =
    CODE_AFTER.test(after) ||
    CODE_BEFORE.test(before) ||
    INSTALLS.test(before) ||
    CODE_LINE.test((before + written + after).replace(LINE_SIGNS, "")) ||
    (LABEL_BEFORE.test(before) && after.startsWith(": ")) ||
    (TOOL.test(written) && hasSubcommand(before, after));
  return isCode ? "a command or a piece of code" : undefined;
}

function hasSubcommand(before: string, after: string): boolean {
  const [, word] = /^ ([a-z][a-z-]*)\b/.exec(after) ?? [];
  if (word === undefined) return false;
  const isSetApart = /(?:["'|>] ?|^\t+|^ {4,})$/.test(before);
  return isSetApart || SUBCOMMANDS.has(word) || word.includes("-");
}

function isHyphenatedName(before: string, after: string): boolean {
  const previous = /(?<![\p{L}\p{N}-])([\p{L}\p{N}][\p{L}\p{N}-]*)\\?-$/u.exec(before)?.[1];
  const next = /^\\?-([\p{L}\p{N}]+)/u.exec(after)?.[1];
  if (previous !== undefined && !PREFIXES.has(previous.toLowerCase())) return true;
  // A capital shows a noun, as in the German `python-Skript`.
  return next !== undefined && !SUFFIXES.has(next) && !PARTICIPLE.test(next) && !hasCapital(next);
}

function isQuoted(before: string, after: string, quotesNames: boolean): boolean {
  if (/[\s(]\\?`$/.test(before) && /^\\?`/.test(after)) return true;
  // In a document, quotes may hold what a person said or a button reads.
  const quote = quotesNames && /(?:^|[^\w"'])(["'‘])[\w/.:-]*$/.exec(before)?.[1];
  return !!quote && /^[\w/:-]*(["'’])(?!\w)/.exec(after)?.[1] === quote.replace("‘", "’");
}

/** Whether the line above holds a sentence that has not ended. */
function isWrapped(head: string): boolean {
  return /\w+ \w+ \w+,?\r?\n[ \t]*$/.test(head.slice(-60));
}

/** `THE PYTHON SOFTWARE FOUNDATION` spells nothing wrong. */
function isShouted(before: string, written: string, after: string): boolean {
  if (!isInCapitals(written)) return false;
  const line = before.slice(-40) + written + after.slice(0, 40);
  return !/\p{Ll}/u.test(line) && (line.match(/\p{Lu}{2,}/gu)?.length ?? 0) >= 3;
}
