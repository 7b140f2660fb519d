import { firstIndex } from "../../base/binary-search";
import type { LocatedHit } from "../../project/check/located-hits";
import type { HitTree } from "./hit-tree";
import type { FileRow } from "./rows";
import { compare } from "./sorting";

/** A place in the order of the tree. It need not be that of a hit, nor in a file that has any. */
export interface Cursor {
  readonly groupKey: string;
  readonly fileKey: string;
  readonly start: number;
  readonly end: number;
}

export interface Stop {
  readonly row: FileRow;
  readonly index: number;
}

export function cursorAt({ row, index }: Stop): Cursor {
  const { start, end } = row.file.hits[index];
  return { groupKey: row.groupKey, fileKey: row.file.key, start, end };
}

/** The hit after or before a cursor, wrapping at the ends. Without a cursor, the first or last. */
export function step(
  { fileRows, sorting }: HitTree,
  from: Cursor | undefined,
  direction: 1 | -1,
): Stop | undefined {
  const edgeOf = (row: FileRow | undefined): Stop | undefined =>
    row && { row, index: direction > 0 ? 0 : row.count - 1 };
  const wrapped = edgeOf(fileRows.at(direction > 0 ? 0 : -1));
  if (!from) return wrapped;
  const order = ({ groupKey, file }: FileRow): number =>
    compare(groupKey, from.groupKey) || compare(file.key, from.fileKey);
  const at =
    sorting === "name"
      ? firstIndex(fileRows, (row) => order(row) >= 0)
      : indexByCount(fileRows, from);
  const row = fileRows.at(at);
  if (!row || order(row) !== 0) return edgeOf(direction > 0 ? row : fileRows[at - 1]) ?? wrapped;
  // Two lists may flag the same text; it is one stop.
  const hits = row.file.hits;
  const index =
    direction > 0
      ? firstIndex(
          hits,
          (hit) => hit.start > from.start || (from.start === from.end && hit.start === from.start),
        )
      : firstIndex(hits, (hit) => hit.start >= from.start) - 1;
  return hits[index] ? { row, index } : (edgeOf(fileRows[at + direction]) ?? wrapped);
}

/** The rows of a file's hits that touch a selection, those that equal it first. */
export function stopsAt(
  { fileRows }: HitTree,
  { fileKey, start, end }: Omit<Cursor, "groupKey">,
): Stop[] {
  const stops = fileRows.flatMap((row) => {
    if (row.file.key !== fileKey) return [];
    const index = firstIndex(row.file.hits, (hit) => hit.start > start) - 1;
    return index >= 0 && row.file.hits[index].end >= start ? [{ row, index }] : [];
  });
  const isExact = ({ row, index }: Stop): number =>
    Number(sameSpan(row.file.hits[index], { start, end }));
  return stops.sort((a, b) => isExact(b) - isExact(a));
}

/** Counts give no place to a row that is gone: then it is the next file of its group, or the top. */
function indexByCount(fileRows: readonly FileRow[], { groupKey, fileKey }: Cursor): number {
  const index = fileRows.findIndex(
    (row) =>
      row.groupKey === groupKey && (groupKey ? row.file.key >= fileKey : row.file.key === fileKey),
  );
  return index >= 0 ? index : fileRows.findLastIndex((row) => row.groupKey === groupKey) + 1;
}

function sameSpan(hit: LocatedHit, span: Pick<Cursor, "start" | "end">): boolean {
  return hit.start === span.start && hit.end === span.end;
}
