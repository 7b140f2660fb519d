import * as vscode from "vscode";
import type { Task } from "../../base/task";
import { finishInSlices } from "../../base/time-slices";
import { counted } from "../../base/wording";
import { activeFile, fileOf } from "../model/document-files";
import type { Model } from "../model/model";
import { Job } from "../support/job";
import { inert } from "../support/plain-text";
import { buildTree, EMPTY_TREE, type HitTree } from "./hit-tree";
import { childrenOf, parentOf } from "./pages";
import { placeFiles } from "./placed-files";
import type { HitsViewRow } from "./rows";
import { summarize } from "./summary";
import { hitsViewItem } from "./tree-items";
import type { ViewOptions } from "./view-options";

const TYPING_DELAY = 250;
const MAX_TYPING_DELAY = 2000;
const SCAN_DELAY = 400;

/** The `termlight.hits` view. While it is hidden, only its badge is kept up to date. */
export class HitsView implements vscode.Disposable {
  private readonly view: vscode.TreeView<HitsViewRow>;
  private readonly rowsChanged = new vscode.EventEmitter<undefined>();
  private readonly job: Job;
  private readonly subscriptions: vscode.Disposable[];
  private tree = EMPTY_TREE;
  private changeCount = 1;
  private treeChangeCount = 0;
  private currentFile = activeFile();

  constructor(
    private readonly model: Model,
    readonly options: ViewOptions,
  ) {
    // Answering at once keeps two requests from interleaving, which VS Code takes for duplicate ids.
    const treeDataProvider: vscode.TreeDataProvider<HitsViewRow> = {
      onDidChangeTreeData: this.rowsChanged.event,
      getChildren: (row) => childrenOf(this.tree, row),
      getParent: (row) => parentOf(this.tree, row),
      getTreeItem: (row) => hitsViewItem(this.tree, row),
    };
    this.view = vscode.window.createTreeView("termlight.hits", {
      treeDataProvider,
      showCollapseAll: true,
    });
    this.job = new Job(model.activity, (signal) => finishInSlices(this.update(), signal));
    const onChange = (schedule: () => void) => (): void => {
      this.changeCount++;
      schedule();
    };
    const followTabs = (): void => {
      const earlier = this.currentFile;
      this.currentFile = activeFile();
      if (options.current.currentFileOnly && this.currentFile !== earlier)
        onChange(() => this.job.restart())();
    };
    this.subscriptions = [
      this.view,
      this.job,
      this.rowsChanged,
      model.documents.onDidChange(onChange(() => this.job.restart(this.typingDelay()))),
      model.scans.onDidChange(onChange(() => this.job.request(SCAN_DELAY))),
      model.scans.onDidChangeState(onChange(() => this.job.restart(50))),
      model.folders.onDidChange(onChange(() => this.job.request(50))),
      model.folders.onDidChangeFolders(onChange(() => this.job.request(50))),
      options.onDidChange(onChange(() => this.job.restart())),
      this.view.onDidChangeVisibility(() => this.job.restart()),
      vscode.window.tabGroups.onDidChangeTabs(followTabs),
      vscode.window.tabGroups.onDidChangeTabGroups(followTabs),
    ];
    this.job.restart();
  }

  get isVisible(): boolean {
    return this.view.visible;
  }

  get selection(): HitsViewRow | undefined {
    return this.view.selection.at(0);
  }

  /** The tree for the hits as they are now, also while the view is hidden. */
  async currentTree(): Promise<HitTree> {
    await this.model.documents.whenCurrent();
    return finishInSlices(this.rebuild());
  }

  /** The tree once the view has caught up by itself. */
  async shownTree(): Promise<HitTree> {
    await this.job.whenDone();
    return this.tree;
  }

  /** Selects a row without taking the focus. */
  select(row: HitsViewRow): void {
    // It fails if an update removes the row meanwhile, and then there is nothing to select.
    if (this.view.visible) this.view.reveal(row).then(undefined, () => {});
  }

  dispose(): void {
    for (const disposable of this.subscriptions) disposable.dispose();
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
    view.badge = total > 0 ? { value: total, tooltip: counted(total, "hit") } : undefined;
    if (view.visible) {
      const tree = yield* this.rebuild();
      view.message = inert(yield* summarize(model, tree, options.current)) || undefined;
      view.description = options.current.currentFileOnly ? "Current File" : undefined;
    }
  }

  private *rebuild(): Task<HitTree> {
    const { changeCount, currentFile } = this;
    if (this.treeChangeCount === changeCount) return this.tree;
    const { grouping, filter, currentFileOnly } = this.options.current;
    const files = (yield* this.model.files()).filter(
      ({ uri, document }) =>
        !currentFileOnly || (document ? fileOf(document) : uri).toString() === currentFile,
    );
    const tree = yield* buildTree(yield* placeFiles(files, filter), grouping);
    if (changeCount > this.treeChangeCount) {
      [this.tree, this.treeChangeCount] = [tree, changeCount];
      this.rowsChanged.fire(undefined);
    }
    return this.tree;
  }
}
