import * as fs from "node:fs";
import type { FileSystem } from "../base/file-system";
import { dirname } from "../base/paths";
import { nodeFileSystem, toNativePath } from "./node-file-system";

/** A save is several events. */
const EVENT_DELAY = 20;
const POLL_DELAY = 1000;
/** After a look at the disk, this many times as long passes before the next. */
const REST_FACTOR = 50;
/** The system has only so many watchers for all programs. Polling covers the other folders. */
const MAX_WATCHERS = 200;

/** Differs after a file was written, or anything came or went at the path. */
export function stampOf(path: string): string {
  try {
    const stat = fs.statSync(toNativePath(path), { throwIfNoEntry: false });
    if (!stat) return "absent";
    if (stat.isDirectory()) return `folder ${stat.ino}`;
    return `${stat.ino} ${stat.size} ${stat.mtimeMs} ${stat.ctimeMs}`;
  } catch {
    return "unreadable";
  }
}

function listingOf(path: string): string {
  try {
    return fs.readdirSync(toNativePath(path)).join("/");
  } catch {
    return "unreadable";
  }
}

/**
 * Tells that something which was read or looked for through `fileSystem` has changed. It
 * compares with what was seen, when a folder gives an event and also by the clock, since network
 * drives and mounts in containers give none.
 */
export class ReadWatch {
  private readonly stamps = new Map<string, string>();
  private readonly listings = new Map<string, string>();
  private readonly watchers = new Map<string, fs.FSWatcher | undefined>();
  private timer?: NodeJS.Timeout;
  private hasEvent = false;
  private isOver = false;
  private restsUntil = 0;

  readonly fileSystem: FileSystem = {
    ...nodeFileSystem,
    stat: (path) => nodeFileSystem.stat(this.noteFile(path)),
    readFile: (path) => nodeFileSystem.readFile(this.noteFile(path)),
    readDirectory: (path) => nodeFileSystem.readDirectory(this.noteFolder(path)),
  };

  constructor(private readonly onChange: () => void) {
    this.lookIn(POLL_DELAY);
  }

  /** Compares now. */
  look(): void {
    if (this.isOver) return;
    const start = performance.now();
    const isSame =
      [...this.stamps].every(([path, stamp]) => stampOf(path) === stamp) &&
      [...this.listings].every(([path, listing]) => listingOf(path) === listing);
    const end = performance.now();
    const isCheap = this.stamps.size + this.listings.size <= MAX_WATCHERS;
    this.restsUntil = isCheap ? 0 : end + (end - start) * REST_FACTOR;
    this.hasEvent = false;
    this.lookIn(POLL_DELAY);
    if (!isSame) this.onChange();
  }

  /** The same, unless that is costly and was just done. */
  glance(): void {
    if (performance.now() >= this.restsUntil) this.look();
  }

  /** Call it after a change, before all is read again. */
  forget(): void {
    for (const watcher of this.watchers.values()) watcher?.close();
    for (const seen of [this.watchers, this.stamps, this.listings]) seen.clear();
  }

  dispose(): void {
    this.isOver = true;
    clearTimeout(this.timer);
    this.forget();
  }

  private lookIn(milliseconds: number): void {
    clearTimeout(this.timer);
    const delay = Math.max(milliseconds, this.restsUntil - performance.now());
    this.timer = setTimeout(() => this.look(), delay).unref();
  }

  private noteFile(path: string): string {
    this.watch(dirname(path));
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
    return path;
  }

  private noteFolder(path: string): string {
    this.watch(path);
    if (!this.listings.has(path)) this.listings.set(path, listingOf(path));
    return path;
  }

  private watch(folder: string): void {
    if (this.isOver || this.watchers.has(folder) || this.watchers.size >= MAX_WATCHERS) return;
    const notice = (): void => {
      if (!this.hasEvent) this.lookIn(EVENT_DELAY);
      this.hasEvent = true;
    };
    try {
      const watcher = fs.watch(toNativePath(folder), { persistent: false }, notice);
      this.watchers.set(folder, watcher.on("error", notice));
    } catch {
      // The folder is missing or cannot be watched, which leaves it to polling.
      this.watchers.set(folder, undefined);
    }
  }
}
