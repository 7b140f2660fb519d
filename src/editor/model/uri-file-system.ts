import * as vscode from "vscode";
import type { DirectoryEntry, FileInfo, FileStat, FileSystem } from "../../base/file-system";
import { normalizePath } from "../../base/paths";
import { localDisk } from "./local-disk";

const SHARE_OR_DRIVE = /^\/(?:\/|[a-z]:(?:\/|$))/i;

/** The files of one scheme and authority, through VS Code, so that it works in every host. */
export class UriFileSystem implements FileSystem {
  /** Only for the local disk, since VS Code has no way to ask where a link leads. */
  readonly realPath?: (path: string) => Promise<string>;

  constructor(private readonly base: vscode.Uri) {
    if (!localDisk(base)) return;
    this.realPath = async (path) => {
      const real = await localDisk(this.toUri(path))?.realPath();
      return (real && this.toPath(vscode.Uri.file(real))) ?? path;
    };
  }

  get environment(): FileSystem["environment"] {
    return this.base.scheme === "file" ? globalThis.process?.env : undefined;
  }

  toUri(path: string): vscode.Uri {
    const namesItsHost = this.base.scheme === "file" && SHARE_OR_DRIVE.test(path);
    return namesItsHost ? vscode.Uri.file(path) : this.base.with({ path });
  }

  /** Absent for a URI of another file system. */
  toPath(uri: vscode.Uri): string | undefined {
    if (uri.scheme !== this.base.scheme) return undefined;
    if (uri.authority.toLowerCase() === this.base.authority.toLowerCase())
      return normalizePath(uri.path);
    const path = uri.authority ? `//${uri.authority}${uri.path}` : uri.path;
    return uri.scheme === "file" && SHARE_OR_DRIVE.test(path) ? normalizePath(path) : undefined;
  }

  async readFile(path: string): Promise<Uint8Array> {
    const uri = this.toUri(path);
    return localDisk(uri)?.readFile() ?? vscode.workspace.fs.readFile(uri);
  }

  async readDirectory(path: string): Promise<DirectoryEntry[]> {
    const entries = await vscode.workspace.fs.readDirectory(this.toUri(path));
    return entries.map(([name, type]) => ({ name, ...fileInfo(type) }));
  }

  async stat(path: string): Promise<FileStat | undefined> {
    const uri = this.toUri(path);
    const plainFile = await localDisk(uri)?.statPlainFile();
    if (plainFile) return plainFile === "missing" ? undefined : plainFile;
    try {
      const { type, size, mtime } = await vscode.workspace.fs.stat(uri);
      return { ...fileInfo(type), size, modified: mtime };
    } catch (error) {
      const code = error instanceof vscode.FileSystemError && error.code;
      if (code === "FileNotFound" || code === "FileNotADirectory") return undefined;
      throw error;
    }
  }
}

function fileInfo(type: vscode.FileType): FileInfo {
  const { File, Directory, SymbolicLink } = vscode.FileType;
  const kind = type & Directory ? "directory" : type & File ? "file" : "other";
  return { kind, isSymbolicLink: (type & SymbolicLink) !== 0 };
}
