import { firstIndex } from "../../base/binary-search";
import type { Task } from "../../base/task";
import type { LocatedHit } from "../../project/check/located-hits";

const HITS_PER_STEP = 2000;

/** What became of an earlier hit. Absent if it is gone. */
export type Successor = (hit: LocatedHit) => LocatedHit | undefined;

/** What a hit may have kept through an edit, the surest first. Empty tells nothing. */
const TRAITS: readonly ((hit: LocatedHit) => string)[] = [
  (hit) => `${hit.line}\n${lineOf(hit)}`,
  lineOf,
  (hit) => hit.preview().after,
  (hit) => hit.preview().before,
];

/**
 * Pairs the hits of two readings of one file, as a diff pairs lines. It needs no record of the
 * edits, so it also follows a file that was opened, formatted or changed on disk.
 */
export function* followHits(
  earlier: readonly LocatedHit[],
  later: readonly LocatedHit[],
): Task<Successor> {
  if (earlier === later) return (hit) => hit;
  const most = Math.min(earlier.length, later.length);
  let head = 0;
  while (head < most && isMoved(earlier[head], later[head], 0, "before")) {
    if (++head % HITS_PER_STEP === 0) yield;
  }
  let tail = 0;
  const [last, newLast] = [earlier.at(-1), later.at(-1)];
  if (last && newLast && endsAlike(last, newLast)) {
    const shift = newLast.start - last.start;
    while (
      head + tail < most &&
      isMoved(earlier.at(-1 - tail)!, later.at(-1 - tail)!, shift, "after")
    ) {
      if (++tail % HITS_PER_STEP === 0) yield;
    }
  }
  const between = yield* pairByTraits(
    earlier.slice(head, earlier.length - tail),
    later.slice(head, later.length - tail),
  );
  return (hit) => {
    const index = indexOfHit(earlier, hit);
    if (index < 0) return undefined;
    if (index < head) return later[index];
    return index >= earlier.length - tail ? later.at(index - earlier.length) : between.get(hit);
  };
}

/** `hits.indexOf(hit)` for hits that come by start. */
export function indexOfHit(hits: readonly LocatedHit[], hit: LocatedHit): number {
  let index = firstIndex(hits, ({ start }) => start >= hit.start);
  while (hits[index] !== hit && hits.at(index)?.start === hit.start) index++;
  return hits[index] === hit ? index : -1;
}

function* pairByTraits(
  earlier: readonly LocatedHit[],
  later: readonly LocatedHit[],
): Task<Map<LocatedHit, LocatedHit>> {
  const pairs = new Map<LocatedHit, LocatedHit>();
  const free = new Set(later.toReversed());
  for (const traitOf of TRAITS) {
    const keyOf = (hit: LocatedHit): string => {
      const trait = traitOf(hit);
      return trait && `${hit.list.name}\n${hit.entry.term}\n${trait}`;
    };
    const byKey = new Map<string, LocatedHit[]>();
    for (const hit of free) {
      const key = keyOf(hit);
      if (key && !byKey.get(key)?.push(hit)) byKey.set(key, [hit]);
      yield;
    }
    for (const hit of free.size > 0 ? earlier : []) {
      const match = pairs.has(hit) ? undefined : byKey.get(keyOf(hit))?.pop();
      if (match && free.delete(match)) pairs.set(hit, match);
      yield;
    }
  }
  return pairs;
}

/** `side` is the text that lies away from the edit. */
function isMoved(
  hit: LocatedHit,
  other: LocatedHit,
  shift: number,
  side: "before" | "after",
): boolean {
  return (
    hit.start + shift === other.start &&
    hit.entry.term === other.entry.term &&
    hit.list.name === other.list.name &&
    hit.preview()[side] === other.preview()[side]
  );
}

/** An edit before the last hit leaves what follows it on its line, and the line or its number. */
function endsAlike(hit: LocatedHit, other: LocatedHit): boolean {
  const [first, second] = [hit.preview(), other.preview()];
  return (
    first.after === second.after && (first.before === second.before || hit.line === other.line)
  );
}

function lineOf(hit: LocatedHit): string {
  const { before, after } = hit.preview();
  return `${before}\n${after}`;
}
