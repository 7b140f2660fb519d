import { REACH, type Context, type Lexer } from "../lexer/state";
import { kindOf, markOf, ROLE, rolesOf } from "../marks";
import { lineBelow, lineFrom, takeLine } from "./running-text";

export const GRID_BORDER = /^\s*\+[-=][-=+]*\+$/;
export const SIMPLE_BORDER = /^\s*=+(?: +=+)+$/;
const COLUMN_SPAN = /^\s*[-=][-= ]*$/;

/** The start and the end of what each cell has of one line. */
type Slices = (line: string, border: string) => [number, number][];

function gridSlices(line: string, border: string): [number, number][] {
  const slices: [number, number][] = [];
  let start: number | undefined;
  for (const { 0: bar, index } of line.matchAll(/\+[-=][-=+]+|\|/g)) {
    // Wide characters move a bar from under its `+`.
    const isLone = !(line[index - 1] ?? "").trim() && !(line[index + 1] ?? "").trim();
    if (bar === "|" && border[index] !== "+" && !isLone && index < line.length - 1) continue;
    if (start !== undefined) slices.push([start, index]);
    start = index + bar.length;
  }
  if (start !== undefined && start < line.length) slices.push([start, line.length]);
  return slices;
}

function simpleSlices(line: string, border: string): [number, number][] {
  const starts = [...border.matchAll(/=+/g)]
    .map(({ index }, column) => (column === 0 ? 0 : index))
    .filter((start) => start === 0 || (start < line.length && line[start - 1] === " "));
  return starts.map((start, column) => [start, (starts[column + 1] ?? line.length + 1) - 1]);
}

/** Reads each cell of the row that starts here as a document of its own. */
function readRow(
  lexer: Lexer,
  grammar: Context,
  slices: Slices,
  goesOn: (line: string) => boolean,
): void {
  const ahead = lexer.ahead();
  const cells = new Map<number, { text: string; offsets: number[] }>();
  let length = 0;
  for (const { 0: whole, 1: line, index } of ahead.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const isCut = index + whole.length === REACH;
    if (index > 0 && (isCut || !goesOn(line.trimEnd()))) break;
    length = index + whole.length;
    if (!line.trim()) for (const cell of cells.values()) endLine(cell);
    for (const [start, end] of slices(line.trimEnd(), lexer.frame.tag)) {
      const cell = cells.get(start) ?? { text: "", offsets: [] };
      cells.set(start, cell);
      const text = line.slice(start, end).trimEnd();
      cell.text += text;
      for (let at = 0; at < text.length; at++) cell.offsets.push(index + start + at);
      endLine(cell);
    }
  }
  const marks = new Uint16Array(length).fill(markOf("blockEdge"));
  for (const { text, offsets } of cells.values()) {
    lexer.marksOf(text, grammar).forEach((mark, at) => {
      const [before, here, after] = [offsets[at - 1], offsets[at], offsets[at + 1]];
      if (here >= 0) marks[here] = mark;
      // Text goes on over a line end only where no bar or other cell lies between.
      else if (before >= 0 && after >= 0 && !ahead.slice(before + 1, after).trim()) {
        marks.fill(mark, before + 1, after);
      }
    });
  }
  for (const mark of marks) lexer.consumeTo(lexer.position + 1, kindOf(mark), rolesOf(mark));
}

function endLine(cell: { text: string; offsets: number[] }): void {
  cell.text += "\n";
  cell.offsets.push(-1);
}

/** Both take the top border as their tag, and start on the line below it. */
export function rstTables(cell: Context): Record<"grid" | "simple", Context> {
  const roles = ROLE.tableCell | ROLE.aligned;
  const isGridRow = (line: string): boolean => /^\s*[|+]/.test(line) && !GRID_BORDER.test(line);
  const grid: Context = {
    roles,
    step(lexer) {
      const line = lineFrom(lexer, lexer.position);
      if (GRID_BORDER.test(line)) {
        lexer.replace(grid, { tag: line });
        takeLine(lexer, "blockEdge");
      } else if (isGridRow(line)) readRow(lexer, cell, gridSlices, isGridRow);
      else lexer.pop();
    },
  };
  const simple: Context = {
    roles,
    step(lexer) {
      const line = lineFrom(lexer, lexer.position);
      const border = lexer.frame.tag;
      const margin = border.indexOf("=");
      const indent = line.search(/\S/);
      if (line && indent < margin) return lexer.pop();
      if (COLUMN_SPAN.test(line) && line.length >= border.length) {
        if (line.includes("=") && !lineBelow(lexer)) lexer.pop();
        return takeLine(lexer, "blockEdge");
      }
      const firstGap = border.indexOf(" ", margin);
      readRow(lexer, cell, simpleSlices, (next) => !next.slice(0, firstGap).trim());
    },
  };
  return { grid, simple };
}
