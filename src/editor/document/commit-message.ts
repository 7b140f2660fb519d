import * as vscode from "vscode";
import { finishInSlices } from "../../base/time-slices";
import { isCommitInput } from "../model/document-files";
import type { Model } from "../model/model";
import { Job } from "../support/job";
import { diagnosticsOfDocument } from "./diagnostics";

const DELAY = 150;

/**
 * Underlines the hits in Source Control's input boxes. They are no files of the workspace, so they
 * stay out of the sidebar and the badge.
 */
export function registerCommitMessages(model: Model): vscode.Disposable {
  const { workspace } = vscode;
  const collection = vscode.languages.createDiagnosticCollection("termlight-commit");
  const job = new Job(model.activity, async (signal) => {
    for (const document of workspace.textDocuments.filter(isCommitInput)) {
      const checked = await model.documents.check(document);
      const diagnostics = await finishInSlices(diagnosticsOfDocument(checked), signal);
      checked.dispose();
      if (!document.isClosed) collection.set(document.uri, diagnostics);
    }
  });
  const follow = (document: vscode.TextDocument): void => {
    if (isCommitInput(document)) job.restart(DELAY);
  };
  workspace.textDocuments.forEach(follow);
  return vscode.Disposable.from(
    collection,
    job,
    workspace.onDidOpenTextDocument(follow),
    workspace.onDidChangeTextDocument(({ document }) => follow(document)),
    workspace.onDidCloseTextDocument(({ uri }) => collection.has(uri) && collection.delete(uri)),
    model.folders.onDidChange(() => workspace.textDocuments.forEach(follow)),
  );
}
