import * as vscode from "vscode";
import { hoverAt } from "../../service/hover";
import type { Model } from "../model/model";
import { toRange } from "../support/ranges";

export function registerHover(model: Model): vscode.Disposable {
  return vscode.languages.registerHoverProvider("*", {
    async provideHover(document, position) {
      const checked = await model.forFixes(document, new vscode.Range(position, position));
      const hover = checked && hoverAt(checked, document.offsetAt(position));
      if (!hover) return undefined;
      const contents = hover.sections.map((section) => new vscode.MarkdownString(section));
      return new vscode.Hover(contents, toRange(document, hover));
    },
  });
}
