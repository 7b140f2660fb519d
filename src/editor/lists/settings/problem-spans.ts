import { InlineTerms } from "../../../lists/entries/inline-terms";
import { checkLists } from "../../../lists/schema/list-settings";
import type { Problem } from "../../../lists/model";
import { locateSetting } from "../../../lists/schema/setting-locations";
import type { Span } from "../../../matching/model";
import type { Task } from "../../../base/task";
import { unsavedDocument } from "../file-edits";
import { valueAt, type ReadFile } from "./list-settings";
import type { SettingsText } from "./settings-text";

export interface SettingSpan {
  readonly file: ReadFile;
  readonly problem: Problem;
  readonly span: Span;
}

/**
 * Places each problem in the strongest file that has the value at fault. A file with unsaved changes
 * is checked as it stands, since VS Code tells only of saved settings.
 */
export function* locateProblems(
  problems: readonly Problem[],
  inForce: unknown,
  files: readonly ReadFile[],
): Task<SettingSpan[]> {
  const spans: SettingSpan[] = [];
  const unplaced = new Set(problems);
  for (const file of files.toReversed()) {
    const { content } = file;
    const own = unsavedDocument(file.uri) ? yield* checkDraft(content) : [];
    const lists = content.value([]);
    for (const problem of unplaced) {
      const path = problem.setting ?? [];
      if (
        isSameFault(valueAt(lists, path), valueAt(inForce, path), path.length) &&
        unplaced.delete(problem)
      )
        own.push(problem);
      yield;
    }
    for (const problem of own) {
      const span = locateSetting(content.text, problem.setting);
      if (span) spans.push({ file, problem, span });
    }
  }
  return spans;
}

/** A list as a whole is merged from several levels, so no file need have the same object. */
function isSameFault(written: unknown, inForce: unknown, depth: number): boolean {
  if (written === undefined) return false;
  const isMerged = depth < 2 && typeof written === "object" && typeof inForce === "object";
  return isMerged || JSON.stringify(written) === JSON.stringify(inForce);
}

function* checkDraft(content: SettingsText): Task<Problem[]> {
  const { lists, problems } = checkLists(content.value([]));
  for (const list of lists) {
    problems.push(...list.problems);
    if (list.enabled && list.isValid) yield* new InlineTerms().read(list, problems);
  }
  return problems;
}
