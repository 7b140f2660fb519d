import { fstatSync } from "node:fs";
import { SEVERITIES } from "../matching/model";
import { counted } from "../base/wording";
import { describeSkip, skipKind, type SkipReason } from "../project/walk/skips";
import { UsageError, type CheckArguments } from "./arguments";
import type { Changes } from "./changes/changes";
import { InputCheck } from "./check-inputs";
import { printFindings } from "./check-output";
import type { DiskProject } from "../disk/disk-project";
import { isWorkspaceFile } from "../disk/folder-settings";
import { Findings, type LeftOut } from "./findings";
import type * as Fixing from "./fixing/fix-run";
import { toNativePath } from "../disk/node-file-system";
import { stderr, stdout } from "./output";
import { EXIT, hasErrors } from "./problems";
import { openNamedProject, reviewProject } from "./project";
import { findInput, findTargets } from "./targets";

/** Runs `termlight check`, and returns the exit status. */
export async function check(args: CheckArguments): Promise<number> {
  if (args.fix?.mode === "interactive" && !(process.stdin.isTTY && process.stderr.isTTY)) {
    throw new UsageError("--interactive needs a terminal. Use --diff to read the fixes.");
  }
  const changes = args.changes && new (await import("./changes/changes")).Changes(args.changes);
  const project = await openNamedProject(args);
  const { stdin } = args;
  let input = stdin && (await readStandardInput());
  const findings = new Findings([], args.verbose);
  if ("message" in project) findings.problems.push(project);
  else input = await checkProject(project, args, input, findings, changes);
  // As a filter it always passes the text on, so that a failure never empties an editor's buffer.
  const filtered = args.fix?.mode === "write" ? input : undefined;
  if (filtered) await stdout.write(filtered);
  await printFindings(findings, args, filtered ? stderr : stdout);
  return exitStatus(findings, args);
}

/** Returns the input, after Fix All if that is asked for and possible. */
async function checkProject(
  project: DiskProject,
  args: CheckArguments,
  input: Uint8Array | undefined,
  findings: Findings,
  changes: Changes | undefined,
): Promise<Uint8Array | undefined> {
  // Finding the files resolves their configurations, so all are known before the first fix.
  const found = input
    ? await findInput(project, args.stdin?.name)
    : await findTargets(project, pathsToCheck(args, project), changes);
  const { problems, hasTerms } = await reviewProject(project);
  for (const problem of problems) findings.problems.push(problem);
  const { output } = args;
  const files = output === undefined ? undefined : await import("./report-files");
  await files?.refuseToOverwrite(project, output!, args.paths);
  if (!hasTerms) return input;
  // The part that failed to load may hold the exceptions.
  const fix = hasErrors(problems) ? undefined : args.fix;
  if (fix !== args.fix)
    findings.fail("Nothing was fixed, because the settings or lists have errors.");
  const checkers = project.folders.flatMap(({ resolver }) => resolver.checkers);
  const fixRun = fix && loadFixRun(fix, checkers, findings);
  const inputs = new InputCheck(args, findings, fixRun, changes);
  if ("targets" in found) {
    findings.problems.push(...found.problems);
    await inputs.checkTargets(
      (await files?.withoutOutput(found.targets, output!)) ?? found.targets,
    );
  } else if (input) input = await inputs.checkStandardInput(found, input);
  fixRun?.close();
  // A change need not touch any file that is checked.
  if (!changes) requireCheckedFiles(findings, project, "targets" in found && found.hasFolders);
  return input;
}

function loadFixRun(...args: ConstructorParameters<typeof Fixing.FixRun>): Fixing.FixRun {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loads on first use
  return new (require("./fixing/fix-run") as typeof Fixing).FixRun(...args);
}

async function readStandardInput(): Promise<Uint8Array> {
  // Node would give an empty stream.
  if (fstatSync(0).isDirectory()) throw new Error("Standard input is a folder.");
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

export function pathsToCheck(
  { paths, config }: Pick<CheckArguments, "paths" | "config">,
  { folders }: DiskProject,
): readonly string[] {
  if (paths.length > 0) return paths;
  return config && isWorkspaceFile(config)
    ? folders.map(({ folder }) => toNativePath(folder))
    : ["."];
}

/**
 * A run that checked no file fails. The exception is a commit hook's case: it named only files,
 * and each is one that is not meant to be checked.
 */
export function requireCheckedFiles(
  findings: Findings,
  { folders }: DiskProject,
  hasFolders: boolean,
): void {
  if (findings.checkedFiles > 0 || hasErrors(findings.problems)) return;
  const isSwitchedOff = folders.every(({ resolver, values }) =>
    resolver.checkers.every(({ config: { settings, layers } }) => {
      const named = [...values.languageIds, ...layers.flatMap((one) => [...one.enabledFor.keys()])];
      // One package may be switched off, and a commit may touch only that.
      const isLocal =
        resolver.findsConfigFiles && layers.some(({ values }) => values.enabled === false);
      return !isLocal && ![undefined, ...named].some((id) => settings.isEnabled(id));
    }),
  );
  const isIntended = (skip: LeftOut): boolean =>
    skipKind(skip) === "excluded" || skip.reason === "binary";
  if (!hasFolders && !isSwitchedOff && findings.leftOut.every(isIntended)) return;
  const counts = new Map<SkipReason, number>();
  for (const { reason } of findings.leftOut) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  const causes = [...counts].map(
    ([reason, count]) => `${describeSkip({ reason })} (${counted(count, "path")})`,
  );
  const why = causes.length > 0 ? `Left out: ${causes.join("; ")}.` : "There are no files.";
  findings.fail(`No file was checked. ${why}`);
}

function exitStatus(
  { files, problems, fixedFiles, unusedDirectives }: Findings,
  { failOn, fix, changes }: CheckArguments,
): number {
  if (hasErrors(problems)) return EXIT.failed;
  if (fix?.mode === "diff") return fixedFiles > 0 ? EXIT.hits : EXIT.clean;
  const failing = failOn === "never" ? [] : SEVERITIES.slice(0, SEVERITIES.indexOf(failOn) + 1);
  if (unusedDirectives > 0 && failing.includes("warning")) return EXIT.hits;
  // The index still holds what was fixed in the working copy, and a hook must not let that pass.
  if (changes?.staged && fixedFiles > 0 && failOn !== "never") return EXIT.hits;
  const fails = files.some(({ hits }) => hits.some(({ severity }) => failing.includes(severity)));
  return fails ? EXIT.hits : EXIT.clean;
}
