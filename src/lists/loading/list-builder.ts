import type { List } from "../../matching/model";
import type { Task } from "../../base/task";
import { ConflictIndex } from "../entries/conflicts";
import { InlineTerms } from "../entries/inline-terms";
import { listOptions } from "../schema/list-options";
import type { CheckedList } from "../schema/list-settings";
import type { Problem } from "../model";
import type { ParsedList } from "../entries/parsed-list";
import { areSame } from "../entries/reuse";
import { joinEntries } from "../entries/vocabulary";

/** Puts one list together, load after load. While nothing changes, it gives the same object. */
export class ListBuilder {
  private readonly terms = new InlineTerms();
  private built?: {
    readonly key: string;
    readonly parsedLists: readonly ParsedList[];
    readonly list: List;
  };
  private conflicts?: { readonly key: string; readonly index: ConflictIndex };

  *build(checked: CheckedList, files: readonly ParsedList[], problems: Problem[]): Task<List> {
    const { name, setting } = checked;
    const parsedLists = [yield* this.terms.read(checked, problems), ...files];
    const key = JSON.stringify({ ...setting, terms: undefined });
    const last =
      this.built && areSame(this.built.parsedLists, parsedLists) ? this.built : undefined;
    let list = last?.key === key ? last.list : undefined;
    if (!list) {
      const entries = last?.list.entries ?? (yield* joinEntries(parsedLists));
      list = {
        ...listOptions(name, setting, files),
        entries,
      };
      this.built = { key, parsedLists, list };
    }
    const index = yield* this.updateConflicts(list);
    problems.push(
      ...index.problems(
        name,
        parsedLists.map((parsedList) => parsedList.file),
      ),
    );
    return list;
  }

  private *updateConflicts({ caseSensitive, ignoreAccents, entries }: List): Task<ConflictIndex> {
    const key = `${caseSensitive} ${ignoreAccents}`;
    const index =
      this.conflicts?.key === key
        ? this.conflicts.index
        : new ConflictIndex({ caseSensitive, ignoreAccents });
    // An abort must not leave a half-updated index behind.
    this.conflicts = undefined;
    yield* index.update(entries);
    this.conflicts = { key, index };
    return index;
  }
}
