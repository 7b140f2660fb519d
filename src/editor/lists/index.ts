/*
 * Shows and changes the lists themselves. `commands/` ask, `settings/` and `list-file-edits` write
 * where a list is defined, and `view/` and `diagnostics` show the result.
 */
import * as vscode from "vscode";
import type { Model } from "../model/model";
import { addFile } from "./commands/add-file";
import { addTerm, newTerm } from "./commands/add-term";
import { changeReplacement } from "./commands/change-replacement";
import { createList } from "./commands/create-list";
import { deleteList, renameList, setListColor, setListSeverity } from "./commands/edit-list";
import { registerListCommand } from "./commands/register";
import { removeTerm } from "./commands/remove-term";
import { switchList } from "./commands/switch-list";
import { registerListDiagnostics } from "./diagnostics";
import { registerListQuickFixes } from "./quick-fixes";
import { undoListChange } from "./undo";
import { registerListsView } from "./view/lists-view";
import { searchList } from "./view/search-terms";

const COMMANDS: Record<string, (model: Model, given: unknown) => Promise<void>> = {
  "termlight.createList": createList,
  "termlight.importList": addFile,
  "termlight.addTerm": addTerm,
  "termlight.removeTerm": removeTerm,
  "termlight.newTerm": newTerm,
  "termlight.changeReplacement": changeReplacement,
  "termlight.searchTerms": searchList,
  "termlight.setListColor": setListColor,
  "termlight.setListSeverity": setListSeverity,
  "termlight.renameList": renameList,
  "termlight.deleteList": deleteList,
  "termlight.undoListChange": (_model, given) => undoListChange(given),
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
