import { LINE_BREAK } from "../lexer/patterns";
import { on, region } from "../lexer/rules";
import type { Context, Lexer } from "../lexer/state";
import { ROLE, type Kind, type Roles } from "../marks";
import { rstDirective } from "./rst-directives";
import { RST_INLINE } from "./rst-inline";
import { GRID_BORDER, rstTables, SIMPLE_BORDER } from "./rst-tables";
import { lineBelow, lineFrom, skipBlankLine, takeLine } from "./running-text";

// A block's frame counts the least indent of its lines. The memo tells what the last block leaves
// for the next: one of these, or the column of a paragraph that ended in `::`.
const AFTER_TITLE = "title";
const AFTER_TERM = "term";
const AFTER_OPTION = "option";

const MAX_COLUMN = 400;
const ADORNMENT = /^([!-/:-@[-`{-~])\1*$/;
const ITEM_MARKER =
  /^(?:[-*+•‣⁃]|(?:\d+|#|[a-zA-Z]|[ivx]+)[.)]|\((?:\d+|#|[a-zA-Z]|[ivx]+)\))(?:\s+|$)/;
const FIELD = /^:(?![\s:])((?:[^:\\`]|\\.|:(?![\s`]|$))+):(?:\s+|$)/;
/** Sphinx's fields that hold a type, and those that are not shown. */
const CODE_FIELD = /^(?:r?type|vartype|meta|tocdepth|orphan|nosearch)\b/;
const OPTION = /(?:--?|\/)\w[\w-]*(?:[ =](?:[A-Za-z][\w-]*|<[^<>]+>))?/.source;
const OPTIONS = new RegExp(`^${OPTION}(?:, ${OPTION}){0,9} {2,}`);
const FOOTNOTE = /^\.\.\s+\[[^\s\]]+\](?:\s+|$)/;
const DIRECTIVE = /^\.\.\s+(?:\|[^|]+\|\s+)?(\w[\w.:+-]*?) ?::(?:\s+|$)/;

function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += character === "\t" ? 8 - (width % 8) : 1;
  return width;
}

function marginOf(line: string): string {
  return line.slice(0, line.length - line.trimStart().length);
}

function columnOf({ text, position }: Lexer): number {
  let start = position;
  const first = Math.max(0, position - MAX_COLUMN);
  while (start > first && !"\r\n\ufeff".includes(text[start - 1])) start--;
  return widthOf(text.slice(start, position));
}

/**
 * The lines that are indented at least as far as the frame counts. `read` gets each with the
 * lexer at its first character.
 */
function indented(read: (lexer: Lexer, line: string, column: number) => void): Context {
  return {
    step(lexer) {
      if (skipBlankLine(lexer)) return;
      const line = lineFrom(lexer, lexer.position);
      const margin = marginOf(line);
      if (!line) return lexer.consume(" ", "blockEdge");
      if (columnOf(lexer) + widthOf(margin) < lexer.frame.count) return lexer.pop();
      lexer.consume(margin, "blockEdge");
      read(lexer, line.slice(margin.length), columnOf(lexer));
    },
  };
}

/** Text of the kind that the tag names. */
const opaque = indented((lexer) => takeLine(lexer, lexer.frame.tag as Kind));

function openOpaque(lexer: Lexer, kind: Kind, column: number): void {
  lexer.push(opaque, { tag: kind, count: column + 1 });
  takeLine(lexer, kind);
}

/** A doctest, or a literal block that is quoted instead of indented. */
const literalLines: Context = {
  step(lexer) {
    if (lineFrom(lexer, lexer.position)) takeLine(lexer, "literalBlock");
    else lexer.pop();
  },
};

/** A `hanging` paragraph starts behind a marker, so its second line may have any indent. */
type Layout = "paragraph" | "hanging" | "line";

function endTextLine(lexer: Lexer, lineBreak: string): void {
  const { tag, count, parent, roles } = lexer.frame;
  const next = lineFrom(lexer, lexer.position + lineBreak.length);
  const indent = widthOf(marginOf(next));
  const hangs = tag === "hanging" && indent >= (parent?.count ?? 0) && !FIELD.test(next.trim());
  if (next && (hangs || (tag === "paragraph" && indent === count))) {
    lexer.memo = "";
    lexer.consume(lineBreak, "prose");
    if (hangs) lexer.replace(text, { tag: "paragraph", count: indent, roles });
    return;
  }
  if (roles & ROLE.heading) lexer.memo = AFTER_TITLE;
  else if (next && indent > count) lexer.memo ||= AFTER_TERM;
  lexer.consume(lineBreak, "blockEdge");
  lexer.pop();
}

const text = region("prose", () => [
  on(LINE_BREAK, endTextLine),
  on(/::(?=[ \t]*$)/, (lexer, colons) => {
    lexer.consume(colons, "prose");
    lexer.memo = String(lexer.frame.count);
  }),
  ...RST_INLINE,
]);

function openText(lexer: Lexer, layout: Layout, column: number, roles?: Roles): void {
  lexer.push(text, { tag: layout, count: column, roles });
}

/** Starts the text behind a marker at `column`. Its block is usually indented by three. */
function openHanging(lexer: Lexer, column: number, roles?: Roles): void {
  if (lineFrom(lexer, lexer.position)) openText(lexer, "hanging", column + 3, roles);
}

function openItem(lexer: Lexer, marker: string, kind: Kind, column: number, roles?: Roles): void {
  lexer.consume(marker, kind);
  lexer.push(body, { count: column + 1, roles });
  openHanging(lexer, column);
}

const rows = indented((lexer, _, column) => openText(lexer, "line", column));

/** The arguments and options of the directive that the tag names. A blank line ends them. */
const directiveHead: Context = {
  step(lexer) {
    const { tag, count } = lexer.frame;
    const { argument, opaque: kind, layout, roles } = rstDirective(tag);
    const line = lineFrom(lexer, lexer.position);
    const margin = marginOf(line);
    const column = widthOf(margin);
    const option = FIELD.exec(line.trimStart());
    if (
      !line ||
      column < count ||
      (!option && argument !== "code" && lexer.memo !== AFTER_OPTION)
    ) {
      lexer.memo = "";
      const inner = kind ? opaque : layout === "rows" ? rows : layout ? glossary : body;
      return lexer.replace(inner, { tag: kind, count, roles });
    }
    lexer.consume(margin, "blockEdge");
    if (option) lexer.memo = AFTER_OPTION;
    if (option?.[1] === "alt") {
      lexer.consume(option[0], "metadata");
      openText(lexer, "hanging", column, ROLE.imageDescription);
    } else takeLine(lexer, lexer.memo === AFTER_OPTION ? "metadata" : (kind ?? "command"));
  },
};

function openDirective(lexer: Lexer, opener: string, name: string, column: number): void {
  const { argument, opaque: kind, roles } = rstDirective(name);
  lexer.consume(opener, "command");
  const rest = lineFrom(lexer, lexer.position);
  if (argument === "version")
    lexer.consume(/^\S*\s*(?:\d\S*\s*)?/.exec(rest)?.[0] ?? "", "command");
  const hasText = argument !== "code" && lineFrom(lexer, lexer.position) !== "";
  if (hasText && argument !== "title") lexer.push(body, { count: column + 1, roles });
  else lexer.push(directiveHead, { tag: name, count: column + 1 });
  if (hasText) openHanging(lexer, column);
  else takeLine(lexer, kind ?? "command");
}

/** What starts with two dots. Whatever is nothing else is a comment. */
function readExplicit(lexer: Lexer, line: string, column: number): void {
  const footnote = FOOTNOTE.exec(line);
  if (footnote) return openItem(lexer, footnote[0], "label", column);
  if (/^\.\.\s+_\S/.test(line)) return openOpaque(lexer, "linkTarget", column);
  const directive = DIRECTIVE.exec(line);
  if (directive) return openDirective(lexer, directive[0], directive[1], column);
  if (line === ".." && !lineBelow(lexer)) takeLine(lexer, "comments");
  else openOpaque(lexer, "comments", column);
}

function isTitle(lexer: Lexer, line: string, column: number): boolean {
  const below = lineBelow(lexer);
  const underline = below.trimStart();
  const isLongEnough = underline.length >= Math.min(4, line.length);
  const indent = widthOf(marginOf(below));
  return (
    isLongEnough && ADORNMENT.test(underline) && indent <= column && indent >= lexer.frame.count
  );
}

function readField(lexer: Lexer, [marker, name]: string[], column: number): void {
  if (CODE_FIELD.test(name)) return openOpaque(lexer, "metadata", column);
  // `:Author:` is shown as it is, while `:param name:` is markup.
  if (/^[a-z]/.test(name)) return openItem(lexer, marker, "metadata", column);
  lexer.consume(":", "blockEdge");
  lexer.consume(name, "prose");
  openItem(lexer, marker.slice(name.length + 1), "blockEdge", column);
}

/** Reads a block that starts with a marker or a border. Returns whether there is one. */
function readMarked(lexer: Lexer, line: string, column: number): boolean {
  let match: RegExpExecArray | null;
  if (/^\.\.(?:\s|$)/.test(line)) readExplicit(lexer, line, column);
  else if (line.startsWith("__ ")) openOpaque(lexer, "linkTarget", column);
  else if (/^>>>(?:\s|$)/.test(line)) lexer.push(literalLines);
  else if ((match = FIELD.exec(line))) readField(lexer, match, column);
  else if ((match = OPTIONS.exec(line))) openItem(lexer, match[0], "inlineLiteral", column);
  else if ((match = /^\|(?:\s+|$)/.exec(line))) openItem(lexer, match[0], "blockEdge", column);
  else if (GRID_BORDER.test(line) || SIMPLE_BORDER.test(line)) {
    lexer.push(line[0] === "+" ? tables.grid : tables.simple, { tag: " ".repeat(column) + line });
    takeLine(lexer, "blockEdge");
  } else if ((match = ITEM_MARKER.exec(line)) && !isWrappedText(lexer, line, column)) {
    lexer.consume(match[0], "blockEdge");
    lexer.push(body, { count: column + 1, roles: ROLE.listItem });
  } else return false;
  return true;
}

/** `A. Smith wrote` is no item if the next line goes on below it, nor is a numbered title. */
function isWrappedText(lexer: Lexer, line: string, column: number): boolean {
  if (!/^[\w(]/.test(line)) return false;
  const below = lineBelow(lexer);
  return (
    below !== "" && widthOf(marginOf(below)) === column && !ITEM_MARKER.test(below.trimStart())
  );
}

/** Blocks of any kind. The tag is the column at which they start, once that is known. */
function blocks(paragraphRoles: Roles): Context {
  return indented((lexer, line, column) => {
    const { memo, frame } = lexer;
    lexer.memo = "";
    if (/^\d/.test(memo)) {
      if (column > Number(memo)) return openOpaque(lexer, "literalBlock", Number(memo));
      const isQuoted = column === Number(memo) && /^[>$%#!|]/.test(line);
      if (isQuoted) return lexer.push(literalLines);
    }
    if (ADORNMENT.test(line) && (memo === AFTER_TITLE || line.length >= 4)) {
      return takeLine(lexer, "blockEdge");
    }
    const isHeading = isTitle(lexer, line, column);
    const base = frame.tag ? Number(frame.tag) : Infinity;
    if (column < base) {
      lexer.replace(frame.context, { tag: String(column), count: frame.count, roles: frame.roles });
    } else if (column > base && !isHeading) {
      const roles = memo === AFTER_TERM ? ROLE.listItem : ROLE.quote;
      return lexer.push(body, { count: base + 1, roles });
    }
    if (readMarked(lexer, line, column)) return;
    if (isHeading) openText(lexer, "line", column, ROLE.heading);
    else openText(lexer, paragraphRoles ? "line" : "paragraph", column, paragraphRoles);
  });
}

const body = blocks(0);
/** Its terms are what `:term:` refers to. */
const glossary = blocks(ROLE.reference);
const tables = rstTables(body);

export const restructuredText: Context = { step: (lexer) => lexer.replace(body, { tag: "0" }) };
