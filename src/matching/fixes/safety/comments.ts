import { anySpanHolds } from "../../../base/binary-search";
import type { Span } from "../../model";
import { hasCapital } from "../../text/letter-case";
import { setOf } from "../../text/word-sets";
import { LINE_REACH, type TextLine, type MarkedText, type Site } from "../site";
import { isCodeLine } from "./code-lines";
import { isLicenceHeader } from "./licences";

const MARKER =
  /^\s*(?:<!--|\{?\/\*+!?|\/\/[/!]?|\{\{!-*|<#|\{-|--+|#+[':!]?|;+|%+|\*+|\.\.(?=\s)|::|REM\b|[rRuU]?(?:"""|'''))?/;
const CLOSER = /(?:\*\/\}?|-->|--\}\}|"""|''')$/;

/** How a line starts that a tool reads. */
const PRAGMA = new RegExp(
  `^(?:${[
    String.raw`(?:eslint|jshint|jslint|jscs|tslint|stylelint|markdownlint|prettier|biome|deno|oxlint|dprint|textlint|remark|clang|cppcheck|swiftlint|ktlint|rubocop|pylint|pyright|pyre|mypy|ruff|flake8|isort|yapf|fmt|yamllint|phpcs|luacheck|tflint|tfsec|checkov|nosemgrep|codespell|cspell|spell-?checker|wokeignore|termlight|renovate|yaml-language-server|vim?|ex|cython|distutils)[-:]\S?`,
    String.raw`(?:eslint|jshint|jslint|shellcheck|hadolint|istanbul|[cv]8|vale|alex|lint|noinspection|ReSharper|pragma|language)(?: (?:disable|enable|ignore|restore|off|on|source|shell)\b| [\w@/.-]+ ?[:=]|[:=])`,
    String.raw`(?:noqa|nolint|NOLINT|nosec|NOSONAR|noinspection|LCOV_EXCL|IWYU|SBATCH|PBS|Requires -)`,
    String.raw`(?:type|typed|coding|encoding|frozen_string_literal|syntax|escape|ignore|ignore_for_file|webpack[A-Z]\w+|swift-tools-version|Provides|Required-St\w+|Default-St\w+) ?[:=]`,
    String.raw`[a-z][\w.-]*(?::[a-z]|=\S)|\+[a-z]\w*[: ]|-\*-|\$Flow|\$Id|[#@] ?source\w*URL|[#@]__\w+__`,
    String.raw`@(?:ts-|jsx|flow|vite-|jest-|vitest-|phpstan-|psalm-|formatter:|generated|codingStandards)`,
    String.raw`<(?:reference|amd-|editor-fold)|\[(?:if|endif)\b|#(?:include|set|echo)\b|/?ko(?: \w+:|$)`,
    String.raw`(?:more|toc|tocstop|truncate|falls? ?through|no default|no break)$|(?:BEGIN|END|START)[ :_-]|\[(?:START|END) |(?:tag|end)::|#?(?:end)?region\b`,
    String.raw`[\w-]+-(?:disable|enable|ignore)\b|!T[eE]X |arara:|chktex|NOPMD|CHECK[\w-]*:|RUN:|\$Expect|~\W* ERROR|want "`,
    String.raw`Code generated .*DO NOT EDIT|name: \w+ :\w|(?:include|snippet):? \S+$`,
  ].join("|")})`,
);
/** A pragma that may follow other words of its line. */
const LATE_PRAGMA =
  /# ?(?:noqa|nosec|type:|pragma:|pylint:)|\b(?:termlight|eslint)-(?:dis|en)able|-\*-/;
/** Comments that a tool reads from their first line to their last. */
const PRAGMA_BLOCK =
  /^\s*(?:\/\*\s*(?:eslint|globals?\s|exported\s|jshint|jslint|stylelint)|\/\*[+!]|# \/\/\/ \w|### BEGIN INIT INFO|\/\/ (?:Unordered output|Output):|\/\/(?:export|line|sys|extern) )/;

/** The names after these tags are code, and a link's text follows its target. */
const AFTER_TAG =
  /(?:[@\\](?:param|arg|argument|prop|property|member|var|typedef|callback|template|tparam|throws|exception|raises?|see|link\w*|name|alias|memberof|module|namespace|class|function|method|event|fires|emits|default|defaultValue|type|extends|augments|implements|requires|category|group|ref|[acp])|:(?:param|type|raises?|ivar|var|keyword)(?: \w+)?)(?:\[\w+\])? +(?:\{[^{}]*\} +)?(?:\w+ +\$|[[$])?$/;
/** An annotation with arguments, or any tag with one word, unless text is what the tag is for. */
const ANNOTATION =
  /^@(?!todo|fixme|note|deprecated|returns?|brief|desc|summary)[\w\\]+(?:\(| +\S+$)/i;
const CONFIGURATION = setOf(
  "yaml dockercompose github-actions-workflow toml ini properties dotenv",
);

interface Comment extends Span {
  readonly objection: string | undefined;
  /** Where it holds examples, by start. */
  readonly examples: readonly Span[];
}

/** Tells the running text of comments from what tools read and from code that is commented out. */
export class CommentRules {
  /** Hits come by start, so one long comment is read once. */
  private latest: Comment | undefined;

  constructor(private readonly document: MarkedText) {}

  objection(site: Site): string | undefined {
    const { document, start } = site;
    if (start < LINE_REACH && /^\ufeff?#!/.test(site.before)) return "in a shebang";
    const line = this.commentLine(document.lineAt(start), start);
    const body = bodyOf(line.text);
    if (PRAGMA.test(body) || LATE_PRAGMA.test(line.text) || PRAGMA_BLOCK.test(line.text)) {
      return "in a comment that a tool reads";
    }
    if (/^po|^gettext/.test(document.languageId) && /^#[,:|~.]/.test(line.text)) {
      return "in a comment that a tool reads";
    }
    if (!this.latest || start < this.latest.start || start >= this.latest.end) {
      this.latest = this.read(line);
    }
    const { objection, examples } = this.latest;
    if (objection !== undefined) return objection;
    if (ANNOTATION.test(body)) return "in a comment that a tool reads";
    if (/^=(?:head\d|item) /.test(body)) return "in a heading, whose anchor would change";
    if (body.startsWith("> ")) return "in a quotation";
    if (anySpanHolds(examples, start)) return "in an example";
    const isSetting =
      CONFIGURATION.has(document.languageId) &&
      /^(?:- \S+|\[.*\]|\S+ ?[:=](?: ?\S+)?|[a-z_]+ (?:on|off|yes|no|true|false|\d\S*))$/.test(
        body,
      );
    if (isSetting || isCodeLine(body)) return "in code that is commented out";
    return namesCode(site, line, this.latest)
      ? "it may be the name of something in the code"
      : undefined;
  }

  /** The part of a line that belongs to the comment at `offset`. */
  private commentLine(line: TextLine, offset: number): TextLine {
    const { document } = this;
    const { start, end } = document.extend(
      { start: offset, end: offset },
      LINE_REACH,
      (at) => at >= line.start && at < line.end && document.scopeAt(at) === "comments",
    );
    return { start, end, text: document.text.slice(start, end) };
  }

  /** Reads a block comment, or a run of line comments, from one of its lines. */
  private read(line: TextLine): Comment {
    const { document } = this;
    const lines = [line];
    for (let above = this.neighbour(line, -1); above; above = this.neighbour(above, -1)) {
      lines.push(above);
    }
    lines.reverse();
    for (let below = this.neighbour(line, 1); below; below = this.neighbour(below, 1)) {
      lines.push(below);
    }
    const [start, end] = [lines[0].start, lines[lines.length - 1].end];
    const text = document.text.slice(start, end);
    const isRead = PRAGMA_BLOCK.test(text) || /^\s*import "C"/.test(document.ahead(end, 20));
    const objection = isLicenceHeader(text)
      ? "in a licence header"
      : isRead
        ? "in a comment that a tool reads"
        : undefined;
    return { start, end, objection, examples: examplesIn(lines) };
  }

  private neighbour(line: TextLine, direction: 1 | -1): TextLine | undefined {
    const { document } = this;
    const whole = document.lineAt(line.start);
    const other =
      direction < 0 ? document.lineAbove(whole) : document.lineBelow(document.lineAt(line.end));
    if (!other) return undefined;
    const [upper, lower] = direction < 0 ? [other, line] : [line, other];
    // Inside a block comment, the line break is a part of it.
    if (document.scopeAt(upper.end) === "comments") return other;
    if (CLOSER.test(upper.text.trimEnd()) || /^\s*\/\*/.test(lower.text)) return undefined;
    const isWholeLine = ({ start, text }: TextLine): boolean =>
      text.trim() !== "" && document.scopeAt(start + text.search(/\S/)) === "comments";
    return isWholeLine(other) && isWholeLine(whole) ? other : undefined;
  }
}

function bodyOf(line: string): string {
  return line.replace(MARKER, "").trim().replace(CLOSER, "").trim();
}

/** `@example` sections, `<pre>` and `\code` blocks, and what is indented below a blank line. */
function examplesIn(lines: readonly TextLine[]): Span[] {
  const examples: Span[] = [];
  let closer: RegExp | undefined;
  let textIndent = 0;
  let followsBreak = false;
  for (const line of lines) {
    const body = bodyOf(line.text);
    if (body === "") {
      followsBreak = true;
      if (closer === BLANK_LINE) closer = undefined;
      continue;
    }
    const marker = (MARKER.exec(line.text) as RegExpExecArray)[0];
    const gap = /^\s*/.exec(line.text.slice(marker.length))?.[0] ?? "";
    const indent = (/\S/.test(marker) ? gap : marker).replaceAll("\t", "    ").length;
    const isIndented = followsBreak && indent >= textIndent + 3 && line !== lines[0];
    const isExample = closer !== undefined && !(closer === NEXT_TAG && NEXT_TAG.test(body));
    if (closer?.test(body)) closer = undefined;
    closer ??= closerOf(body);
    if (isExample || closer || (isIndented && !/^(?:[-*+•]|\d+[.)]) |[a-z]{2}\.$/.test(body))) {
      examples.push(line);
    } else if (!isIndented) {
      // A docstring's text is indented as its quotes are.
      textIndent = /"""|'''/.test(marker) ? Infinity : indent;
      followsBreak = /::$|\b(?:examples?|usage):$/i.test(body);
    }
  }
  return examples;
}

const NEXT_TAG = /^@\w/;
const BLANK_LINE = /^$/;

function closerOf(body: string): RegExp | undefined {
  if (/^@(?:example|usage)s?\b/.test(body)) return NEXT_TAG;
  // Docopt makes a program's parser of this.
  if (/^usage:/i.test(body)) return BLANK_LINE;
  if (/^[@\\](?:code|verbatim)\b/.test(body)) return /[@\\]end(?:code|verbatim)/;
  const opened = /<(pre|code)\b[^<>]*>/.exec(body)?.[1];
  return opened && !body.includes(`</${opened}>`) ? new RegExp(`</${opened}>`) : undefined;
}

/** Whether the comment uses a plain word as a name: of a parameter, a type, a value. */
function namesCode(site: Site, line: TextLine, comment: Span): boolean {
  const { document, found, after } = site;
  if (/\s/.test(found)) return false;
  const before = document.text.slice(line.start, site.start).replace(MARKER, "");
  const near = before.slice(-80);
  if (
    AFTER_TAG.test(near) ||
    /\{@\w+ [^{}]*$|[@:]\w+:? +\{[^}]*$|<(?:c|code|tt|var)>[^<]*$/.test(near)
  ) {
    return true;
  }
  const [opener, closer] = [before.at(-1) ?? "", after.charAt(0)];
  const isQuoted = /["']/.test(opener) && closer === opener && !/\ban? .$/i.test(near);
  if (isQuoted || (opener === "[" && closer === "]" && after[1] !== "(")) return true;
  const isParameter =
    /\((?:[a-z][\w|]*, )*$/.test(near) &&
    /^(?:, [a-z][\w|]*)*\)/.test(after) &&
    (near.endsWith(", ") || after.startsWith(","));
  if (isParameter || /\b(?:struct|enum|union) $/.test(near)) return true;
  // `f(/* whitelist */ true)` names an argument.
  if (before.trim() === "" && /^ ?\*\/ ?[^\s}]/.test(after)) return true;
  const isFirst = /^[\s*-]*$/.test(before);
  if (isFirst && !hasCapital(found) && /^(?: \([^()]*\))?(?: ?:| +--? )/.test(after)) return true;
  if (isFirst && /^\s*# *(?:endif|else)\b/.test(site.before)) return true;
  // A word alone above an indented line is the name that the line describes.
  if (before.trim() === "" && after === "" && !hasCapital(found)) {
    const below = document.lineBelow(line)?.text ?? "";
    if (below.startsWith(`${site.before}  `) && /\p{L}/u.test(below)) return true;
  }
  // Go starts the comment of a declaration with its name.
  if (isFirst && line.start <= comment.start + site.before.length) {
    const declaration = document.ahead(comment.end, 200).trimStart().split("\n", 1)[0];
    if (document.languageId === "go" && declaration.split(/[^\w]+/).includes(found)) return true;
  }
  return /^\p{Lu}/u.test(found) && /[\p{Ll},] $/u.test(near) && standsInCode(site);
}

const NAME_REACH = 4_000;

function standsInCode({ document, found, start }: Site): boolean {
  const from = Math.max(0, start - NAME_REACH);
  const text = document.text.slice(from, start + NAME_REACH);
  for (let at = text.indexOf(found); at >= 0; at = text.indexOf(found, at + found.length)) {
    const isWhole = !/\w/.test(text.charAt(at - 1) + text.charAt(at + found.length));
    if (isWhole && document.kindAt(from + at) === "code") return true;
  }
  return false;
}
