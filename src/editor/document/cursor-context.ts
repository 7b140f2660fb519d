import * as vscode from "vscode";
import type { Model } from "../model/model";
import { setContext } from "../support/commands";

/** Keeps `termlight.cursorOnHit` true while the cursor touches a hit, for the context menu. */
export function registerCursorContext(model: Model): vscode.Disposable {
  function update(): void {
    const editor = vscode.window.activeTextEditor;
    const live = editor && model.documents.get(editor.document)?.live;
    const offset = editor?.document.offsetAt(editor.selection.active);
    setContext("cursorOnHit", Boolean(live?.sourcedHits(offset, offset, 1).length));
  }
  return vscode.Disposable.from(
    model.documents.onDidChange(update),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.window.onDidChangeTextEditorSelection(update),
  );
}
