import type * as vscode from "vscode";
import type { FileStat } from "../../base/file-system";

interface LocalFile {
  readFile(): Promise<Uint8Array>;
  /** Absent for anything but a plain file or a path where nothing is. */
  statPlainFile(): Promise<FileStat | "missing" | undefined>;
  /** A native path. */
  realPath(): Promise<string>;
  /** Creates or replaces the file in one step. */
  replace(content: Uint8Array): Promise<void>;
}

// Asked for at run time, so that the same code also loads in the browser.
const fs = globalThis.process?.getBuiltinModule?.("node:fs/promises");

/**
 * Direct access to a file, where the extension runs beside it. Each call of `workspace.fs` costs a
 * round trip to the window, which would be most of the time of a workspace scan.
 */
export function localDisk(uri: vscode.Uri): LocalFile | undefined {
  if (!fs || uri.scheme !== "file" || uri.authority) return undefined;
  return {
    readFile: () => fs.readFile(uri.fsPath),
    realPath: () => fs.realpath(uri.fsPath),
    async replace(content) {
      const path = await fs.realpath(uri.fsPath).catch(() => uri.fsPath);
      const temporary = `${path}.${crypto.randomUUID()}.tmp`;
      try {
        await fs.writeFile(temporary, content, { flag: "wx", flush: true });
        await fs.rename(temporary, path);
      } finally {
        await fs.rm(temporary, { force: true });
      }
    },
    async statPlainFile() {
      const stat = await fs.lstat(uri.fsPath).catch((error: NodeJS.ErrnoException) => error);
      if ("message" in stat) return stat.code === "ENOENT" ? "missing" : undefined;
      if (!stat.isFile()) return undefined;
      return { kind: "file", isSymbolicLink: false, size: stat.size, modified: stat.mtimeMs };
    },
  };
}
