import { basename, dirname, isInside, joinPath, relativePath } from "../base/paths";
import { GitFiles } from "../project/git/git-files";
import { repositoryTop } from "../project/git/locate";
import { nodeFileSystem } from "./node-file-system";
import { WatchedProject, type ProjectHost } from "./watched-project";

export interface WorkspaceHost extends Omit<ProjectHost, "confineTo"> {
  /** Otherwise nothing is read outside the workspace folders, or a lone file's repository. */
  readonly isTrusted: boolean;
}

export interface Placement {
  readonly project: WatchedProject;
  /** As the project names the file. Absent for a document that is no file. */
  readonly path?: string;
}

/** An editor may reach a folder through a link, and a project knows it by its real path. */
interface Folder {
  readonly given: string;
  readonly real: string;
}

/** The projects of an editor: one for each workspace folder, and for each lone file's repository. */
export class Workspace {
  private readonly lone = new Map<string, WatchedProject>();
  private readonly ofFolders: readonly WatchedProject[];

  static async open(paths: readonly string[], host: WorkspaceHost): Promise<Workspace> {
    const folders = paths.map(async (given) => ({ given, real: await realPath(given) }));
    return new Workspace(await Promise.all(folders), host);
  }

  private constructor(
    private readonly folders: readonly Folder[],
    private readonly host: WorkspaceHost,
  ) {
    const tops = [...new Set(folders.map(({ real }) => real))];
    this.ofFolders = tops.map((top) => this.projectAt(top, tops));
  }

  get projects(): WatchedProject[] {
    return [...this.ofFolders, ...this.lone.values()];
  }

  /** A document that is no file belongs to the first folder, if there is one. */
  async place(given: string | undefined): Promise<Placement | undefined> {
    if (given === undefined) return this.ofFolders.map((project) => ({ project })).at(0);
    const folder = innermost(this.folders, (one) => one.given, given);
    const path = folder
      ? moved(given, folder.given, folder.real)
      : joinPath(await realPath(dirname(given)), basename(given));
    const project = innermost(this.ofFolders, (one) => one.folder, path);
    if (project) return { project, path };
    const parent = dirname(path);
    const top = (await repositoryTop(new GitFiles(nodeFileSystem), parent)) ?? parent;
    if (!this.lone.has(top)) this.lone.set(top, this.projectAt(top, [top]));
    return { project: this.lone.get(top)!, path };
  }

  /** A path of a project, as the editor names it. */
  asGiven(path: string): string {
    const folder = innermost(this.folders, (one) => one.real, path);
    return folder ? moved(path, folder.real, folder.given) : path;
  }

  /** Closes the projects of lone files, except those that are still in use. */
  keepOnly(used: ReadonlySet<WatchedProject | undefined>): void {
    for (const [top, project] of this.lone) {
      if (!used.has(project) && this.lone.delete(top)) project.dispose();
    }
  }

  dispose(): void {
    for (const project of this.projects) project.dispose();
  }

  private projectAt(top: string, bounds: readonly string[]): WatchedProject {
    const { isTrusted, openText, onChange } = this.host;
    return new WatchedProject(top, {
      confineTo: isTrusted ? undefined : bounds,
      openText,
      onChange,
    });
  }
}

function innermost<Item>(
  items: readonly Item[],
  folderOf: (item: Item) => string,
  path: string,
): Item | undefined {
  return items
    .filter((item) => isInside(folderOf(item), path))
    .sort((a, b) => folderOf(a).length - folderOf(b).length)
    .at(-1);
}

function moved(path: string, from: string, to: string): string {
  return from === to ? path : joinPath(to, relativePath(from, path));
}

/** A new file's folder may not exist yet. */
function realPath(path: string): Promise<string> {
  return nodeFileSystem.realPath(path).catch(async () => {
    const parent = dirname(path);
    return parent === path ? path : joinPath(await realPath(parent), basename(path));
  });
}
