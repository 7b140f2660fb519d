import { bounded, LINE_BREAK } from "../lexer/patterns";
import { enter, leave, on, region, token, type Region, type Rule } from "../lexer/rules";
import { REACH, type Lexer } from "../lexer/state";
import type { Scope } from "../scope";
import { LINE_END } from "./common";
import { HEAD_LENGTH, headAt, HTML_TAG, readLine, type Line } from "./markdown-lines";
import { ENTITY } from "./markup";

/** Limits for a code span, a tag or a comment inside a paragraph. */
const MAX_SPAN_LENGTH = REACH - HEAD_LENGTH;
const MAX_SPAN_LINES = 32;
const MAX_LINK_TEXT = 500;

const BLANK_LINE = bounded(/(?:\n|\r(?!\n))[ \t>]*$/);

const AUTOLINK = /<(?:[A-Za-z][\w+.-]{1,31}:[^\s<>]*|[\w.+-]+@[\w.-]+)>/.source;
const TAG_OR_AUTOLINK = new RegExp(`^(?:${HTML_TAG}|${AUTOLINK})`);
const BARE_DESTINATION = /(?:[^\s()\\]|\\.|\((?:[^\s()\\]|\\.|\([^\s()]*\))*\))*/.source;
const TITLE = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\((?:[^()\\]|\\.)*\)/.source;
const LINK_TAIL = new RegExp(
  `^(\\]\\(\\s{0,40}(?:<[^<>\\r\\n]*>|${BARE_DESTINATION}))(?:\\s{1,40}(?:${TITLE}))?\\s{0,40}\\)`,
);

/** Whether the next `length` characters lie in one paragraph, heading or table cell. */
function staysInBlock(lexer: Lexer, length: number): boolean {
  if (length > MAX_SPAN_LENGTH) return false;
  const span = lexer.text.slice(lexer.position, lexer.position + length);
  const line = { kind: lexer.frame.tag, containers: lexer.memo } as Line;
  if (line.kind === "row" && /(?<!\\)\|/.test(span)) return false;
  if (!LINE_BREAK.test(span)) return true;
  let lines = 1;
  for (const lineBreak of span.matchAll(new RegExp(LINE_BREAK, "g"))) {
    const head = headAt(lexer.text, lexer.position + lineBreak.index + lineBreak[0].length);
    if (++lines > MAX_SPAN_LINES || readLine(head, line).kind !== "continuation") return false;
  }
  return true;
}

/** Takes the span that `measure` finds, or else its opener as ordinary text. */
function span(
  opener: RegExp,
  scope: Scope,
  measure: (lexer: Lexer, opener: string) => number | undefined,
): Rule {
  return on(opener, (lexer, text) => {
    const length = measure(lexer, text);
    if (length && staysInBlock(lexer, length)) lexer.consumeTo(lexer.position + length, scope);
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

// Embedded images are longer than a span may be.
const dataDestination = region("code", () => [leave(/\)|(?=\s)/)]);
const dataTag = region("code", () => [leave(/>/), LINE_END]);

/** Whether the `]` here has a `[` in its paragraph. One too far back to see is assumed. */
function hasOpener({ text, position }: Lexer): boolean {
  let depth = 0;
  for (let index = position; index > position - MAX_LINK_TEXT; index--) {
    if (index < 0 || (text[index] <= "\r" && startsBlankLine(text, index))) return false;
    if (text[index - 1] === "\\") continue;
    if (text[index] === "]") depth++;
    if (text[index] === "[" && --depth === 0) return true;
  }
  return true;
}

function startsBlankLine(text: string, index: number): boolean {
  BLANK_LINE.lastIndex = index;
  return BLANK_LINE.test(text);
}

function closeLink(lexer: Lexer, text: string): void {
  const tail = LINK_TAIL.exec(lexer.ahead());
  if (!tail || !hasOpener(lexer) || !staysInBlock(lexer, tail[0].length))
    return lexer.consume(text, "prose");
  const end = lexer.position + tail[0].length;
  lexer.consume(tail[1], "code");
  lexer.consumeTo(end - 1, "prose");
  lexer.consumeTo(end, "code");
}

/** The rest of a line of text. Its tag is the line's kind. */
export const inline: Region = region("prose", () => [
  leave(LINE_BREAK),
  token(/\\[!-/:-@[-`{-~]/),
  span(/`+/, "code", codeSpanLength),
  span(/<!--/, "comments", upTo(/-->/g)),
  span(/<code>/, "code", upTo(/<\/code>/g)),
  span(/<kbd>/, "code", upTo(/<\/kbd>/g)),
  enter(/<img\s[^<>\r\n]*["']data:/, dataTag),
  span(/<(?=[\w/])/, "code", (lexer) => TAG_OR_AUTOLINK.exec(lexer.ahead())?.[0].length),
  token(/\[\^[^\s[\]]+\]/, "code"),
  enter(/\]\(data:/, dataDestination),
  on(/\]\(/, closeLink),
  token(/\]\[(?!\^)[^[\]\r\n]+\](?![([])/, "code"),
  ENTITY,
]);
