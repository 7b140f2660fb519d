import { Confinement, realPathOf } from "../../base/confinement";
import type { FileStat } from "../../base/file-system";
import { isListFileName } from "../formats/detection";
import { escapeGlob, globMatcher, isGlob, splitGlob } from "../../base/globs";
import { limitError, MAX_GLOB_FOLDERS, MAX_LIST_FILES } from "../limits";
import type { ListHost, ListLoadOptions, WatchTarget } from "../model";
import {
  basename,
  dirname,
  isAbsolute,
  isInside,
  joinPath,
  relativePath,
  resolvePath,
} from "../../base/paths";

/** What spreadsheets, macOS and packaged styles leave beside the files that a wildcard means. */
const LITTER = /^(?:~\$|\.~lock\.|\._|\.DS_Store$|meta\.json$|(?:LICEN[CS]E|README)(?:\.\w+)?$)/;
const SKIPPED_FOLDERS = [".git", "node_modules"];

/** There is nothing at a path. */
export class AbsenceError extends Error {}

/** Finds the files of one load, and notes what to watch. Its errors are sentences for the user. */
export class FileFinder {
  /** Every list file that was named or found. */
  readonly files = new Set<string>();
  private readonly targets = new Map<string, WatchTarget>();
  private readonly confinement: Confinement;

  constructor(
    private readonly host: ListHost,
    private readonly options: ListLoadOptions,
  ) {
    this.confinement = new Confinement(host.fileSystem, options.confineTo);
  }

  get watch(): WatchTarget[] {
    return [...this.targets.values()];
  }

  /** The files that a path, a folder or a glob stands for, in a stable order. */
  async find(written: string, from = this.host.folder): Promise<string[]> {
    const { start, rest } = this.splitStart(written.trim().replaceAll("\\", "/"), from);
    const path = resolvePath(start, rest);
    const { base, glob } = splitGlob(rest);
    const folder = resolvePath(start, base);
    await this.checkAllowed(isGlob(rest) ? folder : path);
    const isLiteralAllowed = !isGlob(rest) || (await this.confinement.allows(path));
    // Some systems refuse even to look for a name with a wildcard in it.
    const stat = isLiteralAllowed
      ? await this.host.fileSystem.stat(path).catch(() => undefined)
      : undefined;
    if (stat?.kind === "directory") return this.search(path, "*", isListFileName);
    return stat || !isGlob(rest) ? [path] : this.search(folder, glob, () => true);
  }

  /** Checks that a file may be read, and records it. */
  async open(path: string): Promise<FileStat> {
    const { fileSystem } = this.host;
    await this.checkAllowed(path);
    this.files.add(path);
    const stat = await fileSystem.stat(path);
    this.addTarget(dirname(path), escapeGlob(basename(path)), !stat);
    if (!stat) throw new AbsenceError("The file does not exist.");
    if (stat.kind !== "file") throw new Error("It is not a regular file.");
    const real = stat.isSymbolicLink ? await realPathOf(fileSystem, path) : undefined;
    if (real !== undefined) {
      this.files.add(real);
      this.addTarget(dirname(real), escapeGlob(basename(real)));
    }
    return stat;
  }

  /** The start is kept apart because a folder's own name may hold glob characters. */
  private splitStart(written: string, from: string | undefined): { start: string; rest: string } {
    if (/^[a-z][a-z\d+.-]+:\/\//i.test(written)) {
      throw new Error("Only paths are read, not URLs. Keep a copy of the list in the workspace.");
    }
    const [, variable, rest = written] =
      /^(~|\$\{(?:workspaceFolder|userHome)\})(?:\/+|$)(.*)/.exec(written) ?? [];
    if (rest.includes("${")) {
      throw new Error(
        "Only ~, ${userHome} and ${workspaceFolder} are filled in, at the start of a path.",
      );
    }
    if (variable === undefined && isAbsolute(rest)) return { start: "/", rest };
    const isHome = variable === "~" || variable === "${userHome}";
    const start = isHome ? this.host.home : variable ? this.host.folder : from;
    if (start !== undefined) return { start, rest };
    throw new AbsenceError(
      isHome ? "There is no home folder here." : "A relative path needs an open folder.",
    );
  }

  private async search(
    base: string,
    glob: string,
    isWanted: (name: string) => boolean,
  ): Promise<string[]> {
    const { fileSystem } = this.host;
    const matches = globMatcher([glob]);
    const depth = glob.includes("**") ? Infinity : glob.split("/").length;
    const found: string[] = [];
    const exists = (await fileSystem.stat(base))?.kind === "directory";
    this.addTarget(base, glob, !exists);
    const pending = exists ? [{ folder: base, level: 1 }] : [];
    for (const { folder, level } of pending) {
      this.options.signal?.throwIfAborted();
      for (const { name, kind, isSymbolicLink } of await fileSystem.readDirectory(folder)) {
        const path = joinPath(folder, name);
        if (kind !== "directory") {
          if (!LITTER.test(name) && isWanted(name) && matches(relativePath(base, path)))
            found.push(path);
        } else if (level < depth && (!SKIPPED_FOLDERS.includes(name) || glob.includes(name))) {
          // `**` follows no links, so it cannot loop.
          const isOpen =
            !isSymbolicLink || (depth < Infinity && (await this.confinement.allows(path)));
          if (isOpen) pending.push({ folder: path, level: level + 1 });
        }
      }
      if (pending.length > MAX_GLOB_FOLDERS)
        throw limitError("The search passes", MAX_GLOB_FOLDERS, "folders");
      if (found.length > MAX_LIST_FILES)
        throw limitError("The matches pass", MAX_LIST_FILES, "files");
    }
    if (found.length === 0) throw new AbsenceError("No list file matches it.");
    return found.sort();
  }

  private async checkAllowed(path: string): Promise<void> {
    if (await this.confinement.allows(path)) return;
    throw new Error(
      "In Restricted Mode, only files inside the workspace are read, and no link that may lead outside it.",
    );
  }

  /** When `base` may be missing, only a watcher further up sees it arrive. */
  private addTarget(base: string, glob: string, mayBeMissing = false): void {
    const { folder = base } = this.host;
    const target =
      mayBeMissing && folder !== base && isInside(folder, base)
        ? { base: folder, glob: joinPath(escapeGlob(relativePath(folder, base)), glob) }
        : { base, glob };
    this.targets.set(JSON.stringify(target), target);
  }
}
