import { lazyConcat } from "../../base/lazy-array";
import type { Task } from "../../base/task";
import { LimitError, MAX_TERM_LENGTH, MAX_TERMS } from "../limits";
import type { Entry, EntryDefaults, List, NamedRule, Tool } from "../model";
import { matchSettingsOf, type MatchSettings } from "./match-settings";
import { outlineOf, type EntryOutline } from "./stored-entries";

export const ENTRIES_PER_PAUSE = 10_000;

/** The entries of all lists, numbered in order. The lower number wins a tie. */
export class EntryTable {
  readonly entries: readonly Entry[];
  readonly allSettings: MatchSettings[] = [];
  /** The entries with an open-ended pattern. */
  readonly openNumbers: number[] = [];
  /** By track. The first tracks are those of the lists themselves, and have no rule. */
  readonly trackRules: (NamedRule | undefined)[];
  readonly tools = new Set<Tool>();
  longestReplacement = 0;
  private readonly ruleTracks = new Map<string, number>();
  private readonly settingsIndexes: Int32Array;

  static *build(lists: readonly List[]): Task<EntryTable> {
    const size = lists.reduce((sum, list) => sum + list.entries.length, 0);
    if (size > MAX_TERMS) {
      throw new LimitError(`The lists hold ${size} terms, over the limit of ${MAX_TERMS} terms.`);
    }
    const table = new EntryTable(lists, size);
    let first = 0;
    for (const [listIndex, { entries }] of lists.entries()) {
      const settingsIndexes = new Map<EntryDefaults | undefined, number>();
      const outline = outlineOf(entries);
      if (outline) table.fillFromOutline(listIndex, settingsIndexes, first, outline);
      for (let from = 0; !outline && from < entries.length; from += ENTRIES_PER_PAUSE) {
        table.fill(listIndex, settingsIndexes, first, from);
        yield;
      }
      first += entries.length;
    }
    return table;
  }

  private constructor(
    readonly lists: readonly List[],
    size: number,
  ) {
    const parts = lists.map(({ entries }) => entries);
    if (parts.length === 1) this.entries = parts[0];
    else
      this.entries = parts.some(outlineOf) ? lazyConcat(parts) : ([] as Entry[]).concat(...parts);
    this.trackRules = lists.map(() => undefined);
    this.settingsIndexes = new Int32Array(size);
  }

  settingsAt(number: number): MatchSettings {
    return this.allSettings[this.allSettings.length > 1 ? this.settingsIndexes[number] : 0];
  }

  private addSettings(listIndex: number, defaults: EntryDefaults | undefined): number {
    const { rule, tool } = defaults ?? {};
    if (tool) this.tools.add(tool);
    let track = listIndex;
    if (rule) {
      const key = `${listIndex} ${rule.isStrict} ${rule.name}`;
      track = this.ruleTracks.get(key) ?? this.trackRules.push(rule) - 1;
      this.ruleTracks.set(key, track);
    }
    const settings = matchSettingsOf(this.lists[listIndex], listIndex, defaults, track);
    return this.allSettings.push(settings) - 1;
  }

  /** Reads no entry, since stored ones are made on first use. */
  private fillFromOutline(
    listIndex: number,
    settingsIndexes: Map<EntryDefaults | undefined, number>,
    first: number,
    { runs, longestReplacement }: EntryOutline,
  ): void {
    for (const [run, { first: from, defaults }] of runs.entries()) {
      const settingsIndex = settingsIndexes.get(defaults) ?? this.addSettings(listIndex, defaults);
      settingsIndexes.set(defaults, settingsIndex);
      const to = runs.at(run + 1)?.first ?? this.lists[listIndex].entries.length;
      this.settingsIndexes.fill(settingsIndex, first + from, first + to);
    }
    this.longestReplacement = Math.max(this.longestReplacement, longestReplacement);
  }

  private fill(
    listIndex: number,
    settingsIndexes: Map<EntryDefaults | undefined, number>,
    first: number,
    from: number,
  ): void {
    const list = this.lists[listIndex];
    const to = Math.min(from + ENTRIES_PER_PAUSE, list.entries.length);
    let settingsIndex = -1;
    for (let index = from; index < to; index++) {
      const { term, defaults, replacements, pattern } = list.entries[index];
      if (pattern) this.openNumbers.push(first + index);
      if (term.length > MAX_TERM_LENGTH) {
        throw new LimitError(
          `A term in the list "${list.name}" is over the limit of ${MAX_TERM_LENGTH} characters.`,
        );
      }
      if (settingsIndex < 0 || this.allSettings[settingsIndex].defaults !== defaults) {
        settingsIndex = settingsIndexes.get(defaults) ?? this.addSettings(listIndex, defaults);
        settingsIndexes.set(defaults, settingsIndex);
      }
      if (settingsIndex > 0) this.settingsIndexes[first + index] = settingsIndex;
      for (let choice = 0; choice < replacements.length; choice++) {
        this.longestReplacement = Math.max(this.longestReplacement, replacements[choice].length);
      }
    }
  }
}
