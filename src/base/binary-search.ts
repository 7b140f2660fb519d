/** Binary search: `isPast` must be false for some first items, and true for the rest. */
export function firstIndex<Item>(items: readonly Item[], isPast: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** How many of some ascending numbers are less than `value`. */
export function countBelow(sorted: ArrayLike<number>, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether one of some ascending, separate spans holds a place from `first` to `last`. */
export function anySpanHolds(
  spans: readonly { readonly start: number; readonly end: number }[],
  first: number,
  last = first,
): boolean {
  const index = firstIndex(spans, ({ end }) => end > first);
  return index < spans.length && spans[index].start <= last;
}
