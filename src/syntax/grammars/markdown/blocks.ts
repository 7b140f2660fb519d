import { bounded, LINE_BREAK } from "../../lexer/patterns";
import { leave, on, region, token, type Region } from "../../lexer/rules";
import type { Context, Lexer } from "../../lexer/state";
import { ROLE, type Kind } from "../../marks";
import { TEMPLATE_TAGS } from "../template-tags";
import { rolesIn } from "./containers";
import { BEFORE_TITLE } from "./directives";
import { openFrontMatter } from "./front-matter";
import { headAt, offsetOfColumn, readLine, type Blocks, type Line, type LineKind } from "./lines";
import { isHeaderRow, isUnderlined } from "./lookahead";

export interface MarkdownDialect {
  readonly isMdx: boolean;
  readonly inline: Region;
  /** What reads the kinds of line that only this dialect has. */
  readonly contexts: Partial<Record<LineKind, Context>>;
}

const HEADING_MARKER = bounded(/#+[ \t]*/);
const FOOTNOTE_LABEL = /\[\^[^\]]+\]/;

function wholeLine(kind: Kind, endKind: Kind): Region {
  return region(kind, () => [
    on(LINE_BREAK, (lexer, lineBreak) => {
      lexer.pop();
      lexer.consume(lineBreak, endKind);
    }),
  ]);
}

const codeLine = wholeLine("literalBlock", "literalBlock");
const fenceLine = wholeLine("literalBlock", "blockTag");
const edgeLine = wholeLine("blockEdge", "blockEdge");

/** Its last line ends with an edge, since a paragraph may follow at once. */
const indentedLine = region("literalBlock", () => [
  on(LINE_BREAK, (lexer, lineBreak) => {
    const head = headAt(lexer.text, lexer.position + lineBreak.length);
    const { kind } = readLine(head, { kind: "indented", containers: lexer.memo });
    lexer.pop();
    lexer.consume(lineBreak, kind === "indented" ? "literalBlock" : "blockTag");
  }),
]);

/** `[label]: destination "title"`, of which only the title is text. */
function definition(inline: Region): Region {
  const destination = region("linkTarget", () => [
    ...TEMPLATE_TAGS,
    token(/<[^<>\r\n]*>/),
    on(/(?=\s)/, (lexer) => lexer.replace(inline, { tag: "definition", roles: ROLE.value })),
  ]);
  return region("label", () => [
    on(/\]:[ \t]*(?:(?:\r\n?|\n)[ \t]*(?=[\w<./#]\S*(?:$|[ \t]["'(])))?/, (lexer, colon) => {
      lexer.consume(colon, "label");
      lexer.replace(destination);
    }),
    leave(LINE_BREAK),
  ]);
}

/** Takes the markers and the indent before a line's content. */
function takePrefix(lexer: Lexer, line: Line): void {
  const end = offsetOfColumn(lexer.text, lexer.position, line.prefix);
  const footnote = FOOTNOTE_LABEL.exec(lexer.text.slice(lexer.position, end));
  if (footnote) {
    lexer.consumeTo(lexer.position + footnote.index, "blockEdge");
    lexer.consume(footnote[0], "label");
  }
  lexer.consumeTo(end, "blockEdge");
}

export function markdownBlocks({ isMdx, inline, contexts }: MarkdownDialect): Context {
  const others: MarkdownDialect["contexts"] = {
    break: edgeLine,
    underline: edgeLine,
    delimiterRow: edgeLine,
    option: wholeLine("command", "blockTag"),
    target: wholeLine("label", "blockTag"),
    definition: definition(inline),
    ...contexts,
  };

  function startText(lexer: Lexer, line: Line): void {
    let { kind } = line;
    let roles = rolesIn(line.containers);
    if (kind === "paragraph" || kind === "continuation") {
      kind = isHeaderRow(lexer.text, lexer.position, line) ? "row" : "paragraph";
      if (kind === "paragraph" && isUnderlined(lexer, line)) roles |= ROLE.heading;
    } else if (kind === "heading") {
      lexer.consume(lexer.peek(HEADING_MARKER)?.[0] ?? "", "blockEdge");
      roles |= ROLE.heading;
    } else if (kind === "directive") {
      lexer.consume(lexer.peek(BEFORE_TITLE)?.[0] ?? "", "command");
    }
    if (kind === "row") roles |= ROLE.tableCell;
    lexer.push(inline, { tag: kind, roles });
  }

  /**
   * The start of a block's line. The tag is the last line's kind, or the marker of an open fence;
   * the memo holds the open containers.
   */
  const lineStart: Context = {
    step(lexer) {
      const { tag } = lexer.frame;
      const previous: Blocks = /^[`~:]/.test(tag)
        ? { kind: "fenced", containers: lexer.memo, fence: tag }
        : { kind: tag as LineKind, containers: lexer.memo };
      const line = readLine(headAt(lexer.text, lexer.position), previous, isMdx);
      lexer.memo = line.containers;
      lexer.replace(lineStart, { tag: line.fence || line.kind });
      if (line.kind === "indented") return lexer.push(indentedLine);
      if (line.kind === "fenced") {
        return lexer.push(line.fence === previous.fence ? codeLine : fenceLine);
      }
      takePrefix(lexer, line);
      const other = others[line.kind];
      if (other) lexer.push(other, { tag: line.kind, roles: rolesIn(line.containers) });
      else startText(lexer, line);
    },
  };

  return {
    step(lexer) {
      lexer.replace(lineStart, { tag: "break" });
      if (lexer.text.startsWith("\ufeff")) lexer.consume("\ufeff", "prose");
      openFrontMatter(lexer);
    },
  };
}
