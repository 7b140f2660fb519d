import { dirname } from "../base/paths";
import { reasonOf } from "../base/wording";
import type { Checker } from "../project/checker";
import { configProblems } from "../project/config/config-problems";
import { ConfigError, type SettingsFile } from "../project/config/settings-file";
import { DiskProject, type DiskProjectOptions } from "./disk-project";
import { readFolderSettings, withoutSettings, type FolderSettings } from "./folder-settings";
import { toNativePath } from "./node-file-system";
import { ReadWatch } from "./read-watch";

type Problem = ConfigError["problem"];

export interface ProjectHost extends Pick<DiskProjectOptions, "confineTo" | "openText"> {
  /** Hits or problems may differ from what was last asked for. */
  readonly onChange: () => void;
}

/** What is in force for one file. */
export interface FileConfig {
  readonly checker: Checker;
  /** The VS Code settings under the checker's termlight.json. */
  readonly settingsFiles: readonly SettingsFile[];
}

interface Version {
  readonly project: DiskProject;
  readonly settingsProblem?: Problem;
}

/** A project that follows the disk, for a host that runs for long. */
export class WatchedProject {
  private readonly watch = new ReadWatch(() => this.invalidate());
  private isStale = true;
  private loading?: Promise<Version>;
  private loaded?: DiskProject;

  constructor(
    readonly folder: string,
    private readonly host: ProjectHost,
  ) {}

  /** Without a path, as for a file at the top of the folder. */
  async configOf(path: string | undefined): Promise<FileConfig> {
    const { project } = await this.version();
    if (path !== undefined) await project.findDefinitions(path);
    const folder = path === undefined ? this.folder : dirname(path);
    const checker = await project.checkerIn(folder);
    return { checker, settingsFiles: project.folderOf(folder).files };
  }

  /** Those of the top folder, and of the files that were asked for so far. */
  async problems(): Promise<Problem[]> {
    const { project, settingsProblem } = await this.version();
    await project.checkerIn(this.folder);
    const problems = await configProblems(project);
    if (settingsProblem) problems.push(settingsProblem);
    if (project.checkers.every(({ lists }) => lists.summaries.length === 0)) {
      const above = this.host.confineTo ? " In Restricted Mode, no folder above it is read." : "";
      const message = `No list is configured for ${toNativePath(this.folder)}.${above}`;
      problems.push({ severity: "information", message });
    }
    return problems;
  }

  /** Whether the text of an open file is read in place of the disk's. */
  isDefinedBy(path: string): boolean {
    const { listFiles, settingsFiles } = this.loaded?.definitions ?? {};
    return Boolean(listFiles?.has(path) || settingsFiles?.has(path));
  }

  /** Notices a change on disk now, and not at its event. */
  glance(): void {
    this.watch.glance();
  }

  /** The lists are read again when they are next needed. */
  invalidate(): void {
    this.isStale = true;
    this.watch.forget();
    this.host.onChange();
  }

  dispose(): void {
    this.watch.dispose();
  }

  private version(): Promise<Version> {
    if (!this.isStale && this.loading) return this.loading;
    this.isStale = false;
    // Loads share a cache, so one waits for the other.
    const earlier = this.loading?.catch(() => undefined) ?? Promise.resolve();
    return (this.loading = earlier.then(() => this.load()));
  }

  private async load(): Promise<Version> {
    const { confineTo, openText, onChange } = this.host;
    const { folder, loaded: previous } = this;
    const search = { fileSystem: this.watch.fileSystem, confineTo };
    let settingsProblem: Problem | undefined;
    let found: readonly FolderSettings[];
    try {
      found = await readFolderSettings(folder, undefined, search);
    } catch (error) {
      // Broken VS Code settings must not switch off the lists of termlight.json.
      const cause = error instanceof ConfigError ? error : new ConfigError(reasonOf(error));
      settingsProblem = cause.problem;
      found = previous?.folders ?? [withoutSettings(folder)];
    }
    let isLoaded = false;
    const project = await DiskProject.over(found, {
      ...search,
      workingDirectory: folder,
      usesBaseline: true,
      openText,
      previous,
      // A termlight.json that is met later brings problems, and lists that may be open.
      onChecker: () => {
        if (isLoaded) onChange();
      },
    });
    for (const { folder: top, resolver } of project.folders)
      await resolver.takeOver(previous?.resolverOf(top), folder);
    this.loaded = project;
    isLoaded = true;
    return { project, settingsProblem };
  }
}
