import * as vscode from "vscode";
import type { FileChange } from "../../project/hit-index/changes";

export interface FileEvent {
  readonly uri: vscode.Uri;
  readonly kind: FileChange["kind"];
}

export function watchFiles(
  pattern: vscode.GlobPattern,
  listener: (event: FileEvent) => void,
): vscode.Disposable {
  const watcher = vscode.workspace.createFileSystemWatcher(pattern);
  return vscode.Disposable.from(
    watcher.onDidCreate((uri) => listener({ uri, kind: "created" })),
    watcher.onDidChange((uri) => listener({ uri, kind: "changed" })),
    watcher.onDidDelete((uri) => listener({ uri, kind: "deleted" })),
    watcher,
  );
}

/** What happens in VS Code is reported sooner than by a watcher, and also where there is none. */
export function watchWorkspace(listener: (event: FileEvent) => void): vscode.Disposable {
  const { workspace } = vscode;
  const report = (kind: FileEvent["kind"], uris: readonly vscode.Uri[]): void => {
    for (const uri of uris) listener({ uri, kind });
  };
  return vscode.Disposable.from(
    watchFiles("**", listener),
    workspace.onDidSaveTextDocument(({ uri }) => report("changed", [uri])),
    workspace.onDidSaveNotebookDocument(({ uri }) => report("changed", [uri])),
    workspace.onDidCreateFiles(({ files }) => report("created", files)),
    workspace.onDidDeleteFiles(({ files }) => report("deleted", files)),
    workspace.onDidRenameFiles(({ files }) => {
      report(
        "deleted",
        files.map((file) => file.oldUri),
      );
      report(
        "created",
        files.map((file) => file.newUri),
      );
    }),
  );
}
