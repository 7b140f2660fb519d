import { finish } from "../base/task";
import { checkBytes, checkFile, type CheckedFile } from "../project/check/file-check";
import type { Skip } from "../project/walk/skips";
import type { Findings } from "./findings";
import { fixedBytes } from "./fixed-bytes";
import { nodeFileSystem, toNativePath } from "../disk/node-file-system";
import { displayPath } from "./problems";
import { Progress } from "./progress";
import { replaceFile } from "../disk/replace-file";
import type { CheckTarget, InputTarget } from "./targets";

const GONE: Skip = { reason: "unreadable", detail: "deleted during the check" };

export async function checkTargets(
  targets: readonly CheckTarget[],
  fix: boolean,
  findings: Findings,
): Promise<void> {
  if (fix) deferSignals();
  const progress = new Progress();
  const total = targets.filter(({ skip }) => !skip).length;
  const fixedPaths = new Set<string>();
  let checked = 0;
  for (const target of targets) {
    const { path, checker, skip, isNamed } = target;
    let result = skip ?? (await checkFile(checker.selection, checker.dictionary, path)) ?? GONE;
    if (fix && "hits" in result) result = await fixFile(target, result, fixedPaths, findings);
    const isBinary = "reason" in result && result.reason === "binary";
    const isExpected =
      isNamed || (isBinary && checker.selection.languages.byPath(path) !== undefined);
    findings.add(displayPath(path), result, isExpected);
    if (!skip) await progress.show(++checked, total);
  }
  await progress.end();
}

/** Returns the input, after Fix All if that is asked for and possible. */
export function checkStandardInput(
  { path, checker: { selection, dictionary } }: InputTarget,
  input: Uint8Array,
  fix: boolean,
  findings: Findings,
): Uint8Array {
  const file = path === undefined ? "<stdin>" : displayPath(path);
  const check = (bytes: Uint8Array): CheckedFile | Skip =>
    finish(checkBytes(selection, dictionary, path, bytes));
  const result = (path === undefined ? undefined : selection.skipFile(path)) ?? check(input);
  let fixed: ReturnType<typeof fixedBytes>;
  try {
    if (fix && "hits" in result) fixed = fixedBytes(result);
  } catch (error) {
    findings.failToFix(file, error);
  }
  if (fixed) findings.countFix(fixed.count);
  findings.add(file, fixed ? check(fixed.bytes) : result, true);
  return fixed?.bytes ?? input;
}

/** Returns what is true of the file afterwards. */
async function fixFile(
  { path, checker }: CheckTarget,
  file: CheckedFile,
  fixedPaths: Set<string>,
  findings: Findings,
): Promise<CheckedFile | Skip> {
  try {
    const fixed = fixedBytes(file);
    if (!fixed) return file;
    const realPath = await nodeFileSystem.realPath(path);
    // Links can lead to a file twice, or to a list, and Fix All is one pass over a document.
    if (fixedPaths.has(realPath) || checker.selection.skipDefinition(realPath)) return file;
    replaceFile(toNativePath(realPath), file.bytes, fixed.bytes);
    fixedPaths.add(realPath);
    findings.countFix(fixed.count);
    return finish(checkBytes(checker.selection, checker.dictionary, path, fixed.bytes));
  } catch (error) {
    findings.failToFix(displayPath(path), error);
    return file;
  }
}

/** With a listener, a signal waits for a write under way, which then leaves no temporary file. */
function deferSignals(): void {
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => process.kill(process.pid, signal));
  }
}
