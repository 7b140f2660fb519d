import * as vscode from "vscode";
import { finishInSlices } from "../../../base/time-slices";
import type { List } from "../../../matching/model";
import type { ListFolder } from "../../model/list-folder";
import type { Model } from "../../model/model";
import { Job } from "../../support/job";
import { registerListCommand } from "../commands/register";
import { reveal } from "../places";
import { buildRows, rowsOfTerms, updateRows, type ListsViewRow } from "./rows";
import { termTableOf, type TermTable } from "./term-table";
import { REVEAL, listsViewItem } from "./tree-items";

const COUNT_DELAY = 300;

export function registerListsView(model: Model): vscode.Disposable {
  const changed = new vscode.EventEmitter<ListsViewRow | ListsViewRow[] | undefined>();
  let rows: readonly ListsViewRow[] = [];
  /** The lists whose terms the user has opened. No other is sorted or counted by term. */
  const browsed = new WeakMap<ListFolder, ReadonlySet<string>>();
  const view = vscode.window.createTreeView<ListsViewRow>("termlight.lists", {
    manageCheckboxStateManually: true,
    treeDataProvider: {
      onDidChangeTreeData: changed.event,
      getTreeItem: listsViewItem,
      getChildren(row) {
        if (row?.kind !== "terms") return [...(row ? (row.children ?? []) : rows)];
        if (!row.table) {
          browsed.set(row.folder, new Set(browsed.get(row.folder)).add(row.list.name));
          update(0);
        }
        return rowsOfTerms(row);
      },
    },
  });

  const updating = new Job(model.activity, async (signal) => {
    const counts = await finishInSlices(model.countsByList(), signal);
    const tables = new Map<List, TermTable>();
    for (const folder of shownFolders(model)) {
      for (const list of folder.lists.lists.filter(({ name }) => browsed.get(folder)?.has(name))) {
        tables.set(list, await finishInSlices(termTableOf(model, folder, list), signal));
      }
    }
    const fresh = buildRows(shownFolders(model), counts, tables);
    // VS Code drops a click that comes while it rebuilds the whole tree, so rows are kept if possible.
    const stale = updateRows(rows, fresh);
    if (!stale) rows = fresh;
    if (stale?.length !== 0) changed.fire(stale);
  });

  function update(delay: number): void {
    if (view.visible) updating.request(delay);
  }

  async function flip({ items }: vscode.TreeCheckboxChangeEvent<ListsViewRow>): Promise<void> {
    for (const [row, state] of items) {
      const isOn = state === vscode.TreeItemCheckboxState.Checked;
      await vscode.commands.executeCommand(
        isOn ? "termlight.enableList" : "termlight.disableList",
        row,
      );
      await updating.whenDone();
      // The box goes back if the settings could not be changed.
      if (row.kind === "list" && row.summary.enabled !== isOn) changed.fire(row);
    }
  }

  update(0);
  return vscode.Disposable.from(
    updating,
    view,
    changed,
    registerListCommand(model, REVEAL, reveal),
    view.onDidChangeVisibility(() => update(0)),
    view.onDidChangeCheckboxState((event) => model.activity.track(flip(event))),
    model.onDidChangeHits(() => update(COUNT_DELAY)),
    model.folders.onDidChange(() => update(0)),
    model.folders.onDidChangeFolders(() => update(0)),
  );
}

/** Files outside every folder have no lists but those that each folder shows already. */
function shownFolders({ folders: { all } }: Model): readonly ListFolder[] {
  return all.flatMap(({ uri, listFolders }) =>
    listFolders.all.filter(({ nestedFile }) =>
      nestedFile === undefined ? uri || all.length === 1 : nestedFile,
    ),
  );
}
