import { finish } from "../base/task";
import { checkBytes, checkFile, type CheckedFile } from "../project/check/file-check";
import { addFixes } from "../project/check/located-fixes";
import type { Checker } from "../project/checker";
import type { Skip } from "../project/walk/skips";
import type { Findings } from "./findings";
import type { FixRun } from "./fixing/fix-run";
import { displayPath } from "./problems";
import { Progress } from "./progress";
import type { CheckTarget, InputTarget } from "./targets";

const GONE: Skip = { reason: "unreadable", detail: "deleted during the check" };

/** What is done with a file beyond checking it. */
export interface Treatment {
  readonly fixRun?: FixRun;
  /** How much the output tells of each fix. Any of it takes a parse of the file. */
  readonly fixDetail: "none" | "safety" | "edits";
}

export async function checkTargets(
  targets: readonly CheckTarget[],
  { fixRun, fixDetail }: Treatment,
  findings: Findings,
): Promise<void> {
  const progress = new Progress();
  const total = targets.filter(({ skip }) => !skip).length;
  let checked = 0;
  for (const target of targets) {
    const { path, checker, skip, isNamed } = target;
    let result = skip ?? (await checkFile(checker.selection, checker.dictionary, path)) ?? GONE;
    if (fixRun && "hits" in result) result = await fixRun.fixFile(path, checker, result);
    describeFixes(result, checker, fixDetail);
    const isBinary = "reason" in result && result.reason === "binary";
    const isExpected =
      isNamed || (isBinary && checker.selection.languages.byPath(path) !== undefined);
    findings.add(displayPath(path), result, isExpected);
    if (!skip && !fixRun?.usesTerminal) await progress.show(++checked, total);
  }
  await progress.end();
}

/** Returns the input, after Fix All if that is asked for and possible. */
export async function checkStandardInput(
  { path, checker }: InputTarget,
  input: Uint8Array,
  { fixRun, fixDetail }: Treatment,
  findings: Findings,
): Promise<Uint8Array> {
  const { selection, dictionary } = checker;
  const check = (bytes: Uint8Array): CheckedFile | Skip =>
    finish(checkBytes(selection, dictionary, path, bytes));
  let result = (path === undefined ? undefined : selection.skipFile(path)) ?? check(input);
  const fixed = fixRun && "hits" in result ? await fixRun.fixInput(path, checker, result) : input;
  if (fixed !== input) result = check(fixed);
  describeFixes(result, checker, fixDetail);
  findings.add(path === undefined ? "<stdin>" : displayPath(path), result, true);
  return fixed;
}

function describeFixes(
  file: CheckedFile | Skip,
  { dictionary }: Checker,
  detail: Treatment["fixDetail"],
): void {
  if (detail === "none" || !("hits" in file) || file.hits.length === 0) return;
  const text = file.text.slice(0, file.text.length);
  finish(addFixes(text, file.hits, dictionary.fixer(text, file.options), detail === "edits"));
}
