import type { Task } from "../../base/task";
import { type EntryDetails, ReadError, type ParsedList } from "../entries/parsed-list";
import { readColor, readStyle } from "../entries/appearances";
import { areSame } from "../entries/reuse";
import { readSeverity, severityDefaults } from "../entries/severities";
import { fitsEntry, readTermLine, splitReplacements } from "../entries/term-line";
import { quote, quoteAll } from "../../base/wording";
import { addPlainEntry, looksLikePattern, withNotes } from "../entries/plain-entries";
import { addPattern } from "../patterns/pattern-entries";
import { isComment, isLooseComment } from "./lines";
import { SAMPLE_SIZE } from "./readings";
import { StatusColumn } from "./table-status";
import { chooseColumns, columnsOption, type Columns } from "./table-columns";
import { findHeader, type TableRow } from "./table-header";
import { MarkerColumns, replacementsIn, withoutRemark } from "./table-replacements";

/** A separator between words, other than those of `1,000` and `tl;dr`. */
const SEVERAL_TERMS = /[\p{L}\p{M}\d.)](?:(?<!\d),|,(?!\d)|(?<!\btl);| ?\|| \/ ) ?[\p{L}\d]/iu;

const OUTLINE_ROWS = 5;

const DETAIL_ROLES = ["note", "link", "severity", "color", "style"] as const;

/** Turns rows into entries, for CSV, workbooks, Markdown and arrays of objects alike. */
export class Table {
  private readonly head: TableRow[] = [];
  private columns?: Columns;
  private markers?: MarkerColumns;
  private status?: StatusColumn;
  private rowsWithoutTerm = 0;

  /** A format that marks its header gives it here. */
  constructor(
    private readonly out: ParsedList,
    private header?: TableRow,
  ) {}

  add(row: TableRow): void {
    if (this.columns) return this.readRow(row, this.columns);
    if (this.head.push(row) === SAMPLE_SIZE) this.readHead();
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
    const { out } = this;
    const isMarked = this.header !== undefined;
    const head = withoutLooseComments(this.head);
    const index = isMarked ? -1 : (findHeader(head, out) ?? -1);
    this.header ??= head[index];
    if (index > 1) out.inform(head[0].line, `Read the ${index} rows above the header as a title.`);
    const rows = head.slice(index + 1);
    const firstRows = rows.slice(0, OUTLINE_ROWS).map(({ cells }) => cells);
    out.outline ??= { header: this.header?.cells, rows: firstRows, isHeaderMarked: isMarked };
    const columns = (this.columns = chooseColumns(this.header, rows, out, isMarked));
    out.outline.columns ??= columnsOption(columns, rows);
    if (out.options.columns?.replace === undefined) this.markers = new MarkerColumns(this.header);
    if (columns.status.length > 0)
      this.status = new StatusColumn(out, this.header?.cells[columns.status[0]]);
    for (const row of rows) this.readRow(row, columns);
  }

  private readRow(row: TableRow, columns: Columns): void {
    const { out, header } = this;
    const { line, cells, faults, arrays } = row;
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
    const extra =
      header && !columns.replacesToEnd ? cells.slice(header.cells.length).filter(Boolean) : [];
    if (extra.length > 0) {
      out.warn(
        line,
        `Did not read ${quoteAll(extra)}: the row has more cells than the header. A cell that holds the delimiter needs quotes.`,
      );
    }
    const details = this.detailsOf(line, cells, columns);
    const lines = row.hasItemLines ? splitReplacements(cell, "\n") : [cell];
    for (const text of arrays?.get(columns.term) ?? lines) {
      this.readTerm(row, text.includes("\n") ? text.replace(/\s+/g, " ") : text, columns, details);
    }
  }

  private readTerm(row: TableRow, text: string, columns: Columns, details?: EntryDetails): void {
    const { out } = this;
    const { line, cells, arrays } = row;
    // A text list that was given the name of a table keeps its arrows.
    const written = columns.replacesToEnd
      ? readTermLine(out, line, text)
      : { term: text, replacements: [] };
    const notes: string[] = [];
    const term = arrays ? written.term : withoutRemark(written.term, "", notes);
    const replacements = [
      ...written.replacements,
      ...this.replacementsOf(row, term, columns, notes),
    ];
    const isChange = replacements.some((replacement) => replacement !== term);
    if (this.status?.flags(line, cells[columns.status[0]] ?? "", isChange) === false) return;
    if (columns.holdsPatterns) {
      const rule = { source: text, replacements, caseSensitive: false, details: details ?? {} };
      return addPattern(out, line, rule);
    }
    if (!arrays && SEVERAL_TERMS.test(term) && !looksLikePattern(term)) {
      const advice = "If the cell holds several terms, give each its own row.";
      out.warn(line, `Read ${quote(term)} as one term. ${advice}`);
    }
    addPlainEntry(out, line, term, replacements, withNotes(details, notes));
  }

  private replacementsOf(row: TableRow, term: string, columns: Columns, notes: string[]): string[] {
    const { line, cells, faults, arrays } = row;
    const indexes = columns.replacesToEnd
      ? [...cells.keys()].slice(columns.term + 1)
      : columns.replace;
    return indexes.flatMap((index) => {
      const cell = cells[index] ?? "";
      if (faults?.has(index)) {
        this.out.warn(line, `Left out the replacement ${quote(cell)}: ${faults.get(index)}.`);
        return [];
      }
      if (this.out.options.kind === "glossary") return cell === "" ? [] : cell;
      const parts = arrays?.get(index) ?? replacementsIn(cell, term, notes, !arrays);
      if (parts.length > 0) this.markers?.count(index, cell, line);
      return parts;
    });
  }

  private detailsOf(
    line: number,
    cells: readonly string[],
    columns: Columns,
  ): EntryDetails | undefined {
    if (DETAIL_ROLES.every((role) => columns[role].length === 0)) return undefined;
    const texts = (indexes: readonly number[]): string[] =>
      indexes.map((index) => cells[index]).filter(Boolean);
    const note = texts(columns.note).join("\n");
    const [link] = texts(columns.link);
    const defaults = severityDefaults(readSeverity(this.out, line, texts(columns.severity)[0]));
    return {
      ...readColor(this.out, line, texts(columns.color)[0]),
      ...readStyle(this.out, line, texts(columns.style)[0]),
      ...(note && { note }),
      ...(link && { link }),
      ...(defaults && { defaults }),
    };
  }
}

/** Beside rows of several cells, a lone `#Remark` at the top or `#A remark` anywhere is no term. */
function withoutLooseComments(rows: readonly TableRow[]): readonly TableRow[] {
  const isLone = ({ cells }: TableRow): boolean => !cells.slice(1).some(Boolean);
  const top = rows.findIndex((row) => !isLone(row) && !isLooseComment(row.cells[0]));
  return rows.filter(({ cells }, index) => {
    if (top < 0 || !/^(?:#|\/\/|; )/.test(cells[0])) return true;
    return index >= top && !(isLooseComment(cells[0]) && isLone(rows[index]));
  });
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

export function* readRows(rows: Iterable<TableRow>, out: ParsedList, header?: TableRow): Task {
  const table = new Table(out, header);
  yield* out.each(rows, (row) => table.add(row));
  table.finish();
}
