import { chooseEncoding, decode } from "../base/decoding";
import { counted, formatCount, reasonOf } from "../base/wording";
import { nodeFileSystem, toNativePath } from "../disk/node-file-system";
import { createFile, replaceFile } from "../disk/replace-file";
import { BaselineRun } from "../project/baseline/run";
import type { UpdatedBaseline } from "../project/baseline/update";
import { checkFile } from "../project/check/file-check";
import { logSafe } from "../report/plain-text";
import type { DiskProject } from "../disk/disk-project";
import type { BaselineArguments } from "./arguments";
import { pathsToCheck, requireCheckedFiles } from "./check-command";
import { notices } from "./check-output";
import { Findings } from "./findings";
import { stderr, stdout } from "./output";
import { displayPath, EXIT, hasErrors } from "./problems";
import { openNamedProject, reviewProject } from "./project";
import { findTargets } from "./targets";

/** Runs `termlight baseline`, and returns the exit status. */
export async function baseline(args: BaselineArguments): Promise<number> {
  const project = await openNamedProject({ ...args, usesBaseline: true });
  const findings = new Findings([], false);
  if ("message" in project) findings.problems.push(project);
  const updates = "message" in project ? [] : await update(project, args, findings);
  for (const one of updates) {
    try {
      await write(one);
      await stdout.write(`${logSafe(describe(one, args))}\n`);
    } catch (error) {
      findings.fail(`The baseline was not written. ${reasonOf(error)}`, displayPath(one.path));
    }
  }
  await stderr.writeAll(notices(findings, "text", false));
  return hasErrors(findings.problems) ? EXIT.failed : EXIT.clean;
}

async function update(
  project: DiskProject,
  args: BaselineArguments,
  findings: Findings,
): Promise<UpdatedBaseline[]> {
  const found = await findTargets(project, pathsToCheck(args, project));
  const { problems } = await reviewProject(project);
  for (const problem of [...problems, ...found.problems]) findings.problems.push(problem);
  // A list that failed to load would lose all its entries.
  if (hasErrors(findings.problems)) {
    findings.fail("The baseline was left as it is, because of these errors.");
    return [];
  }
  const run = new BaselineRun(args.prune ? "prune" : "record");
  for (const checker of project.checkers) if (checker.baseline?.files) run.open(checker);
  for (const { path, checker, skip, isNamed } of found.targets) {
    const result = skip ?? (await checkFile(checker.selection, checker.dictionary, path));
    if (!result) continue;
    findings.add(displayPath(path), result, isNamed);
    if (!skip) await run.add(checker, path, result);
  }
  await followRenames(project, run, new Set(found.targets.map(({ path }) => path)));
  const updates = await run.finish();
  if (updates.length === 0) requireCheckedFiles(findings, project, true);
  return updates;
}

/** A run on a part of the project must not forget the hits of a file that was renamed elsewhere. */
async function followRenames(
  project: DiskProject,
  run: BaselineRun,
  seen: ReadonlySet<string>,
): Promise<void> {
  const folders = await run.foldersWithOrphans();
  if (folders.length === 0) return;
  const { targets } = await findTargets(
    project,
    folders.map((folder) => toNativePath(folder)),
  );
  for (const { path, checker, skip } of targets) {
    if (skip || seen.has(path)) continue;
    const result = await checkFile(checker.selection, checker.dictionary, path);
    if (result) await run.notice(checker, path, result);
  }
}

async function write({ path, text, oldText }: UpdatedBaseline): Promise<void> {
  if (text === undefined) return;
  if (oldText === undefined) return createFile(toNativePath(path), Buffer.from(text));
  const old = await nodeFileSystem.readFile(path);
  if (decode(old, chooseEncoding(old)) !== oldText) throw new Error("It changed during the run.");
  replaceFile(toNativePath(await nodeFileSystem.realPath(path)), old, Buffer.from(text));
}

function describe(update: UpdatedBaseline, { prune }: BaselineArguments): string {
  const { path, text, oldText, total, added, dropped } = update;
  if (text === undefined && oldText === undefined)
    return `There is no ${displayPath(path)} to prune.`;
  const changes = [!prune && `${formatCount(added)} added`, `${formatCount(dropped)} dropped`];
  const change = text === undefined ? "unchanged" : changes.filter(Boolean).join(", ");
  return `${displayPath(path)} holds ${counted(total, "known hit")} (${change}).`;
}
