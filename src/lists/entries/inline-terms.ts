import { LimitError } from "../../matching/limits";
import type { Task } from "../../base/task";
import { type CheckedList, settingProblem } from "../schema/list-settings";
import type { Problem } from "../model";
import { parsedListProblems } from "./remarks";
import { ParsedList } from "./parsed-list";
import { sharedEnds, spliceParsedList } from "./reuse";
import { addTermItem } from "./term-items";

/** Reads the `terms` of one list, and later only the items that have changed. */
export class InlineTerms {
  private parsedList = new ParsedList();
  /** The items as strings, since every change of the settings gives new objects. */
  private fingerprints: readonly string[] = [];

  /** Adds what is wrong to `problems`. Gives the same object while the items stay the same. */
  *read({ name, setting }: CheckedList, problems: Problem[]): Task<ParsedList> {
    try {
      yield* this.update(setting);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      problems.push(settingProblem(name, ["terms"], `: ${error.message}`));
      return new ParsedList();
    }
    problems.push(...parsedListProblems(name, this.parsedList));
    return this.parsedList;
  }

  private *update({ terms: items = [], caseSensitive, kind }: CheckedList["setting"]): Task {
    const changed = new ParsedList(undefined, { caseSensitive, kind });
    const fingerprints = new Array<string>(items.length);
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      fingerprints[index] = typeof item === "string" ? item : `\0${JSON.stringify(item)}`;
      if (changed.isDue()) yield;
    }
    const old = this.parsedList;
    const isComparable = old.options.caseSensitive === caseSensitive && old.options.kind === kind;
    const [head, tail] = isComparable ? sharedEnds(this.fingerprints, fingerprints) : [0, 0];
    const shift = items.length - this.fingerprints.length;
    if (isComparable && shift === 0 && head === items.length) return;

    const isPartial = head + tail > 0 && old.omittedRemarks === 0;
    const [start, end] = isPartial ? [head, items.length - tail] : [0, items.length];
    yield* changed.each(items.slice(start, end), (item, index) =>
      addTermItem(changed, start + index, item),
    );
    this.parsedList = isPartial
      ? spliceParsedList(old, changed, start, end - shift, shift)
      : changed;
    this.fingerprints = fingerprints;
  }
}
