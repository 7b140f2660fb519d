import * as vscode from "vscode";
import { basename, dirname, normalizePath } from "../../base/paths";
import { isRecord } from "../../base/records";
import { finishInSlices } from "../../base/time-slices";
import type { Checker, CheckerSource } from "../../project/checker";
import { CONFIG_FILE_NAME } from "../../project/config/config-file";
import { readSettings, type SettingProblem, type Settings } from "../../project/config/settings";
import { Resolver } from "../../project/resolver";
import { hasConfigFileBelow, hasFileSearch } from "../config-search";
import type { Activity } from "../support/activity";
import { Job } from "../support/job";
import { settingReader, settingsFilesOf } from "./configuration";
import { fileOf } from "./document-files";
import type { FileEvent } from "./file-events";
import type { ListFolder } from "./list-folder";
import { ListFolders } from "./list-folders";
import { ListWatcher } from "./list-watcher";
import { resolverHostOf } from "./resolver-host";
import type { ToggledHighlights } from "./toggled-highlights";
import { UriFileSystem } from "./uri-file-system";

const DISK_DELAY = 50;
const TYPING_DELAY = 400;
const MERGE_DELAY = 3000;

/** Keeps the resolver of one workspace folder, or of the files outside all, up to date. */
export class FolderModel implements vscode.Disposable, CheckerSource {
  readonly fileSystem: UriFileSystem;
  /** What relative paths start from: the folder, or for files outside all, the first folder. */
  readonly path: string | undefined;
  /** The files that its settings come from, weakest first. They need not exist. */
  readonly settingsFiles: readonly vscode.Uri[];
  readonly findsConfigFiles = true;
  /** Those of VS Code. A checker has them with its termlight.json merged in. */
  settings!: Settings;
  settingProblems: readonly SettingProblem[] = [];
  readonly listFolders = new ListFolders(this);
  /** Grows only when hits may differ. */
  revision = 0;

  private readonly changed = new vscode.EventEmitter<FolderModel>();
  private readonly defined = new vscode.EventEmitter<vscode.Uri>();
  /** Fires after each load, also one that changed nothing, and when a termlight.json was met. */
  readonly onDidChange = this.changed.event;
  /** A file that may have been checked already turned out to define a list. */
  readonly onDidFindDefinition = this.defined.event;
  private resolver?: Resolver;
  private hasConfigBelow = false;
  private isStale = true;
  private readonly watcher: ListWatcher;
  private readonly loading: Job;
  private readonly announcing: Job;
  private mergeTimer?: ReturnType<typeof setTimeout>;
  private readonly merging: Job;

  /** @param uri Absent for the files outside every workspace folder. */
  constructor(
    readonly uri: vscode.Uri | undefined,
    globalStorage: vscode.Uri,
    private readonly activity: Activity,
    private readonly toggled: ToggledHighlights,
  ) {
    const base = uri ?? vscode.workspace.workspaceFolders?.[0]?.uri;
    this.fileSystem = new UriFileSystem(base ?? vscode.Uri.file("/"));
    this.path = base && this.fileSystem.toPath(base);
    this.settingsFiles = settingsFilesOf(uri, globalStorage);
    this.watcher = new ListWatcher(this.fileSystem, () => this.loading.request(DISK_DELAY));
    this.loading = new Job(activity, (signal) => this.load(signal));
    this.announcing = new Job(activity, () => this.announce());
    this.merging = new Job(activity, async (signal) => {
      const { top } = this.listFolders;
      if (top) await finishInSlices(top.checker.dictionary.merge(), signal);
    });
    this.readSettings();
    this.loading.restart();
  }

  get isLoaded(): boolean {
    return this.listFolders.top !== undefined;
  }

  get listNames(): readonly string[] {
    return this.listFolders.names;
  }

  /** Whether any list is configured, even one that is turned off, invalid or still loading. */
  get hasLists(): boolean {
    if (this.isLoaded) {
      const isFaulty = ({ config, lists }: ListFolder): boolean =>
        config.file !== undefined && lists.problems.length > 0;
      return this.listNames.length > 0 || this.listFolders.all.some(isFaulty);
    }
    const setting = vscode.workspace.getConfiguration("termlight", this.uri ?? null).get("lists");
    return isRecord(setting) && Object.keys(setting).length > 0;
  }

  /** Whether a scan could find anything. */
  get mayHaveHits(): boolean {
    return this.hasConfigBelow || this.listFolders.all.some(({ lists }) => lists.lists.length > 0);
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
    this.isStale = true;
    this.loading.restart();
  }

  readSettings(): void {
    ({ settings: this.settings, problems: this.settingProblems } = readSettings(
      settingReader(this.uri),
    ));
  }

  noticeFile(event: FileEvent): void {
    this.watcher.notice(event);
    const { uri, kind } = event;
    const path = this.fileSystem.toPath(uri) ?? "";
    const name = path.includes("/node_modules/", this.path?.length) ? "" : basename(path);
    const isConfig = name === CONFIG_FILE_NAME;
    // A scan may have met the file already, but what was checked before that has not.
    const isNew = isConfig && kind === "created";
    // A repository's top ends the search for the files above.
    const movesTop =
      name === ".git" && kind !== "changed" && this.listFolders.at(path)?.config.file;
    if (isNew || movesTop) this.isStale = true;
    this.hasConfigBelow ||= isNew;
    const isSettings = this.settingsFiles.some((file) => file.path === uri.path);
    const heldConfig = kind !== "changed" && this.resolver?.forget(path);
    if (isConfig || movesTop || isSettings || heldConfig) this.loading.request(DISK_DELAY);
  }

  /** An edit to a list file or a termlight.json counts before it is saved. */
  noticeEdit({ uri }: vscode.TextDocument): void {
    const path = this.fileSystem.toPath(uri) ?? "";
    const { listFiles, settingsFiles } = this.resolver?.definitions ?? {};
    const isConfig = settingsFiles?.has(path) && this.listFolders.read(path);
    if (isConfig || listFiles?.has(path)) this.loading.restart(TYPING_DELAY);
  }

  /** Only once it is loaded. */
  checkerIn(folder: string): Promise<Checker> {
    return this.resolver!.checkerIn(folder);
  }

  /** Reads the termlight.json files above a file, if they have not been met yet. */
  async listFolderOf(uri: vscode.Uri | undefined): Promise<ListFolder> {
    if (!this.isLoaded) await this.whenLoaded();
    const path = uri && this.fileSystem.toPath(uri);
    for (;;) {
      const { resolver } = this;
      const { top } = this.listFolders;
      if (!resolver || !top) throw new vscode.CancellationError();
      if (path === undefined) return top;
      const checker = await resolver.checkerIn(dirname(path));
      if (resolver === this.resolver) return this.listFolders.of(checker);
    }
  }

  /** What globs are matched against. Absent for an untitled document. */
  pathOf(document: vscode.TextDocument): string | undefined {
    const uri = fileOf(document);
    if (uri.scheme === "untitled" && !uri.path.startsWith("/")) return undefined;
    return this.fileSystem.toPath(uri) ?? normalizePath(uri.path);
  }

  dispose(): void {
    clearTimeout(this.mergeTimer);
    const { loading, announcing, merging, watcher, changed, defined } = this;
    for (const part of [loading, announcing, merging, watcher, changed, defined]) part.dispose();
  }

  private async load(signal: AbortSignal): Promise<void> {
    clearTimeout(this.mergeTimer);
    this.merging.cancel();
    // Once in force, a resolver goes on answering, so the next load must not abort it.
    const lifetime = new AbortController();
    const abort = (): void => lifetime.abort(signal.reason);
    signal.addEventListener("abort", abort);
    const host = { ...(await resolverHostOf(this)), temporaryLists: this.toggled.lists };
    let isAdopted = false;
    const onChecker = (checker: Checker): void => {
      if (isAdopted) this.meet(checker, resolver);
    };
    const resolver = new Resolver({ ...host, signal: lifetime.signal, onChecker }, this.resolver);
    const top = this.uri && this.path;
    const differs = await resolver.takeOver(this.resolver, top);
    const checker = await resolver.checkerIn(top);
    signal.throwIfAborted();
    signal.removeEventListener("abort", abort);
    isAdopted = true;
    this.adopt(resolver, checker, differs);
  }

  private adopt(resolver: Resolver, top: Checker, differs: boolean): void {
    const wasStale = this.isStale;
    if (differs || wasStale) this.revision++;
    this.isStale = false;
    this.resolver = resolver;
    this.listFolders.replace(top, resolver.checkers);
    // Merging changes no hit, so nobody has to wait for it. It would undo the sharing of the rest.
    if (top.dictionary.isPatched)
      this.mergeTimer = setTimeout(() => this.merging.restart(), MERGE_DELAY);
    if (wasStale && !this.mayHaveHits) this.searchBelow();
    this.announce();
  }

  private meet(checker: Checker, from: Resolver): void {
    const { file, layers } = checker.config;
    if (from !== this.resolver) {
      // A scan was still waiting for the resolver before this one.
      if (file) this.activity.track(this.checkerIn(dirname(file)));
      return;
    }
    this.listFolders.of(checker);
    for (const path of [...checker.lists.files, ...layers.map((layer) => layer.path)])
      this.defined.fire(this.fileSystem.toUri(path));
    this.announcing.request(DISK_DELAY);
  }

  private announce(): void {
    this.watcher.watch({ watch: this.resolver?.watch ?? [] });
    this.changed.fire(this);
  }

  private searchBelow(): void {
    if (!this.uri) return;
    const search = hasConfigFileBelow(this.uri).then((isFound) => {
      this.hasConfigBelow ||= isFound;
      if (isFound) this.announcing.request(0);
    });
    if (hasFileSearch(this.uri)) this.activity.track(search);
  }
}
