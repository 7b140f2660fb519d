import * as vscode from "vscode";
import { basename } from "../../base/paths";
import { undoEdits } from "../../lists/editing/undo-edits";
import type { ListFolder } from "../model/list-folder";
import { flash, setContext } from "../support/commands";
import { inert } from "../support/plain-text";
import { editFile, onDidEditFile, type FileEdit } from "./file-edits";
import { Refusal } from "./refusal";

interface ListChange {
  readonly folder: ListFolder;
  readonly edits: readonly FileEdit[];
}

const KEPT_CHANGES = 20;
/** Those that can still be undone, the latest last. */
const changes: ListChange[] = [];

/**
 * Changes a list, then tells the user what changed in which files, with a button that undoes it.
 * @param work Gives a sentence that says what it did.
 */
export async function withUndo(folder: ListFolder, work: () => Promise<string>): Promise<void> {
  const edits: FileEdit[] = [];
  const listener = onDidEditFile((edit) => edits.push(edit));
  let sentence = vscode.l10n.t("A part of the change was made.");
  try {
    sentence = await work();
  } finally {
    listener.dispose();
    if (edits.length > 0) offerUndo({ folder, edits }, sentence);
  }
}

function offerUndo(change: ListChange, sentence: string): void {
  if (changes.push(change) > KEPT_CHANGES) changes.shift();
  setContext("canUndoListChange", true);
  const files = [...new Set(change.edits.map(({ uri }) => basename(uri.path)))].join(", ");
  const message = vscode.l10n.t(
    "{0} This changed {1}, for everyone who uses the list.",
    sentence,
    files,
  );
  void vscode.window
    .showInformationMessage(inert(message), vscode.l10n.t("Undo"))
    .then((choice) => choice && vscode.commands.executeCommand("termlight.undoListChange", change));
}

/** Takes back the given change, or else the latest. */
export async function undoListChange(given: unknown): Promise<void> {
  const index = given === undefined ? changes.length - 1 : changes.indexOf(given as ListChange);
  if (index < 0) return flash(vscode.l10n.t("no change to a list is left to undo"));
  const [{ folder, edits: fileEdits }] = changes.splice(index, 1);
  setContext("canUndoListChange", changes.length > 0);
  for (const { uri, before, edits, encodingOf } of fileEdits.toReversed()) {
    await editFile(
      uri,
      (current) => {
        const undoing = undoEdits(before, edits, current);
        if (undoing) return undoing;
        const message = vscode.l10n.t(
          "The change to {0} was not undone, because that part of the file has been edited since.",
          basename(uri.path),
        );
        throw new Refusal(message, { uri });
      },
      encodingOf,
    );
  }
  await folder.workspace.reload();
  flash(vscode.l10n.t("undid the change to the list"));
}
