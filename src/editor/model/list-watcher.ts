import * as vscode from "vscode";
import { globMatcher, type PathMatcher } from "../../base/globs";
import type { LoadedLists } from "../../lists/model";
import { isInside, relativePath } from "../../base/paths";
import { watchFiles, type FileEvent } from "./file-events";
import type { UriFileSystem } from "./uri-file-system";

/** Tells when a change on disk may change the lists of a folder. */
export class ListWatcher implements vscode.Disposable {
  private targets: { base: string; isDeep: boolean; matches: PathMatcher }[] = [];
  private watchers = new Map<string, vscode.Disposable>();

  constructor(
    private readonly fileSystem: UriFileSystem,
    private readonly onChange: () => void,
  ) {}

  watch({ watch }: Pick<LoadedLists, "watch">): void {
    this.targets = watch.map(({ base, glob }) => ({
      base,
      isDeep: /\/|\*\*/.test(glob),
      matches: globMatcher([glob]),
    }));
    // The workspace's watcher misses what is outside it, excluded from it, or behind a link.
    const earlier = this.watchers;
    this.watchers = new Map();
    for (const { base, glob } of watch) {
      const key = `${base}\n${glob}`;
      if (this.watchers.has(key)) continue;
      const pattern = new vscode.RelativePattern(this.fileSystem.toUri(base), glob);
      this.watchers.set(
        key,
        earlier.get(key) ?? watchFiles(pattern, (event) => this.notice(event)),
      );
      earlier.delete(key);
    }
    for (const watcher of earlier.values()) watcher.dispose();
  }

  notice({ uri, kind }: FileEvent): void {
    const path = this.fileSystem.toPath(uri);
    if (path === undefined) return;
    // A folder that comes or goes gives one event, whatever it holds.
    const mayBeFolder = kind !== "changed";
    const isRelevant = this.targets.some(({ base, isDeep, matches }) =>
      isInside(path, base)
        ? mayBeFolder
        : isInside(base, path) && ((mayBeFolder && isDeep) || matches(relativePath(base, path))),
    );
    if (isRelevant) this.onChange();
  }

  dispose(): void {
    this.watch({ watch: [] });
  }
}
