import { workerData } from "node:worker_threads";
import { dirname } from "../../base/paths";
import { checkFile } from "../../project/check/file-check";
import type { Checker } from "../../project/checker";
import { openNamedProject } from "../project";
import { ByteSieve } from "./byte-sieve";
import { CLEAR, OPEN, checkerSignature, TAKEN, UNCLEAR, type ThreadWork } from "./threads";

/** A file with hits is checked twice, so a thread ends where it meets little else. */
const CLEAR_FILE_CREDIT = 4;
const FIRST_CREDIT = 32;

/** All that a thread does. */
export async function sift(): Promise<void> {
  const { args, paths, checkerIndexes, checkers, verdicts, left } = workerData as ThreadWork;
  const project = await openNamedProject({ ...args, usesBaseline: false });
  if ("message" in project) return;
  const sieve = new ByteSieve(args.reportsUnusedDirectives);
  const resolved = new Map<number, Checker | undefined>();
  for (let credit = FIRST_CREDIT; credit > 0;) {
    const index = Atomics.sub(left, 0, 1) - 1;
    if (index < 0 || Atomics.load(verdicts, index) === TAKEN) return;
    const number = checkerIndexes[index];
    if (number >= 0 && !resolved.has(number)) {
      const checker = await project.checkerIn(dirname(checkers[number].path));
      resolved.set(
        number,
        checkerSignature(checker) === checkers[number].signature ? checker : undefined,
      );
    }
    const checker = resolved.get(number);
    if (!checker) continue;
    const isClear = sieve.prefilterOf(checker)
      ? sieve.isClear(checker, paths[index])
      : await checksClear(checker, paths[index], args.reportsUnusedDirectives);
    Atomics.compareExchange(verdicts, index, OPEN, isClear ? CLEAR : UNCLEAR);
    credit += isClear ? CLEAR_FILE_CREDIT : -1;
  }
}

async function checksClear(
  { selection, dictionary }: Checker,
  path: string,
  reportsDirectives: boolean,
): Promise<boolean> {
  const file = await checkFile(selection, dictionary, path);
  if (!file || "reason" in file) return false;
  if (file.hits.length > 0 || file.isInvalidUtf8 || file.notebookFault) return false;
  return !reportsDirectives || !file.text.slice(0, file.text.length).includes("termlight-");
}
