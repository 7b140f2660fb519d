import { finish } from "../../base/task";
import { nodeFileSystem, toNativePath } from "../../disk/node-file-system";
import { replaceFile } from "../../disk/replace-file";
import type { HitChoice } from "../../matching/fixes/fix-all";
import type { TextEdit } from "../../matching/model";
import type { Checker } from "../../project/checker";
import { checkBytes, type CheckedFile } from "../../project/check/file-check";
import type { Skip } from "../../project/walk/skips";
import { printable } from "../../report/plain-text";
import type { FixArguments } from "../arguments";
import type { Findings } from "../findings";
import { stdout } from "../output";
import { displayPath } from "../problems";
import { choiceOfHits } from "./chosen-hits";
import { ProtectedFiles } from "./definition-files";
import { fixedBytes } from "./fixed-bytes";
import { Review } from "./review";
import { unifiedDiff } from "./unified-diff";

interface Fixed {
  readonly bytes: Uint8Array;
  readonly count: number;
  readonly edits: readonly TextEdit[];
}

export interface FixedFile extends CheckedFile {
  /** What was done to its text, if anything. */
  readonly edits?: readonly TextEdit[];
}

/** Carries out `--fix`, `--diff` or `--interactive`. */
export class FixRun {
  /** Makes the `only` of `fixFile`. */
  readonly choose = choiceOfHits;
  private readonly definitions: ProtectedFiles;
  private readonly review: Review | undefined;
  /** Links can lead to a file twice. */
  private readonly seen = new Set<string>();

  constructor(
    private readonly options: FixArguments,
    checkers: readonly Checker[],
    private readonly findings: Findings,
  ) {
    this.definitions = new ProtectedFiles(checkers.map(({ selection }) => selection));
    this.review = options.mode === "interactive" ? new Review(options.unsafe) : undefined;
    if (options.mode !== "diff") deferSignals();
  }

  /** Whether it writes to the terminal while the files are checked. */
  get usesTerminal(): boolean {
    return this.options.mode !== "write";
  }

  /** Returns what is true of the file once it is fixed. */
  async fixFile(
    path: string,
    checker: Checker,
    file: CheckedFile,
    only?: HitChoice,
  ): Promise<FixedFile | Skip> {
    try {
      if (!hasReplacements(file) || this.definitions.includes(path)) return file;
      const realPath = await nodeFileSystem.realPath(path);
      if (this.seen.has(realPath)) return file;
      this.seen.add(realPath);
      // A link's own name says nothing of what its file is: `notes.md` may lead to a program.
      const languageId = checker.selection.languages.byPath(realPath);
      const asTarget = { languageId, path: checker.selection.documentOptions(realPath, "").path };
      const isDisguised =
        realPath !== path && languageId !== undefined && languageId !== file.options.languageId;
      const fixed = await this.fix(
        displayPath(path),
        checker,
        isDisguised ? { ...file, options: asTarget } : file,
        only,
      );
      if (!fixed) return file;
      if (this.options.mode === "diff")
        await printDiff(displayPath(realPath), file.bytes, fixed.bytes);
      else replaceFile(toNativePath(realPath), file.bytes, fixed.bytes);
      this.findings.countFix(fixed.count);
      const after = finish(checkBytes(checker.selection, checker.dictionary, path, fixed.bytes));
      return "hits" in after ? { ...after, edits: fixed.edits } : after;
    } catch (error) {
      this.findings.failToFix(displayPath(path), error);
      return file;
    }
  }

  /** Returns standard input as it is once it is fixed. */
  async fixInput(
    path: string | undefined,
    checker: Checker,
    file: CheckedFile,
  ): Promise<Uint8Array> {
    const name = path === undefined ? "<stdin>" : displayPath(path);
    try {
      if (!hasReplacements(file) || (path !== undefined && this.definitions.includes(path)))
        return file.bytes;
      const fixed = await this.fix(name, checker, file);
      if (!fixed) return file.bytes;
      if (this.options.mode === "diff") await printDiff(name, file.bytes, fixed.bytes);
      this.findings.countFix(fixed.count);
      return fixed.bytes;
    } catch (error) {
      this.findings.failToFix(name, error);
      return file.bytes;
    }
  }

  close(): void {
    this.review?.close();
  }

  private async fix(
    name: string,
    { dictionary }: Checker,
    file: CheckedFile,
    only?: HitChoice,
  ): Promise<Fixed | undefined> {
    const text = file.text.slice(0, file.text.length);
    const { edits, count } = this.review
      ? await this.review.edits(name, text, dictionary, file.options, only)
      : finish(dictionary.fixAll(text, file.options, { unsafe: this.options.unsafe, only }));
    return edits.length > 0 ? { bytes: fixedBytes(file, edits), count, edits } : undefined;
  }
}

function hasReplacements({ hits }: CheckedFile): boolean {
  return hits.some(({ replacements }) => replacements.length > 0);
}

/** A terminal gets it in colour, and without the control characters that a file may hold. */
async function printDiff(name: string, before: Uint8Array, after: Uint8Array): Promise<void> {
  const diff = unifiedDiff(name, before, after);
  if (!process.stdout.isTTY) return stdout.write(diff);
  const { paint } = stdout;
  const lines = diff.toString().split(/\r?\n/).slice(0, -1).map(printable);
  const styleOf = (line: string, index: number): Parameters<typeof paint>[0] | undefined =>
    index < 2 ? "bold" : ({ "-": "error", "+": "hint", "@": "dim" } as const)[line[0]];
  await stdout.writeAll(
    lines.map((line, index) => {
      const style = styleOf(line, index);
      return `${style ? paint(style, line) : line}\n`;
    }),
  );
}

/** With a listener, a signal waits for a write under way, which then leaves no temporary file. */
function deferSignals(): void {
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => process.kill(process.pid, signal));
  }
}
