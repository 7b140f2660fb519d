import * as vscode from "vscode";
import { quote } from "../../base/wording";
import { inlayHintsIn, type PlainInlayHint } from "../../service/inlay-hints";
import type { Model } from "../model/model";
import { shorten } from "../support/plain-text";
import { toRange, toSpan } from "../support/ranges";

export function registerInlayHints(model: Model): vscode.Disposable {
  const changed = new vscode.EventEmitter<void>();
  return vscode.Disposable.from(
    changed,
    // VS Code asks again by itself after an edit.
    model.folders.onDidChange(() => changed.fire()),
    vscode.languages.registerInlayHintsProvider("*", {
      onDidChangeInlayHints: changed.event,
      async provideInlayHints(document, range, token) {
        if (!model.documents.get(document)?.folder.settings.inlayHints) return [];
        const checked = await model.forFixes(document, range);
        if (!checked || token.isCancellationRequested) return [];
        return inlayHintsIn(checked, toSpan(document, range)).map((hint) => toHint(document, hint));
      },
    }),
  );
}

function toHint(document: vscode.TextDocument, plain: PlainInlayHint): vscode.InlayHint {
  const { offset, written, edit, reason } = plain;
  const shown = shorten(written.trim(), 40) || vscode.l10n.t("(delete)");
  const label = `→ ${shown}${reason === undefined ? "" : "?"}`;
  const hint = new vscode.InlayHint(document.positionAt(offset), label);
  const action = written.trim()
    ? vscode.l10n.t("Double-click to write {0}.", quote(written))
    : vscode.l10n.t("Double-click to delete the hit.");
  hint.tooltip =
    reason === undefined ? action : `${vscode.l10n.t("Unsafe fix: {0}.", reason)} ${action}`;
  hint.textEdits = [new vscode.TextEdit(toRange(document, edit), edit.text)];
  hint.paddingLeft = true;
  return hint;
}
