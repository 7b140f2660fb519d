import * as vscode from "vscode";
import type { Model } from "../model/model";
import { DecorationLayer } from "./decoration-layer";
import { FEW_HITS, hitsInView, type Occasion } from "./hits-in-view";
import { stylesOf } from "./look-styles";
import { shadesOf } from "./shades";

/** In milliseconds: what else follows a keystroke waits this long, so the highlights come first. */
export const AFTER_HIGHLIGHTS = 120;

/** Draws the hits around the visible text of every editor, as soon as they are known. */
export function registerHighlights(model: Model): vscode.Disposable {
  const layer = new DecorationLayer(stylesOf);
  // Known hits keep only a dotted line.
  const faintLayer = new DecorationLayer(({ color }) => [
    { borderColor: shadesOf(color).border, borderWidth: "0 0 1px 0", borderStyle: "dotted" },
  ]);

  function draw(editor: vscode.TextEditor, occasion: Occasion = "scrolling"): void {
    const checked = model.documents.get(editor.document);
    if (checked?.live && !model.pause.isOn) {
      const hits = hitsInView(editor, checked.live, occasion);
      const fresh = hits.filter((hit) => !checked.isKnown(hit));
      layer.show(editor, checked, fresh);
      faintLayer.show(editor, checked, hits.filter(checked.isKnown));
    } else if (!checked || checked.isCurrent || model.pause.isOn) {
      // Until then the old highlights stay, and VS Code moves them with the text.
      layer.clear(editor);
      faintLayer.clear(editor);
    }
  }

  const drawAll = (): void => vscode.window.visibleTextEditors.forEach((editor) => draw(editor));
  drawAll();
  return vscode.Disposable.from(
    layer,
    faintLayer,
    model.documents.onDidChange((uri) => {
      for (const editor of vscode.window.visibleTextEditors) {
        if (editor.document.uri.toString() === uri.toString()) draw(editor, "typing");
      }
    }),
    vscode.window.onDidChangeVisibleTextEditors(drawAll),
    model.pause.onDidChange(drawAll),
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
      if ((model.documents.get(textEditor.document)?.count ?? 0) > FEW_HITS) draw(textEditor);
    }),
  );
}
