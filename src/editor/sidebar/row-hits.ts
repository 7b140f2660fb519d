import type { LocatedHit } from "../../project/check/located-hits";
import { finish } from "../../base/task";
import { followHits, indexOfHit } from "./follow-hits";
import type { HitTree } from "./hit-tree";
import type { PlacedFile } from "./placed-files";
import type { BranchRow, FileRow, HitRow } from "./rows";
import type { Stop } from "./walk";

/** A row that stands for hits, as a page does not. */
export type ActionRow = BranchRow | HitRow;

/** The files under some rows, each once, with those of its hits that the rows hold. */
export function filesOfRows(tree: HitTree, rows: readonly ActionRow[]): PlacedFile[] {
  const parts = new Map<string, (readonly LocatedHit[])[]>();
  const add = ({ file }: FileRow, hits = file.hits): void => {
    const uri = file.uri.toString();
    if (hits.length > 0 && !parts.get(uri)?.push(hits)) parts.set(uri, [hits]);
  };
  for (const row of rows) {
    const stop = row.kind === "hit" && stopOf(tree, row);
    if (stop) add(stop.row, [stop.row.file.hits[stop.index]]);
    else if (row.kind !== "hit") for (const own of fileRowsOf(tree, row)) add(own);
  }
  return [...parts].map(([uri, lists]) => ({
    ...tree.files.get(uri)!.file,
    hits:
      lists.length > 1 ? [...new Set(lists.flat())].sort((a, b) => a.start - b.start) : lists[0],
  }));
}

/** Where a row's first hit stands in a tree, which may be newer than the row. */
export function stopOf(tree: HitTree, row: ActionRow): Stop | undefined {
  const own = fileRowsOf(tree, row.kind === "hit" ? row.parent : row).at(0);
  if (!own || row.kind !== "hit") return own && { row: own, index: 0 };
  const hit = finish(followHits(row.allHits, own.file.allHits))(row.hit);
  const index = hit ? indexOfHit(own.file.hits, hit) : -1;
  return index < 0 ? undefined : { row: own, index };
}

function fileRowsOf(tree: HitTree, row: BranchRow): FileRow[] {
  if (row.kind !== "file") return row.members.flatMap((member) => fileRowsOf(tree, member));
  const rows = tree.files.get(row.file.uri.toString())?.rows ?? [];
  return rows.filter(({ id, count }) => count > 0 && id === row.id);
}
