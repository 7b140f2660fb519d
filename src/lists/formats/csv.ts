import Papa from "papaparse";
import type { Task } from "../../base/task";
import { MAX_ENTRY_LENGTH } from "../limits";
import { countLineBreaks } from "../loading/tidy-text";
import { extension } from "../../base/paths";
import { ReadError, type ParsedList } from "../entries/parsed-list";
import { formatCount, quote } from "../../base/wording";
import { isHeaderLine } from "./column-names";
import { isLooseComment } from "./lines";
import { Table, toRow } from "./table";

const PIECE_LENGTH = 16_384;
const SEPARATOR_LINE = /^\s{0,9}"?sep=([^"\r\n])"?[,;\t]*\r?(?:\n|$)/i;
const MAX_ROW_LENGTH = 10 * MAX_ENTRY_LENGTH;

export function* readCsv(text: string, out: ParsedList, given = out.options.delimiter): Task {
  const separatorLine = SEPARATOR_LINE.exec(text);
  let start = separatorLine?.[0].length ?? 0;
  let line = 1 + countLineBreaks(text, 0, start);
  const delimiter = given ?? separatorLine?.[1] ?? detectDelimiter(text, out);
  const table = new Table(out);
  while (start < text.length) {
    const { rows, end, faultyRow } = parsePiece(text, start, delimiter);
    for (const [index, cells] of rows.entries()) {
      if (index === faultyRow) {
        throw new ReadError(
          `A quoted cell is not closed where it should be, or its row is longer than the limit of ${formatCount(MAX_ROW_LENGTH)} characters. Write a quote inside a quoted cell twice.`,
          line,
        );
      }
      const row = toRow(line, cells);
      if (row) table.add(row);
      line += cells.reduce((count, cell) => count + countLineBreaks(cell), 1);
    }
    start = end + 1;
    yield;
  }
  table.finish();
}

/** Parses whole rows from `start`, going further while a quoted cell is open. */
function parsePiece(
  text: string,
  start: number,
  delimiter: string,
): { rows: string[][]; end: number; faultyRow?: number } {
  for (let length = PIECE_LENGTH; ; length *= 2) {
    const lineBreak = text.indexOf("\n", start + length);
    const end = lineBreak < 0 ? text.length : lineBreak;
    if (end - start > 4 * MAX_ROW_LENGTH) return { rows: [[]], end, faultyRow: 0 };
    const piece = unpadQuotes(text.slice(start, end).replaceAll("\r", ""), delimiter);
    const { data, errors } = Papa.parse<string[]>(piece, { delimiter, newline: "\n" });
    const error = errors.at(0);
    // Tab-separated text has no quoting, unless a spreadsheet wrote it, and that makes no mistakes.
    if (delimiter === "\t" && error?.code === "InvalidQuotes")
      return { rows: piece.split("\n").map((line) => line.split("\t")), end };
    const isCutShort =
      error?.code === "MissingQuotes" && end < text.length && length < MAX_ROW_LENGTH;
    if (!isCutShort) return { rows: data, end, faultyRow: error && (error.row ?? 0) };
    // All rows before the open one are whole, so the next piece can start at that one.
    const whole = data.slice(0, error.row);
    if (whole.length > 0) return { rows: whole, end: endOfRows(text, start, whole) };
  }
}

function endOfRows(text: string, start: number, rows: readonly string[][]): number {
  let end = start - 1;
  const lines = rows.length + countLineBreaks(rows.flat().join(""));
  for (let line = 0; line < lines; line++) end = text.indexOf("\n", end + 1);
  return end;
}

/** People type a space after the comma, which would make the quote after it an ordinary character. */
function unpadQuotes(piece: string, delimiter: string): string {
  if (!/[ \u00a0]"|"[ \u00a0]/.test(piece) || delimiter === " " || delimiter.length > 1)
    return piece;
  const edge = `[\\n\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}]`;
  const padded = new RegExp(
    `(?<=^|${edge})[ \\u00a0]*("[^"]*(?:""[^"]*){0,9999}")[ \\u00a0]*(?=${edge}|$)`,
    "g",
  );
  return piece.replace(padded, "$1");
}

/** The first delimiter of a row follows its term; later ones may stand between replacements. */
function detectDelimiter(text: string, out: ParsedList): string {
  const lines = text
    .slice(0, PIECE_LENGTH)
    .replace(/(?<=^|[\n,;\t|] ?)"[^"]*(?:""[^"]*)*"/g, "x")
    .split("\n")
    .filter((line) => line.trim() !== "" && !isLooseComment(line.trim()));
  if (extension(out.file ?? "") !== ".csv" && lines.some((line) => line.includes("\t")))
    return "\t";
  // A header holds no lists of terms, so it outweighs the rows.
  const inHeader = new Set(isHeaderLine(lines[0] ?? "") ? lines[0].match(/[,;|\t]/g) : []);
  if (inHeader.size === 1) return [...inHeader][0];
  const firsts = lines.map((line) =>
    /\S *\t+ *[^\s,;]/.test(line) ? "\t" : /[,;|]/.exec(line)?.[0],
  );
  const votes = (delimiter: string): number => firsts.filter((first) => first === delimiter).length;
  const best = ["\t", ";", ",", "|"].reduce((a, b) => (votes(b) > votes(a) ? b : a));
  const usual = extension(out.file ?? "") === ".tsv" ? "\t" : ",";
  if (votes(best) === 0) return usual;
  if (best === usual || best === "\t" || votes(best) * 2 >= lines.length) return best;
  out.warn(
    1,
    `Few rows hold ${quote(best)}, so it was read as part of a term. If it separates cells, set "delimiter" for this file.`,
  );
  return usual;
}
