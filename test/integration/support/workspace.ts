import assert from "node:assert/strict";
import * as vscode from "vscode";
import { idle, run } from "./extension";
import { loggedErrors, warnings } from "./observed";

const { workspace, window, ConfigurationTarget } = vscode;

/** Settings to take back after the test. */
let undoSettings: (() => Thenable<void>)[] = [];
let folderCount = 0;

export function root(index = 0) {
  return workspace.workspaceFolders![index].uri;
}

export function uriOf(path: string, folder = root()) {
  return vscode.Uri.joinPath(folder, path);
}

export async function write(path: string, content: string | Uint8Array, folder = root()) {
  const uri = uriOf(path, folder);
  await workspace.fs.writeFile(
    uri,
    typeof content === "string" ? new TextEncoder().encode(content) : content,
  );
  return uri;
}

export async function read(uri: vscode.Uri) {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(await workspace.fs.readFile(uri));
}

/** Opens a new file. VS Code caches closed documents by path, so each gets a folder of its own. */
export async function open(name: string, content: string) {
  return window.showTextDocument(await write(`case${++folderCount}/${name}`, content), {
    preview: false,
  });
}

export async function configure(
  settings: Record<string, unknown>,
  scope?: vscode.ConfigurationScope,
  target = scope instanceof vscode.Uri
    ? ConfigurationTarget.WorkspaceFolder
    : workspace.workspaceFolders
      ? ConfigurationTarget.Workspace
      : ConfigurationTarget.Global,
) {
  const inLanguage = scope !== undefined && "languageId" in scope;
  for (const [key, value] of Object.entries(settings)) {
    const update = (to: unknown) =>
      workspace.getConfiguration(undefined, scope).update(key, to, target, inLanguage);
    undoSettings.push(() => update(undefined));
    await update(value);
  }
}

export async function useLists(lists: unknown, folder?: vscode.Uri) {
  await configure({ "termlight.lists": lists }, folder);
  await idle();
}

export function useTerms(...terms: unknown[]) {
  return useLists({ words: { terms } });
}

export function replaceText(editor: vscode.TextEditor, start: number, end: number, text: string) {
  const { document } = editor;
  return editor.edit((edit) =>
    edit.replace(new vscode.Range(document.positionAt(start), document.positionAt(end)), text),
  );
}

/** Closes every editor without saving. */
export async function closeAll() {
  const tabs = () => window.tabGroups.all.flatMap((group) => group.tabs);
  for (let left = tabs().length; left > 0 && tabs().some((tab) => tab.isDirty); left--) {
    await run("workbench.action.revertAndCloseActiveEditor");
  }
  await run("workbench.action.closeAllEditors");
}

/** Removes all editors, settings and files. Fails if Termlight has logged an error. */
export async function cleanUp() {
  await closeAll();
  for (const undo of undoSettings.reverse()) await undo();
  undoSettings = [];
  for (const { uri } of workspace.workspaceFolders ?? []) {
    for (const [name] of await workspace.fs.readDirectory(uri)) {
      if (name !== ".vscode") await workspace.fs.delete(uriOf(name, uri), { recursive: true });
    }
  }
  await run("notifications.clearAll");
  await idle();
  warnings.length = 0;
  assert.deepEqual(loggedErrors.splice(0), []);
}
