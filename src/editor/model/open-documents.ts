import * as vscode from "vscode";
import type { Activity } from "../support/activity";
import { CheckedDocument } from "./checked-document";
import { cellOf, fileOf, fileOfTab, isCheckable, isCommitInput } from "./document-files";
import type { Folders } from "./folders";

/**
 * Follows the documents that the user has open. VS Code also keeps documents that other extensions
 * opened unseen, and closed ones for minutes, so the tabs decide.
 */
export class OpenDocuments implements vscode.Disposable {
  private readonly documents = new Map<vscode.TextDocument, CheckedDocument>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  /** Fires when the hits of a document have caught up with a change, and when it is closed. */
  readonly onDidChange = this.changed.event;
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    private readonly folders: Folders,
    private readonly activity: Activity,
  ) {
    const { window, workspace } = vscode;
    const follow = (): void => this.follow();
    this.subscriptions = [
      this.changed,
      window.tabGroups.onDidChangeTabs(follow),
      window.tabGroups.onDidChangeTabGroups(follow),
      window.onDidChangeVisibleTextEditors(follow),
      workspace.onDidOpenTextDocument(follow),
      workspace.onDidOpenNotebookDocument(follow),
      workspace.onDidChangeNotebookDocument(({ contentChanges, notebook }) => {
        if (contentChanges.length === 0) return;
        follow();
        this.changed.fire(notebook.uri);
      }),
      workspace.onDidCloseTextDocument((document) => this.drop(document)),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        // An event without changes tells that the document became dirty or clean.
        if (contentChanges.length === 0) follow();
        else this.documents.get(document)?.applyChanges(contentChanges);
      }),
      folders.onDidChangeFolders(follow),
      folders.onDidChange(() => {
        for (const checked of this.all()) checked.followFolder();
      }),
    ];
    this.follow();
  }

  all(): Iterable<CheckedDocument> {
    return this.documents.values();
  }

  get(document: vscode.TextDocument): CheckedDocument | undefined {
    return this.documents.get(document);
  }

  find(uri: vscode.Uri): CheckedDocument | undefined {
    const key = uri.toString();
    return [...this.all()].find(({ document }) => document.uri.toString() === key);
  }

  async whenCurrent(): Promise<void> {
    await Promise.all([...this.all()].map((checked) => checked.whenCurrent()));
  }

  /** Any document with its hits up to date. One without a tab is checked for this call alone. */
  async check(document: vscode.TextDocument): Promise<CheckedDocument> {
    for (;;) {
      const folder = this.folders.of(fileOf(document));
      await folder.whenLoaded();
      const { version } = document;
      const checked = this.get(document) ?? new CheckedDocument(document, folder, this.activity);
      await checked.whenCurrent();
      if (document.isClosed || (checked.isCurrent && document.version === version)) return checked;
    }
  }

  dispose(): void {
    for (const disposable of [...this.subscriptions, ...this.all()]) disposable.dispose();
    this.documents.clear();
  }

  private follow(): void {
    const { tabGroups, visibleTextEditors } = vscode.window;
    const shown = new Set([
      ...visibleTextEditors.map(({ document }) => document.uri.toString()),
      ...tabGroups.all.flatMap(({ tabs }) => tabs.map((tab) => fileOfTab(tab)?.toString())),
    ]);
    const isOpen = (document: vscode.TextDocument): boolean =>
      !document.isClosed &&
      !isCommitInput(document) &&
      (document.isDirty || shown.has(fileOf(document).toString())) &&
      isCheckable(fileOf(document));
    for (const { document, folder } of this.all()) {
      if (!isOpen(document) || folder !== this.folders.of(fileOf(document))) this.drop(document);
    }
    for (const document of vscode.workspace.textDocuments) {
      if (this.documents.has(document) || !isOpen(document)) continue;
      const folder = this.folders.of(fileOf(document));
      const onCurrent = (): void => this.changed.fire(document.uri);
      this.documents.set(document, new CheckedDocument(document, folder, this.activity, onCurrent));
      this.announceNotebook(document);
    }
  }

  private drop(document: vscode.TextDocument): void {
    this.documents.get(document)?.dispose();
    if (!this.documents.delete(document)) return;
    this.changed.fire(document.uri);
    this.announceNotebook(document);
  }

  /** The hits of a notebook's cells take the place of those in its file. */
  private announceNotebook(document: vscode.TextDocument): void {
    const cell = cellOf(document);
    if (cell) this.changed.fire(cell.notebook.uri);
  }
}
