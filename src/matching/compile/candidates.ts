import { NONE } from "../../automaton/trie";
import type { EntryTable } from "./entry-table";
import { CompiledEntry } from "./compiled-entry";
import { listBit, SHARED_BIT_INDEX, type TermIndex } from "./term-index";
import { LONGEST_LONE_WORD, takesLoneWords } from "../rules/lone-words";
import { keyOf } from "../text/term-key";

const LENGTH_BITS = 32 - Math.clz32(LONGEST_LONE_WORD);

export function compiledEntryAt(table: EntryTable, number: number): CompiledEntry {
  const entry = table.entries[number];
  const settings = table.settingsAt(number);
  const key = keyOf(entry.term, settings.folding, settings.joinsParts);
  return new CompiledEntry(number, entry, settings, key);
}

export interface Candidate {
  /** In symbols of the skeleton. */
  readonly length: number;
  /** The next pattern that starts at the same place, or `NONE`. */
  readonly next: number;
  /** The bits of the lists that have this pattern or one of the next. */
  readonly listsInChain: number;
  /** Absent if the entry has been removed. */
  readonly compiledEntry: CompiledEntry | undefined;
}

/**
 * The patterns of an index that some text has held. Those are few, and gathered on first use they
 * lie close together in memory, where the tables of a long list would miss the processor's cache.
 */
export class Candidates {
  private readonly known: Candidate[] = [];
  /** The entries of `known` once more, to be reached in one step. */
  private readonly entries: (CompiledEntry | undefined)[] = [];
  /** By pattern: its place in `known`, from 1, and in the low bits its `loneLength`. */
  private readonly places: Int32Array;

  constructor(
    readonly index: TermIndex,
    private readonly table: EntryTable,
  ) {
    this.places = new Int32Array(index.entryNumbers.length);
  }

  at(pattern: number): Candidate {
    return this.known[(this.placeOf(pattern) >>> LENGTH_BITS) - 1];
  }

  entryAt(pattern: number): CompiledEntry | undefined {
    return this.entries[(this.placeOf(pattern) >>> LENGTH_BITS) - 1];
  }

  /** The length of a pattern that takes lone words, and leaves no other list a say. Otherwise 0. */
  loneLength(pattern: number): number {
    return this.placeOf(pattern) & ((1 << LENGTH_BITS) - 1);
  }

  private placeOf(pattern: number): number {
    return this.places[pattern] || this.gather(pattern);
  }

  private gather(pattern: number): number {
    const { index, table } = this;
    const { patternLength, nextOutput } = index.finder.machine;
    const number = index.entryNumbers[pattern];
    const compiledEntry = number === NONE ? undefined : compiledEntryAt(table, number);
    const length = patternLength[pattern];
    const listsInChain = index.listsInChain[pattern];
    const isLone =
      compiledEntry?.key.length === length &&
      compiledEntry.settings.listIndex < SHARED_BIT_INDEX &&
      listsInChain === listBit(compiledEntry.settings.listIndex) &&
      !index.finder.isAbridged &&
      takesLoneWords(compiledEntry);
    this.entries.push(compiledEntry);
    const place = this.known.push({
      length,
      next: nextOutput[pattern],
      listsInChain,
      compiledEntry,
    });
    return (this.places[pattern] = (place << LENGTH_BITS) | (isLone ? length : 0));
  }
}
