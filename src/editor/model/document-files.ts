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

/** Whether it is the input box of a repository in Source Control. */
export function isCommitInput({ uri }: vscode.TextDocument): boolean {
  return uri.scheme === "vscode-scm";
}

/** The file that a document is, is a cell of, or for a commit message, will be written to. */
export function fileOf(document: vscode.TextDocument): vscode.Uri {
  if (isCommitInput(document)) return messageFileOf(document);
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

function messageFileOf({ uri }: vscode.TextDocument): vscode.Uri {
  const stated = /^rootUri=(.+)/.exec(uri.query)?.[1];
  const named = stated === undefined ? undefined : vscode.Uri.parse(decodeURIComponent(stated));
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  // The window wrote that URI, and it calls the files of a remote host by another scheme.
  const isRemote = named?.scheme === "vscode-remote" && folder?.scheme === "file";
  const root = isRemote ? folder.with({ path: named.path }) : (named ?? folder);
  return root ? vscode.Uri.joinPath(root, ".git/COMMIT_EDITMSG") : uri;
}
