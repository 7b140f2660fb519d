import type { Store } from "../../base/store";
import type { Task } from "../../base/task";
import { buildAllowedPhrases, type AllowedPhrases } from "../rules/allowed-phrases";
import { Candidates } from "./candidates";
import { EntryTable } from "./entry-table";
import { engine } from "../expressions/engine";
import type { PatternIndex } from "../expressions/pattern-index";
import type { List } from "../model";
import { MAX_MARKUP_LENGTH } from "../text/inline-markup";
import { patchIndexes, type TermIndexes } from "./patch";
import { LONGEST_EXPANSION } from "./phrase-finder";
import { storedTermIndex } from "./stored-index";
import { buildTermIndex, type TermIndex } from "./term-index";

/** For the markup inside a hit, and what is read beyond its end. */
const MARKUP_REACH = 2 * MAX_MARKUP_LENGTH + 64;

/** Some lists, compiled into everything that a scan looks up. */
export class CompiledLists {
  /** How many solid characters to either side of its start can decide on a hit. */
  readonly reach: number;
  private gathered: readonly [main: Candidates, added?: Candidates] | undefined;

  static *build(
    lists: readonly List[],
    previous?: CompiledLists,
    store?: Store,
  ): Task<CompiledLists> {
    const table = yield* EntryTable.build(lists);
    const patched = previous && (yield* patchIndexes(previous.indexes, previous.table, table));
    const indexes = patched ?? {
      main: yield* store ? storedTermIndex(store, table) : buildTermIndex(table),
      changes: 0,
    };
    const allowed = yield* buildAllowedPhrases(table.allSettings);
    const isOpen = table.openNumbers.length > 0;
    const patterns = isOpen ? yield* engine().PatternIndex.build(table) : undefined;
    return new CompiledLists(table, indexes, allowed, patterns);
  }

  private constructor(
    readonly table: EntryTable,
    public indexes: TermIndexes,
    readonly allowed: AllowedPhrases | undefined,
    readonly patterns: PatternIndex | undefined,
  ) {
    const finders = [indexes.main.finder, indexes.added?.finder, allowed?.finder, patterns];
    this.reach =
      Math.max(...finders.map((finder) => finder?.reach ?? 0)) +
      table.longestReplacement * LONGEST_EXPANSION +
      MARKUP_REACH;
  }

  get candidates(): readonly [main: Candidates, added?: Candidates] {
    const { main, added } = this.indexes;
    const gather = (index: TermIndex): Candidates => new Candidates(index, this.table);
    return (this.gathered ??= [gather(main), added && gather(added)]);
  }

  /** Replaces a patched pair of automatons by one. */
  *merge(): Task {
    if (this.indexes.changes === 0) return;
    this.indexes = { main: yield* buildTermIndex(this.table), changes: 0 };
    this.gathered = undefined;
  }
}
