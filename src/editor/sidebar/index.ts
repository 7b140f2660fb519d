import * as vscode from "vscode";
import type { Model } from "../model/model";
import { setContext } from "../support/commands";
import { registerCopy } from "./copy";
import { registerExport } from "./export";
import { HitsView } from "./hits-view";
import { registerNavigation } from "./navigation";
import { registerScanProgress } from "./scan-progress";
import { registerSkippedFiles } from "./skipped-files";
import { ViewOptions } from "./view-options";

export function registerSidebar(model: Model): vscode.Disposable {
  const options = new ViewOptions(model);
  const view = new HitsView(model, options);
  const publishHasLists = (): void => setContext("hasLists", model.hasLists);
  publishHasLists();
  return vscode.Disposable.from(
    options,
    view,
    registerNavigation(model, view),
    registerCopy(model, view),
    registerExport(model, view),
    registerScanProgress(model),
    registerSkippedFiles(model),
    model.folders.onDidChange(publishHasLists),
    model.folders.onDidChangeFolders(publishHasLists),
  );
}
