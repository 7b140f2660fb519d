import type { Span } from "../model";
import type { DocumentMarks } from "../text/document-marks";
import { hasCapital, isInCapitals } from "../text/letter-case";
import { anyOf } from "./any-of";
import { setOf } from "../text/word-sets";

const LINE_REACH = 120;

/** With these, a hyphen makes an English compound such as `non-python` or `python-specific`. */
const PREFIXES = setOf(`
  all anti cross ex in inter intra multi non off on per post pre pro pure semi sub to un
`);
const SUFFIXES = setOf(`
  agnostic and aware built capable centric compatible compliant dependent driven esque first free
  friendly heavy independent internal ish level like native only or ready safe side specific style
  to wide written
`);
const PARTICIPLE = /^(?!lib|py)\p{Ll}{2,}ed$|^\p{Ll}{3,}ing$|^\d/u;

const CODE_AFTER = anyOf(
  // A call, a key, a version bound, a tag or a member
  /^(?:\((?:\d?\)|["']|\w+[,=.(])|\[["']|[={]|@\w| *=>|>| ?[<>=!~]= ?\d|[<>][\d ])/,
  /^(?:::?\w|\.[a-z]\w+[.(]|\.[A-Z]\w+(?:["',)]|$)|\.[A-Z]\w{5}|-\d+\.\d+\.\d)/,
  // A flag, or a script to run
  /^(?: [a-z][\w-]*)? \[?--?[A-Za-z]|^ \.{1,2}\/|^ [\w/-]+\.(?:py|js|rb|pl|sh)\b/,
);
const CODE_BEFORE = anyOf(
  /(?:<\/?|\S\{|<!DOCTYPE |["'], ["']|\w::?|\(#|\w#|\w=["']?|\w->|[>}]-|[a-z]{2}\.)$/,
  /\b(?:application|image|text)\/$/,
  /\b(?:binary|command|directory|executable|module|package|of type|sudo|env) $/,
  /\b(?:apt(?:-get)?|brew|conda|dnf|gem|npm|pipx?3?|yum|yarn|apk) (?:install|add) [\w .=@-]*$/,
  / --?[a-z][\w-]* $/,
  // A channel or a tag
  /\w +#$/,
);
/** For comments and plain text, where no grammar sets code apart. */
const CODE_LINE = anyOf(
  /^(?:\$|>>>|\w*@\S+[$#]) |^`{3}|^\.\. (?:code(?:-block)?|highlight|sourcecode)::/,
  // The fields of a package's metadata that hold names
  /^(?:Classifier|Keywords|Name|Package|Platform|Source|[\w-]*Depends|(?:Requires|Provides)-\w+): /,
  // Lines for a tool, and the requests of a manual page
  /^(?:!\s?\/|\+build|go:\w+|pylint:|type:|vim?:|-\*-|@import|:(?:language|name|class):)/,
  /^(?:eslint|jshint|jslint|globals?) [\w@/-]+ ?:|^\.(?:TH|IX|BR?|IR?|R[BI]|IP|Nm|Xr) |^\\& /,
  /^(?:import [\w.]+(?:, [\w.]+)*(?: as \w+)?;?$|from [\w.]+ import |import .* from ["'])/,
  /^(?:(?:const|let|var) )?[a-z_][\w.[\]]* ?:?= ?\S|^\w+ : \w+(?:$|,| or )/,
);
/** Go and Ruby set an example off from its comment by indenting it. */
const INDENTED = /^\s*(?:\/\/+|#+|\*)(?:\t| {3,})(?![-*+] |\d+[.)] )/;
const CALLS = /\w(?:\((?!s\))|\[["':\d])| = /;
const LINE_SIGNS = /^[\s/*#;]*/;
/** What stands before the part of a project that a line of a changelog is about. */
const ITEM_START = /^\s*[-*+][^\p{L}]* $/u;
const OPEN_SPAN = /[\s(]`+(?![\s`])[^`']*$/;
const CLOSED_SPAN = /(`+)[^`]+\1/g;

const TOOLS = setOf("cargo conda docker git go helm jupyter npm podman svn terraform yarn");
const SUBCOMMANDS = setOf(`
  add am apply attach bisect blame build checkout clone commit compose config cp create describe
  diff exec fetch grep info init inspect install lab log login logs merge mv nbconvert ps pull push
  rebase reset rm rmi run save show stash start status stop submodule
`);

/** A hit, and the running text to each side of it on its line. */
interface Line {
  readonly before: string;
  readonly written: string;
  readonly after: string;
}

/**
 * What a name is, if it is spelled for a program and not for a reader: `redis` in `redis-py`, or
 * `python` in `python -m`. Its case is then no mistake.
 */
export function literalUseOf(text: string, hit: Span, marks: DocumentMarks): string | undefined {
  const line = lineAround(text, hit, marks);
  const { before, written, after } = line;
  if (hasCapital(written))
    return capitalizedUseOf(
      line,
      marks.scopeAt(hit.start) !== "prose" || marks.languageId === "plaintext",
    );
  if (isHyphenatedName(line)) return "a hyphenated name";
  if (CODE_AFTER.test(after) || CODE_BEFORE.test(before) || hasSubcommand(line)) {
    return "a command or a piece of code";
  }
  if (isChangeTag(text, hit)) return "the label of an item";
  // A document has markup for code, and its quotes may hold what a person said or a button reads.
  const isPlain = marks.languageId === "plaintext";
  if (!isPlain && marks.scopeAt(hit.start) === "prose") return undefined;
  if (isQuoted(line)) return "a quoted name";
  if (touchesSign(line)) return "a piece of code";
  if (CODE_LINE.test((before + written + after).replace(LINE_SIGNS, ""))) return "a line of code";
  if (INDENTED.test(before) && CALLS.test(before + written + after)) return "a line of code";
  if (!isPlain) return undefined;
  if (ITEM_START.test(before) && after.startsWith(": ")) return "the label of an item";
  const isColumn = /^\s+$/.test(before) && /^(?:$| {2}|\t)/.test(after);
  return isColumn && !isWrapped(text, hit.start) ? "a listing" : undefined;
}

/** A name with a capital is most often meant for a reader, so only clear signs count. */
function capitalizedUseOf(line: Line, mayHoldCode: boolean): string | undefined {
  const { before, written, after } = line;
  if (isShouted(line)) return "text in capitals";
  if (isInCapitals(written) && /^-\d{2}/.test(after)) return "the key of a ticket";
  if (/^(?:::\w|\(\))/.test(after)) return "a piece of code";
  return mayHoldCode && isInBackticks(before) ? "backticks" : undefined;
}

/** Ends where the scope does, so that the tag in `github</p>` is not read as an operator. */
function lineAround(text: string, { start, end }: Span, marks: DocumentMarks): Line {
  const scope = marks.scopeAt(start);
  const belongs = (at: number): boolean =>
    text[at] !== "\n" && text[at] !== "\r" && marks.scopeAt(at) === scope;
  const first = Math.max(0, start - LINE_REACH);
  const last = Math.min(text.length, end + LINE_REACH);
  let from = start;
  let to = end;
  while (from > first && belongs(from - 1)) from--;
  while (to < last && belongs(to)) to++;
  return {
    before: text.slice(from, start),
    written: text.slice(start, end),
    after: text.slice(end, to),
  };
}

/** As in `- [eslint] tidy up` and `fix(docker): tidy up`. The brackets may be the grammar's. */
function isChangeTag(text: string, { start, end }: Span): boolean {
  const before = text.slice(Math.max(0, start - 20), start);
  const after = text.slice(end, end + 3);
  if (/\w\($/.test(before)) return /^\)!?:/.test(after);
  return /(?:^|\s)[-*] \[$/.test(before) && /^\] \w/.test(after);
}

function hasSubcommand({ before, written, after }: Line): boolean {
  const word = TOOLS.has(written) && /^ ([a-z][a-z-]*)\b/.exec(after)?.[1];
  if (!word) return false;
  const isSetApart = /(?:(?:^|\s)["']|\w> |^\t+)$/.test(before);
  return isSetApart || SUBCOMMANDS.has(word) || word.includes("-");
}

function isHyphenatedName({ before, after }: Line): boolean {
  const previous = /(?<![\p{L}\p{N}-])([\p{L}\p{N}][\p{L}\p{N}-]*)\\?-$/u.exec(before)?.[1];
  const next = /^\\?-([\p{L}\p{N}]+)/u.exec(after)?.[1];
  // Two hyphens are a dash.
  if (previous && !previous.endsWith("-") && !PREFIXES.has(previous.toLowerCase())) return true;
  // A capital shows a noun, as in the German `python-Skript`.
  return next !== undefined && !SUFFIXES.has(next) && !PARTICIPLE.test(next) && !hasCapital(next);
}

/** As in `__unicode__`, `!!python` and `+json`. No sentence sets such a sign against a word. */
function touchesSign({ before, after }: Line): boolean {
  if (/(?:^|\s)_$/.test(before) && /^_(?!\w)/.test(after)) return false;
  const withoutCommentSign = before.replace(/^\s*(?:\/[/*]!?|[#%!;]+|<!--)/, "");
  return /[_!|\\$%&^~@=]$|(?<!\w)[+:]$/.test(withoutCommentSign) || /^(?:[_|$%^~]|&\w)/.test(after);
}

function isInBackticks(before: string): boolean {
  // At the very start, a backtick opens a template literal.
  const spaced = /^`[A-Z]/.test(before) ? before.slice(1) : ` ${before}`;
  return OPEN_SPAN.test(spaced.replace(CLOSED_SPAN, "x"));
}

function isQuoted({ before, after }: Line): boolean {
  if (isInBackticks(before)) return true;
  const quote = /(?:^|[^\w"'])(["'‘`])[\w/.:-]*$/.exec(before)?.[1];
  return !!quote && /^[\w/:-]*\\?(["'’`])(?!\w)/.exec(after)?.[1] === quote.replace("‘", "’");
}

/** Whether the line above holds a sentence that has not ended. */
function isWrapped(text: string, start: number): boolean {
  return /\w \w+ \w+,?\r?\n[ \t]*$/.test(text.slice(Math.max(0, start - LINE_REACH), start));
}

/** `THE PYTHON SOFTWARE FOUNDATION` spells nothing wrong. */
function isShouted({ before, written, after }: Line): boolean {
  if (!isInCapitals(written)) return false;
  const near = before.slice(-40) + written + after.slice(0, 40);
  return !/\p{Ll}/u.test(near) && (near.match(/\p{Lu}{2,}/gu)?.length ?? 0) >= 3;
}
