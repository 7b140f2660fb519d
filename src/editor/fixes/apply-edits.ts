import * as vscode from "vscode";
import type { TextEdit } from "../../matching/model";
import type { Task } from "../../base/task";
import { finishInSlices } from "../../base/time-slices";
import type { ServiceDocument } from "../../service/document";
import type { Model } from "../model/model";
import { CommandFailure } from "../support/commands";
import { toRange } from "../support/ranges";

/** VS Code takes long over each edit, so beyond this many, neighbours are joined. */
const MAX_EDITS = 2000;

/** Runs a plan of the service, again if need be, so that its edits fit the document as it is now. */
export async function currentEdits(
  model: Model,
  document: vscode.TextDocument,
  plan: (document: ServiceDocument) => Task<TextEdit[]>,
): Promise<TextEdit[]> {
  while (!document.isClosed) {
    const checked = await model.documents.check(document);
    const { version } = document;
    if (!checked.live) break;
    const edits = await finishInSlices(checked.whileCurrent(plan));
    if (edits && document.version === version) return edits;
  }
  return [];
}

/** One undo step. VS Code refuses it if the window's text is no longer that of `document`. */
export async function applyToDocument(
  document: vscode.TextDocument,
  edits: readonly TextEdit[],
): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  for (const joined of joinEdits(document, edits))
    edit.replace(document.uri, toRange(document, joined), joined.text);
  if (edits.length > 0 && !(await vscode.workspace.applyEdit(edit))) {
    throw new CommandFailure(
      vscode.l10n.t("Nothing was changed, because the file is read-only or was edited meanwhile."),
    );
  }
}

/** Makes VS Code show an edit in its refactor preview, with every change ticked. */
export function requirePreview(model: Model, edit: vscode.WorkspaceEdit, label: string): void {
  // An edit that needs confirmation opens the preview, but starts unticked. This one creates a
  // file that exists, so the preview leaves it out and shows the real edits ticked.
  const existing = vscode.Uri.joinPath(model.context.extensionUri, "package.json");
  edit.createFile(existing, { ignoreIfExists: true }, { label, needsConfirmation: true });
}

function joinEdits(document: vscode.TextDocument, edits: readonly TextEdit[]): readonly TextEdit[] {
  if (edits.length <= MAX_EDITS) return edits;
  const text = document.getText();
  const size = Math.ceil(edits.length / MAX_EDITS);
  return Array.from({ length: Math.ceil(edits.length / size) }, (_, group) =>
    edits.slice(group * size, (group + 1) * size).reduce((joined, next) => ({
      start: joined.start,
      end: next.end,
      text: joined.text + text.slice(joined.end, next.start) + next.text,
    })),
  );
}
