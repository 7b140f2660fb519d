import * as vscode from "vscode";
import { counted, formatCount } from "../../base/wording";
import { describeSkip, skipKind } from "../../project/walk/skips";
import type { Model } from "../model/model";
import { Job } from "../support/job";
import { escapeMarkdown } from "../../service/markdown-text";
import { AFTER_HIGHLIGHTS } from "./highlights";

/** Shows the number of hits in the current file, or that the file passes a limit. */
export function registerStatusBar(model: Model): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("hits", vscode.StatusBarAlignment.Left, 40);
  item.name = "Termlight Hits";
  item.command = "termlight.hits.focus";

  function show(text: string, label: string): void {
    if (item.text !== text || item.accessibilityInformation?.label !== label) {
      item.text = text;
      item.tooltip = new vscode.MarkdownString(escapeMarkdown(label));
      item.accessibilityInformation = { label, role: "button" };
    }
    item.show();
  }

  function update(): void {
    const document = vscode.window.activeTextEditor?.document;
    const checked = document && model.documents.get(document);
    if (checked?.live) {
      const { knownCount, newCount: count } = checked;
      const known = knownCount > 0 ? `, and ${counted(knownCount, "known hit")}` : "";
      show(
        `$(whole-word) ${formatCount(count)}`,
        `Termlight: ${counted(count, "hit")} in this file${known}`,
      );
    } else if (checked?.skip && skipKind(checked.skip) !== "excluded") {
      show(
        "$(whole-word) Not checked",
        `Termlight: this file is not checked: ${describeSkip(checked.skip)}`,
      );
    } else item.hide();
  }

  const job = new Job(model.activity, () => {
    const document = vscode.window.activeTextEditor?.document;
    if (!document || model.documents.get(document)?.isCurrent !== false) update();
  });
  return vscode.Disposable.from(
    item,
    job,
    model.documents.onDidChange(() => job.restart(AFTER_HIGHLIGHTS)),
    vscode.window.onDidChangeActiveTextEditor(update),
  );
}
