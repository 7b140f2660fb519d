import * as fs from "node:fs";
import { resolve } from "node:path";
import type { DirectoryEntry, FileKind, FileStat, FileSystem } from "../base/file-system";
import { joinPath, normalizePath } from "../base/paths";

/** Turns an absolute native path into a path of `FileSystem`. */
export function fromNativePath(path: string, platform = process.platform): string {
  if (platform !== "win32") return normalizePath(path.replace(/^\/+/, "/"));
  const slashed = path.replaceAll("\\", "/");
  return normalizePath(slashed.replace(/^\/\/\?\/UNC\//i, "//").replace(/^\/\/\?\//, ""));
}

export function toNativePath(path: string, platform = process.platform): string {
  if (platform !== "win32") return path;
  // A bare "c:" would mean the working directory on that drive.
  return path.replace(/^\/([a-z]:)(?:\/|$)/i, "$1/").replaceAll("/", "\\");
}

/** The `FileSystem` path of a native path that may be relative to the working directory. */
export function resolveNativePath(path: string): string {
  return fromNativePath(resolve(path));
}

/** The local disk. It blocks, because small files are read several times faster that way. */
export const nodeFileSystem: Required<FileSystem> = {
  readFile: promising((path) => fs.readFileSync(toNativePath(path))),
  readDirectory: promising(readDirectory),
  stat: promising(stat),
  realPath: promising((path) => fromNativePath(fs.realpathSync(toNativePath(path)))),
  environment: process.env,
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

function readDirectory(path: string): DirectoryEntry[] {
  return fs.readdirSync(toNativePath(path), { withFileTypes: true }).map((entry) => {
    const { name } = entry;
    const isSymbolicLink = entry.isSymbolicLink();
    const target = isSymbolicLink ? linkTarget(joinPath(path, name)) : entry;
    return { name, kind: kindOf(target), isSymbolicLink };
  });
}

function stat(path: string): FileStat | undefined {
  let own: fs.Stats | undefined;
  try {
    // Most folders have no termlight.json, and an error is slow to make.
    own = fs.lstatSync(toNativePath(path), { throwIfNoEntry: false });
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return undefined;
    throw error;
  }
  if (!own) return undefined;
  const isSymbolicLink = own.isSymbolicLink();
  const target = isSymbolicLink ? linkTarget(path) : own;
  const { size, mtimeMs } = target ?? own;
  return { kind: kindOf(target), isSymbolicLink, size, modified: mtimeMs };
}

function linkTarget(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(toNativePath(path));
  } catch {
    // The link dangles or loops.
    return undefined;
  }
}

function kindOf(entry: fs.Stats | fs.Dirent | undefined): FileKind {
  if (entry?.isFile()) return "file";
  return entry?.isDirectory() ? "directory" : "other";
}

function promising<Result>(read: (path: string) => Result): (path: string) => Promise<Result> {
  return (path) => new Promise((resolve) => resolve(read(path)));
}
