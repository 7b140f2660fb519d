import type { List } from "../../matching/model";
import { finish } from "../../base/task";
import { InlineTerms } from "../entries/inline-terms";
import { withForms } from "../inflection";
import { listOptions } from "../schema/list-options";
import { checkLists } from "../schema/list-settings";
import type { Problem } from "../model";

/** The enabled, valid lists of a `termlight.lists` value, with their `terms` but not their `files`. */
export function inlineLists(setting: unknown): { lists: List[]; problems: Problem[] } {
  const { lists: checked, problems } = checkLists(setting);
  const lists: List[] = [];
  for (const list of checked) {
    for (const problem of list.problems) problems.push(problem);
    if (!list.enabled || !list.isValid) continue;
    const written = finish(new InlineTerms().read(list, problems)).entries;
    const entries = finish(withForms(written, list.setting));
    lists.push({ ...listOptions(list.name, list.setting, []), entries });
  }
  return { lists, problems };
}
