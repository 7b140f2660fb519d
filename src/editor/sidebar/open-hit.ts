import * as vscode from "vscode";
import type { LocatedHit } from "../../project/check/located-hits";
import type { FileHits } from "../model/model";
import type { Activity } from "../support/activity";
import { registerCommand } from "../support/commands";
import { rangeOfHit } from "../support/ranges";

const OPEN_CELL = "_termlight.openCell";

/** Shows a hit: in its cell, if it lies in a notebook that is not open as text. The Explorer shows a name. */
export function commandToOpen(
  { uri, document, nameOf }: FileHits,
  hit: LocatedHit,
  options: vscode.TextDocumentShowOptions = {},
): vscode.Command & { arguments: unknown[] } {
  const title = vscode.l10n.t("Open");
  if (nameOf) return { title, command: "revealInExplorer", arguments: [nameOf.uri] };
  return hit.inCell && !document
    ? {
        title,
        command: OPEN_CELL,
        arguments: [uri, hit.cell, { ...options, selection: rangeOfHit(hit.inCell) }],
      }
    : {
        title,
        command: "vscode.open",
        arguments: [uri, { ...options, selection: rangeOfHit(hit) }],
      };
}

/** A cell has no URI until its notebook is open. */
export function registerOpenCell(activity: Activity): vscode.Disposable {
  const open = async (
    uri: vscode.Uri,
    number: number,
    options: vscode.TextDocumentShowOptions,
  ): Promise<void> => {
    const notebook = await vscode.workspace.openNotebookDocument(uri);
    const cell = notebook.cellAt(number - 1);
    await vscode.commands.executeCommand("vscode.open", cell.document.uri, options);
  };
  return registerCommand(activity, OPEN_CELL, open);
}
