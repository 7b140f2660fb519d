import { ReadError, type ParsedList } from "../entries/parsed-list";
import { COLUMN_ROLES, type ColumnRole } from "../schema/setting-types";
import { quoteAll } from "../../base/wording";
import { type Role, roleOf } from "./column-names";
import { isSameName, type TableRow } from "./table-header";

/** Column indexes by role. */
export interface Columns extends Record<Exclude<ColumnRole, "term">, readonly number[]> {
  readonly term: number;
  /** Without a header or a `columns` option, every cell after the term is a replacement. */
  readonly replacesToEnd: boolean;
}

export function chooseColumns(
  header: TableRow | undefined,
  head: readonly TableRow[],
  out: ParsedList,
): Columns {
  const chosen = chosenColumns(header, out);
  const taken = new Set(chosen.values());
  const names = header?.cells ?? [];
  const roles = names.map((name, index) => (taken.has(index) ? "other" : roleOf(name)));
  const having = (role: Role | undefined): number[] =>
    [...names.keys()].filter((index) => roles[index] === role && names[index] !== "");
  const columnsFor = (role: ColumnRole): number[] =>
    chosen.has(role) ? [chosen.get(role)!] : having(role);

  const others = {
    replace: columnsFor("replace"),
    note: columnsFor("note"),
    severity: columnsFor("severity"),
    link: columnsFor("link"),
  };
  const terms = columnsFor("term");
  if (!header || (terms.length === 0 && roles.every((role) => role === undefined))) {
    // A table may start in column B.
    const first = Math.min(...head.map(({ cells }) => cells.findIndex((cell) => cell !== "")));
    const replacesToEnd = [...chosen.keys()].every((role) => role === "term");
    if (terms.length === 0 && numbersRows(head, first)) {
      out.warn(
        head[0].line,
        `Read the numbers in column ${first + 1} as the terms, though they may be row numbers. Name the term column with the "columns" option, as in "columns": { "term": ${first + 2} }.`,
      );
    }
    return { ...others, term: terms[0] ?? first, replacesToEnd };
  }
  const named = (indexes: number[]): string => quoteAll(indexes.map((index) => names[index]));
  if (terms.length !== 1) {
    const candidates =
      terms.length > 0 ? named(terms) : quoteAll(names.filter((name) => name !== ""));
    throw new ReadError(
      `The column with the terms to flag is ambiguous: it may be any of ${candidates}. Name it with the "columns" option for this file, as in "columns": { "term": "…" }.`,
      header.line,
    );
  }
  if (chosen.size === 0 && others.replace.length === 0 && having(undefined).length > 0) {
    out.warn(
      header.line,
      `Did not read the columns ${named(having(undefined))}. If one holds replacements, name it with the "columns" option.`,
    );
  }
  if (chosen.size === 0 && having("status").length > 0) {
    out.warn(
      header.line,
      `The column ${named(having("status"))} is not read, so every row is flagged. Name the term column with the "columns" option if that is right.`,
    );
  }
  return { ...others, term: terms[0], replacesToEnd: false };
}

/** Whether a column counts up, from the start or one by one, beside cells that could be terms. */
function numbersRows(rows: readonly TableRow[], column: number): boolean {
  const numbers = rows.map(({ cells }) => Number(/^#?(\d+)[.)]?$/.exec(cells[column] ?? "")?.[1]));
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]);
  const counts =
    numbers[0] <= 1
      ? steps.every((step) => step > 0)
      : steps.length > 0 && steps.every((step) => step === 1);
  return counts && rows.some(({ cells }) => cells.slice(column + 1).some(Boolean));
}

function chosenColumns(header: TableRow | undefined, out: ParsedList): Map<ColumnRole, number> {
  const chosen = new Map<ColumnRole, number>();
  for (const role of COLUMN_ROLES) {
    const column = out.options.columns?.[role];
    if (typeof column === "number") chosen.set(role, column - 1);
    if (typeof column !== "string") continue;
    if (!header)
      throw new ReadError('Without a header, the "columns" option takes numbers, not names.');
    chosen.set(
      role,
      header.cells.findIndex((cell) => isSameName(cell, column)),
    );
  }
  return chosen;
}
