import { dirname, joinPath } from "../../base/paths";
import { markKnown } from "../baseline";
import type { CheckerSource } from "../checker";
import type { Task } from "../../base/task";
import type { ChangeTree } from "./changes";
import { checkFile } from "../check/file-check";
import type { FolderListing } from "../walk/folder-listing";
import { listResolved } from "../walk/resolved-listing";
import { rulesAbove, type IgnoreRules } from "../walk/ignore-rules";
import type { LinkedFiles } from "../walk/linked-files";
import type { LocatedHit } from "../check/located-hits";
import { hasCheckedName, type Skip } from "../walk/skips";
import { giveWay, takeTurn } from "../../base/turns";

const CONCURRENT_READS = 16;

/** What a folder held when it was last listed. */
export type KnownFolder = Map<string, KnownFolder | "file" | "left out">;

/** The fingerprint of the ignore rules under which a folder was last listed. */
const listedUnder = new WeakMap<KnownFolder, number>();

export interface ScanProgress {
  readonly checked: number;
  /** Grows while folders are still being listed. */
  readonly total: number;
}

export interface ScanSetup {
  readonly source: CheckerSource;
  readonly folder: string;
  readonly links: LinkedFiles;
  readonly signal: AbortSignal;
  /** Takes what is now true of a path; `undefined` when it has gone. Never called after an abort. */
  readonly record: (path: string, result: readonly LocatedHit[] | Skip | undefined) => void;
  /** Takes a checked file whose name is to be checked too, after its `record`. */
  readonly recordName: (path: string) => void;
  readonly onProgress?: (progress: ScanProgress) => void;
  /** Leaves alone what an earlier, cancelled scan did not reach. */
  readonly onlyChanges?: boolean;
}

interface Visit {
  readonly path: string;
  readonly known: KnownFolder;
  readonly rules: IgnoreRules;
  readonly changes?: ChangeTree;
  /** `selection`: list every folder below, but read no known file again. `contents`: read all. */
  readonly renew?: "selection" | "contents";
}

/** One pass that brings what is known of a folder in line with the disk. */
export class Scan {
  private jobs: (Visit | string)[] = [];
  private checked = 0;
  private total = 0;

  constructor(private readonly setup: ScanSetup) {}

  /** Reads everything, or with `changes` only what they affect. An abort ends it quietly. */
  async run(known: KnownFolder, changes?: ChangeTree): Promise<void> {
    const { source, folder: path, signal } = this.setup;
    const renew = !changes || changes.isReplaced ? "contents" : undefined;
    const { selection } = await source.checkerIn(path);
    this.jobs = [{ path, known, rules: await rulesAbove(selection.setup, path), changes, renew }];
    // One level of the tree after another, so that shallow files show first.
    while (this.jobs.length > 0 && !signal.aborted) {
      const level = this.jobs.values();
      this.jobs = [];
      const work = async (): Promise<void> => {
        for (const job of level) {
          if (signal.aborted) return;
          await (typeof job === "string" ? this.check(job) : this.visit(job));
        }
      };
      await Promise.all(Array.from({ length: CONCURRENT_READS }, work));
    }
  }

  private async check(path: string): Promise<void> {
    const { source, signal, record, recordName, onProgress } = this.setup;
    const { selection, dictionary, baseline } = await source.checkerIn(dirname(path));
    const result = await checkFile(selection, dictionary, path, signal);
    if (result && "hits" in result) await markKnown(baseline?.files, path, result);
    // Thousands of files in a row may be skipped without a read to wait for.
    await giveWay();
    if (signal.aborted) return;
    record(path, result && "hits" in result ? result.hits : result);
    if (result && hasCheckedName(result) && dictionary.lists.some(({ fileNames }) => fileNames))
      recordName(path);
    onProgress?.({ checked: ++this.checked, total: this.total });
  }

  private async visit(visit: Visit): Promise<void> {
    const listing = await listResolved(this.setup.source, visit.path, visit.rules);
    for (const { path, isFolder, isSymbolicLink } of listing.entries) {
      if (isSymbolicLink && !isFolder) await this.setup.links.add(path);
    }
    await takeTurn(this.reconcile(visit, listing));
  }

  private *reconcile(visit: Visit, { entries, rules, skip }: FolderListing): Task {
    const { signal, record, onlyChanges } = this.setup;
    const { known, changes } = visit;
    if (signal.aborted) return;
    record(visit.path, skip);
    const rulesChanged = (listedUnder.get(known) ?? rules.fingerprint) !== rules.fingerprint;
    listedUnder.set(known, rules.fingerprint);
    const inherited = visit.renew ?? (rulesChanged ? "selection" : undefined);
    const gone = new Set(known.keys());
    for (const { name, path, isFolder, skip } of entries) {
      gone.delete(name);
      const before = known.get(name);
      const change = changes?.children.get(name);
      if (before instanceof Map && (skip || !isFolder)) yield* this.forget(path, before);
      if (signal.aborted) return;
      const isNew = before === "left out" || (before === undefined && !onlyChanges);
      const renew = change?.isReplaced || isNew ? "contents" : inherited;
      if (skip) {
        known.set(name, "left out");
        record(path, skip);
      } else if (!isFolder) {
        known.set(name, "file");
        if (change || renew === "contents" || before instanceof Map) {
          this.jobs.push(path);
          this.total++;
        }
      } else {
        const inner = before instanceof Map ? before : (new Map() as KnownFolder);
        known.set(name, inner);
        if (change || renew || before === "file") {
          this.jobs.push({ path, known: inner, rules, changes: change, renew });
        }
      }
      yield;
    }
    for (const name of gone) {
      yield* this.forget(joinPath(visit.path, name), known.get(name));
      known.delete(name);
    }
  }

  private *forget(path: string, known: ReturnType<KnownFolder["get"]>): Task {
    if (this.setup.signal.aborted) return;
    this.setup.record(path, undefined);
    yield;
    if (!(known instanceof Map)) return;
    for (const [name, inner] of known) yield* this.forget(joinPath(path, name), inner);
  }
}
