import { HASH } from "../comment-table";
import { bounded, LINE_BREAK } from "../lexer/patterns";
import { enter, leave, on, open, region, type Region } from "../lexer/rules";
import type { Context, Frame, Lexer } from "../lexer/state";
import { lineComment } from "./common";
import { htmlText } from "./html-text";
import { inline } from "./markdown-inline";
import { continueContainers, headAt, readLine, type Line, type LineKind } from "./markdown-lines";
import { markupComment } from "./markup";

const codeLine = region("code", () => [leave(LINE_BREAK)]);

/** `[label]: destination "title"`, of which only the title is text. */
const destination = region("code", () => [
  on(/(?=\s)/, (lexer) => lexer.replace(inline, { tag: "definition" })),
]);
const definition = region("code", () => [
  on(/\]:[ \t]*/, (lexer, colon) => {
    lexer.consume(colon, "code");
    lexer.replace(destination);
  }),
  leave(LINE_BREAK),
]);

const html = htmlText();

/** Raw HTML, such as a comment, ends with the line that closes it; other HTML at a blank line. */
function endHtmlLine(lexer: Lexer, lineBreak: string, owner: Frame): void {
  const { context } = lexer.frame;
  lexer.consume(lineBreak, (context as Partial<Region>).kind ?? "code");
  const { rest, kept } = continueContainers(headAt(lexer.text, lexer.position), lexer.memo);
  const isOver =
    owner.tag === "rawHtml" ? context === html : rest.trim() === "" && context !== markupComment;
  if (isOver || kept !== lexer.memo) {
    lexer.frame = owner;
    lexer.pop();
  }
}

const htmlBlock: Context = {
  step: (lexer) => lexer.push(html),
  guard: { pattern: new RegExp(LINE_BREAK, "g"), interrupt: endHtmlLine },
};

const LINE_CONTEXTS: Partial<Record<LineKind, Context>> = {
  indented: codeLine,
  fenced: codeLine,
  definition,
  html: htmlBlock,
  rawHtml: htmlBlock,
};

/**
 * The start of a line. The tag is the last line's kind, or the marker of an open fence; the memo
 * holds the open containers.
 */
const lineStart: Context = {
  step(lexer) {
    const { tag } = lexer.frame;
    const inFence = tag[0] === "`" || tag[0] === "~";
    const previous: Line = inFence
      ? { kind: "fenced", containers: lexer.memo, fence: tag }
      : { kind: tag as LineKind, containers: lexer.memo };
    const { kind, containers, fence } = readLine(headAt(lexer.text, lexer.position), previous);
    const data = { tag: fence || kind };
    lexer.memo = containers;
    lexer.replace(lineStart, data);
    lexer.push(LINE_CONTEXTS[kind] ?? inline, data);
  },
};

const frontMatter = region(
  "code",
  () => [enter(/^[ \t]*#/, lineComment), leave(/^(?:---|\.\.\.|\+\+\+)[ \t]*(?:\r\n?|\n|$)/)],
  { comment: HASH },
);
const FRONT_MATTER_OPENER = bounded(/(?:---|\+\+\+)[ \t]*(?:\r\n?|\n)/);

export const markdown: Context = {
  step(lexer) {
    lexer.replace(lineStart, { tag: "break" });
    if (lexer.text.startsWith("\ufeff")) lexer.consume("\ufeff", "prose");
    const opener = lexer.peek(FRONT_MATTER_OPENER)?.[0];
    if (opener && isFrontMatter(lexer.ahead().slice(opener.length))) {
      open(lexer, opener, frontMatter);
    }
  },
};

/** Tells front matter from a horizontal rule on the first line, by what follows. */
function isFrontMatter(body: string): boolean {
  const startsWithKey = /^\s*["']?[\w-]+["']? ?[:=](?!\S)/.test(body);
  return startsWithKey || (/^\S/.test(body) && /^(?:---|\+\+\+)[ \t]*$/m.test(body));
}
