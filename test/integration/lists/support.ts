import { parse } from "jsonc-parser";
import * as vscode from "vscode";
import { eventually, idle, run } from "../support/extension";
import { cleanUp, closeAll, read, root, uriOf, write } from "../support/workspace";

const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;

export const SETTINGS = ".vscode/settings.json";

export function levels(folder?: vscode.Uri) {
  const found = vscode.workspace.getConfiguration("termlight", folder).inspect("lists")!;
  const { globalValue: user, workspaceValue: workspace, workspaceFolderValue } = found;
  return JSON.parse(JSON.stringify({ user, workspace, folder: workspaceFolderValue }));
}

/** Writes the settings as text, and waits until VS Code has read them. */
export async function writeSettings(text: string, folder = root()) {
  const uri = await write(SETTINGS, text, folder);
  const settings = vscode.workspace.getConfiguration("termlight", folder);
  // VS Code refuses while its copy of the earlier text has a syntax error.
  const reload = () =>
    settings.update("absent", undefined, WorkspaceFolder).then(() => "done", String);
  await eventually(reload, "done");
  await idle();
  return uri;
}

export async function listsOnDisk(folder = root()) {
  return parse(await read(uriOf(SETTINGS, folder)))["termlight.lists"];
}

export function select(editor: vscode.TextEditor, text: string) {
  const { document } = editor;
  const start = document.getText().indexOf(text);
  editor.selection = new vscode.Selection(
    document.positionAt(start),
    document.positionAt(start + text.length),
  );
}

/** The commands write settings that the shared clean-up knows nothing of. */
export async function cleanUpLists() {
  await closeAll();
  const folders = vscode.workspace.workspaceFolders ?? [];
  for (const { uri } of folders) await writeSettings("{}", uri);
  const settings = vscode.workspace.getConfiguration("termlight");
  if (vscode.workspace.workspaceFile) await settings.update("lists", undefined, Workspace);
  if (levels().user) await settings.update("lists", undefined, Global);
  await run("workbench.action.closeQuickOpen");
  await cleanUp();
}
