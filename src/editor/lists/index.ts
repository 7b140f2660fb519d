import * as vscode from "vscode";
import type { Model } from "../model/model";
import { addFile } from "./commands/add-file";
import { addTerm } from "./commands/add-term";
import { createList } from "./commands/create-list";
import { registerListCommand } from "./commands/register";
import { removeTerm } from "./commands/remove-term";
import { switchList } from "./commands/switch-list";
import { registerListDiagnostics } from "./diagnostics";
import { registerListQuickFixes } from "./quick-fixes";
import { registerListsView } from "./view/lists-view";

const COMMANDS: Record<string, (model: Model, given: unknown) => Promise<void>> = {
  "termlight.createList": createList,
  "termlight.importList": addFile,
  "termlight.addTerm": addTerm,
  "termlight.removeTerm": removeTerm,
  "termlight.enableList": (model, given) => switchList(model, true, given),
  "termlight.disableList": (model, given) => switchList(model, false, given),
};

/** All that shows and changes the lists themselves. */
export function registerListFeatures(model: Model): vscode.Disposable {
  return vscode.Disposable.from(
    registerListDiagnostics(model),
    registerListsView(model),
    registerListQuickFixes(model),
    ...Object.entries(COMMANDS).map(([id, run]) =>
      registerListCommand(model, id, (given: unknown) => run(model, given)),
    ),
  );
}
