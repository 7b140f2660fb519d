import type { List } from "../../matching/model";
import type { Task } from "../../base/task";
import { ConflictIndex } from "../entries/conflicts";
import { InlineTerms } from "../entries/inline-terms";
import { lazy } from "../formats/lazy-readers";
import { withForms } from "../inflection";
import { listOptions } from "../schema/list-options";
import type { CheckedList } from "../schema/list-settings";
import type { KeyOrigins, Problem } from "../model";
import type { ParsedList } from "../entries/parsed-list";
import { areSame } from "../entries/reuse";
import { joinEntries } from "../entries/vocabulary";

/** Puts one list together, load after load. While nothing changes, it gives the same object. */
export class ListBuilder {
  private readonly terms = new InlineTerms();
  private built?: {
    readonly parsedLists: readonly ParsedList[];
    /** Without their inflected forms. */
    readonly entries: List["entries"];
    readonly languageOf: List["languageOf"];
    /** By their options, which folders that share the entries may set differently. */
    readonly lists: Map<string, List>;
  };
  private conflicts?: { readonly key: string; readonly index: ConflictIndex };

  *build(
    checked: CheckedList,
    files: readonly ParsedList[],
    problems: Problem[],
    originOf?: KeyOrigins,
  ): Task<List> {
    const { name, setting } = checked;
    const parsedLists = [yield* this.terms.read(checked, problems), ...files];
    if (!this.built || !areSame(this.built.parsedLists, parsedLists)) {
      const hasConfig = files.some(({ vale }) => vale?.config);
      const vale = hasConfig ? yield* lazy.vale().underConfigurations(files) : undefined;
      const entries = yield* joinEntries(parsedLists, vale?.entries);
      this.built = { parsedLists, entries, languageOf: vale?.languageOf, lists: new Map() };
    }
    const { entries, languageOf, lists } = this.built;
    const globFolders = ["include", "exclude"].map((key) => originOf?.(key)?.globFolder);
    const key = JSON.stringify([{ ...setting, terms: undefined }, globFolders]);
    const list = lists.get(key) ?? {
      ...listOptions(name, setting, files, originOf),
      ...(languageOf && { languageOf, isConfigured: true }),
      entries: yield* withForms(entries, setting),
    };
    lists.set(key, list);
    const index = yield* this.updateConflicts({ ...list, entries });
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
