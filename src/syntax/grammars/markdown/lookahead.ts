import { bounded, LINE_BREAK } from "../../lexer/patterns";
import { REACH, type Lexer } from "../../lexer/state";
import { HEAD_LENGTH, headAt, readLine, type Blocks, type LineKind } from "./lines";

/** Limits for a code span, a tag or a comment inside a paragraph. */
export const MAX_SPAN_LENGTH = REACH - HEAD_LENGTH;
const MAX_SPAN_LINES = 32;

const LINE_BREAKS = new RegExp(LINE_BREAK, "g");
const LIKE_AN_UNDERLINE = bounded(/[\r\n][ \t>]*(?:=|-(?![ \t]*[^-\s]))/, "g");

/** In running text, the frame's tag is the kind of its block and the memo holds the containers. */
export function openBlocks(lexer: Lexer): Blocks {
  return { kind: lexer.frame.tag as LineKind, containers: lexer.memo };
}

/** The kind of the first line that does not go on with the block, in `length` characters. */
function kindThatEnds(lexer: Lexer, blocks: Blocks, length: number): LineKind | undefined {
  const span = lexer.text.slice(lexer.position, lexer.position + length);
  if (!LINE_BREAK.test(span)) return undefined;
  let lines = 1;
  for (const lineBreak of span.matchAll(LINE_BREAKS)) {
    if (++lines > MAX_SPAN_LINES) return "break";
    const head = headAt(lexer.text, lexer.position + lineBreak.index + lineBreak[0].length);
    const { kind } = readLine(head, blocks);
    if (kind !== "continuation") return kind;
  }
  return undefined;
}

/** Whether the next `length` characters lie in one paragraph, heading or table cell. */
export function staysInBlock(lexer: Lexer, length: number): boolean {
  if (length > MAX_SPAN_LENGTH) return false;
  if (lexer.frame.tag === "row") {
    if (/(?<!\\)\|/.test(lexer.text.slice(lexer.position, lexer.position + length))) return false;
  }
  return !kindThatEnds(lexer, openBlocks(lexer), length);
}

/** Whether the paragraph that starts here is a heading. */
export function isUnderlined(lexer: Lexer, paragraph: Blocks): boolean {
  const next = lexer.find(LIKE_AN_UNDERLINE);
  if (!next || next.index - lexer.position >= MAX_SPAN_LENGTH) return false;
  return kindThatEnds(lexer, paragraph, MAX_SPAN_LENGTH) === "underline";
}

/** Whether the line of a paragraph that starts at `start` is the first row of a table. */
export function isHeaderRow(text: string, start: number, paragraph: Blocks): boolean {
  const lineBreak = LINE_BREAK.exec(text.slice(start, start + MAX_SPAN_LENGTH));
  if (!lineBreak) return false;
  const head = headAt(text, start + lineBreak.index + lineBreak[0].length);
  return head.includes("|") && readLine(head, paragraph).kind === "delimiterRow";
}
