import { bounded, LINE_BREAK, restOfLine } from "../lexer/patterns";
import { leave, on, region, type Region, type Rule } from "../lexer/rules";
import type { Lexer } from "../lexer/state";
import type { Kind } from "../marks";

/** A line's kind is decided by this many of its first characters. */
const LINE_HEAD = 600;
/** The longest inline markup, from its opener to its closer. */
const MAX_INLINE = 1500;

const PARAGRAPH_END = bounded(/(?:\n|\r(?!\n))[ \t]*[\r\n]/, "");
const NEXT_BREAK = new RegExp(`[^\\r\\n]{0,${LINE_HEAD}}(?:${LINE_BREAK.source})`, "y");

/** The first characters of the line from `start` on, without white space at their end. */
export function lineFrom({ text }: Lexer, start: number): string {
  return restOfLine(text, start, start + LINE_HEAD).trimEnd();
}

/** The same for the line below. Under a very long line it is "". */
export function lineBelow(lexer: Lexer): string {
  const rest = lexer.peek(NEXT_BREAK)?.[0];
  return rest ? lineFrom(lexer, lexer.position + rest.length) : "";
}

/** The text from here to the first `closer` after `opener`, if it is near and in this paragraph. */
export function inlineSpan(lexer: Lexer, opener: string, closer: RegExp): string | undefined {
  const ahead = lexer.text.slice(lexer.position, Math.min(lexer.end, lexer.position + MAX_INLINE));
  closer.lastIndex = opener.length;
  const match = closer.exec(ahead);
  const span = match ? ahead.slice(0, match.index + match[0].length) : undefined;
  return span && !PARAGRAPH_END.test(span) ? span : undefined;
}

/** Takes a span whole, or else its opener as ordinary text. `closer` has the `g` flag. */
export function enclosed(
  opener: Rule["pattern"],
  closer: RegExp,
  kind: Kind,
  spanAt = inlineSpan,
): Rule {
  return on(opener, (lexer, text) => {
    const span = spanAt(lexer, text, closer);
    lexer.consume(span ?? text, span ? kind : "prose");
  });
}

const wholeLines = new Map<Kind, Region>();

/** Marks the rest of the line and its break, however long it is. */
export function takeLine(lexer: Lexer, kind: Kind): void {
  const line = wholeLines.get(kind) ?? region(kind, () => [leave(LINE_BREAK)]);
  wholeLines.set(kind, line);
  lexer.push(line);
}

const BLANK = bounded(/[ \t\f\ufeff]*(?:\r\n?|\n)|[ \t\f]{200}|\ufeff/);

/** Takes a blank line as the edge of a block. Returns whether there was one. */
export function skipBlankLine(lexer: Lexer): boolean {
  const blank = lexer.peek(BLANK)?.[0];
  if (blank) lexer.consume(blank, "blockEdge");
  return blank !== undefined;
}
