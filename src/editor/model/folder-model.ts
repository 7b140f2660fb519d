import { isRecord } from "../../base/records";
import * as vscode from "vscode";
import { ListLoader } from "../../lists/loading/loader";
import type { LoadedLists, ListLoadOptions } from "../../lists/model";
import { normalizePath } from "../../base/paths";
import { areSame } from "../../lists/entries/reuse";
import { buildDictionary, type CompiledDictionary } from "../../matching/dictionary";
import { LimitError } from "../../matching/limits";
import type { DocumentOptions } from "../../matching/model";
import { finish } from "../../base/task";
import { finishInSlices } from "../../base/time-slices";
import { FileSelection } from "../../project/walk/file-selection";
import { readSettings, type SettingProblem, type Settings } from "../../project/config/settings";
import type { Skip } from "../../project/walk/skips";
import type { Activity } from "../support/activity";
import { Job } from "../support/job";
import { readListsSetting, settingReader, settingsFilesOf } from "./configuration";
import { fileOf } from "./document-files";
import type { FileEvent } from "./file-events";
import { homeFolder, installedLanguages } from "./host";
import { ListWatcher } from "./list-watcher";
import { UriFileSystem } from "./uri-file-system";

const NO_LISTS: LoadedLists = {
  lists: [],
  summaries: [],
  problems: [],
  files: new Set(),
  watch: [],
};
const DISK_DELAY = 50;
const TYPING_DELAY = 400;
const MERGE_DELAY = 3000;

/** The settings, lists and dictionary of one workspace folder, or of the files outside all. */
export class FolderModel implements vscode.Disposable {
  readonly fileSystem: UriFileSystem;
  /** What relative paths start from: the folder, or for files outside all, the first folder. */
  readonly path: string | undefined;
  /** The files that its settings come from, weakest first. They need not exist. */
  readonly settingsFiles: readonly vscode.Uri[];
  settings!: Settings;
  settingProblems: readonly SettingProblem[] = [];
  lists = NO_LISTS;
  dictionary: CompiledDictionary = finish(buildDictionary([]));
  /** Replaced, as the dictionary is, only when hits may differ. */
  selection: FileSelection;
  /** False until the lists have been loaded once. */
  isLoaded = false;

  private readonly changed = new vscode.EventEmitter<FolderModel>();
  /** Fires after each load, also one that changed nothing. */
  readonly onDidChange = this.changed.event;
  private readonly loader: ListLoader;
  private readonly watcher: ListWatcher;
  private readonly loading: Job;
  private mergeTimer?: ReturnType<typeof setTimeout>;
  private readonly merging: Job;
  private isSelectionStale = true;

  /** @param uri Absent for the files outside every workspace folder. */
  constructor(
    readonly uri: vscode.Uri | undefined,
    globalStorage: vscode.Uri,
    activity: Activity,
  ) {
    const base = uri ?? vscode.workspace.workspaceFolders?.[0]?.uri;
    const fileSystem = (this.fileSystem = new UriFileSystem(base ?? vscode.Uri.file("/")));
    this.path = base && fileSystem.toPath(base);
    this.settingsFiles = settingsFilesOf(uri, globalStorage);
    this.loader = new ListLoader({ fileSystem, folder: this.path, home: homeFolder(base) });
    this.watcher = new ListWatcher(fileSystem, () => this.loading.request(DISK_DELAY));
    this.loading = new Job(activity, (signal) => this.load(signal));
    this.merging = new Job(activity, (signal) => finishInSlices(this.dictionary.merge(), signal));
    this.readSettings();
    this.selection = this.select();
    this.loading.restart();
  }

  /** Whether any list is configured, even one that is turned off, invalid or still loading. */
  get hasLists(): boolean {
    if (this.isLoaded) return this.lists.summaries.length > 0;
    const setting = vscode.workspace.getConfiguration("termlight", this.uri ?? null).get("lists");
    return isRecord(setting) && Object.keys(setting).length > 0;
  }

  /** Loads the lists again. Resolves when they are in force; never rejects. */
  reload(): Promise<void> {
    this.loading.restart();
    return this.whenLoaded();
  }

  whenLoaded(): Promise<void> {
    return this.loading.whenDone();
  }

  /** Has every file checked again, even if the lists turn out the same. */
  recheck(): void {
    this.isSelectionStale = true;
    this.loading.restart();
  }

  readSettings(): void {
    ({ settings: this.settings, problems: this.settingProblems } = readSettings(
      settingReader(this.uri),
    ));
  }

  noticeFile(event: FileEvent): void {
    this.watcher.notice(event);
    const isSettings = this.settingsFiles.some((file) => file.path === event.uri.path);
    if (isSettings) this.loading.request(DISK_DELAY);
  }

  /** An edit to a list file counts before it is saved. */
  noticeEdit({ uri }: vscode.TextDocument): void {
    if (this.lists.files.has(this.fileSystem.toPath(uri) ?? "")) this.loading.restart(TYPING_DELAY);
  }

  optionsOf(document: vscode.TextDocument): DocumentOptions {
    return this.selection.documentOptions(this.pathOf(document), document.languageId);
  }

  skipOf(document: vscode.TextDocument): Skip | undefined {
    if (this.dictionary.lists.length === 0) return { reason: "no-list" };
    return this.selection.skipDocument(this.pathOf(document), document.languageId);
  }

  dispose(): void {
    clearTimeout(this.mergeTimer);
    for (const part of [this.loading, this.merging, this.watcher, this.changed]) part.dispose();
  }

  private pathOf(document: vscode.TextDocument): string | undefined {
    const uri = fileOf(document);
    if (uri.scheme === "untitled" && !uri.path.startsWith("/")) return undefined;
    return this.fileSystem.toPath(uri) ?? normalizePath(uri.path);
  }

  private async load(signal: AbortSignal): Promise<void> {
    const setting = await readListsSetting(settingReader(this.uri), this.settingsFiles);
    let lists = await this.loader.load(setting, { ...this.loadOptions(), signal });
    signal.throwIfAborted();
    this.watcher.watch(lists);
    let { dictionary } = this;
    if (!areSame(lists.lists, this.lists.lists)) {
      clearTimeout(this.mergeTimer);
      this.merging.cancel();
      try {
        dictionary = await finishInSlices(buildDictionary(lists.lists, dictionary), signal);
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        const problem = { severity: "error", message: error.message, setting: [] } as const;
        lists = { ...lists, lists: [], problems: [...lists.problems, problem] };
        dictionary = finish(buildDictionary([]));
      }
    }
    signal.throwIfAborted();
    this.adopt(lists, dictionary);
  }

  private adopt(lists: LoadedLists, dictionary: CompiledDictionary): void {
    this.isSelectionStale ||=
      dictionary !== this.dictionary || !areSame([...lists.files], [...this.lists.files]);
    this.lists = lists;
    this.dictionary = dictionary;
    if (this.isSelectionStale) this.selection = this.select();
    this.isSelectionStale = false;
    this.isLoaded = true;
    // Merging changes no hit, so nobody has to wait for it to start.
    clearTimeout(this.mergeTimer);
    if (dictionary.isPatched)
      this.mergeTimer = setTimeout(() => this.merging.restart(), MERGE_DELAY);
    this.changed.fire(this);
  }

  private loadOptions(): ListLoadOptions {
    const { workspace } = vscode;
    return {
      encoding: this.settings.encoding(),
      confineTo: workspace.isTrusted ? undefined : this.workspacePaths(),
      openText: (path) =>
        workspace.textDocuments
          .find(({ isDirty, uri }) => isDirty && this.fileSystem.toPath(uri) === path)
          ?.getText(),
    };
  }

  private select(): FileSelection {
    return new FileSelection({
      fileSystem: this.fileSystem,
      folder: (this.uri && this.path) ?? "/",
      settings: this.settings,
      listFiles: this.lists.files,
      settingsFiles: new Set(this.settingsFiles.map(({ path }) => normalizePath(path))),
      workspaceFolders: this.uri && this.workspacePaths(),
      languages: installedLanguages(),
      restricted: !vscode.workspace.isTrusted,
    });
  }

  private workspacePaths(): string[] {
    const folders = vscode.workspace.workspaceFolders ?? [];
    return folders.flatMap(({ uri }) => this.fileSystem.toPath(uri) ?? []);
  }
}
