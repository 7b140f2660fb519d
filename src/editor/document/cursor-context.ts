import * as vscode from "vscode";
import type { Model } from "../model/model";
import { setContext } from "../support/commands";
import { Job } from "../support/job";
import { AFTER_HIGHLIGHTS } from "./highlights";

/** Keeps `termlight.cursorOnHit` true while the cursor touches a hit, for the context menu. */
export function registerCursorContext(model: Model): vscode.Disposable {
  function update(): void {
    const editor = vscode.window.activeTextEditor;
    const live = editor && model.documents.get(editor.document)?.live;
    const offset = editor?.document.offsetAt(editor.selection.active);
    setContext(
      "cursorOnHit",
      Boolean(live?.sourcedHits(offset, offset, 8).some(({ list }) => !list.isTemporary)),
    );
  }
  const job = new Job(model.activity, update);
  return vscode.Disposable.from(
    job,
    model.documents.onDidChange(() => job.restart(AFTER_HIGHLIGHTS)),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.window.onDidChangeTextEditorSelection(({ kind }) =>
      // A right click moves the cursor just before its menu opens.
      job.restart(kind === vscode.TextEditorSelectionChangeKind.Mouse ? 0 : AFTER_HIGHLIGHTS),
    ),
  );
}
