import type { Task } from "../../base/task";

const RUN_LENGTH = 2048;

/** Compares with `<` as people sort names: case and accents last, and numbers by their value. */
export function nameKey(name: string): string {
  const folded = name
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
  return `${folded.replace(/\d+/g, (digits) => digits.padStart(12, "0"))}\x01${name}\x00`;
}

export function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** A merge sort that can pause, since the built-in sort would hold the event loop. */
export function* sortByKey<Item extends { readonly key: string }>(
  items: readonly Item[],
): Task<Item[]> {
  if (items.length <= RUN_LENGTH) return items.toSorted((a, b) => compare(a.key, b.key));
  const left = yield* sortByKey(items.slice(0, items.length >> 1));
  yield;
  const right = yield* sortByKey(items.slice(items.length >> 1));
  const merged: Item[] = [];
  for (let l = 0, r = 0; merged.length < items.length;) {
    const takesLeft = r === right.length || (l < left.length && left[l].key <= right[r].key);
    merged.push(takesLeft ? left[l++] : right[r++]);
    if (merged.length % RUN_LENGTH === 0) yield;
  }
  return merged;
}
