import { bounded, literal } from "../lexer/patterns";
import type { Context, Frame, Lexer } from "../lexer/state";
import { ROLE } from "../marks";
import { lineBelow, lineFrom } from "./running-text";

const MAX_COLUMNS = 100;
/** Spans, alignment and style, as in `2.3+^.>m`. */
const CELL_SPECIFIER = /(?:\d{0,3}(?:\.\d{1,3})?[*+])?[<^>]?(?:\.[<^>])?[adehlmsv]?/.source;

/** The style of each column as a letter, from the `cols` in a table's attributes. */
function columnStyles(attributes: string): string {
  const [, quoted, bare] = /\bcols=(?:["']([^"']*)|([^,\]]*))/.exec(attributes) ?? [];
  const columns = (quoted ?? bare ?? "").split(/[,;]/).map((column) => {
    const times = Number(/^\s*(\d{1,2})\*/.exec(column)?.[1] ?? 1);
    return (/[a-z]/.exec(column)?.[0] ?? "d").repeat(times);
  });
  return columns.join("").slice(0, MAX_COLUMNS) || "d";
}

/**
 * Returns what opens a table at its delimiter. A table's tag holds the styles of its columns, and
 * its count is the next cell's column: negative in the header row, which has no styles.
 */
export function asciidocTables(
  cellOf: (style: string) => Context,
): (lexer: Lexer, attributes: string) => void {
  function nextCell(lexer: Lexer, separator: string, owner: Frame): void {
    lexer.frame = owner;
    lexer.memo = "";
    lexer.consume(separator, "blockEdge");
    if (separator.endsWith("=")) return lexer.pop();
    const { context, count, roles } = owner;
    // Below a cell that spans rows the columns are not followed, so none is taken for code.
    const tag = /\.\d/.test(separator) ? owner.tag.replace(/[lm]/g, "d") : owner.tag;
    const style = /[a-z]/.exec(separator)?.[0] ?? tag[count] ?? "d";
    const next = count + Number(/^\d+/.exec(separator)?.[0] ?? 1);
    lexer.replace(context, { tag, count: next < 0 ? next : next % tag.length, roles });
    lexer.push(cellOf(style));
  }

  const tables = new Map(
    [..."|!,:"].map((sign): [string, Context] => {
      const bar = literal(sign);
      const cell = "|!".includes(sign)
        ? `(?:(?<!\\S)${CELL_SPECIFIER})?(?<!\\\\)${bar}`
        : `${bar}|\\r\\n?|\\n`;
      const pattern = bounded(`^${bar}===+(?=[ \\t]*$)|${cell}`, "g");
      const step = (lexer: Lexer): void => lexer.push(cellOf("d"));
      return [sign, { step, roles: ROLE.tableCell, guard: { pattern, interrupt: nextCell } }];
    }),
  );
  const FIRST_ROW_ALONE = bounded(/[^\r\n]*(?:\r\n?|\n)[^\r\n]+(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/);

  return (lexer, attributes) => {
    const delimiter = lineFrom(lexer, lexer.position);
    const tag = "|!".includes(delimiter[0]) ? columnStyles(attributes) : "d";
    const isImplied = lineBelow(lexer) !== "" && lexer.peek(FIRST_ROW_ALONE);
    const hasHeader =
      !attributes.includes("noheader") && (attributes.includes("header") || isImplied);
    lexer.consume(delimiter, "blockEdge");
    lexer.push(tables.get(delimiter[0]) as Context, { tag, count: hasHeader ? -tag.length : 0 });
  };
}
