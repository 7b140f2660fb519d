import * as vscode from "vscode";
import { formatCount } from "../../base/wording";
import { describeSkip, skipKind } from "../../project/walk/skips";
import type { Model } from "../model/model";
import { Job } from "../support/job";
import { escapeMarkdown } from "../../service/markdown-text";
import { AFTER_HIGHLIGHTS } from "./highlights";
import { countedHits } from "../support/counts";

/** Shows the number of hits in the current file, or that the file passes a limit. */
export function registerStatusBar(model: Model): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("hits", vscode.StatusBarAlignment.Left, 40);
  item.name = vscode.l10n.t("Termlight Hits");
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
      const known =
        knownCount === 1
          ? vscode.l10n.t("1 known hit")
          : vscode.l10n.t("{0} known hits", formatCount(knownCount));
      show(
        `$(whole-word) ${formatCount(count)}`,
        knownCount > 0
          ? vscode.l10n.t("Termlight: {0} in this file, and {1}", countedHits(count), known)
          : vscode.l10n.t("Termlight: {0} in this file", countedHits(count)),
      );
    } else if (checked?.skip && skipKind(checked.skip) !== "excluded") {
      show(
        `$(whole-word) ${vscode.l10n.t("Not checked")}`,
        vscode.l10n.t("Termlight: this file is not checked: {0}", describeSkip(checked.skip)),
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
