import { reasonOf } from "../base/wording";
import type { Report, ReportedFile, ReportedProblem, ReportedSkip } from "../report/model";
import type { CheckedFile } from "../project/check/file-check";
import type { LocatedHit } from "../project/check/located-hits";
import { describeSkip, skipKind, type Skip } from "../project/walk/skips";

const INVALID_UTF8 =
  'Not valid UTF-8, so terms outside ASCII can be missed. Set "files.encoding", or save it as UTF-8.';

export interface LeftOut extends ReportedSkip {
  /** The user would expect it to be checked: it was named, or its name says that it is text. */
  readonly isExpected: boolean;
}

/** What a run has found so far. */
export class Findings implements Report {
  files: ReportedFile[] = [];
  readonly leftOut: LeftOut[] = [];
  readonly problems: ReportedProblem[];
  known?: number;
  unusedDirectives = 0;
  checkedFiles = 0;
  fixedFiles = 0;
  fixedHits = 0;

  constructor(
    problems: readonly ReportedProblem[],
    private readonly verbose: boolean,
  ) {
    this.problems = [...problems];
  }

  /** What the settings leave out is no news, unless it was asked for. */
  get skipped(): LeftOut[] {
    return this.leftOut.filter(
      (skip) => this.verbose || skip.isExpected || skipKind(skip) !== "excluded",
    );
  }

  /** @param hits Those of the file that are to be reported. */
  add(
    file: string,
    result: CheckedFile | Skip,
    isExpected: boolean,
    hits: readonly LocatedHit[] = [],
  ): void {
    if ("reason" in result) {
      this.leftOut.push({ file, isExpected, ...result });
      if (skipKind(result) === "failed") this.fail(`It ${describeSkip(result)}.`, file);
      return;
    }
    this.checkedFiles++;
    if (hits.length > 0) this.files.push({ file, hits });
    if (result.isInvalidUtf8)
      this.problems.push({ file, severity: "warning", message: INVALID_UTF8 });
    if (result.notebookFault) {
      const message = `Checked as JSON and not as a notebook, since ${result.notebookFault}.`;
      this.problems.push({ file, severity: "warning", message });
    }
  }

  /** The hits in a name come before those in the file's text, or in the files of the folder. */
  addNameHits(names: readonly ReportedFile[]): void {
    const byFile = new Map(names.map(({ file, hits }) => [file, hits]));
    for (const { file, hits } of this.files)
      byFile.set(file, (byFile.get(file) ?? []).concat(hits));
    this.files = [...byFile]
      .filter(([, hits]) => hits.length > 0)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([file, hits]) => ({ file, hits }));
  }

  addUnusedDirective(file: string, line: number, message: string): void {
    this.unusedDirectives++;
    this.problems.push({ file, line, severity: "warning", message });
  }

  fail(message: string, file?: string): void {
    this.problems.push({ file, severity: "error", message });
  }

  failToFix(file: string, error: unknown): void {
    this.fail(`Not fixed. ${reasonOf(error)}`, file);
  }

  countFix(hits: number): void {
    this.fixedFiles++;
    this.fixedHits += hits;
  }
}
