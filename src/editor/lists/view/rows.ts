import type { ListSource, ListSummary, Problem } from "../../../lists/model";
import type { Entry, List } from "../../../matching/model";
import type { ListFolder } from "../../model/list-folder";
import { areEqualTables, hitCountOf, type TermTable } from "./term-table";

interface Base {
  /** The same from one update to the next, which keeps expansion and selection. */
  readonly id: string;
  readonly folder: ListFolder;
  readonly children?: readonly ListsViewRow[];
}

export interface ListsFolderRow extends Base {
  readonly kind: "folder";
}

export interface ListSummaryRow extends Base {
  readonly kind: "list";
  readonly summary: ListSummary;
  /** Absent for a list that is off or invalid. */
  readonly list?: List;
  readonly hitCount: number;
  readonly problems: readonly Problem[];
}

export interface SourceRow extends Base {
  readonly kind: "source";
  readonly list: string;
  readonly source: ListSource;
}

export interface ProblemRow extends Base {
  readonly kind: "problem";
  readonly problem: Problem;
}

/** All terms of a list, or a page of them. */
export interface TermsRow extends Base {
  readonly kind: "terms";
  readonly list: List;
  readonly termCount: number;
  /** Absent until the user has opened the row. */
  readonly table?: TermTable;
  /** For a page, where in the table it starts. */
  readonly start?: number;
}

export interface EntryRow extends Base {
  readonly kind: "entry";
  readonly list: List;
  readonly entry: Entry;
  readonly hitCount: number;
}

export type ListsViewRow =
  ListsFolderRow | ListSummaryRow | SourceRow | ProblemRow | TermsRow | EntryRow;

const PAGE_SIZE = 250;

/** Many terms come in pages, like the volumes of a dictionary. */
export function rowsOfTerms({
  id,
  folder,
  list,
  table,
  termCount,
  start = 0,
}: TermsRow): ListsViewRow[] {
  if (!table) return [];
  if (termCount <= PAGE_SIZE) {
    const seen = new Map<string, number>();
    return table.entries.slice(start, start + termCount).map((entry) => {
      const number = (seen.get(entry.term) ?? 0) + 1;
      seen.set(entry.term, number);
      const hitCount = hitCountOf(table, entry);
      return { kind: "entry", id: `${id}\n${number} ${entry.term}`, folder, list, entry, hitCount };
    });
  }
  let length = PAGE_SIZE;
  while (termCount > length * 40) length *= 20;
  return Array.from({ length: Math.ceil(termCount / length) }, (_, page) => ({
    kind: "terms",
    id: `${id} ${page}`,
    folder,
    list,
    table,
    start: start + page * length,
    termCount: Math.min(length, termCount - page * length),
  }));
}

/** The number of hits of each list, for each folder. */
type HitCounts = ReadonlyMap<ListFolder | undefined, ReadonlyMap<string, number>>;

/** The lists, under their folders if there are several. */
export function buildRows(
  folders: readonly ListFolder[],
  counts: HitCounts,
  tables: ReadonlyMap<List, TermTable>,
): readonly ListsViewRow[] {
  const rows = folders.map((folder): ListsFolderRow => {
    const id = JSON.stringify((folder.workspace.uri?.toString() ?? "") + (folder.nestedFile ?? ""));
    const { summaries, problems } = folder.lists;
    const lists = summaries.map((summary) =>
      listRow(id, folder, summary, counts.get(folder)?.get(summary.name) ?? 0, tables),
    );
    const general = problemRows(
      id,
      folder,
      problems.filter(({ list }) => list === undefined),
    );
    return { kind: "folder", id, folder, children: [...general, ...lists] };
  });
  return rows.length === 1
    ? (rows[0].children ?? [])
    : rows.filter(({ children }) => children?.length);
}

/** Brings rows up to date in place, and gives those that look different. Absent if rows came or went. */
export function updateRows(
  rows: readonly ListsViewRow[],
  fresh: readonly ListsViewRow[],
): ListsViewRow[] | undefined {
  if (rows.length !== fresh.length) return undefined;
  const changed: ListsViewRow[] = [];
  for (const [index, row] of rows.entries()) {
    const next = fresh[index];
    if (row.id !== next.id || row.folder !== next.folder) return undefined;
    if (row.kind === "folder") {
      const inside = updateRows(row.children ?? [], next.children ?? []);
      if (!inside) return undefined;
      changed.push(...inside);
    } else {
      if (fingerprint(row) !== fingerprint(next) || !haveEqualTerms(row, next)) changed.push(row);
      Object.assign(row, next);
    }
  }
  return changed;
}

function haveEqualTerms(...rows: [ListsViewRow, ListsViewRow]): boolean {
  const [first, second] = rows.map(
    ({ children }) => children?.find((row) => row.kind === "terms")?.table,
  );
  return first && second ? areEqualTables(first, second) : first === second;
}

function fingerprint(row: ListsViewRow): string {
  if (row.kind !== "list") return JSON.stringify(row.kind === "problem" && row.problem);
  const { summary, list, hitCount, problems } = row;
  return JSON.stringify([summary, list && [list.color], hitCount, problems]);
}

function listRow(
  parent: string,
  folder: ListFolder,
  summary: ListSummary,
  hitCount: number,
  tables: ReadonlyMap<List, TermTable>,
): ListSummaryRow {
  const { name: list, sources } = summary;
  const id = parent + JSON.stringify(list);
  const problems = folder.lists.problems.filter((problem) => problem.list === list);
  const sourceRows = sources.map((source, index): SourceRow => ({
    kind: "source",
    id: `${id}source${index}`,
    folder,
    list,
    source,
  }));
  const children: ListsViewRow[] = [...sourceRows, ...problemRows(id, folder, problems)];
  const inForce = folder.lists.lists.find(({ name }) => name === list);
  const table = inForce && tables.get(inForce);
  const termCount = table?.entries.length ?? summary.termCount;
  if (inForce && termCount > 0)
    children.push({ kind: "terms", id: `${id}terms`, folder, list: inForce, table, termCount });
  return { kind: "list", id, folder, summary, list: inForce, hitCount, problems, children };
}

function problemRows(
  parent: string,
  folder: ListFolder,
  problems: readonly Problem[],
): ProblemRow[] {
  return problems.map((problem, index) => ({
    kind: "problem",
    id: `${parent}problem${index}`,
    folder,
    problem,
  }));
}
