import * as vscode from "vscode";

/** A virtual file system of the kind that remote repositories use. */
export class MemoryProvider implements vscode.FileSystemProvider {
  private readonly files = new Map<string, Uint8Array>();
  private readonly changed = new vscode.EventEmitter<vscode.FileChangeEvent[]>();
  private readonly holds = new Map<string, () => Promise<void>>();
  private clock = 0;
  readonly onDidChangeFile = this.changed.event;

  watch() {
    return new vscode.Disposable(() => {});
  }

  stat(uri: vscode.Uri) {
    const file = this.files.get(uri.path);
    if (!file && uri.path !== "/" && this.readDirectory(uri).length === 0)
      throw vscode.FileSystemError.FileNotFound(uri);
    const type = file ? vscode.FileType.File : vscode.FileType.Directory;
    return { type, ctime: 0, mtime: this.clock, size: file?.length ?? 0 };
  }

  readDirectory({ path }: vscode.Uri) {
    const prefix = path.replace(/\/?$/, "/");
    const below = [...this.files.keys()]
      .filter((file) => file.startsWith(prefix))
      .map((file) => file.slice(prefix.length).split("/"));
    return [
      ...new Map(
        below.map(([name, next]) => [
          name,
          next ? vscode.FileType.Directory : vscode.FileType.File,
        ]),
      ),
    ];
  }

  /** Keeps the next read of a file waiting, with the content it found, until `release` is called. */
  holdRead({ path }: vscode.Uri) {
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    const reached = new Promise<void>((resolve) =>
      this.holds.set(path, () => {
        this.holds.delete(path);
        resolve();
        return released;
      }),
    );
    return { reached, release };
  }

  async readFile(uri: vscode.Uri) {
    const file = this.files.get(uri.path);
    if (!file) throw vscode.FileSystemError.FileNotFound(uri);
    await this.holds.get(uri.path)?.();
    return file;
  }

  writeFile(uri: vscode.Uri, content: Uint8Array) {
    const type = this.files.has(uri.path)
      ? vscode.FileChangeType.Changed
      : vscode.FileChangeType.Created;
    this.files.set(uri.path, content);
    this.clock++;
    this.changed.fire([{ type, uri }]);
  }

  /** A folder exists while it holds a file. */
  createDirectory() {}

  delete(uri: vscode.Uri) {
    for (const path of [...this.files.keys()]) {
      if (`${path}/`.startsWith(`${uri.path}/`)) this.files.delete(path);
    }
    this.changed.fire([{ type: vscode.FileChangeType.Deleted, uri }]);
  }

  rename(uri: vscode.Uri) {
    throw vscode.FileSystemError.NoPermissions(uri);
  }
}
