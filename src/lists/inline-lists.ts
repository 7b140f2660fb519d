import { LimitError } from "../matching/limits";
import type { List } from "../matching/model";
import { finish, type Task } from "../matching/time-slices";
import { listOptions } from "./list-options";
import { type CheckedList, checkLists, settingProblem } from "./list-settings";
import type { Problem } from "./model";
import { readingProblems } from "./problems";
import { Reading } from "./reading";
import { addTermItem } from "./term-items";

/** The enabled, valid lists of a `termlight.lists` value, with their `terms` but not their `files`. */
export function inlineLists(setting: unknown): { lists: List[]; problems: Problem[] } {
  const { lists: checked, problems } = checkLists(setting);
  const lists: List[] = [];
  for (const list of checked) {
    for (const problem of list.problems) problems.push(problem);
    if (!list.enabled || !list.isValid) continue;
    const { entries } = finish(readTerms(list, problems));
    lists.push({ ...listOptions(list.name, list.setting, []), entries });
  }
  return { lists, problems };
}

/** Reads the `terms` of a list, and adds what is wrong with them to `problems`. */
export function* readTerms({ name, setting }: CheckedList, problems: Problem[]): Task<Reading> {
  const out = new Reading(undefined, { caseSensitive: setting.caseSensitive });
  try {
    yield* out.each(setting.terms ?? [], (item, index) => addTermItem(out, index, item));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    problems.push(settingProblem(name, ["terms"], `: ${error.message}`));
    return new Reading();
  }
  problems.push(...readingProblems(name, out));
  return out;
}
