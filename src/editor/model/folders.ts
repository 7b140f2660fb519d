import * as vscode from "vscode";
import type { Activity } from "../support/activity";
import { watchWorkspace, type FileEvent } from "./file-events";
import { FolderModel } from "./folder-model";
import type { ListFolder } from "./list-folder";
import type { ToggledHighlights } from "./toggled-highlights";

/** A change to one of these, or to the lists, is what makes files be checked again. */
const SELECTION_SETTINGS = [
  "termlight.enabled",
  "termlight.include",
  "termlight.exclude",
  "termlight.useIgnoreFiles",
  "termlight.scanWorkspace",
  "termlight.maxFileSize",
  "files.exclude",
  "files.associations",
  "files.encoding",
];

/** One model for each workspace folder, kept in step with the settings and the disk. */
export class Folders implements vscode.Disposable {
  private inWorkspace: FolderModel[] = [];
  private outside?: FolderModel;
  private readonly changed = new vscode.EventEmitter<FolderModel>();
  private readonly foldersChanged = new vscode.EventEmitter<void>();
  private readonly fileChanged = new vscode.EventEmitter<FileEvent>();
  /** Fires after each load of a folder's lists. */
  readonly onDidChange = this.changed.event;
  /** Fires when folders were added, removed or reordered. */
  readonly onDidChangeFolders = this.foldersChanged.event;
  readonly onDidChangeFile = this.fileChanged.event;
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    private readonly globalStorage: vscode.Uri,
    private readonly activity: Activity,
    private readonly toggled: ToggledHighlights,
  ) {
    const { workspace } = vscode;
    const noticeEdit = (document: vscode.TextDocument): void => {
      for (const folder of this.all) folder.noticeEdit(document);
    };
    this.subscriptions = [
      this.changed,
      this.foldersChanged,
      this.fileChanged,
      workspace.onDidChangeWorkspaceFolders(() => this.followWorkspace()),
      workspace.onDidChangeConfiguration((event) => this.followSettings(event)),
      workspace.onDidGrantWorkspaceTrust(() => this.recheck()),
      toggled.onDidChange(() => this.all.forEach((folder) => void folder.reload())),
      vscode.extensions.onDidChange(() => this.recheck()),
      workspace.onDidChangeTextDocument(({ document }) => noticeEdit(document)),
      workspace.onDidCloseTextDocument(noticeEdit),
      watchWorkspace((event) => {
        for (const folder of this.all) folder.noticeFile(event);
        this.fileChanged.fire(event);
      }),
    ];
    this.followWorkspace();
  }

  /** In the order of the workspace; last, once needed, the one for files outside every folder. */
  get all(): readonly FolderModel[] {
    return this.outside ? [...this.inWorkspace, this.outside] : this.inWorkspace;
  }

  /** The model whose lists apply to a file. The only folder's lists apply everywhere. */
  of(uri: vscode.Uri | undefined): FolderModel {
    if (this.inWorkspace.length === 1) return this.inWorkspace[0];
    const owner = uri && vscode.workspace.getWorkspaceFolder(uri);
    return (owner && this.at(owner.uri)) ?? (this.outside ??= this.create(undefined));
  }

  /** The folder whose lists are in force for a file: that of its nearest termlight.json. */
  listFolderOf(uri: vscode.Uri | undefined): Promise<ListFolder> {
    return this.of(uri).listFolderOf(uri);
  }

  get listFolders(): ListFolder[] {
    return this.all.flatMap((folder) => folder.listFolders.all);
  }

  async whenLoaded(): Promise<void> {
    await Promise.all(this.all.map((folder) => folder.whenLoaded()));
  }

  recheck(): void {
    for (const folder of this.all) folder.recheck();
  }

  dispose(): void {
    for (const disposable of [...this.subscriptions, ...this.all]) disposable.dispose();
  }

  private at(uri: vscode.Uri): FolderModel | undefined {
    return this.inWorkspace.find((folder) => folder.uri?.toString() === uri.toString());
  }

  private create(uri: vscode.Uri | undefined): FolderModel {
    const folder = new FolderModel(uri, this.globalStorage, this.activity, this.toggled);
    folder.onDidChange(() => this.changed.fire(folder));
    folder.onDidFindDefinition((file) => this.fileChanged.fire({ uri: file, kind: "changed" }));
    return folder;
  }

  private followWorkspace(): void {
    const earlier = this.all;
    const folders = vscode.workspace.workspaceFolders ?? [];
    this.inWorkspace = folders.map(({ uri }) => this.at(uri) ?? this.create(uri));
    this.outside = folders.length === 0 ? this.create(undefined) : undefined;
    for (const folder of earlier) {
      // A new folder may be nested in this one.
      if (this.inWorkspace.includes(folder)) folder.recheck();
      else folder.dispose();
    }
    this.foldersChanged.fire();
  }

  private followSettings(event: vscode.ConfigurationChangeEvent): void {
    // Asking by folder would miss an override for a language.
    const affectsSelection = SELECTION_SETTINGS.some((key) => event.affectsConfiguration(key));
    if (!affectsSelection && !event.affectsConfiguration("termlight")) return;
    for (const folder of this.all) {
      folder.readSettings();
      if (affectsSelection) folder.recheck();
      else void folder.reload();
    }
  }
}
