import type { ListSource, ListSummary, Problem } from "../../../lists/model";
import type { List } from "../../../matching/model";
import type { ListFolder } from "../../model/list-folder";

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

export type ListsViewRow = ListsFolderRow | ListSummaryRow | SourceRow | ProblemRow;

/** The number of hits of each list, for each folder. */
type HitCounts = ReadonlyMap<ListFolder | undefined, ReadonlyMap<string, number>>;

/** The lists, under their folders if there are several. */
export function buildRows(
  folders: readonly ListFolder[],
  counts: HitCounts,
): readonly ListsViewRow[] {
  const rows = folders.map((folder): ListsFolderRow => {
    const id = JSON.stringify((folder.workspace.uri?.toString() ?? "") + (folder.nestedFile ?? ""));
    const { summaries, problems } = folder.lists;
    const lists = summaries.map((summary) =>
      listRow(id, folder, summary, counts.get(folder)?.get(summary.name) ?? 0),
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
      if (fingerprint(row) !== fingerprint(next)) changed.push(row);
      Object.assign(row, next);
    }
  }
  return changed;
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
  const children = [...sourceRows, ...problemRows(id, folder, problems)];
  const inForce = folder.lists.lists.find(({ name }) => name === list);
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
