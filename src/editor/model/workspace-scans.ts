import * as vscode from "vscode";
import { pause } from "../../base/time-slices";
import { HitIndex, type FileChange, type ScanProgress } from "../../project/hit-index/hit-index";
import type { LocatedHit } from "../../project/check/located-hits";
import type { Activity } from "../support/activity";
import { Job } from "../support/job";
import type { FileEvent } from "./file-events";
import type { FolderModel } from "./folder-model";
import type { Folders } from "./folders";

/** Gathers the events of a branch switch into few passes. */
const CHANGE_DELAY = 60;
const CHANGES_PER_STEP = 1000;

/** The scan of one folder. */
export interface FolderScan {
  readonly index: HitIndex;
  /** That of the folder when the latest scan started. */
  revision?: number;
  /** Present while the whole folder is being scanned. */
  running?: AbortController;
  progress?: ScanProgress;
  wasStopped?: boolean;
  changes: FileChange[];
}

/** Keeps an index of the hits on disk for each workspace folder. */
export class WorkspaceScans implements vscode.Disposable {
  private readonly scans = new Map<FolderModel, FolderScan>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  private readonly stateChanged = new vscode.EventEmitter<void>();
  /** The hits of this file on disk, or the reason to skip it, changed. Fires often. */
  readonly onDidChange = this.changed.event;
  /** A scan of a whole folder started or ended. */
  readonly onDidChangeState = this.stateChanged.event;
  readonly byFolder: ReadonlyMap<FolderModel, Readonly<FolderScan>> = this.scans;
  private readonly changesJob: Job;
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    folders: Folders,
    private readonly activity: Activity,
  ) {
    this.changesJob = new Job(activity, async () => {
      for (const { index, changes } of this.scans.values()) {
        for (let left = changes.length; left > 0; left -= CHANGES_PER_STEP) {
          index.applyChanges(changes.splice(0, CHANGES_PER_STEP));
          await pause();
        }
        activity.track(index.whenIdle());
      }
    });
    this.subscriptions = [
      this.changed,
      this.stateChanged,
      this.changesJob,
      folders.onDidChange((folder) => this.scan(folder)),
      folders.onDidChangeFile((event) => this.notice(event)),
      folders.onDidChangeFolders(() => {
        for (const folder of this.scans.keys())
          if (!folders.all.includes(folder)) this.drop(folder);
      }),
    ];
  }

  get isRunning(): boolean {
    return [...this.scans.values()].some((scan) => scan.running);
  }

  /** The hits of a file as it is on disk, with the folder whose scan found them. */
  find(uri: vscode.Uri): { folder: FolderModel; hits: readonly LocatedHit[] } | undefined {
    for (const [folder, { index }] of this.scans) {
      const hits = index.files.get(folder.fileSystem.toPath(uri) ?? "");
      if (hits) return { folder, hits };
    }
    return undefined;
  }

  async whenFinished(): Promise<void> {
    while (this.isRunning) {
      await new Promise<void>((resolve) => {
        const listener = this.onDidChangeState(() => {
          listener.dispose();
          resolve();
        });
      });
    }
  }

  /** What was found so far stays, and is kept up to date. */
  stop(): void {
    for (const scan of this.scans.values()) scan.running?.abort();
  }

  dispose(): void {
    for (const disposable of this.subscriptions) disposable.dispose();
    for (const folder of this.scans.keys()) this.drop(folder);
  }

  private scan(folder: FolderModel): void {
    const { uri, path, revision, settings, fileSystem } = folder;
    if (!uri || !path || !settings.scanWorkspace || !folder.mayHaveHits) return this.drop(folder);
    const scan = this.scans.get(folder) ?? {
      changes: [],
      index: new HitIndex({
        onChange: (path) => this.changed.fire(fileSystem.toUri(path)),
        onError: (error) => this.activity.report(error),
      }),
    };
    if (scan.revision === revision) return;
    const running = new AbortController();
    this.scans.set(folder, Object.assign(scan, { revision, running, wasStopped: false }));
    const scanning = scan.index.scan(folder, path, {
      signal: running.signal,
      onProgress: (progress) => (scan.progress = progress),
    });
    this.stateChanged.fire();
    this.activity.track(
      scanning.then(() => {
        if (scan.running !== running) return;
        Object.assign(scan, {
          running: undefined,
          progress: undefined,
          wasStopped: running.signal.aborted,
        });
        this.stateChanged.fire();
      }),
    );
  }

  private drop(folder: FolderModel): void {
    const scan = this.scans.get(folder);
    if (!scan) return;
    this.scans.delete(folder);
    scan.index.clear();
    this.stateChanged.fire();
  }

  private notice({ uri, kind }: FileEvent): void {
    for (const [folder, { changes }] of this.scans) {
      const path = folder.fileSystem.toPath(uri);
      if (path === undefined) continue;
      changes.push({ path, kind });
      this.changesJob.request(CHANGE_DELAY);
    }
  }
}
