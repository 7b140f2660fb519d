import { indexOfHit } from "./follow-hits";
import type { HitTree } from "./hit-tree";
import type { BranchRow, FileRow, HitRow, PageRow, HitsViewRow } from "./rows";

// A large group shows its first page of rows, then one collapsed row for each further page. So any
// hit can be revealed without loading those before it.
const PAGE_SIZE = 250;

export function childRows(tree: HitTree, row: HitsViewRow | undefined): HitsViewRow[] {
  if (row?.kind === "hit") return [];
  if (row?.kind === "page") {
    const { owner, start, end } = row;
    return end - start > PAGE_SIZE ? pages(owner, start, end) : members(tree, owner, start, end);
  }
  const size = sizeOf(tree, row);
  return [...members(tree, row, 0, PAGE_SIZE), ...pages(row, PAGE_SIZE, size)];
}

export function parentOf(tree: HitTree, row: HitsViewRow): HitsViewRow | undefined {
  const owner = row.kind === "page" ? row.owner : row.parent;
  const index =
    row.kind === "page"
      ? row.start
      : row.kind === "hit"
        ? indexOfHit(row.parent.file.hits, row.hit)
        : (row.parent?.members ?? tree.roots).indexOf(row);
  let parent: HitsViewRow | undefined = owner;
  for (let [start, end] = [PAGE_SIZE, sizeOf(tree, owner)]; index >= PAGE_SIZE;) {
    const page = pages(owner, start, end).find((candidate) => index < candidate.end);
    if (!page || page.id === row.id) break;
    parent = page;
    ({ start, end } = page);
    if (end - start <= PAGE_SIZE) break;
  }
  return parent;
}

export function hitRowAt(row: FileRow, index: number): HitRow {
  const start = index - (index % PAGE_SIZE);
  return hitRows(row, start, index + 1)[index - start];
}

function sizeOf(tree: HitTree, owner: BranchRow | undefined): number {
  return owner?.kind === "file" ? owner.count : (owner?.members ?? tree.roots).length;
}

function members(
  tree: HitTree,
  owner: BranchRow | undefined,
  start: number,
  end: number,
): HitsViewRow[] {
  return owner?.kind === "file"
    ? hitRows(owner, start, end)
    : (owner?.members ?? tree.roots).slice(start, end);
}

/** A hit's id counts the hits of its term, so that it outlasts edits that move its line. */
function hitRows(parent: FileRow, start: number, end: number): HitRow[] {
  const seen = new Map<string, number>();
  const { folder, hits, allHits } = parent.file;
  return hits.slice(start, end).map((hit) => {
    const { list, entry } = hit;
    const name = `${list.name}\n${entry.term}`;
    seen.set(name, (seen.get(name) ?? 0) + 1);
    const id = `${parent.id}\n${start}\n${name}\n${seen.get(name)}`;
    return { kind: "hit", id, parent, hit, allHits, folder, list, entry };
  });
}

/** At most a page of pages; beyond that, pages nest. */
function pages(owner: BranchRow | undefined, start: number, end: number): PageRow[] {
  let length = PAGE_SIZE;
  while (end - start > length * PAGE_SIZE) length *= PAGE_SIZE;
  const rows: PageRow[] = [];
  for (let from = start; from < end; from += length) {
    const id = `page ${from} ${length}\n${owner?.id ?? ""}`;
    rows.push({ kind: "page", id, owner, start: from, end: Math.min(end, from + length) });
  }
  return rows;
}
