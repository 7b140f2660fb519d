import type { FileSystem } from "../../base/file-system";

/** A watcher reports a change to a file, but not to the symbolic links that lead to it. */
export class LinkedFiles {
  private readonly stamps = new Map<string, string | undefined>();

  constructor(private readonly fileSystem: FileSystem) {}

  /** Call this before the link is read. */
  async add(path: string): Promise<void> {
    if (!this.stamps.has(path)) this.stamps.set(path, await this.stamp(path));
  }

  /** The links whose target changed since the last call. */
  async changed(): Promise<string[]> {
    const changed: string[] = [];
    for (const [path, before] of this.stamps) {
      const now = await this.stamp(path);
      if (now !== before) changed.push(path);
      if (now === undefined) this.stamps.delete(path);
      else this.stamps.set(path, now);
    }
    return changed;
  }

  private async stamp(path: string): Promise<string | undefined> {
    const stat = await this.fileSystem.stat(path).catch(() => undefined);
    return stat?.isSymbolicLink ? `${stat.kind} ${stat.size} ${stat.modified}` : undefined;
  }
}
