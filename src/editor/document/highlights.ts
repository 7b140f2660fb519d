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

  // Known hits keep only a dotted line.
  const faintLayer = new DecorationLayer(model.folders, ({ border }) => ({
    borderColor: border,
    borderWidth: "0 0 1px 0",
    borderStyle: "dotted",
  }));

  function draw(editor: vscode.TextEditor, occasion: Occasion = "scrolling"): void {
    const checked = model.documents.get(editor.document);
    if (checked?.live) {
      const hits = hitsInView(editor, checked.live, occasion);
      const fresh = hits.filter((hit) => !checked.isKnown(hit));
      layer.show(editor, checked, fresh);
      faintLayer.show(editor, checked, hits.filter(checked.isKnown));
    } else if (!checked || checked.isCurrent) {
      // Until then the old highlights stay, and VS Code moves them with the text.
      layer.clear(editor);
      faintLayer.clear(editor);
    }
  }

  vscode.window.visibleTextEditors.forEach((editor) => draw(editor));
  return vscode.Disposable.from(
    layer,
    faintLayer,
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
