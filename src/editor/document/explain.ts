import * as vscode from "vscode";
import { quote } from "../../base/wording";
import { explain } from "../../matching/explain";
import { finishInSlices } from "../../base/time-slices";
import { describeSkip } from "../../project/walk/skips";
import { fileOf, isCheckable } from "../model/document-files";
import type { Model } from "../model/model";
import { inform, registerCommand } from "../support/commands";
import { toSpan } from "../support/ranges";

export function registerExplain(model: Model): vscode.Disposable {
  return registerCommand(model.activity, "termlight.explain", async () => {
    const editor = vscode.window.activeTextEditor;
    const explanation = editor
      ? await explainSelection(model, editor)
      : vscode.l10n.t("Open a file and select some text first.");
    inform(explanation);
    return explanation;
  });
}

async function explainSelection(model: Model, editor: vscode.TextEditor): Promise<string> {
  const { document } = editor;
  if (!isCheckable(fileOf(document)))
    return vscode.l10n.t(
      "Termlight checks files, untitled documents and notebook cells, and this is none of them.",
    );
  const { skip, live, options } = await model.documents.check(document);
  if (skip) return vscode.l10n.t("Termlight does not check this file: {0}.", describeSkip(skip));

  let span = toSpan(document, editor.selection);
  if (span.start === span.end) {
    const word = document.getWordRangeAtPosition(editor.selection.active);
    span = live?.sourcedHits(span.start, span.end, 1)[0] ?? (word ? toSpan(document, word) : span);
  }
  const text = document.getText();
  const selected = text.slice(span.start, span.end);
  if (selected.trim() === "") return vscode.l10n.t("Select the text to explain first.");

  const { lists, summaries } = (await model.folders.listFolderOf(fileOf(document))).lists;
  const verdicts = await finishInSlices(explain(lists, text, span, options ?? {}));
  const isFlagged = verdicts.some((verdict) => verdict.flagged);
  const unused = summaries.filter(({ name }) => !lists.some((list) => list.name === name));
  return [
    isFlagged
      ? vscode.l10n.t("{0} is flagged.", quote(selected))
      : vscode.l10n.t("{0} is not flagged.", quote(selected)),
    ...verdicts.map(({ list, reason }) => vscode.l10n.t("List {0}: {1}", quote(list.name), reason)),
    ...unused.map(({ name, enabled }) =>
      enabled
        ? vscode.l10n.t("List {0} has invalid settings.", quote(name))
        : vscode.l10n.t("List {0} is turned off.", quote(name)),
    ),
  ].join(" ");
}
