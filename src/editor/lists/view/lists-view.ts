import * as vscode from "vscode";
import { finishInSlices } from "../../../matching/time-slices";
import type { FolderModel } from "../../model/folder-model";
import type { Model } from "../../model/model";
import { Job } from "../../support/job";
import { registerListCommand } from "../commands/register";
import { reveal } from "../places";
import { buildRows, type HitCounts, type Row } from "./rows";
import { REVEAL, toTreeItem } from "./tree-items";

const COUNT_DELAY = 300;

export function registerListsView(model: Model): vscode.Disposable {
  const changed = new vscode.EventEmitter<void>();
  let counts: HitCounts = new Map();
  const view = vscode.window.createTreeView<Row>("termlight.lists", {
    manageCheckboxStateManually: true,
    treeDataProvider: {
      onDidChangeTreeData: changed.event,
      getTreeItem: toTreeItem,
      getChildren: (row) => [
        ...(row ? (row.children ?? []) : buildRows(shownFolders(model), counts)),
      ],
    },
  });

  const counting = new Job(model.activity, async (signal) => {
    const fresh = new Map<FolderModel, Map<string, number>>();
    for (const folder of shownFolders(model))
      fresh.set(folder, await finishInSlices(model.countsByList(folder), signal));
    const isSame = fingerprint(fresh) === fingerprint(counts);
    counts = fresh;
    if (!isSame) changed.fire();
  });

  function count(delay = COUNT_DELAY): void {
    if (view.visible) counting.request(delay);
  }

  function refresh(): void {
    changed.fire();
    count();
  }

  async function flip({ items }: vscode.TreeCheckboxChangeEvent<Row>): Promise<void> {
    for (const [row, state] of items) {
      const isOn = state === vscode.TreeItemCheckboxState.Checked;
      await vscode.commands.executeCommand(
        isOn ? "termlight.enableList" : "termlight.disableList",
        row,
      );
    }
    // The box goes back if the settings could not be changed.
    changed.fire();
  }

  count();
  return vscode.Disposable.from(
    counting,
    view,
    changed,
    registerListCommand(model, REVEAL, reveal),
    view.onDidChangeVisibility(() => count(0)),
    view.onDidChangeCheckboxState((event) => model.activity.track(flip(event))),
    model.onDidChangeHits(() => count()),
    model.folders.onDidChange(refresh),
    model.folders.onDidChangeFolders(refresh),
  );
}

/** Files outside every folder have no lists but those that each folder shows already. */
function shownFolders({ folders: { all } }: Model): readonly FolderModel[] {
  return all.length > 1 ? all.filter(({ uri }) => uri) : all;
}

function fingerprint(counts: HitCounts): string {
  return JSON.stringify([...counts.values()].map((byList) => [...byList]));
}
