// Activation runs this, so it imports nothing but VS Code.
import * as vscode from "vscode";

export const CONFIG_FILE_GLOB = "**/termlight.json";
const SEARCH_MILLISECONDS = 7000;

/** Whether a folder holds a termlight.json at any depth. VS Code searches in another process. */
export async function hasConfigFileBelow(folder: vscode.Uri): Promise<boolean> {
  const patience = new vscode.CancellationTokenSource();
  const timer = setTimeout(() => patience.cancel(), SEARCH_MILLISECONDS);
  const pattern = new vscode.RelativePattern(folder, CONFIG_FILE_GLOB);
  const found = await vscode.workspace
    .findFiles(pattern, "**/{node_modules,.git}/**", 1, patience.token)
    .then(undefined, () => []);
  clearTimeout(timer);
  patience.dispose();
  return found.length > 0;
}

/** A virtual file system may have no search, and VS Code then waits for one to arrive. */
export function hasFileSearch({ scheme }: vscode.Uri): boolean {
  return scheme === "file" || scheme === "vscode-remote";
}

/** Whether one is in a folder or above it, up to the top of its git repository. */
export async function hasConfigFileAbove(folder: vscode.Uri): Promise<boolean> {
  const { workspace, Uri } = vscode;
  if (!workspace.isTrusted && !workspace.getWorkspaceFolder(folder)) return false;
  const holds = (name: string): Thenable<boolean> =>
    workspace.fs.stat(Uri.joinPath(folder, name)).then(Boolean, () => false);
  const [hasFile, isTop] = await Promise.all([holds("termlight.json"), holds(".git")]);
  const parent = Uri.joinPath(folder, "..");
  return hasFile || (!isTop && parent.path !== folder.path && hasConfigFileAbove(parent));
}
