import * as vscode from "vscode";
import type { Model } from "../model/model";
import { DecorationLayer } from "./decoration-layer";
import { FEW_HITS, hitsInView, type Occasion } from "./hits-in-view";

/** In milliseconds: what else follows a keystroke waits this long, so the highlights come first. */
export const AFTER_HIGHLIGHTS = 120;

/** Draws the hits around the visible text of every editor, as soon as they are known. */
export function registerHighlights(model: Model): vscode.Disposable {
  const layer = new DecorationLayer(model.folders, ({ background, border }) => ({
    backgroundColor: background,
    borderColor: border,
    borderWidth: "1px",
    borderStyle: "solid",
    borderRadius: "3px",
  }));

  function draw(editor: vscode.TextEditor, occasion: Occasion = "scrolling"): void {
    const checked = model.documents.get(editor.document);
    if (checked?.live) layer.show(editor, checked, hitsInView(editor, checked.live, occasion));
    // Until new hits are known the old highlights stay, and VS Code moves them with the text.
    else if (!checked || checked.isCurrent) layer.clear(editor);
  }

  vscode.window.visibleTextEditors.forEach((editor) => draw(editor));
  return vscode.Disposable.from(
    layer,
    model.documents.onDidChange((uri) => {
      for (const editor of vscode.window.visibleTextEditors) {
        if (editor.document.uri.toString() === uri.toString()) draw(editor, "typing");
      }
    }),
    vscode.window.onDidChangeVisibleTextEditors((editors) =>
      editors.forEach((editor) => draw(editor)),
    ),
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
      if ((model.documents.get(textEditor.document)?.count ?? 0) > FEW_HITS) draw(textEditor);
    }),
  );
}
