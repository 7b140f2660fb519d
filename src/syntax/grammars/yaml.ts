import type { Lexer } from "../lexer/state";
import { bounded, LINE_BREAK } from "../lexer/patterns";
import { enter, leave, nesting, on, open, region, token, type Region } from "../lexer/rules";
import { ESCAPE, lineComment, quoted } from "./common";

const COMMENT = enter(/#(?<!\S#)/, lineComment);
const QUOTED = [quoted('"', ESCAPE), quoted("'", token(/''/))];
const NOT_A_STRING = "(?:[-+]?\\.?\\d[\\d_.eE+-]*|0[xo][\\da-fA-F]+|true|false|null|~)";
const PLAIN_KEY = /[^\s"'[{#](?:[^\r\n#:]|:(?=\S)|#(?<=\S#))*(?=:(?!\S))/;
const QUOTED_KEY = /(?:"(?:[^"\\\r\n]|\\.)*"|'[^'\r\n]*')(?=[ \t]*:(?!\S))/;
const DOCUMENT_MARKER = /^\ufeff?(?:---|\.\.\.)(?!\S)/;

const LINE_SO_FAR = bounded(/(?<=^([^\r\n]*))/);
const INDENT = bounded(/ */);
const BLANK_LINE = bounded(/[ \t]*$/);
const AT_DOCUMENT_MARKER = bounded(DOCUMENT_MARKER);

/** The memo is the column of the latest key or dash, which a scalar's lines must exceed. */
function rememberColumn(lexer: Lexer): void {
  const before = lexer.peek(LINE_SO_FAR);
  if (before) lexer.memo = String(before[1].replace("\ufeff", "").length);
}

function parentColumn(lexer: Lexer): number {
  return lexer.memo ? Number(lexer.memo) : -1;
}

/** Takes a line break in a scalar, and gives the next line's indent unless it is blank. */
function nextIndent(lexer: Lexer, lineBreak: string): number | undefined {
  lexer.consume(lineBreak, "strings");
  if (lexer.peek(BLANK_LINE)) return undefined;
  return lexer.peek(AT_DOCUMENT_MARKER) ? -1 : lexer.peek(INDENT)?.[0].length;
}

const plainScalar = region("strings", () => [
  leave(/(?=#(?<!\S#)|:(?!\S))/),
  on(LINE_BREAK, (lexer, lineBreak) => {
    const indent = nextIndent(lexer, lineBreak);
    if (indent !== undefined && indent <= parentColumn(lexer)) lexer.pop();
  }),
]);

/** The count is the indent of the content, or 0 until its first line has set it. */
const blockScalar: Region = region("strings", () => [
  on(LINE_BREAK, (lexer, lineBreak) => {
    const indent = nextIndent(lexer, lineBreak);
    if (indent === undefined) return;
    if (indent <= parentColumn(lexer) || indent < lexer.frame.count) lexer.pop();
    else if (lexer.frame.count === 0) lexer.setCount(indent);
  }),
]);
const blockHeader = region("code", () => [
  COMMENT,
  on(/(?=[\r\n])/, (lexer) => lexer.replace(blockScalar, { count: lexer.frame.count })),
]);

const flowScalar = region("strings", () => [leave(/(?=[,[\]{}]|#(?<!\S#)|:(?!\S))/)]);
const flow: Region = region("code", () => [
  COMMENT,
  ...QUOTED,
  ...nesting(/[[{]/, /[\]}]/),
  token(/[,:]|[&*!][^\s,[\]{}]*/),
  token(/[^\s,[\]{}:][^\r\n,[\]{}:#]*(?=:(?!\S))/),
  token(`${NOT_A_STRING}(?=[ \\t]*(?:[,\\]}#]|$))`),
  enter(/\S/, flowScalar),
]);

export const yaml = region("code", () => [
  COMMENT,
  on(DOCUMENT_MARKER, (lexer, marker) => {
    lexer.consume(marker, "code");
    lexer.memo = "";
  }),
  token(/^%[^\r\n#]*|:(?!\S)|[&*!]\S*/),
  on(`[-?](?!\\S)|${PLAIN_KEY.source}|${QUOTED_KEY.source}`, (lexer, key) => {
    rememberColumn(lexer);
    lexer.consume(key, /^["']/.test(key) ? "strings" : "code");
  }),
  ...QUOTED,
  on(/[|>][-+]?(\d?)/, (lexer, header, [digit]) => {
    const count = digit ? Math.max(0, parentColumn(lexer)) + Number(digit) : 0;
    open(lexer, header, blockHeader, { count });
  }),
  enter(/[[{]/, flow),
  token(`${NOT_A_STRING}(?=[ \\t]+#|[ \\t]*$)`),
  enter(/\S/, plainScalar),
]);
