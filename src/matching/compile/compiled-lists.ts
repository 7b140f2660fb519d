import type { Task } from "../../base/task";
import { buildAllowedPhrases, type AllowedPhrases } from "../rules/allowed-phrases";
import { Candidates } from "./candidates";
import { EntryTable } from "./entry-table";
import type { List } from "../model";
import { OwnReplacements } from "../rules/own-replacements";
import { patchIndexes, type TermIndexes } from "./patch";
import { LONGEST_EXPANSION } from "./phrase-finder";
import { buildTermIndex, type TermIndex } from "./term-index";

/** Some lists, compiled into everything that a scan looks up. */
export class CompiledLists {
  readonly ownReplacements = new OwnReplacements();
  /** How many solid characters to either side of its start can decide on a hit. */
  readonly reach: number;
  private gathered: readonly [main: Candidates, added?: Candidates] | undefined;

  static *build(lists: readonly List[], previous?: CompiledLists): Task<CompiledLists> {
    const table = yield* EntryTable.build(lists);
    const patched = previous && (yield* patchIndexes(previous.indexes, previous.table, table));
    const indexes = patched ?? { main: yield* buildTermIndex(table), changes: 0 };
    return new CompiledLists(table, indexes, yield* buildAllowedPhrases(table.allSettings));
  }

  private constructor(
    readonly table: EntryTable,
    public indexes: TermIndexes,
    readonly allowed: AllowedPhrases | undefined,
  ) {
    const finders = [indexes.main.finder, indexes.added?.finder, allowed?.finder];
    this.reach =
      Math.max(...finders.map((finder) => finder?.reach ?? 0)) +
      table.longestReplacement * LONGEST_EXPANSION;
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
