import type { Task } from "../../base/task";
import { NONE } from "../../automaton/trie";
import { ENTRIES_PER_PAUSE, type EntryTable } from "./entry-table";
import { buildTermIndex, type TermIndex } from "./term-index";

/** Beyond this many changed entries, a patch saves too little over a new automaton. */
const MAX_CHANGES = 1_000;
/** Bounds the search for where two versions of the entries agree again. */
const MAX_PROBES = 20_000;

/** The main automaton, and a small one for the entries that were added since it was built. */
export interface TermIndexes {
  readonly main: TermIndex;
  readonly added?: TermIndex;
  /** How many entries were added or removed since. */
  readonly changes: number;
}

/** Adapts the automatons of `before` to `after`, if the two tables differ little. */
export function* patchIndexes(
  indexes: TermIndexes,
  before: EntryTable,
  after: EntryTable,
): Task<TermIndexes | undefined> {
  const alignment = new Alignment(before, after);
  while (alignment.advance()) yield;
  const changes = indexes.changes + alignment.changes;
  if (changes > Math.min(MAX_CHANGES, after.entries.length / 2)) return undefined;

  const { newNumbers, unmatched } = alignment;
  const main = { ...indexes.main, entryNumbers: renumbered(indexes.main, newNumbers) };
  const addedEarlier = indexes.added ? renumbered(indexes.added, newNumbers) : [];
  const numbers = [...new Set([...addedEarlier, ...unmatched])].filter((number) => number !== NONE);
  if (numbers.length === 0) return { main, changes };
  return { main, added: yield* buildTermIndex(after, { numbers }), changes };
}

function renumbered({ entryNumbers }: TermIndex, newNumbers: Int32Array): Int32Array {
  const numbers = new Int32Array(entryNumbers.length);
  for (let pattern = 0; pattern < numbers.length; pattern++) {
    numbers[pattern] = entryNumbers[pattern] === NONE ? NONE : newNumbers[entryNumbers[pattern]];
  }
  return numbers;
}

/** Pairs the entries of two tables greedily. A missed pair only makes the patch larger. */
class Alignment {
  /** For each old entry, its number in the new table, or `NONE`. */
  readonly newNumbers: Int32Array;
  /** The new entries that have no old one. */
  readonly unmatched: number[] = [];
  changes = 0;
  private old = 0;
  private current = 0;
  private probes = 0;

  constructor(
    private readonly before: EntryTable,
    private readonly after: EntryTable,
  ) {
    this.newNumbers = new Int32Array(before.entries.length).fill(NONE);
  }

  /** Returns whether there is more to do. */
  advance(): boolean {
    const oldCount = this.before.entries.length;
    const newCount = this.after.entries.length;
    for (let steps = 0; steps < ENTRIES_PER_PAUSE; steps++) {
      if (this.changes > MAX_CHANGES) return false;
      if (this.old === oldCount && this.current === newCount) return false;
      if (this.agree(this.old, this.current)) this.newNumbers[this.old++] = this.current++;
      else this.skipChange(oldCount - this.old, newCount - this.current);
    }
    return true;
  }

  private skipChange(oldLeft: number, newLeft: number): void {
    for (let distance = 1; distance <= MAX_CHANGES && this.probes++ < MAX_PROBES; distance++) {
      if (this.agree(this.old + distance, this.current)) return this.skip(distance, 0);
      if (this.agree(this.old, this.current + distance)) return this.skip(0, distance);
    }
    this.skip(Math.min(1, oldLeft), Math.min(1, newLeft));
  }

  private skip(removed: number, added: number): void {
    this.changes += removed + added;
    this.old += removed;
    for (let count = 0; count < added; count++) this.unmatched.push(this.current++);
  }

  /** Whether the two entries give the same patterns, in the same list. */
  private agree(old: number, current: number): boolean {
    const { before, after } = this;
    if (old >= before.entries.length || current >= after.entries.length) return false;
    if (before.entries[old].term !== after.entries[current].term) return false;
    if (!before.entries[old].pattern !== !after.entries[current].pattern) return false;
    const oldSettings = before.settingsAt(old);
    const newSettings = after.settingsAt(current);
    return (
      oldSettings.listIndex === newSettings.listIndex &&
      oldSettings.joinsParts === newSettings.joinsParts &&
      oldSettings.endMode === newSettings.endMode
    );
  }
}
