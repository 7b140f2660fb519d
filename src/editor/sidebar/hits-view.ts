import * as vscode from "vscode";
import type { Task } from "../../base/task";
import { finishInSlices } from "../../base/time-slices";
import { activeFile, fileOf } from "../model/document-files";
import type { FileHits, Model } from "../model/model";
import { setContext } from "../support/commands";
import { countedHits } from "../support/counts";
import { Job } from "../support/job";
import { inert } from "../support/plain-text";
import { ChangedFiles } from "./changed-files";
import { Dismissals } from "./dismissals";
import { buildTree, EMPTY_TREE, type HitTree } from "./hit-tree";
import { childRows, parentOf } from "./pages";
import type { PlacedFile } from "./placed-files";
import { RowSelection } from "./row-selection";
import type { HitsViewRow } from "./rows";
import { shownHitsOf, type HiddenCounts } from "./shown-hits";
import { sortByKey } from "./sorting";
import { summarize } from "./summary";
import { hitsViewItem } from "./tree-items";
import { changedRows, copyHits, patchTree } from "./tree-patch";
import type { ViewOptions } from "./view-options";
import type { Stop } from "./walk";

const TYPING_DELAY = 250;
const MAX_TYPING_DELAY = 2000;
const SCAN_DELAY = 400;
/** Longer than the gap between the keys of someone who is going through the hits. */
const ACTION_DELAY = 700;

/** The `termlight.hits` view. While it is hidden, only its badge is kept up to date. */
export class HitsView implements vscode.Disposable {
  readonly dismissals = new Dismissals();
  readonly selection: RowSelection;
  /** As it is on show. */
  tree = EMPTY_TREE;
  private readonly view: vscode.TreeView<HitsViewRow>;
  private readonly rowsChanged = new vscode.EventEmitter<HitsViewRow[] | undefined>();
  private readonly changedFiles = new ChangedFiles();
  private readonly job: Job;
  private readonly subscriptions: vscode.Disposable[];
  private leftOut: HiddenCounts = { known: 0, dismissed: 0 };
  private changeCount = 1;
  private treeChangeCount = 0;
  /** The last change that may have altered any row. */
  private lastWideChange = 1;
  private currentFile = activeFile();
  private actions: Promise<unknown> = Promise.resolve();
  private actionCount = 0;

  constructor(
    private readonly model: Model,
    readonly options: ViewOptions,
  ) {
    // Answering at once keeps two requests from interleaving, which VS Code takes for duplicate ids.
    const treeDataProvider: vscode.TreeDataProvider<HitsViewRow> = {
      onDidChangeTreeData: this.rowsChanged.event,
      getChildren: (row) => childRows(this.tree, row),
      getParent: (row) => parentOf(this.tree, row),
      getTreeItem: (row) => hitsViewItem(this.tree, row),
    };
    this.view = vscode.window.createTreeView("termlight.hits", {
      treeDataProvider,
      showCollapseAll: true,
      canSelectMany: true,
    });
    this.selection = new RowSelection(this.view);
    this.job = new Job(model.activity, async (signal) => {
      await this.whenReady();
      await finishInSlices(this.update(), signal);
    });
    const onChange = (schedule: () => void) => (): void => {
      this.changeCount++;
      schedule();
    };
    const onListsChange = (): void => {
      this.lastWideChange = ++this.changeCount;
      this.job.request(50);
    };
    const followTabs = (): void => {
      const earlier = this.currentFile;
      this.currentFile = activeFile();
      if (options.current.currentFileOnly && this.currentFile !== earlier) this.refresh();
    };
    this.subscriptions = [
      this.view,
      this.job,
      this.rowsChanged,
      this.changedFiles,
      model.documents.onDidChange(onChange(() => this.job.restart(this.typingDelay()))),
      model.scans.onDidChange(onChange(() => this.job.request(SCAN_DELAY))),
      model.scans.onDidChangeState(onChange(() => this.job.restart(50))),
      model.folders.onDidChange(onListsChange),
      model.folders.onDidChangeFolders(onListsChange),
      options.onDidChange(() => this.refresh()),
      this.changedFiles.onDidChange(() => options.current.changedFilesOnly && this.refresh()),
      this.view.onDidChangeVisibility(() => this.job.restart()),
      vscode.window.tabGroups.onDidChangeTabs(followTabs),
      vscode.window.tabGroups.onDidChangeTabGroups(followTabs),
    ];
    this.job.restart();
  }

  get isVisible(): boolean {
    return this.view.visible;
  }

  get isActing(): boolean {
    return this.actionCount > 0;
  }

  /** The tree for the hits as they are now, also while the view is hidden. */
  async currentTree(): Promise<HitTree> {
    await this.whenReady();
    await this.model.documents.whenCurrent();
    return finishInSlices(this.rebuild());
  }

  /** The tree once the view has caught up by itself. */
  async shownTree(): Promise<HitTree> {
    await this.job.whenDone();
    return this.tree;
  }

  /** For a change that the view cannot see by itself. */
  refresh(): void {
    this.lastWideChange = ++this.changeCount;
    this.job.restart();
  }

  /** Actions take turns, and no new tree takes the place of the one that they work on. */
  act(action: () => Promise<void>): Promise<void> {
    this.actionCount++;
    const done = this.actions.then(action).finally(() => {
      this.actionCount--;
      this.job.restart(ACTION_DELAY);
    });
    this.actions = done.catch(() => undefined);
    return done;
  }

  /** Shows the hits that an action left in some files, and gives the hit to go on with. */
  *patch(files: readonly FileHits[], from: Stop | undefined): Task<Stop | undefined> {
    const shown: PlacedFile[] = [];
    for (const file of files) {
      shown.push(yield* shownHitsOf(file, this.options.current, this.dismissals));
    }
    const { changed, next } = yield* patchTree(this.tree, shown, from);
    // A tree that was begun before the action is out of date.
    const awaitsWideChange = this.lastWideChange > this.treeChangeCount;
    this.treeChangeCount = this.changeCount++;
    if (awaitsWideChange) this.lastWideChange = this.changeCount;
    this.rowsChanged.fire(changed);
    setContext("hasDismissed", this.dismissals.canUndo);
    return next;
  }

  dispose(): void {
    for (const disposable of this.subscriptions) disposable.dispose();
  }

  private async whenReady(): Promise<void> {
    if (this.options.current.changedFilesOnly) await this.changedFiles.connect();
    while (this.isActing) await this.actions;
  }

  /** Listing a document takes time for each hit, so one with very many waits for a longer pause. */
  private typingDelay(): number {
    const document = vscode.window.activeTextEditor?.document;
    const count = (this.view.visible && document && this.model.documents.get(document)?.count) || 0;
    return Math.min(MAX_TYPING_DELAY, TYPING_DELAY + count / 50);
  }

  private *update(): Task {
    const { model, view, options } = this;
    const total = yield* model.totalCount();
    view.badge = total > 0 ? { value: total, tooltip: countedHits(total) } : undefined;
    setContext("hasDismissed", this.dismissals.canUndo);
    setContext(
      "hasBaseline",
      model.folders.listFolders.some(({ checker }) => checker.baseline?.files),
    );
    if (!view.visible) return;
    const tree = yield* this.rebuild();
    const { currentFileOnly, changedFilesOnly } = options.current;
    const message =
      changedFilesOnly && !this.changedFiles.hasRepository
        ? vscode.l10n.t(
            "No file counts as changed, as VS Code's Git extension is off or has found no repository.",
          )
        : inert(yield* summarize(model, tree, options.current, this.leftOut)) || undefined;
    if (view.message !== message) view.message = message;
    if (currentFileOnly) view.description = vscode.l10n.t("Current File");
    else view.description = changedFilesOnly ? vscode.l10n.t("Changed Files") : undefined;
  }

  private *rebuild(): Task<HitTree> {
    const { changeCount } = this;
    if (this.treeChangeCount === changeCount) return this.tree;
    const { current } = this.options;
    const leftOut = { known: 0, dismissed: 0 };
    const files: PlacedFile[] = [];
    const all = [...(yield* this.model.files()), ...this.model.names()];
    for (const file of all.filter((one) => this.covers(one))) {
      const shown = yield* shownHitsOf(file, current, this.dismissals, leftOut);
      if (shown.hits.length > 0) files.push(shown);
    }
    const tree = yield* buildTree(yield* sortByKey(files), current.grouping, current.sorting);
    const { tree: shown, treeChangeCount } = this;
    const changed =
      this.lastWideChange > treeChangeCount ? undefined : yield* changedRows(shown, tree);
    if (changeCount > this.treeChangeCount && !this.isActing) {
      const keepsRows = changed && treeChangeCount === this.treeChangeCount;
      if (keepsRows) copyHits(shown, tree);
      else this.tree = tree;
      [this.treeChangeCount, this.leftOut] = [changeCount, leftOut];
      if (!keepsRows || changed.length > 0) this.rowsChanged.fire(keepsRows ? changed : undefined);
    }
    return this.tree;
  }

  private covers({ uri, document, nameOf }: FileHits): boolean {
    const { currentFileOnly, changedFilesOnly } = this.options.current;
    const file = document ? fileOf(document) : (nameOf?.uri ?? uri);
    if (currentFileOnly) return file.toString() === this.currentFile;
    return !changedFilesOnly || document?.isDirty === true || this.changedFiles.has(file);
  }
}
