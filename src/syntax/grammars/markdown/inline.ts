import { LINE_BREAK } from "../../lexer/patterns";
import { on, region, token, type Region, type Rule } from "../../lexer/rules";
import type { Lexer } from "../../lexer/state";
import type { Kind } from "../../marks";
import { CODE_ELEMENTS } from "../html-elements";
import { ENTITIES } from "../markup";
import { EMPHASIS } from "./emphasis";
import { headAt, offsetOfColumn, readLine } from "./lines";
import { LINKS } from "./links";
import { isHeaderRow, openBlocks, staysInBlock } from "./lookahead";
import { MATHS } from "./maths";

const AUTOLINK = /^<(?:[A-Za-z][\w+.-]{1,31}:[^\s<>]*|[\w.+-]+@[\w.-]+)>/;
/** `{#id}`, `{.class}`, kramdown's `{: ...}`, and `{key=value}` after a link or an image. */
const ATTRIBUTES = /\\?\{(?: ?[#.][\w-]|:|(?<=[)\]]\{) ?[\w-]+=)[^{}\r\n]*\}/;

/** Takes the span that `measure` finds, or else its opener as ordinary text. */
function span(
  opener: RegExp,
  kind: Kind,
  measure: (lexer: Lexer, opener: string) => number | undefined,
): Rule {
  return on(opener, (lexer, text) => {
    const length = measure(lexer, text);
    if (length && staysInBlock(lexer, length)) lexer.consumeTo(lexer.position + length, kind);
    else lexer.consume(text, "prose");
  });
}

function upTo(closer: RegExp): (lexer: Lexer) => number | undefined {
  return (lexer) => {
    const match = lexer.find(closer);
    return match ? match.index + match[0].length - lexer.position : undefined;
  };
}

function codeSpanLength(lexer: Lexer, opener: string): number | undefined {
  const ahead = lexer.ahead();
  if (ahead[opener.length] === "`") return undefined;
  for (let end = opener.length; ;) {
    const start = ahead.indexOf(opener, end);
    if (start < 0) return undefined;
    for (end = start + opener.length; ahead[end] === "`";) end++;
    if (end - start === opener.length) return end;
  }
}

/** Goes on with the next line of a paragraph, or else ends the block. */
function endLine(lexer: Lexer, lineBreak: string, isMdx: boolean): void {
  const blocks = openBlocks(lexer);
  const start = lexer.position + lineBreak.length;
  if (blocks.kind === "paragraph") {
    const { kind, prefix } = readLine(headAt(lexer.text, start), blocks, isMdx);
    if (kind === "continuation" && !isHeaderRow(lexer.text, start, blocks)) {
      return lexer.consumeTo(offsetOfColumn(lexer.text, start, prefix), "prose");
    }
  }
  const { context } = lexer.frame;
  while (lexer.frame.context === context) lexer.pop();
  lexer.consume(lineBreak, "blockEdge");
}

/** The running text of one block. `embedded` reads the tags and braces in it. */
export function inlineText(embedded: readonly Rule[], isMdx: boolean): Region {
  return region("prose", () => [
    on(LINE_BREAK, (lexer, lineBreak) => endLine(lexer, lineBreak, isMdx)),
    on(/\|/, (lexer, bar) => lexer.consume(bar, lexer.frame.tag === "row" ? "blockEdge" : "prose")),
    ...MATHS,
    token(ATTRIBUTES, "label"),
    token(/\\[!-/:-@[-`{-~]/),
    token(/\\(?=[\r\n])/, "wrap"),
    token(/\{[A-Za-z][\w:+.-]*\}(?=`)/, "command"),
    span(/`+/, "inlineLiteral", codeSpanLength),
    span(/<!--/, "comments", upTo(/-->/g)),
    ...CODE_ELEMENTS.map((name) =>
      span(
        new RegExp(`<${name}(?: [^<>]*)?>`),
        "inlineLiteral",
        upTo(new RegExp(`</${name}>`, "g")),
      ),
    ),
    span(
      /<(?=[A-Za-z][\w+.-]+:[^\s<>]|[\w.+-]+@)/,
      "linkTarget",
      (lexer) => AUTOLINK.exec(lexer.ahead())?.[0].length,
    ),
    ...embedded,
    ...LINKS,
    EMPHASIS,
    ...ENTITIES,
  ]);
}
