// A small change to a source leaves its other entries the very same objects, which lets the
// conflict check and the dictionary work on the difference alone.
import type { Entry, EntryDefaults } from "../../matching/model";
import type { Task } from "../../base/task";
import { ParsedList } from "./parsed-list";

const STEPS_BETWEEN_YIELDS = 4096;
const MAX_COPIED_ENTRIES = 1000;

/** How many items two arrays share at their start, and then at their end. */
export function sharedEnds<Item>(
  a: readonly Item[],
  b: readonly Item[],
): [head: number, tail: number] {
  const most = Math.min(a.length, b.length);
  let head = 0;
  while (head < most && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < most && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [head, tail];
}

export function areSame<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => item === b[index]));
}

/** Entries belong to the loader, which keeps their positions current as lines come and go. */
function moveEntry(entry: Entry, position: number | undefined): void {
  (entry as { position?: number }).position = position;
}

function shiftEntries(entries: readonly Entry[], from: number, shift: number): void {
  for (let index = from; index < entries.length; index++) {
    moveEntry(entries[index], entries[index].position! + shift);
  }
}

/** A slice keeps its whole text alive, so without copies every edit would retain one version. */
function detachEntries(entries: Entry[]): Entry[] {
  if (entries.length > MAX_COPIED_ENTRIES) return entries;
  return entries.map((entry) => {
    const { term, replacements, note, link } = entry;
    const texts = {
      term,
      ...(replacements.length > 0 && { replacements }),
      ...(note && { note }),
      ...(link && { link }),
    };
    return { ...entry, ...structuredClone(texts) };
  });
}

/**
 * `old`, with the positions from `start` up to `end` replaced by `changed`, and the later ones moved
 * by `shift`. `old` must have all of its remarks.
 */
export function spliceParsedList(
  old: ParsedList,
  changed: ParsedList,
  start: number,
  end: number,
  shift: number,
): ParsedList {
  const out = new ParsedList(old.file, old.options);
  for (const remark of old.remarks) if (remark.position < start) out.remark(remark);
  for (const remark of changed.remarks) out.remark(remark);
  for (const remark of old.remarks) {
    if (remark.position >= end) out.remark({ ...remark, position: remark.position + shift });
  }
  out.omittedRemarks += changed.omittedRemarks;
  const { entries } = old;
  const [from, to] = [indexOfPosition(entries, start), indexOfPosition(entries, end)];
  const added = detachEntries(changed.entries);
  out.entries =
    added.length > MAX_COPIED_ENTRIES
      ? entries.slice(0, from).concat(added, entries.slice(to))
      : entries.toSpliced(from, to - from, ...added);
  if (shift !== 0) shiftEntries(entries, to, shift);
  return out;
}

/** `next`, with the objects of `previous` where the two begin and end alike. */
export function* reuseEntries(previous: Entry[], next: Entry[]): Task<Entry[]> {
  const isEqual = entryComparer();
  const most = Math.min(previous.length, next.length);
  const offset = previous.length - next.length;
  let head = 0;
  while (head < most && isEqual(previous[head], next[head])) {
    if (++head % STEPS_BETWEEN_YIELDS === 0) yield;
  }
  let end = next.length;
  while (head + next.length - end < most && isEqual(previous[end - 1 + offset], next[end - 1])) {
    if (--end % STEPS_BETWEEN_YIELDS === 0) yield;
  }
  if (head === 0 && end === next.length) return next;
  for (let index = 0; index < head; index++) moveEntry(previous[index], next[index].position);
  for (let index = end; index < next.length; index++) {
    moveEntry(previous[index + offset], next[index].position);
  }
  if (offset === 0 && head === end) return previous;
  return previous
    .slice(0, head)
    .concat(detachEntries(next.slice(head, end)), previous.slice(end + offset));
}

function entryComparer(): (a: Entry, b: Entry) => boolean {
  const equalDefaults = new Map<EntryDefaults | undefined, EntryDefaults | undefined>();
  const haveEqualDefaults = ({ defaults: a }: Entry, { defaults: b }: Entry): boolean => {
    if (a === b || (b && equalDefaults.get(a) === b)) return true;
    if (JSON.stringify(a) !== JSON.stringify(b)) return false;
    equalDefaults.set(a, b);
    return true;
  };
  return (a, b) =>
    a.term === b.term &&
    areSame(a.replacements, b.replacements) &&
    a.note === b.note &&
    a.link === b.link &&
    a.severity === b.severity &&
    a.color === b.color &&
    (a.style === b.style || String(a.style) === String(b.style)) &&
    a.context === b.context &&
    a.pattern === b.pattern &&
    a.inflect === b.inflect &&
    haveEqualDefaults(a, b);
}

/** The index of the first entry at or after a position. */
function indexOfPosition(entries: readonly Entry[], position: number): number {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (entries[middle].position! < position) low = middle + 1;
    else high = middle;
  }
  return low;
}
