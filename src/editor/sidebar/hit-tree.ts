import type { Task } from "../../base/task";
import type { LocatedHit } from "../../project/check/located-hits";
import type { PlacedFile } from "./placed-files";
import type {
  BranchRow,
  FileRow,
  FolderRow,
  Grouping,
  GroupRow,
  ListRow,
  Sorting,
  TermRow,
} from "./rows";
import { nameKey, sortByKey } from "./sorting";

/** VS Code fetches every expanded row on each update, so only about this many start out so. */
const EXPANDED_ROWS = 600;
const HITS_PER_STEP = 1000;

/** The hits as the view shows them at one moment. An action on rows changes it in place. */
export interface HitTree {
  readonly grouping: Grouping;
  readonly sorting: Sorting;
  /** By URI, in the order of the Explorer. */
  readonly files: Map<string, { file: PlacedFile; rows: FileRow[] }>;
  roots: readonly BranchRow[];
  /** In the order of the view. Sorted by name, that is by `groupKey` and then by `file.key`. */
  fileRows: readonly FileRow[];
  count: number;
}

export const EMPTY_TREE: HitTree = {
  grouping: "file",
  sorting: "name",
  files: new Map(),
  roots: [],
  fileRows: [],
  count: 0,
};

/** @param files In order. */
export function* buildTree(
  files: readonly PlacedFile[],
  grouping: Grouping,
  sorting: Sorting = "name",
): Task<HitTree> {
  const roots: BranchRow[] = [];
  let fileRows: FileRow[] = [];
  const byUri: HitTree["files"] = new Map(
    files.map((file) => [file.uri.toString(), { file, rows: [] }]),
  );
  let count = 0;
  const add: AddFile = (file, parent, groupKey = "") => {
    const id = `${parent?.id ?? grouping}\n${file.uri.toString()}`;
    const row: FileRow = { kind: "file", id, parent, file, groupKey, count: file.hits.length };
    (parent?.members ?? roots).push(row);
    fileRows.push(row);
    byUri.get(file.uri.toString())?.rows.push(row);
    count += row.count;
    for (let group = parent; group; group = group.parent) group.count += row.count;
  };
  if (grouping === "list" || grouping === "term") yield* groupByEntry(files, grouping, roots, add);
  else yield* groupByPlace(files, grouping === "folder", roots, add);
  if (sorting === "count") yield* sortByCount(roots, (fileRows = []));
  // The terms are what that grouping is there to show.
  if (grouping !== "term" || count + fileRows.length <= EXPANDED_ROWS / 20)
    expandFirst(roots, EXPANDED_ROWS);
  else for (const row of fileRows) row.startsExpanded = (row.parent?.count ?? 0) <= EXPANDED_ROWS;
  return { grouping, sorting, files: byUri, roots, fileRows, count };
}

/** In the order of the Explorer. */
export function filesOf({ files }: HitTree): PlacedFile[] {
  return [...files.values()].map(({ file }) => file).filter(({ hits }) => hits.length > 0);
}

/** Equal for the hits that stand under one list or term. */
export function groupNameOf(grouping: Grouping, { list, entry }: LocatedHit): string {
  if (grouping === "list") return list.name;
  return grouping === "term" ? `${entry.term}\n${list.name}` : "";
}

/** The files of a list or a term stay in the order of the Explorer. */
function* sortByCount(rows: BranchRow[], fileRows: FileRow[], sorts = true): Task {
  if (sorts) rows.sort((a, b) => b.count - a.count);
  for (const row of rows) {
    if (row.kind === "file") fileRows.push(row);
    else yield* sortByCount(row.members, fileRows, row.kind === "folder");
  }
  yield;
}

type AddFile = (file: PlacedFile, parent?: GroupRow, groupKey?: string) => void;

function* groupByEntry(
  files: readonly PlacedFile[],
  kind: "list" | "term",
  roots: BranchRow[],
  add: AddFile,
): Task {
  const groups = new Map<string, { key: string; row: ListRow | TermRow; files: PlacedFile[] }>();
  for (const file of files) {
    const inFile = new Map<string, LocatedHit[]>();
    for (const [index, hit] of file.hits.entries()) {
      const name = groupNameOf(kind, hit);
      if (!inFile.get(name)?.push(hit)) inFile.set(name, [hit]);
      if (index % HITS_PER_STEP === 0) yield;
    }
    for (const [name, hits] of inFile) {
      const [{ list, entry }] = hits;
      const group = groups.get(name) ?? {
        key: (kind === "term" ? nameKey(entry.term) : "") + nameKey(list.name),
        row: {
          kind,
          id: `${kind}\n${name}`,
          folder: file.folder,
          list,
          entry,
          count: 0,
          members: [],
        },
        files: [],
      };
      groups.set(name, group);
      group.files.push({ ...file, hits });
      yield;
    }
  }
  for (const { key, row, files } of yield* sortByKey([...groups.values()])) {
    roots.push(row);
    for (const file of files) {
      add(file, row, key);
      yield;
    }
  }
}

function* groupByPlace(
  files: readonly PlacedFile[],
  withFolders: boolean,
  roots: BranchRow[],
  add: AddFile,
): Task {
  const folders = new Map<string, FolderRow>();
  for (const file of files) {
    let parent: FolderRow | undefined;
    for (const name of withFolders ? file.folders : []) {
      const id = `${parent?.id ?? "folder\n"}/${name}`;
      if (!folders.has(id)) {
        const row: FolderRow = { kind: "folder", id, parent, names: [name], count: 0, members: [] };
        folders.set(id, row);
        (parent?.members ?? roots).push(row);
      }
      parent = folders.get(id);
    }
    add(file, parent);
    yield;
  }
  for (const row of [...folders.values()].reverse()) {
    absorbOnlyFolder(row);
    yield;
  }
}

/** Shows `a/b/c` as one row, as the Explorer does. */
function absorbOnlyFolder(row: FolderRow): void {
  const [only] = row.members;
  if (row.members.length > 1 || only.kind !== "folder") return;
  row.names.push(...only.names);
  row.members = only.members;
  for (const member of only.members) member.parent = row;
}

/** Returns what is left of the budget. */
function expandFirst(rows: readonly BranchRow[], budget: number): number {
  for (const row of rows) {
    if (budget <= 0) break;
    row.startsExpanded = true;
    budget =
      row.kind === "file"
        ? budget - row.count
        : expandFirst(row.members, budget - row.members.length);
  }
  return budget;
}
