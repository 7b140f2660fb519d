import * as vscode from "vscode";

export const CELL_SCHEME = "vscode-notebook-cell";

const cells = new WeakMap<vscode.TextDocument, vscode.NotebookCell>();

export function cellOf(document: vscode.TextDocument): vscode.NotebookCell | undefined {
  if (document.uri.scheme === CELL_SCHEME && !cells.has(document)) {
    for (const notebook of vscode.workspace.notebookDocuments) {
      for (const cell of notebook.getCells()) cells.set(cell.document, cell);
    }
  }
  return cells.get(document);
}

/** The file that a document is, or is a cell of. */
export function fileOf(document: vscode.TextDocument): vscode.Uri {
  return cellOf(document)?.notebook.uri ?? document.uri;
}

/** The file that a tab edits: for a comparison, its right side. */
export function fileOfTab(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  const { uri, modified, result } = (tab?.input ?? {}) as Record<string, unknown>;
  return [uri, modified, result].find((value) => value instanceof vscode.Uri);
}

/** The URI of the active tab's file, as text. */
export function activeFile(): string | undefined {
  return fileOfTab(vscode.window.tabGroups.activeTabGroup.activeTab)?.toString();
}

/** Not the `git:` side of a comparison, an output channel, or the user's settings. */
export function isCheckable({ scheme }: vscode.Uri): boolean {
  return (
    scheme === "file" ||
    scheme === "untitled" ||
    scheme === "vscode-remote" ||
    (vscode.workspace.workspaceFolders ?? []).some((folder) => folder.uri.scheme === scheme)
  );
}
