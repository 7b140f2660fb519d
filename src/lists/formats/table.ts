import type { Task } from "../../base/task";
import { type EntryDetails, ReadError, type ParsedList } from "../entries/parsed-list";
import { areSame } from "../entries/reuse";
import { readSeverity, severityDefaults } from "../entries/severities";
import { fitsEntry, readTermLine } from "../entries/term-line";
import { quote, quoteAll } from "../../base/wording";
import { isComment } from "./lines";
import { chooseColumns, type Columns } from "./table-columns";
import { findHeader, HEAD_ROWS, type TableRow } from "./table-header";
import { MarkerColumns, replacementsIn } from "./table-replacements";

/** A separator between words, other than those of `1,000` and `tl;dr`. */
const SEVERAL_TERMS = /[\p{L}\p{M}\d.)](?:(?<!\d),|,(?!\d)|(?<!\btl);| ?\|| \/ ) ?[\p{L}\d]/iu;

/** Turns rows into entries, for CSV and workbooks alike. */
export class Table {
  private readonly head: TableRow[] = [];
  private columns?: Columns;
  private header?: TableRow;
  private markers?: MarkerColumns;
  private rowsWithoutTerm = 0;

  constructor(private readonly out: ParsedList) {}

  add(row: TableRow): void {
    if (this.columns) return this.readRow(row, this.columns);
    if (this.head.push(row) === HEAD_ROWS) this.readHead();
  }

  finish(): void {
    if (!this.columns && this.head.length > 0) this.readHead();
    this.markers?.refuseAny();
    if (this.out.entries.length === 0 && this.rowsWithoutTerm > 0) {
      throw new ReadError(
        'The term column is empty. Name the right one with the "columns" option.',
      );
    }
  }

  private readHead(): void {
    const index = findHeader(this.head, this.out) ?? -1;
    this.header = this.head[index];
    if (index > 1)
      this.out.inform(this.head[0].line, `Read the ${index} rows above the header as a title.`);
    const rows = this.head.slice(index + 1);
    this.columns = chooseColumns(this.header, rows, this.out);
    if (this.out.options.columns?.replace === undefined)
      this.markers = new MarkerColumns(this.header);
    for (const row of rows) this.readRow(row, this.columns);
  }

  private readRow({ line, cells, faults }: TableRow, columns: Columns): void {
    const { out, header } = this;
    // Joined files repeat their header.
    if (header && areSame(cells, header.cells)) return;
    if (!cells.every((cell) => fitsEntry(out, line, cell))) return;
    const cell = cells[columns.term] ?? "";
    const fault = faults?.get(columns.term);
    if (fault !== undefined) return out.warn(line, `Skipped ${quote(cell)}: ${fault}.`);
    if (cell === "") {
      this.rowsWithoutTerm++;
      return out.warn(line, `Skipped the row ${quoteAll(cells.filter(Boolean))}: it has no term.`);
    }
    const text = cell.includes("\n") ? cell.replace(/\s+/g, " ") : cell;
    // A text list that was given the name of a table keeps its arrows.
    const written = columns.replacesToEnd
      ? readTermLine(out, line, text)
      : { term: text, replacements: [] };
    if (SEVERAL_TERMS.test(written.term)) {
      const advice = "If the cell holds several terms, give each its own row.";
      out.warn(line, `Read ${quote(written.term)} as one term. ${advice}`);
    }
    const indexes = columns.replacesToEnd
      ? [...cells.keys()].slice(columns.term + 1)
      : columns.replace;
    const replacements = [...written.replacements];
    for (const index of indexes) {
      if (faults?.has(index)) {
        out.warn(line, `Left out the replacement ${quote(cells[index])}: ${faults.get(index)}.`);
        continue;
      }
      const parts = replacementsIn(cells[index] ?? "", written.term);
      if (parts.length > 0) this.markers?.count(index, cells[index], line);
      for (const part of parts) replacements.push(part);
    }
    const extra =
      header && !columns.replacesToEnd ? cells.slice(header.cells.length).filter(Boolean) : [];
    if (extra.length > 0) {
      out.warn(
        line,
        `Did not read ${quoteAll(extra)}: the row has more cells than the header. A cell that holds the delimiter needs quotes.`,
      );
    }
    out.add(line, written.term, replacements.slice(), this.detailsOf(line, cells, columns));
  }

  private detailsOf(
    line: number,
    cells: readonly string[],
    columns: Columns,
  ): EntryDetails | undefined {
    if (columns.note.length + columns.link.length + columns.severity.length === 0) return undefined;
    const texts = (indexes: readonly number[]): string[] =>
      indexes.map((index) => cells[index]).filter(Boolean);
    const note = texts(columns.note).join("\n");
    const [link] = texts(columns.link);
    const defaults = severityDefaults(readSeverity(this.out, line, texts(columns.severity)[0]));
    return { ...(note && { note }), ...(link && { link }), ...(defaults && { defaults }) };
  }
}

/** A row of trimmed cells, unless it is empty or a comment. */
export function toRow(
  line: number,
  raw: readonly string[],
  faults?: TableRow["faults"],
): TableRow | undefined {
  const cells = raw.map((cell) => cell.trim());
  const isRemark = cells[0]?.length > 1 && isComment(cells[0]);
  return isRemark || cells.every((cell) => cell === "") ? undefined : { line, cells, faults };
}

export function* readRows(rows: readonly TableRow[], out: ParsedList): Task {
  const table = new Table(out);
  yield* out.each(rows, (row) => table.add(row));
  table.finish();
}
