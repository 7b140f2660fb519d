// After an action, only the rows of the files that it touched are renewed. So its cost does not
// depend on how many other hits the view holds.
import type { Task } from "../../base/task";
import type { LocatedHit } from "../../project/check/located-hits";
import { followHits, indexOfHit } from "./follow-hits";
import { groupNameOf, type HitTree } from "./hit-tree";
import type { PlacedFile } from "./placed-files";
import type { BranchRow, FileRow, GroupRow } from "./rows";
import type { Stop } from "./walk";

/** VS Code compares each changed row with every other. */
const MAX_CHANGED_ROWS = 20;

/** What an action left of the tree. */
export interface Patched {
  /** The top rows that look different. Absent if one of them went. */
  readonly changed?: BranchRow[];
  /** The first hit that is left at or after the place of the action, wrapping at the end. */
  readonly next?: Stop;
}

/** Gives files their new hits. A hit that needs a row of a new group waits for the next tree. */
export function* patchTree(
  tree: HitTree,
  files: readonly PlacedFile[],
  from?: Stop,
): Task<Patched> {
  const [order, earlier] = [tree.fileRows, from?.row.file];
  const renewed = new Map<FileRow, PlacedFile>();
  for (const file of files) {
    const groups = groupsOf(tree, file.hits);
    for (const row of tree.files.get(file.uri.toString())?.rows ?? []) {
      const name = row.count > 0 ? groupNameOf(tree.grouping, row.file.hits[0]) : undefined;
      if (name !== undefined) renewed.set(row, { ...file, hits: groups.get(name) ?? [] });
    }
    yield;
  }
  // No pause here, as VS Code may ask for rows at any of them.
  for (const file of files) Object.assign(tree.files.get(file.uri.toString()) ?? {}, { file });
  const changed = renew(tree, renewed);
  if (!from || !earlier) return { changed };

  const { row } = from;
  if (row.count > 0) {
    const successorOf = yield* followHits(earlier.allHits, row.file.allHits);
    for (let at = from.index; at < earlier.hits.length; at++) {
      const hit = successorOf(earlier.hits[at]);
      const index = hit ? indexOfHit(row.file.hits, hit) : -1;
      if (index >= 0) return { changed, next: { row, index } };
    }
  }
  let at = order.indexOf(row) + 1;
  while (order.at(at)?.count === 0) at++;
  const following = order.at(at) ?? tree.fileRows.at(0);
  return { changed, next: following && { row: following, index: 0 } };
}

/**
 * The rows whose hits look different in a newer tree. Absent unless both have the same rows, when
 * `copyHits` spares VS Code a reload of them all, during which keys have to wait.
 */
export function* changedRows(tree: HitTree, newer: HitTree): Task<FileRow[] | undefined> {
  const rows = tree.fileRows;
  if (rows.length !== newer.fileRows.length) return undefined;
  const changed: FileRow[] = [];
  for (const [index, row] of rows.entries()) {
    const { id, count, file } = newer.fileRows[index];
    const isSame = id === row.id && count === row.count && file.key === row.file.key;
    if (!isSame || changed.length > MAX_CHANGED_ROWS) return undefined;
    if (!(yield* lookAlike(row.file.hits, file.hits))) changed.push(row);
  }
  return changed;
}

export function copyHits(tree: HitTree, newer: HitTree): void {
  for (const [index, row] of tree.fileRows.entries()) row.file = newer.fileRows[index].file;
  for (const [uri, { file }] of newer.files) Object.assign(tree.files.get(uri) ?? {}, { file });
}

function* lookAlike(hits: readonly LocatedHit[], others: readonly LocatedHit[]): Task<boolean> {
  const lookOf = (hit: LocatedHit): string =>
    JSON.stringify([hit.start, hit.line, hit.column, hit.known, hit.replacements, hit.preview()]);
  yield;
  for (let index = 0; hits !== others && index < hits.length; index++) {
    const [hit, other] = [hits[index], others[index]];
    if (hit === other) continue;
    if (hit.list !== other.list || lookOf(hit) !== lookOf(other)) return false;
    yield;
  }
  return true;
}

function groupsOf(
  { grouping }: HitTree,
  hits: readonly LocatedHit[],
): ReadonlyMap<string, readonly LocatedHit[]> {
  if (grouping === "file" || grouping === "folder") return new Map([["", hits]]);
  const groups = new Map<string, LocatedHit[]>();
  for (const hit of hits) {
    const name = groupNameOf(grouping, hit);
    if (!groups.get(name)?.push(hit)) groups.set(name, [hit]);
  }
  return groups;
}

function renew(tree: HitTree, renewed: ReadonlyMap<FileRow, PlacedFile>): BranchRow[] | undefined {
  const tops = new Set<BranchRow>();
  const shrunk = new Set<GroupRow | undefined>();
  for (const [row, file] of renewed) {
    const growth = file.hits.length - row.count;
    row.file = file;
    tree.count += growth;
    for (let at: BranchRow | undefined = row; at; at = at.parent) {
      at.count += growth;
      if (at.count === 0) shrunk.add(at.parent);
      if (!at.parent) tops.add(at);
    }
  }
  const hasHits = ({ count }: BranchRow): boolean => count > 0;
  for (const group of shrunk) {
    if (group) group.members = group.members.filter(hasHits);
    else tree.roots = tree.roots.filter(hasHits);
  }
  if (shrunk.size > 0) tree.fileRows = tree.fileRows.filter(hasHits);
  return shrunk.has(undefined) ? undefined : [...tops];
}
