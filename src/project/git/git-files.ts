import { Confinement, realPathOf } from "../../base/confinement";
import type { FileStat, FileSystem } from "../../base/file-system";
import { resolvePath, withForwardSlashes } from "../../base/paths";

const decoder = new TextDecoder();

/** Reads what git reads. As for git, a file that is missing or unreadable is just not there. */
export class GitFiles {
  private readonly confinement: Confinement;

  /** @param confineTo In Restricted Mode, the folders outside which nothing is touched. */
  constructor(
    readonly fileSystem: FileSystem,
    confineTo?: readonly string[],
  ) {
    this.confinement = new Confinement(fileSystem, confineTo);
  }

  async stat(path: string): Promise<FileStat | undefined> {
    try {
      return (await this.confinement.allows(path)) ? await this.fileSystem.stat(path) : undefined;
    } catch {
      return undefined;
    }
  }

  async text(path: string | undefined): Promise<string | undefined> {
    if (path === undefined || (await this.stat(path))?.kind !== "file") return undefined;
    return this.fileSystem.readFile(path).then(
      (bytes) => decoder.decode(bytes),
      () => undefined,
    );
  }

  async realPath(path: string): Promise<string> {
    return ((await this.stat(path)) && (await realPathOf(this.fileSystem, path))) ?? path;
  }

  variable(name: string): string | undefined {
    return this.fileSystem.environment?.[name];
  }

  /** Where a path leads that git's configuration or environment gives. */
  resolve(folder: string, written: string): string | undefined {
    if (!/^~(?:\/|$)/.test(written)) return resolvePath(folder, withForwardSlashes(written));
    const home = this.variable("HOME") || this.variable("USERPROFILE");
    return home ? resolvePath(folder, withForwardSlashes(home) + written.slice(1)) : undefined;
  }

  /** A file of the folder that is usually `~/.config/git`. */
  userFile(name: string): string | undefined {
    return this.resolve("/", `${this.variable("XDG_CONFIG_HOME") || "~/.config"}/git/${name}`);
  }
}
