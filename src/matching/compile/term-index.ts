import type { Task } from "../../base/task";
import { NONE } from "../../automaton/trie";
import type { EntryTable } from "./entry-table";
import type { MatchMode } from "../model";
import { PhraseFinderBuilder, type PhraseFinder } from "./phrase-finder";
import { isSearchable } from "../text/term-key";

/** The lists from this index on share one bit. */
export const SHARED_BIT_INDEX = 29;
const CHARACTERS_PER_PAUSE = 20_000;

export function listBit(listIndex: number): number {
  return 1 << Math.min(listIndex, SHARED_BIT_INDEX);
}

/** One automaton for some entries of a table. */
export interface TermIndex {
  readonly finder: PhraseFinder;
  /** The entry of each pattern, or `NONE` if it has been removed. */
  readonly entryNumbers: Int32Array;
  /** For each pattern, the bits of the lists that have it or one of its next outputs. */
  readonly listsInChain: Int32Array;
}

interface IndexOptions {
  /** The entries to index. Absent for all. */
  readonly numbers?: readonly number[];
  /** Stands in for the entries' own. */
  readonly endMode?: MatchMode;
  readonly denseBytes?: number;
}

export function* buildTermIndex(
  table: EntryTable,
  { numbers, endMode, denseBytes }: IndexOptions = {},
): Task<TermIndex> {
  const builder = new PhraseFinderBuilder();
  const count = numbers?.length ?? table.entries.length;
  let added = 0;
  const addSome = (): void => {
    for (let characters = 0; added < count && characters < CHARACTERS_PER_PAUSE; added++) {
      const number = numbers ? numbers[added] : added;
      const { term, pattern } = table.entries[number];
      const settings = table.settingsAt(number);
      if (!pattern && isSearchable(term))
        builder.add(term, number, endMode ? { ...settings, endMode } : settings);
      characters += term.length + 1;
    }
  };
  while (added < count) {
    addSome();
    yield;
  }
  const finder = yield* builder.build(denseBytes);
  return { finder, entryNumbers: finder.owners, listsInChain: listsInChains(finder, table) };
}

function listsInChains({ machine, owners }: PhraseFinder, table: EntryTable): Int32Array {
  const { outputOrder, nextOutput } = machine;
  const bits = new Int32Array(owners.length);
  for (let place = outputOrder.length - 1; place >= 0; place--) {
    const pattern = outputOrder[place];
    const inherited = nextOutput[pattern] === NONE ? 0 : bits[nextOutput[pattern]];
    bits[pattern] = listBit(table.settingsAt(owners[pattern]).listIndex) | inherited;
  }
  return bits;
}
