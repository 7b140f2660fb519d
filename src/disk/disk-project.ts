import { homedir } from "node:os";
import { basename, dirname, isInside, joinPath } from "../base/paths";
import type { Checker } from "../project/checker";
import { looksLikeList } from "../project/config/list-discovery";
import { GitFiles } from "../project/git/git-files";
import { repositoryTop } from "../project/git/locate";
import { FileSelection } from "../project/walk/file-selection";
import { rulesAbove } from "../project/walk/ignore-rules";
import { configFolders } from "../project/walk/resolved-listing";
import {
  Resolver,
  type DefinitionFiles,
  type ResolvedFile,
  type ResolverHost,
} from "../project/resolver";
import { readFolderSettings, type FolderSettings } from "./folder-settings";
import { nodeFileSystem, resolveNativePath } from "./node-file-system";

export interface DiskFolder extends FolderSettings {
  readonly resolver: Resolver;
}

/** Paths are those of `FileSystem`. */
export interface DiskProjectOptions extends Partial<
  Pick<ResolverHost, "fileSystem" | "confineTo" | "openText" | "onChecker" | "store">
> {
  /** Where the search for `.vscode/settings.json` starts. */
  readonly workingDirectory: string;
  /** The only settings, workspace or configuration file to read. */
  readonly config?: string;
  readonly listFiles?: readonly string[];
  readonly usesBaseline?: boolean;
  /** The project before a change. What is still the same is not compiled or searched again. */
  readonly previous?: DiskProject;
}

/** A project as it is seen without an editor: a resolver for each of its folders. */
export class DiskProject {
  private readonly tops = new Map<string, string | undefined>();
  private readonly searches = new Map<string, Promise<void>>();

  /** Throws a `ConfigError` when the settings cannot be used at all. */
  static async open(options: DiskProjectOptions): Promise<DiskProject> {
    const found = await readFolderSettings(options.workingDirectory, options.config, options);
    return DiskProject.over(found, options);
  }

  /** For settings that are read already. */
  static async over(
    found: readonly FolderSettings[],
    options: DiskProjectOptions,
  ): Promise<DiskProject> {
    const { workingDirectory, listFiles, usesBaseline, confineTo, openText, onChecker } = options;
    const { fileSystem = nodeFileSystem, previous } = options;
    const paths = found.flatMap(({ files }) => files.map(({ path }) => path));
    const realPaths = await Promise.all(paths.map((path) => nodeFileSystem.realPath(path)));
    const definitions = {
      listFiles: new Set<string>(),
      settingsFiles: new Set([...paths, ...realPaths]),
    };
    const workspaceFolders = found.map(({ folder }) => folder);
    const folders: DiskFolder[] = [];
    // A closure that held `previous` would keep every earlier project alive.
    for (const settings of found) {
      const { folder, values, configFile } = settings;
      const resolver = new Resolver(
        {
          fileSystem,
          confineTo,
          openText,
          onChecker,
          store: options.store,
          folder,
          home: homeOnDisk(),
          readSetting: (key, languageId) => values.get(key, languageId),
          lists: values.get("termlight.lists"),
          listFiles,
          workingDirectory,
          configFile,
          definitions,
          usesBaseline,
          selection: { fallbackFolder: workingDirectory, workspaceFolders },
        },
        previous?.resolverOf(folder),
      );
      folders.push({ ...settings, resolver });
    }
    return new DiskProject(folders, definitions, confineTo, previous?.configFoldersByTop);
  }

  private constructor(
    readonly folders: readonly DiskFolder[],
    readonly definitions: DefinitionFiles,
    private readonly confineTo: readonly string[] | undefined,
    private readonly configFoldersByTop = new Map<string, readonly string[]>(),
  ) {}

  /** Those that were asked for so far. */
  get checkers(): Checker[] {
    return this.folders.flatMap(({ resolver }) => resolver.checkers);
  }

  resolverOf(folder: string): Resolver | undefined {
    return this.folders.find((one) => one.folder === folder)?.resolver;
  }

  /** The innermost folder around the path; outside them all, the first outermost one. */
  folderOf(path: string): DiskFolder {
    const around = (inner: string): DiskFolder[] =>
      this.folders
        .filter(({ folder }) => isInside(folder, inner))
        .sort((a, b) => a.folder.length - b.folder.length);
    return around(path).at(-1) ?? around(this.folders[0].folder)[0];
  }

  async resolve(path: string, languageId?: string): Promise<ResolvedFile> {
    await this.findDefinitions(path);
    return this.folderOf(path).resolver.resolve(path, languageId);
  }

  /**
   * A file that looks like a list may be that of another package, and a fix would ruin it. So this
   * reads every termlight.json of its repository, unless one of the `walked` folders covers that.
   */
  async findDefinitions(path: string, walked: Iterable<string> = []): Promise<void> {
    const { resolver } = this.folderOf(path);
    if (!resolver.findsConfigFiles || !looksLikeList(path)) return;
    const folder = dirname(path);
    const { config, selection } = await resolver.checkerIn(folder);
    if (config.file === undefined || selection.skipFile(path)) return;
    if (!this.tops.has(folder))
      this.tops.set(
        folder,
        await repositoryTop(new GitFiles(nodeFileSystem, this.confineTo), folder),
      );
    const top = this.tops.get(folder) ?? config.layers.at(0)?.globFolder;
    if (top === undefined || [...walked].some((one) => isInside(one, top))) return;
    const search = async (): Promise<void> => {
      const folders = this.configFoldersByTop.get(top) ?? (await configFoldersIn(top, selection));
      this.configFoldersByTop.set(top, folders);
      for (const found of folders) await this.folderOf(found).resolver.defineIn(found);
    };
    if (!this.searches.has(top)) this.searches.set(top, search());
    await this.searches.get(top);
  }

  checkerIn(folder: string): Promise<Checker> {
    return this.folderOf(folder).resolver.checkerIn(folder);
  }

  /** A path that reaches a folder of the project through a link is named as that folder names it. */
  async locate(path: string): Promise<string> {
    const isInProject = (candidate: string): boolean =>
      this.folders.some(({ folder }) => isInside(folder, candidate));
    if (isInProject(path)) return path;
    const real = await nodeFileSystem.realPath(path).catch(async () => {
      const parent = await nodeFileSystem.realPath(dirname(path)).catch(() => dirname(path));
      return joinPath(parent, basename(path));
    });
    return isInProject(real) ? real : path;
  }
}

/** It reads the disk directly, so that a host that watches what is read does not watch it all. */
async function configFoldersIn(top: string, selection: FileSelection): Promise<string[]> {
  const all = new FileSelection({ ...selection.includingAll().setup, fileSystem: nodeFileSystem });
  const folders: string[] = [];
  for await (const found of configFolders(all, top, await rulesAbove(all.setup, top)))
    folders.push(found);
  return folders;
}

export function homeOnDisk(): string | undefined {
  try {
    return resolveNativePath(homedir());
  } catch {
    // A container may run as a user who has none.
    return undefined;
  }
}
