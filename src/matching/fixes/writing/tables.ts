import { ROLE } from "../../../syntax/marks";
import type { TextEdit } from "../../model";
import type { TextLine, MarkedText, Site } from "../site";
import { appliedIn, doubted, including, type Draft } from "./draft";

const MISALIGNED = "in a table whose columns must line up";
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\p{Emoji_Presentation}\u{20000}-\u{3fffd}]/u;
const SIMPLE_BORDER = /^\s*=+(?: +=+)+\s*$/;
const TAB_WIDTH = 8;
const MAX_ROWS = 2_000;

/** The width of a text in a fixed-width font. */
export function columnsOf(text: string): number {
  let columns = 0;
  for (const character of text) {
    if (character === "\t") columns += TAB_WIDTH - (columns % TAB_WIDTH);
    else columns += WIDE.test(character) ? 2 : /\p{M}/u.test(character) ? 0 : 1;
  }
  return columns;
}

function indexOfColumn(text: string, column: number): number {
  let [index, columns] = [0, 0];
  for (const character of text) {
    if (columns >= column) break;
    columns += columnsOf(character);
    index += character.length;
  }
  return index;
}

function withoutTabs(line: string): string {
  return line.split("\t").reduce((done, part) => {
    return done + " ".repeat(TAB_WIDTH - (columnsOf(done) % TAB_WIDTH)) + part;
  });
}

/** The smallest edit that gives the text at `start` a new form. */
function editTo(start: number, old: string, text: string): TextEdit {
  const shorter = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return {
    start: start + head,
    end: start + old.length - tail,
    text: text.slice(head, text.length - tail),
  };
}

/** Keeps the columns of a grid or simple table lined up: with the cell's padding, or by widening. */
export function keepColumns(site: Site, draft: Draft): Draft {
  if (!(site.roles & ROLE.aligned)) return draft;
  const { document } = site;
  const source = document.lineAt(site.start);
  if (draft.start < source.start || draft.end > source.end) return doubted(draft, MISALIGNED);
  const column = columnsOf(document.text.slice(source.start, draft.end));
  const newColumn = columnsOf(appliedIn(site, draft, { start: source.start, end: draft.end }));
  const growth = newColumn - column;
  if (growth === 0) return draft;
  const row = { ...source, text: withoutTabs(source.text) };
  const isGrid = /^\s*[|+]/.test(row.text);
  const hitEnd = indexOfColumn(row.text, column);
  const edge = isGrid ? gridEdge(document, row, hitEnd) : simpleEdge(document, row, hitEnd);
  if (edge === "open") return draft;
  if (edge === undefined) return doubted(draft, MISALIGNED);

  const cellEnd = indexOfColumn(row.text, edge);
  const rest = row.text.slice(hitEnd, cellEnd).trimEnd();
  const room = edge - column - columnsOf(rest);
  const shortfall = Math.max(0, growth - (isGrid ? Math.max(0, room - 1) : room));
  let result = draft;
  if (row.text.slice(cellEnd).trim() !== "") {
    const tail = rest + " ".repeat(room - growth + shortfall) + row.text.slice(cellEnd);
    result = including(
      site,
      draft,
      editTo(draft.end, document.text.slice(draft.end, row.end), tail),
    );
  }
  if (shortfall === 0) return result;
  const complete = (): Draft => widened(site, result, row, edge, shortfall, isGrid);
  return { ...doubted(result, MISALIGNED), complete };
}

/** The column of the bar that ends the cell. A bar in the text has no corner above it. */
function gridEdge(document: MarkedText, row: TextLine, from: number): number | undefined {
  const borders = ([-1, 1] as const).flatMap(
    (direction) => firstRow(rowsFrom(document, row, direction, true), /^\s*\+[-=]/) ?? [],
  );
  for (let index = from; index < row.text.length; index++) {
    if (!"|+".includes(row.text[index])) continue;
    const column = columnsOf(row.text.slice(0, index));
    if (borders.some(({ text }) => text[indexOfColumn(text, column)] === "+")) return column;
  }
  return undefined;
}

/** The column where the cell's run of `=` ends. The last column may run past its border. */
function simpleEdge(
  document: MarkedText,
  row: TextLine,
  from: number,
): number | "open" | undefined {
  const border = firstRow(rowsFrom(document, row, -1, false), SIMPLE_BORDER);
  if (!border) return undefined;
  const column = columnsOf(row.text.slice(0, from));
  const ends = Array.from(border.text.matchAll(/=+/g), (run) => run.index + run[0].length);
  const fits = (end: number): boolean =>
    end >= column && (row.text[indexOfColumn(row.text, end)] ?? " ") === " ";
  return ends.slice(0, -1).find(fits) ?? "open";
}

/** The lines of the table above or below a row, nearest first, with spaces for their tabs. */
function* rowsFrom(
  document: MarkedText,
  row: TextLine,
  direction: 1 | -1,
  isGrid: boolean,
): Generator<TextLine> {
  const step = (line: TextLine): TextLine | undefined =>
    direction < 0 ? document.lineAbove(line) : document.lineBelow(line);
  for (let line = step(row), left = MAX_ROWS; line && left > 0; line = step(line), left--) {
    if (isGrid && !/^\s*[|+]/.test(line.text)) break;
    yield { ...line, text: withoutTabs(line.text) };
    // A simple table may hold blank lines, and has a border at each end.
    if (!isGrid && SIMPLE_BORDER.test(line.text) && (step(line)?.text.trim() ?? "") === "") break;
  }
}

function firstRow(rows: Iterable<TextLine>, pattern: RegExp): TextLine | undefined {
  for (const row of rows) if (pattern.test(row.text)) return row;
  return undefined;
}

/** Adds `count` columns at `edge` to every other line of the table. */
function widened(
  site: Site,
  draft: Draft,
  row: TextLine,
  edge: number,
  count: number,
  isGrid: boolean,
): Draft {
  const { document } = site;
  let result = draft;
  for (const line of [
    ...rowsFrom(document, row, -1, isGrid),
    ...rowsFrom(document, row, 1, isGrid),
  ]) {
    const from = indexOfColumn(line.text, edge);
    // A cell that spans this edge grows at its own.
    const ahead = line.text.slice(from).search(isGrid ? /[|+]/ : /^ |^$| {2}|^[-=]/);
    const index = from + ahead;
    const filler =
      /^[\s+|=-]*$/.test(line.text.slice(Math.max(0, index - 3), index)) &&
      /[-=]/.test(line.text[index - 1])
        ? line.text[index - 1]
        : " ";
    if (ahead < 0 || (filler === " " && line.text.slice(index).trim() === "")) continue;
    const text = line.text.slice(0, index) + filler.repeat(count) + line.text.slice(index);
    result = including(
      site,
      result,
      editTo(line.start, document.text.slice(line.start, line.end), text),
    );
  }
  return result;
}
