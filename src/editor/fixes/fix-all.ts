import * as vscode from "vscode";
import { planFixAll } from "../../service/edit-plans";
import { fileOf, isCheckable } from "../model/document-files";
import type { Model } from "../model/model";
import { flash, registerCommand } from "../support/commands";
import { applyToDocument, currentEdits } from "./apply-edits";
import { countedHits } from "../support/counts";

const KIND = vscode.CodeActionKind.SourceFixAll.append("termlight");

export function registerFixAll(model: Model): vscode.Disposable {
  async function fixAll(uri: unknown): Promise<void> {
    const document =
      uri instanceof vscode.Uri
        ? await vscode.workspace.openTextDocument(uri)
        : vscode.window.activeTextEditor?.document;
    if (!document || !isCheckable(fileOf(document))) return;
    let count = 0;
    const edits = await currentEdits(model, document, function* (checked) {
      const plan = yield* planFixAll(checked);
      count = plan.count;
      return plan.edits;
    });
    await applyToDocument(document, edits);
    if (edits.length > 0) flash(vscode.l10n.t("fixed {0}", countedHits(count)));
    else if (!uri) flash(vscode.l10n.t("no hit here has a safe fix"));
  }

  const provider: vscode.CodeActionProvider = {
    async provideCodeActions(document, _range, { only }) {
      if (!only?.intersects(KIND) || !isCheckable(fileOf(document))) return undefined;
      if ((await model.documents.check(document)).count === 0) return undefined;
      // An action's own edit has no version, so it could land on text that changed meanwhile.
      const action = new vscode.CodeAction(vscode.l10n.t("Fix All Termlight Hits"), KIND);
      action.command = {
        title: action.title,
        command: "termlight.fixAll",
        arguments: [document.uri],
      };
      return [action];
    },
  };

  return vscode.Disposable.from(
    registerCommand(model.activity, "termlight.fixAll", fixAll),
    vscode.languages.registerCodeActionsProvider("*", provider, {
      providedCodeActionKinds: [KIND],
    }),
  );
}
