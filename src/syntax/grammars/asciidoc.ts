import { bounded, LINE_BREAK } from "../lexer/patterns";
import { enter, leave, on, region, token, type Region, type Rule } from "../lexer/rules";
import type { Context, Frame, Lexer } from "../lexer/state";
import { ROLE, type Kind, type Roles } from "../marks";
import { asciidocInline, MACRO_TEXT } from "./asciidoc-inline";
import { asciidocTables } from "./asciidoc-tables";
import { LINE_END } from "./common";
import { inlineSpan, lineBelow, lineFrom, skipBlankLine, takeLine } from "./running-text";

// Between blocks the memo holds the attribute lines of the next block, behind one of these signs.
const ATTACHED = "+";
const AFTER_TERM = ":";
const MAX_MEMO = 600;

const DELIMITER = /^(?:--|([-.+/=*_])\1{3,}|```(?!`).*|[|!,:]={3,})$/;
const ATTRIBUTE_LINE = /^\[(?:[\w.#%{,"'].*|\[.*\])?\]$/;
const ATTRIBUTE_ENTRY = /^:!?\w[^:]*:(?:\s|$)/;
const ITEM_MARKER = /^\s*(?:-|\*{1,5}|\.{1,5}|•|\d+\.|[a-zA-Z]\.|[ivxIVX]+\)|<(?:\d+|\.)>)\s+/;
const TERM = /^(?!\/\/)\s*\S.*?(?::{2,4}|;;)(?:\s|$)/;
const BLOCK_MACRO = /^\w[\w-]*::(?:\S[^[]*)?\[.*\]$/;
const PREPROCESSOR = /^(?:ifn?def|ifeval|endif|include)::\S*\[.*\]$/;
/** Manual pages set a command's usage as verse. */
const SYNOPSIS = /\[[-<(]|<[\w-]+>|^['*`][a-z][\w -]*['*`](?: |$)/;

const OPAQUE_DELIMITERS: Readonly<Partial<Record<string, Kind>>> = {
  "--": "literalBlock",
  "..": "literalBlock",
  "++": "literalBlock",
  "``": "literalBlock",
  "//": "comments",
};

/** The kind of a block whose style says that it is not text. */
function styledKind(attributes: string): Kind | undefined {
  if (/\[comment\b/.test(attributes)) return "comments";
  if (/\[(?:stem|latexmath|asciimath)\b/.test(attributes)) return "maths";
  return /\[(?:source|listing|literal|pass)\b/.test(attributes) ? "literalBlock" : undefined;
}

/** Lines of one kind, up to the delimiter in the tag. Without one, a paragraph. */
function opaqueBlock(kind: Kind): Context {
  return {
    step(lexer) {
      const { tag, parent } = lexer.frame;
      const line = lineFrom(lexer, lexer.position);
      if (!tag && (!line || line === "+" || line === parent?.tag)) return lexer.pop();
      if (line === tag) lexer.pop();
      takeLine(lexer, kind);
    },
  };
}
const OPAQUE_BLOCKS = new Map(
  (["literalBlock", "comments", "maths", "metadata"] as const).map((kind): [Kind, Context] => [
    kind,
    opaqueBlock(kind),
  ]),
);

function openOpaque(lexer: Lexer, kind: Kind, delimiter?: string): void {
  lexer.push(OPAQUE_BLOCKS.get(kind) as Context, { tag: delimiter });
  takeLine(lexer, kind);
}

function interrupts(line: string, roles: Roles): boolean {
  if (!line || line === "+" || DELIMITER.test(line) || ATTRIBUTE_LINE.test(line)) return true;
  // A header's attributes follow its author line directly.
  if (ATTRIBUTE_ENTRY.test(line)) return true;
  if (roles & ROLE.quote && line === ">") return true;
  return (roles & ROLE.listItem) !== 0 && (ITEM_MARKER.test(line) || TERM.test(line));
}

function textBlock(frame: Frame): Frame {
  return frame.context === macroText ? textBlock(frame.parent as Frame) : frame;
}

function goesOn({ context, roles }: Frame, line: string): boolean {
  return context === paragraph && !interrupts(line, roles);
}

/** Inline markup ends with its title or list item, though no blank line follows. */
function spanInBlock(lexer: Lexer, opener: string, closer: RegExp): string | undefined {
  const span = inlineSpan(lexer, opener, closer);
  for (const { 0: lineBreak, index } of span?.matchAll(/\r\n?|\n/g) ?? []) {
    const line = lineFrom(lexer, lexer.position + index + lineBreak.length);
    if (!goesOn(textBlock(lexer.frame), line)) return undefined;
  }
  return span;
}

function endTextLine(lexer: Lexer, lineBreak: string): void {
  const block = textBlock(lexer.frame);
  const next = lineFrom(lexer, lexer.position + lineBreak.length);
  if (goesOn(block, next)) return lexer.consume(lineBreak, "prose");
  lexer.consume(lineBreak, "blockEdge");
  lexer.frame = block;
  lexer.pop();
  lexer.memo = block.tag;
}

/** A cell's bar means nothing in a comment. */
const commentLine = region("comments", () => [LINE_END], { suspendsGuards: true });

const textRules = (): Rule[] => [
  on(LINE_BREAK, endTextLine),
  enter(/^\/\/(?!\/)/, commentLine),
  token(/ \+$/, "space"),
  ...asciidocInline(macroText, spanInBlock),
];

// The tag of a block of text is the memo that it leaves behind.
const paragraph: Region = region("prose", textRules);
const oneLine: Region = region("prose", textRules);
const macroText: Region = region("prose", () => [...MACRO_TEXT, ...textRules()]);
const term: Region = region("prose", () => [
  on(/(?::{2,4}|;;)(?=\s)/, (lexer, colons) => {
    lexer.consume(colons, "blockEdge");
    const hasText = lineFrom(lexer, lexer.position) !== "";
    lexer.replace(hasText ? paragraph : oneLine, {
      tag: hasText ? "" : AFTER_TERM,
      roles: ROLE.listItem,
    });
  }),
  ...textRules(),
]);

const attributeEntry = region("metadata", () => [token(/ [\\+](?:\r\n?|\n)/), leave(LINE_BREAK)]);

function openText(lexer: Lexer, text: Region, marker: string, roles = 0, leaves = ""): void {
  lexer.consume(marker, "blockEdge");
  lexer.memo = "";
  lexer.push(text, { tag: leaves, roles });
}

/** Reads a line that belongs to the next block, or to none. Returns whether it is one. */
function readMetadata(lexer: Lexer, line: string): boolean {
  if (/^\/\/(?!\/)/.test(line)) lexer.push(commentLine);
  else if (PREPROCESSOR.test(line)) {
    if (/^if\w+::[^[]*\[[^:\]]/.test(line)) openText(lexer, oneLine, "", 0, lexer.memo);
    else takeLine(lexer, line.startsWith("include") ? "linkTarget" : "command");
    if (line.startsWith("include")) lexer.memo = "";
  } else if (ATTRIBUTE_LINE.test(line)) {
    lexer.memo = (lexer.memo + line).slice(0, MAX_MEMO);
    takeLine(lexer, line.startsWith("[[") ? "label" : "metadata");
  } else if (ATTRIBUTE_ENTRY.test(line)) lexer.push(attributeEntry);
  else if (/^\.\.?[^\s.]/.test(line)) openText(lexer, oneLine, ".", 0, lexer.memo);
  else if (line === "+") {
    lexer.memo = ATTACHED;
    takeLine(lexer, "blockEdge");
  } else return false;
  return true;
}

function readDelimiter(lexer: Lexer, line: string, attributes: string, roles: Roles): void {
  for (
    let frame: Frame | undefined = lexer.frame;
    frame?.context === blocks;
    frame = frame.parent
  ) {
    if (frame.tag !== line) continue;
    lexer.frame = frame;
    lexer.pop();
    return takeLine(lexer, "blockEdge");
  }
  if (/^[|!,:]/.test(line)) return openTable(lexer, attributes);
  const plain = line === "--" ? undefined : OPAQUE_DELIMITERS[line.slice(0, 2)];
  const kind = plain || line === "--" ? (styledKind(attributes) ?? plain) : undefined;
  if (kind) return openOpaque(lexer, kind, line[0] === "`" ? "```" : line);
  lexer.push(blocks, { tag: line, roles: roles | (line[0] === "_" ? ROLE.quote : 0) });
  takeLine(lexer, "blockEdge");
}

/** The older form of a title, whose underline is as long as it, give or take one. */
function isUnderlined(lexer: Lexer, line: string): boolean {
  const below = lineBelow(lexer);
  const fits = /^([-=~^+])\1+$/.test(below) && Math.abs(below.length - line.length) <= 1;
  return fits && lexer.frame.depth === 0 && /^(?![.\s]).*[^\s!-/:-@[-`{-~]/.test(line);
}

const underline: Context = {
  step(lexer) {
    lexer.pop();
    takeLine(lexer, "blockEdge");
  },
};

function readBlock(lexer: Lexer, line: string): void {
  const { memo } = lexer;
  lexer.memo = "";
  const isInList = memo[0] === ATTACHED || memo[0] === AFTER_TERM;
  const roles = (isInList ? ROLE.listItem : 0) | (/\[(?:quote|verse)/.test(memo) ? ROLE.quote : 0);
  if (DELIMITER.test(line)) return readDelimiter(lexer, line, memo, roles);
  const heading = /^(?:={1,6}|#{1,6})\s+/.exec(line);
  if (heading) return openText(lexer, oneLine, heading[0], ROLE.heading);
  if (!memo.startsWith(ATTACHED) && isUnderlined(lexer, line)) {
    lexer.push(underline);
    return openText(lexer, oneLine, "", ROLE.heading);
  }
  const isSynopsis = memo.includes("[verse]") && SYNOPSIS.test(line);
  const kind = isSynopsis ? "literalBlock" : styledKind(memo);
  if (kind) return openOpaque(lexer, kind);
  if (/^(?:'{3,}|<{3,}|([-*_]) ?\1 ?\1|>)$/.test(line)) return takeLine(lexer, "blockEdge");
  if (BLOCK_MACRO.test(line)) return openText(lexer, oneLine, "", roles);
  const item = ITEM_MARKER.exec(line);
  if (item) return openText(lexer, paragraph, item[0], ROLE.listItem);
  if (TERM.test(line)) return openText(lexer, term, "", ROLE.listItem);
  const isIndented = /^\s/.test(line) && memo !== AFTER_TERM && !memo.includes("[normal");
  if (isIndented && !startsCell(lexer)) return openOpaque(lexer, "literalBlock");
  if (line.startsWith("> ")) return openText(lexer, paragraph, "> ", ROLE.quote);
  const label = /^(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION):(?=\s)/.exec(line);
  if (label) lexer.consume(label[0], "blockTag");
  openText(lexer, paragraph, "", roles);
}

const LINE_START = bounded(/^|(?<=\ufeff)/);
const startsCell = (lexer: Lexer): boolean => !lexer.peek(LINE_START);

/** Blocks of any kind, up to the delimiter in the tag. */
const blocks: Context = {
  step(lexer) {
    if (skipBlankLine(lexer)) return;
    const line = lineFrom(lexer, lexer.position).slice(0, lexer.end - lexer.position);
    if (!readMetadata(lexer, line)) readBlock(lexer, line);
  },
};

const plainCell: Context = {
  step(lexer) {
    if (!skipBlankLine(lexer)) openText(lexer, paragraph, "");
  },
};
const literalCell = region("inlineLiteral", () => []);

const openTable = asciidocTables((style) =>
  style === "a" ? blocks : "lm".includes(style) ? literalCell : plainCell,
);

const FRONT_MATTER = bounded(/---(?:\r\n?|\n)[\w-]+:/);

export const asciidoc: Context = {
  step(lexer) {
    lexer.replace(blocks);
    if (lexer.peek(FRONT_MATTER)) openOpaque(lexer, "metadata", "---");
  },
};
