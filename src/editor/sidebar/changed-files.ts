import * as vscode from "vscode";

// The part of the API of VS Code's Git extension that is used here.
type Changes = readonly { readonly uri: vscode.Uri }[];

interface Repository {
  readonly state: {
    readonly workingTreeChanges: Changes;
    readonly indexChanges: Changes;
    readonly mergeChanges: Changes;
    readonly untrackedChanges: Changes;
    readonly onDidChange: vscode.Event<void>;
  };
}

interface GitApi {
  readonly repositories: readonly Repository[];
  readonly onDidOpenRepository: vscode.Event<Repository>;
  readonly onDidCloseRepository: vscode.Event<Repository>;
}

interface GitExtension {
  readonly enabled: boolean;
  getAPI(version: 1): GitApi;
}

/** The files that Source Control lists. It asks nothing of Git until `connect` is called. */
export class ChangedFiles implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly subscriptions: vscode.Disposable[] = [this.changed];
  private git?: GitApi;
  private uris = new Set<string>();

  /** False while the Git extension is off or missing, or has found no repository. */
  get hasRepository(): boolean {
    return (this.git?.repositories.length ?? 0) > 0;
  }

  has(uri: vscode.Uri): boolean {
    return this.uris.has(uri.toString());
  }

  async connect(): Promise<void> {
    const extension = await vscode.extensions.getExtension<GitExtension>("vscode.git")?.activate();
    if (this.git || !extension?.enabled) return;
    const git = (this.git = extension.getAPI(1));
    const follow = ({ state }: Repository): void => {
      this.subscriptions.push(state.onDidChange(() => this.read()));
      this.read(true);
    };
    this.subscriptions.push(
      git.onDidOpenRepository(follow),
      git.onDidCloseRepository(() => this.read(true)),
    );
    git.repositories.forEach(follow);
  }

  dispose(): void {
    for (const disposable of this.subscriptions) disposable.dispose();
  }

  private read(isNew = false): void {
    const changes = (this.git?.repositories ?? []).flatMap(({ state }) => [
      ...state.workingTreeChanges,
      ...state.indexChanges,
      ...state.mergeChanges,
      ...state.untrackedChanges,
    ]);
    const earlier = this.uris;
    this.uris = new Set(changes.map(({ uri }) => uri.toString()));
    const isSame =
      earlier.size === this.uris.size && changes.every(({ uri }) => earlier.has(uri.toString()));
    if (isNew || !isSame) this.changed.fire();
  }
}
