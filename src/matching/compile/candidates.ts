import { NONE } from "../../automaton/trie";
import type { EntryTable } from "./entry-table";
import type { Entry } from "../model";
import type { MatchSettings } from "./match-settings";
import type { TermIndex } from "./term-index";
import { keyOf } from "../text/term-key";

/** An entry, with all that it takes to check a match of it. */
export interface CompiledEntry {
  readonly number: number;
  readonly entry: Entry;
  readonly settings: MatchSettings;
  readonly key: string;
}

export function compiledEntryAt(table: EntryTable, number: number): CompiledEntry {
  const entry = table.entries[number];
  const settings = table.settingsAt(number);
  return { number, entry, settings, key: keyOf(entry.term, settings.folding, settings.joinsParts) };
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
  /** By pattern: its place in `known`, from 1. */
  private readonly places: Int32Array;

  constructor(
    readonly index: TermIndex,
    private readonly table: EntryTable,
  ) {
    this.places = new Int32Array(index.entryNumbers.length);
  }

  at(pattern: number): Candidate {
    return this.known[(this.places[pattern] || this.gather(pattern)) - 1];
  }

  private gather(pattern: number): number {
    const { finder, entryNumbers, listsInChain } = this.index;
    const number = entryNumbers[pattern];
    return (this.places[pattern] = this.known.push({
      length: finder.machine.patternLength[pattern],
      next: finder.machine.nextOutput[pattern],
      listsInChain: listsInChain[pattern],
      compiledEntry: number === NONE ? undefined : compiledEntryAt(this.table, number),
    }));
  }
}
