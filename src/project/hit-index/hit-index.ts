import { dirname, isInside, relativePath } from "../../base/paths";
import type { CheckerSource } from "../checker";
import { ChangeTree, type FileChange } from "./changes";
import { repositoryAffectedBy } from "../git/repository";
import { LinkedFiles } from "../walk/linked-files";
import type { LocatedHit } from "../check/located-hits";
import { findNameHits, type NameHits } from "./name-index";
import { Scan, type KnownFolder, type ScanProgress, type ScanSetup } from "./scan";
import type { Skip } from "../walk/skips";
import { giveWay } from "../../base/turns";

export type { FileChange, ScanProgress };

export interface IndexListener {
  /** The hits or the skip of this path changed. Called often during a scan, so debounce. */
  onChange(path: string): void;
  /** An unexpected failure. Unreadable files are skips, not errors. */
  onError(error: unknown): void;
}

export interface ScanOptions {
  /** Stops the scan. What it found so far stays, and is kept up to date. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: ScanProgress) => void;
}

/** Lasts from one full scan to the next. */
interface Epoch {
  readonly source: CheckerSource;
  readonly folder: string;
  readonly known: KnownFolder;
  readonly links: LinkedFiles;
  readonly ended: AbortController;
  /** Paths whose result dates from an earlier epoch. */
  readonly stale: Set<string>;
  /** The files whose names are checked, and how they were when that was last done. */
  readonly named: Set<string>;
  lastNamed?: ReadonlySet<string>;
  work: Promise<void>;
  changes?: ChangeTree;
  isComplete: boolean;
}

/**
 * The hits on disk in one workspace folder. It holds open files too, so a view lets a buffer
 * override the disk with `buffers.get(path) ?? index.files.get(path)`, and has nothing to do when
 * the buffer closes. Paths are absolute and normalised.
 */
export class HitIndex {
  private readonly hits = new Map<string, readonly LocatedHit[]>();
  private readonly skips = new Map<string, Skip>();
  private epoch?: Epoch;

  /** The files that have hits, in no order. A file's array is replaced, never changed. */
  readonly files: ReadonlyMap<string, readonly LocatedHit[]> = this.hits;
  /** What was left out, in no order. A folder stands for everything in it. */
  readonly skipped: ReadonlyMap<string, Skip> = this.skips;

  /** The hits in the names of files and folders, for lists with `fileNames`. Set after each pass. */
  names: ReadonlyMap<string, NameHits> = new Map();

  constructor(private readonly listener: IndexListener) {}

  /** False before the end of a scan, and after a cancelled one. */
  get isComplete(): boolean {
    return this.epoch?.isComplete ?? false;
  }

  /**
   * Scans the whole folder, in place of any scan under way. Call it when settings or lists change.
   * Earlier results stay until they are replaced or the scan ends. Never rejects.
   */
  scan(source: CheckerSource, folder: string, options: ScanOptions = {}): Promise<void> {
    this.epoch?.ended.abort();
    const epoch: Epoch = {
      source,
      folder,
      known: new Map(),
      links: new LinkedFiles(source.fileSystem),
      ended: new AbortController(),
      stale: new Set([...this.hits.keys(), ...this.skips.keys()]),
      named: new Set(),
      work: Promise.resolve(),
      isComplete: false,
    };
    this.epoch = epoch;
    return this.enqueue(epoch, () => this.scanAll(epoch, options));
  }

  /** Takes watcher events at any time, in any number, and rescans only what they affect. */
  applyChanges(changes: Iterable<FileChange>): void {
    const { epoch } = this;
    if (!epoch) return;
    const { folder } = epoch;
    for (const change of changes) {
      // Most events come from .git and node_modules.
      const parent = repositoryAffectedBy(change.path) ?? dirname(change.path);
      if (parent !== folder && isInside(folder, parent) && isLeftOut(epoch, parent)) continue;
      if (!epoch.changes) void this.enqueue(epoch, () => this.scanChanges(epoch));
      (epoch.changes ??= new ChangeTree()).add(folder, change);
    }
  }

  /** Why the scan left out a path, or a folder above it. */
  skipOf(path: string): Skip | undefined {
    return this.skips.get(path) ?? (path === "/" ? undefined : this.skipOf(dirname(path)));
  }

  /** Resolves when every scan and change so far has been applied. */
  async whenIdle(): Promise<void> {
    for (let work; work !== this.epoch?.work;) await (work = this.epoch?.work);
  }

  /** Stops all work and drops every result. The index can scan again afterwards. */
  clear(): void {
    this.epoch?.ended.abort();
    this.epoch = undefined;
    this.setNames(new Map());
    for (const path of [...this.hits.keys(), ...this.skips.keys()]) this.record(path, undefined);
  }

  /** Passes never overlap, so an older read cannot overwrite a newer one. */
  private enqueue(epoch: Epoch, pass: () => Promise<void>): Promise<void> {
    epoch.work = epoch.work
      .then(pass)
      .then(() => this.checkNames(epoch))
      .catch((error) => this.listener.onError(error));
    return epoch.work;
  }

  private async scanAll(epoch: Epoch, options: ScanOptions): Promise<void> {
    const ended = epoch.ended.signal;
    const signal = options.signal ? AbortSignal.any([ended, options.signal]) : ended;
    await this.createScan(epoch, { signal, onProgress: options.onProgress }).run(epoch.known);
    const isComplete = !signal.aborted;
    for (const path of epoch.stale) {
      await giveWay();
      if (ended.aborted) return;
      this.record(path, undefined);
    }
    epoch.stale.clear();
    epoch.isComplete = isComplete;
  }

  private async scanChanges(epoch: Epoch): Promise<void> {
    const { changes, known, links, ended, isComplete } = epoch;
    epoch.changes = undefined;
    for (const path of await links.changed()) {
      changes?.add(epoch.folder, { path, kind: "changed" });
    }
    const scan = this.createScan(epoch, { signal: ended.signal, onlyChanges: !isComplete });
    await scan.run(known, changes);
  }

  private async checkNames(epoch: Epoch): Promise<void> {
    const { source, named, lastNamed, ended } = epoch;
    if (lastNamed?.size === named.size && [...named].every((path) => lastNamed.has(path))) return;
    const names = await findNameHits(source, (epoch.lastNamed = new Set(named)), ended.signal);
    if (!ended.signal.aborted) this.setNames(names);
  }

  private setNames(names: ReadonlyMap<string, NameHits>): void {
    const paths = new Set([...this.names.keys(), ...names.keys()]);
    this.names = names;
    for (const path of paths) this.listener.onChange(path);
  }

  private createScan(
    { source, folder, links, stale, named }: Epoch,
    options: Pick<ScanSetup, "signal" | "onProgress" | "onlyChanges">,
  ): Scan {
    const record: ScanSetup["record"] = (path, result) => {
      stale.delete(path);
      named.delete(path);
      this.record(path, result);
    };
    const recordName = (path: string): void => void named.add(path);
    return new Scan({ source, folder, links, record, recordName, ...options });
  }

  private record(path: string, result: readonly LocatedHit[] | Skip | undefined): void {
    const skip = result && "reason" in result ? result : undefined;
    const hits = result && "length" in result && result.length > 0 ? result : undefined;
    const before = this.skips.get(path);
    const isSameSkip = before?.reason === skip?.reason && before?.detail === skip?.detail;
    if (isSameSkip && !hits && !this.hits.has(path)) return;
    if (hits) this.hits.set(path, hits);
    else this.hits.delete(path);
    if (skip) this.skips.set(path, skip);
    else this.skips.delete(path);
    this.listener.onChange(path);
  }
}

/** Whether the scan has left out a folder or one above it. It reads all of one that it takes in. */
function isLeftOut({ folder, known }: Epoch, path: string): boolean {
  let inner: ReturnType<KnownFolder["get"]> = known;
  for (const name of relativePath(folder, path).split("/")) {
    if (inner instanceof Map) inner = inner.get(name);
  }
  return inner === "left out";
}
