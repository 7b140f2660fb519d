import * as vscode from "vscode";
import { chooseEncoding, decode, encode, type Encoding } from "../../base/decoding";
import { basename } from "../../base/paths";
import { haveSameBytes } from "../../lists/loading/utf8-blocks";
import { reasonOf } from "../../base/wording";
import { applyEdits } from "../../matching/fixes/edits";
import type { TextEdit } from "../../matching/model";
import { applyToDocument } from "../fixes/apply-edits";
import { inert } from "../support/plain-text";
import { Refusal } from "./refusal";

/** Gives edits in order, without overlaps. */
export type Plan = (text: string) => TextEdit[] | Promise<TextEdit[]>;
export type SaveOutcome = "saved" | "unsaved" | "unchanged";

/** A change that was made, with all that it takes to undo it. */
export interface FileEdit {
  readonly uri: vscode.Uri;
  readonly before: string;
  readonly edits: readonly TextEdit[];
  readonly encodingOf: (bytes: Uint8Array) => Encoding | Promise<Encoding>;
}

const edited = new vscode.EventEmitter<FileEdit>();
export const onDidEditFile = edited.event;

let queue: Promise<unknown> = Promise.resolve();

export function unsavedDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  const key = uri.toString();
  return vscode.workspace.textDocuments.find((open) => open.isDirty && open.uri.toString() === key);
}

/** The text with its unsaved changes. Empty for a file that is missing or unreadable. */
export async function currentText(uri: vscode.Uri): Promise<string> {
  const bytes = await readBytes(uri).catch(() => new Uint8Array());
  return unsavedDocument(uri)?.getText() ?? decode(bytes, chooseEncoding(bytes));
}

/**
 * Changes a file on disk, since an editor would guess its encoding, unify its line ends and format
 * it on save. A file with unsaved changes is changed in its editor, and saving is left to the user.
 */
export function editFile(
  uri: vscode.Uri,
  plan: Plan,
  encodingOf: FileEdit["encodingOf"] = chooseEncoding,
): Promise<SaveOutcome> {
  // Edits take turns, or the second of two quick ones would undo the first.
  const outcome = queue.then(async () => {
    let last: FileEdit | undefined;
    const recorded: Plan = async (before) => {
      const edits = await plan(before);
      last = { uri, before, edits, encodingOf };
      return edits;
    };
    const document = unsavedDocument(uri);
    const result = await (document
      ? editDocument(document, recorded)
      : readBytes(uri).then(async (bytes) =>
          editBytes(uri, bytes, await encodingOf(bytes), recorded),
        ));
    if (last && result !== "unchanged") edited.fire(last);
    return result;
  });
  queue = outcome.catch(() => undefined);
  return outcome;
}

async function editDocument(document: vscode.TextDocument, plan: Plan): Promise<SaveOutcome> {
  const { version } = document;
  const edits = await plan(document.getText());
  if (document.version !== version) return editDocument(document, plan);
  if (edits.length === 0) return "unchanged";
  await applyToDocument(document, edits);
  const message = vscode.l10n.t(
    "{0} has unsaved changes, so Termlight changed it in its editor. Save it to keep the change.",
    basename(document.uri.path),
  );
  void vscode.window
    .showInformationMessage(inert(message), vscode.l10n.t("Save"))
    .then((choice) => (choice ? document.save() : undefined));
  return "unsaved";
}

async function editBytes(
  uri: vscode.Uri,
  bytes: Uint8Array,
  encoding: Encoding,
  plan: Plan,
): Promise<SaveOutcome> {
  const text = decode(bytes, encoding);
  const edits = await plan(text);
  if (edits.length === 0) return "unchanged";
  try {
    if (!haveSameBytes(encode(text, encoding), bytes))
      throw new Error(
        vscode.l10n.t("Some of its bytes are not valid {0}, and would be lost.", encoding.name),
      );
    await vscode.workspace.fs.writeFile(uri, encode(applyEdits(text, edits), encoding));
  } catch (error) {
    throw new Refusal(
      vscode.l10n.t("{0} was not changed. {1}", basename(uri.path), reasonOf(error)),
    );
  }
  return "saved";
}

async function readBytes(uri: vscode.Uri): Promise<Uint8Array> {
  try {
    return await vscode.workspace.fs.readFile(uri);
  } catch (error) {
    if (error instanceof vscode.FileSystemError && error.code === "FileNotFound")
      return new Uint8Array();
    throw error;
  }
}
