import { dirname, joinPath } from "../../base/paths";
import type { List } from "../../matching/model";
import type { Checker } from "../../project/checker";
import { CONFIG_FILE_NAME } from "../../project/config/config-file";
import { ListFolder, type WorkspaceFolderParts } from "./list-folder";

/** A workspace folder's own lists, and those of each termlight.json that has been met in it. */
export class ListFolders {
  /** Absent until the lists have been loaded once. */
  top?: ListFolder;
  /** Of every list, in an order that gives each its colour. */
  names: readonly string[] = [];
  private readonly nested = new Map<string, ListFolder>();

  constructor(private readonly workspace: WorkspaceFolderParts) {}

  /** The workspace folder first. */
  get all(): ListFolder[] {
    const nested = [...this.nested].sort(([a], [b]) => (dirname(a) < dirname(b) ? -1 : 1));
    return this.top ? [this.top, ...nested.map(([, folder]) => folder)] : [];
  }

  /** Goes by the termlight.json files that have been met, for callers that cannot wait. */
  at(path: string | undefined): ListFolder | undefined {
    for (let at = path ?? "/"; this.nested.size > 0 && at !== "/" && at !== this.workspace.path;) {
      at = dirname(at);
      const found = this.nested.get(joinPath(at, CONFIG_FILE_NAME));
      if (found) return found;
    }
    return this.top;
  }

  holding(list: List): ListFolder | undefined {
    return this.all.find(({ lists }) => lists.lists.includes(list)) ?? this.top;
  }

  /** Whether a file is one of their configuration files. */
  read(path: string): boolean {
    return this.all.some(({ config }) => config.layers.some((layer) => layer.path === path));
  }

  /** Takes the checkers of a new resolver, and drops the folders that have none. */
  replace(top: Checker, checkers: readonly Checker[]): void {
    (this.top ??= new ListFolder(this.workspace, top)).checker = top;
    const kept = new Set(checkers.map((checker) => this.of(checker)));
    for (const [file, folder] of this.nested) {
      if (kept.has(folder)) continue;
      // A command may still hold it.
      folder.checker = top;
      this.nested.delete(file);
    }
    const namesIn = ({ lists }: Checker): string[] => lists.summaries.map(({ name }) => name);
    const current = new Set(checkers.flatMap(namesIn));
    this.names = [...new Set([...namesIn(top), ...this.names.filter((name) => current.has(name))])];
  }

  /** Adds the folder of a checker that is new. */
  of(checker: Checker): ListFolder {
    // A list that is met later must not take the colour of one that is on show.
    this.names = [...new Set([...this.names, ...checker.lists.summaries.map(({ name }) => name)])];
    if (checker === this.top?.checker) return this.top;
    // Without a file, it is that of another repository or of a file outside the folder.
    const file = checker.config.file ?? "";
    const folder = this.nested.get(file) ?? new ListFolder(this.workspace, checker, file);
    this.nested.set(file, Object.assign(folder, { checker }));
    return folder;
  }
}
