import * as fs from "node:fs";
import { dirname } from "node:path";
import type { DiskProject } from "../disk/disk-project";
import { nodeFileSystem, resolveNativePath } from "../disk/node-file-system";
import { describeSkip } from "../project/walk/skips";
import type { Pieces, Report } from "../report/model";
import { stepSummary } from "../report/step-summary";
import { UsageError } from "./arguments";
import type { CheckTarget } from "./targets";

const BATCH_LENGTH = 1 << 16;

/** Leaves the `--output` file out of the check, under each of its names. */
export async function withoutOutput(
  targets: readonly CheckTarget[],
  output: string,
): Promise<CheckTarget[]> {
  if (!fs.existsSync(output)) return [...targets];
  const real = await realPath(resolveNativePath(output));
  const marked: CheckTarget[] = [];
  for (const target of targets) {
    const isOutput = !target.skip && (await realPath(target.path)) === real;
    marked.push(isOutput ? { ...target, skip: { reason: "output" } } : target);
  }
  return marked;
}

/** A report must not take the place of a file that the check needs. */
export async function refuseToOverwrite(
  project: DiskProject,
  output: string,
  inputs: readonly string[],
): Promise<void> {
  const path = resolveNativePath(output);
  // Among several, it may be the last run's report that a shell's pattern has picked up.
  if (
    inputs.length === 1 &&
    (await realPath(resolveNativePath(inputs[0]))) === (await realPath(path))
  )
    throw new UsageError("--output would overwrite what is to be checked.");
  for (const name of [path, await realPath(path)]) {
    const skip = project.checkers.at(0)?.selection.skipDefinition(name);
    if (skip) throw new UsageError(`--output would overwrite ${describeSkip(skip)}.`);
  }
}

export function writeReport(path: string, pieces: Pieces): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  const descriptor = fs.openSync(path, "w");
  try {
    let batch = "";
    for (const piece of pieces) {
      batch += piece;
      if (batch.length < BATCH_LENGTH) continue;
      fs.writeFileSync(descriptor, batch);
      batch = "";
    }
    fs.writeFileSync(descriptor, batch);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Other commands of the step write to the same file. */
export function appendStepSummary(path: string, report: Report): void {
  const taken = fs.statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  fs.appendFileSync(path, stepSummary(report, taken));
}

function realPath(path: string): Promise<string> {
  return nodeFileSystem.realPath(path).catch(() => path);
}
