// The Hits view. `shown-hits` filters the model's hits, `hit-tree` groups them into `rows`, and
// `actions/` changes files or the view from a row.
import * as vscode from "vscode";
import type { Model } from "../model/model";
import { setContext } from "../support/commands";
import { registerRowActions } from "./actions/row-actions";
import { registerWorkspaceFixes } from "./actions/workspace-fixes";
import { registerCopy } from "./copy";
import { registerExport } from "./export";
import { HitsView } from "./hits-view";
import { registerNavigation } from "./navigation";
import { registerOptionCommands } from "./option-commands";
import { registerScanProgress } from "./scan-progress";
import { registerSkippedFiles } from "./skipped-files";
import { ViewOptions } from "./view-options";

export function registerSidebar(model: Model): vscode.Disposable {
  const options = new ViewOptions(model);
  const view = new HitsView(model, options);
  const publishHasLists = (): void => {
    const states = model.folders.listFolders.flatMap(({ lists }) =>
      lists.summaries.map(({ enabled }) => enabled),
    );
    setContext("hasLists", model.hasLists);
    setContext("hasListOn", states.includes(true));
    setContext("hasListOff", states.includes(false));
  };
  publishHasLists();
  return vscode.Disposable.from(
    options,
    view,
    registerOptionCommands(model, options),
    registerNavigation(model, view),
    registerRowActions(model, view),
    registerWorkspaceFixes(model, view),
    registerCopy(model, view),
    registerExport(model, view),
    registerScanProgress(model, () => {
      view.dismissals.clear();
      view.refresh();
    }),
    registerSkippedFiles(model),
    model.folders.onDidChange(publishHasLists),
    model.folders.onDidChangeFolders(publishHasLists),
  );
}
