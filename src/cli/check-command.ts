import { fstatSync } from "node:fs";
import { SEVERITIES } from "../matching/model";
import { counted } from "../base/wording";
import { describeSkip, skipKind, type SkipReason } from "../project/walk/skips";
import type { CheckArguments } from "./arguments";
import { checkStandardInput, checkTargets } from "./check-inputs";
import { printFindings } from "./check-output";
import { createCheckers } from "./checkers";
import { isWorkspaceFile } from "./config";
import { Findings, type LeftOut } from "./findings";
import { toNativePath } from "../disk/node-file-system";
import { stderr, stdout } from "./output";
import { EXIT, hasErrors } from "./problems";
import { loadProject, type Project } from "./project";
import { findTargets } from "./targets";

/** Runs `termlight check`, and returns the exit status. */
export async function check(args: CheckArguments): Promise<number> {
  const project = await loadProject(args);
  const findings = new Findings(project.problems, args.verbose);
  const { stdin } = args;
  let input = stdin && (await readStandardInput());
  if (project.hasTerms) {
    const checkers = await createCheckers(project.folders);
    // The part that failed to load may hold the exceptions.
    const fix = args.fix && !hasErrors(project.problems);
    if (fix !== args.fix)
      findings.fail("Nothing was fixed, because the settings or lists have errors.");
    let hasFolders = false;
    if (input) {
      input = await checkStandardInput(checkers, input, { ...stdin, fix }, findings);
    } else {
      const found = await findTargets(checkers, pathsToCheck(args, project));
      findings.problems.push(...found.problems);
      hasFolders = found.hasFolders;
      await checkTargets(found.targets, fix, findings);
    }
    requireCheckedFiles(findings, project, hasFolders);
  }
  // As a filter it always passes the text on, so that a failure never empties an editor's buffer.
  const filtered = args.fix ? input : undefined;
  if (filtered) await stdout.write(filtered);
  await printFindings(findings, args, filtered ? stderr : stdout);
  return exitStatus(findings, args);
}

async function readStandardInput(): Promise<Uint8Array> {
  // Node would give an empty stream.
  if (fstatSync(0).isDirectory()) throw new Error("Standard input is a folder.");
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

function pathsToCheck({ paths, config }: CheckArguments, { folders }: Project): readonly string[] {
  if (paths.length > 0) return paths;
  return config && isWorkspaceFile(config)
    ? folders.map(({ folder }) => toNativePath(folder))
    : ["."];
}

/**
 * A run that checked no file fails. The exception is a commit hook's case: it named only files,
 * and each is one that is not meant to be checked.
 */
function requireCheckedFiles(findings: Findings, { folders }: Project, hasFolders: boolean): void {
  if (findings.checkedFiles > 0 || hasErrors(findings.problems)) return;
  const isSwitchedOff = folders.every(
    ({ settings, values }) =>
      ![undefined, ...values.languageIds].some((id) => settings.isEnabled(id)),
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

function exitStatus({ files, problems }: Findings, { failOn }: CheckArguments): number {
  if (hasErrors(problems)) return EXIT.failed;
  const failing = failOn === "never" ? [] : SEVERITIES.slice(0, SEVERITIES.indexOf(failOn) + 1);
  const fails = files.some(({ hits }) => hits.some(({ severity }) => failing.includes(severity)));
  return fails ? EXIT.hits : EXIT.clean;
}
