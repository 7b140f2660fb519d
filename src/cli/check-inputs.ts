import { finish } from "../base/task";
import { spansBefore } from "../matching/fixes/edits";
import { isFlagged } from "../matching/model";
import { markKnown } from "../project/baseline";
import { checkBytes, checkFile, type CheckedFile } from "../project/check/file-check";
import { addFixes } from "../project/check/located-fixes";
import type { LocatedHit } from "../project/check/located-hits";
import type { Checker } from "../project/checker";
import { hasCheckedName, type Skip } from "../project/walk/skips";
import type { CheckArguments } from "./arguments";
import type { Changes } from "./changes/changes";
import type { Findings } from "./findings";
import type { FixedFile, FixRun } from "./fixing/fix-run";
import { displayPath } from "./problems";
import { Progress } from "./progress";
import type { Sieve } from "./sieve";
import type { CheckTarget, InputTarget } from "./targets";

/** Fewer are checked in the time that the sieve takes to load. */
const MIN_SIFTED_FILES = 8;
const GONE: Skip = { reason: "unreadable", detail: "deleted during the check" };
const PARTLY_STAGED = "Not fixed, because the working copy differs from what is staged.";

/** Checks files, fixes them if that is asked for, and adds what is to be reported to `findings`. */
export class InputCheck {
  constructor(
    private readonly args: CheckArguments,
    private readonly findings: Findings,
    private readonly fixRun?: FixRun,
    private readonly changes?: Changes,
  ) {}

  async checkTargets(targets: readonly CheckTarget[]): Promise<void> {
    const progress = new Progress();
    const total = targets.filter(({ skip }) => !skip).length;
    const named: InputTarget[] = [];
    let checked = 0;
    const sieve = total < MIN_SIFTED_FILES ? undefined : await this.sieveFor(targets);
    try {
      for (const [index, target] of targets.entries()) {
        const { path, skip } = target;
        const staged = skip ? undefined : this.changes?.stagedContent(path);
        if (!skip && !staged && sieve?.isClear(index)) {
          this.findings.checkedFiles++;
          named.push(target);
        } else if (await this.checkTarget(target, staged)) named.push(target);
        if (skip || this.fixRun?.usesTerminal) continue;
        if (progress.isDue(++checked, total)) await progress.show(checked, total);
      }
    } finally {
      sieve?.close();
    }
    await this.checkNames(named);
    await progress.end();
  }

  /** Returns the input, after Fix All if that is asked for and possible. */
  async checkStandardInput(target: InputTarget, input: Uint8Array): Promise<Uint8Array> {
    const { path, checker } = target;
    const { selection, dictionary } = checker;
    const name = path === undefined ? "<stdin>" : displayPath(path);
    const check = (bytes: Uint8Array): CheckedFile | Skip =>
      finish(checkBytes(selection, dictionary, path, bytes));
    let result = (path === undefined ? undefined : selection.skipFile(path)) ?? check(input);
    const { fixRun } = this;
    const fixed = fixRun && "hits" in result ? await fixRun.fixInput(path, checker, result) : input;
    if (fixed !== input) result = check(fixed);
    if ("reason" in result) this.findings.add(name, result, true);
    else {
      if (path !== undefined) await markKnown(checker.baseline?.files, path, result);
      await this.report(name, target, result, result.hits);
      await this.checkNames([target]);
    }
    return fixed;
  }

  private async sieveFor(targets: readonly CheckTarget[]): Promise<Sieve> {
    return new (await import("./sieve")).Sieve(targets, this.args);
  }

  /** Returns whether its name is to be checked. */
  private async checkTarget(target: CheckTarget, staged?: Uint8Array): Promise<boolean> {
    const { path, checker, skip, isNamed } = target;
    const { selection, dictionary } = checker;
    const result = staged
      ? finish(checkBytes(selection, dictionary, path, staged))
      : (skip ?? (await checkFile(selection, dictionary, path)) ?? GONE);
    if ("hits" in result) await this.treat(path, checker, result, staged !== undefined);
    else {
      const isText = result.reason === "binary" && selection.languages.byPath(path) !== undefined;
      this.findings.add(displayPath(path), result, isNamed || isText);
    }
    return !skip && hasCheckedName(result);
  }

  private async treat(
    path: string,
    checker: Checker,
    file: CheckedFile,
    isPartlyStaged: boolean,
  ): Promise<void> {
    const { changes, fixRun, findings } = this;
    const name = displayPath(path);
    await markKnown(checker.baseline?.files, path, file);
    changes?.align(path, file.bytes, file.encoding.name);
    let hits = changes
      ? file.hits.filter(({ line, endLine }) => changes.touches(path, line, endLine))
      : file.hits;
    if (fixRun && isPartlyStaged) {
      if (hits.some(({ known, replacements }) => !known && replacements.length > 0))
        findings.problems.push({ file: name, severity: "warning", message: PARTLY_STAGED });
    } else if (fixRun) {
      const only = changes && fixRun.choose(hits.filter(({ known }) => !known));
      const fixed: FixedFile | Skip = await fixRun.fixFile(path, checker, file, only);
      if ("reason" in fixed) return findings.add(name, fixed, true);
      if (fixed.edits) {
        await markKnown(checker.baseline?.files, path, (file = fixed));
        const [isChanged, before] = [changes && fixRun.choose(hits), spansBefore(fixed.edits)];
        hits = isChanged ? fixed.hits.filter((hit) => isChanged(hit, before(hit))) : fixed.hits;
      }
    }
    await this.report(name, { path, checker }, file, hits);
  }

  private async report(
    name: string,
    target: InputTarget,
    file: CheckedFile,
    hits: readonly LocatedHit[],
  ): Promise<void> {
    const { format, fix, output, statistics, reportsUnusedDirectives } = this.args;
    const fresh = this.toReport(target.checker, hits);
    this.findings.add(name, file, false, fresh);
    if (reportsUnusedDirectives) await this.reportDirectives(name, target, file);
    if (fresh.length === 0) return;
    const text = file.text.slice(0, file.text.length);
    const printsText = !statistics && (format === "text" || output !== undefined);
    // Telling of fixes takes a parse of the file.
    if (fix || printsText || format === "json" || format === "sarif") {
      const fixer = target.checker.dictionary.fixer(text, file.options);
      finish(addFixes(text, fresh, fixer, format === "sarif"));
    }
    if (!this.needsFingerprints) return;
    const { addFingerprints, addLineHashes } = await import("./fingerprints");
    addFingerprints(name, text, file.hits);
    // GitHub reads a byte order mark as a character of the first line.
    const mark = file.encoding.bomLength > 0 ? "\ufeff" : "";
    if (format === "sarif") addLineHashes(mark + text, fresh);
  }

  private async reportDirectives(
    name: string,
    { path, checker }: InputTarget,
    file: CheckedFile,
  ): Promise<void> {
    const { findUnusedDirectives } = await import("../matching/directives/unused");
    const text = file.text.slice(0, file.text.length);
    let [line, counted] = [0, 0];
    for (const unused of finish(findUnusedDirectives(checker.dictionary, text, file.options))) {
      for (; counted < unused.start; counted++) if (text[counted] === "\n") line++;
      // A change to the line after it can make a directive stale.
      if (path !== undefined && this.changes?.touches(path, line, line + 1) === false) continue;
      this.findings.addUnusedDirective(name, line + 1, unused.message);
    }
  }

  private async checkNames(files: readonly InputTarget[]): Promise<void> {
    const checkers = new Set(files.map(({ checker }) => checker));
    if (![...checkers].some(({ dictionary }) => dictionary.lists.some((one) => one.fileNames)))
      return;
    const names = new (await import("../project/check/name-hits")).NameCheck();
    for (const { checker, path } of files) if (path !== undefined) names.add(checker, path);
    const found = [];
    for (const name of await names.results()) {
      const { path, checker, text, hits } = name;
      if (hits.length === 0 || this.changes?.isNewPath(path) === false) continue;
      const file = displayPath(path);
      await markKnown(checker.baseline?.names, path, name);
      if (this.needsFingerprints)
        (await import("./fingerprints")).addFingerprints(file, text, hits);
      found.push({ file, hits: this.toReport(checker, hits) });
    }
    this.findings.addNameHits(found);
  }

  private toReport({ baseline }: Checker, found: readonly LocatedHit[]): readonly LocatedHit[] {
    const hits = found.filter(isFlagged);
    if (!baseline?.files) return hits;
    const fresh = hits.filter(({ known }) => !known);
    this.findings.known = (this.findings.known ?? 0) + hits.length - fresh.length;
    return fresh;
  }

  private get needsFingerprints(): boolean {
    return this.args.format === "sarif" || this.args.format === "gitlab";
  }
}
