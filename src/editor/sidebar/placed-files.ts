import * as vscode from "vscode";
import { isInside, relativePath } from "../../base/paths";
import type { LocatedHit } from "../../project/check/located-hits";
import { cellOf, fileOf } from "../model/document-files";
import type { FolderModel } from "../model/folder-model";
import type { FileHits } from "../model/model";
import { nameKey } from "./sorting";

/** Where a file stands in the workspace. */
export interface FilePlace {
  /** The folders above it, led by the workspace folder's name if there are several. */
  readonly folders: readonly string[];
  readonly name: string;
  /** From 1, for a notebook cell. */
  readonly cell?: number;
  /** Sorts as the Explorer does; files outside the workspace come last. */
  readonly key: string;
}

export interface PlacedFile extends FileHits, FilePlace {
  /** All hits of the file, of which `hits` are those on show. */
  readonly allHits: readonly LocatedHit[];
}

export function placeOf({ uri, folder, document, nameOf }: Omit<FileHits, "hits">): FilePlace {
  const file = document ? fileOf(document) : (nameOf?.uri ?? uri);
  const roots = vscode.workspace.workspaceFolders ?? [];
  const root = roots.find((candidate) => candidate.uri.toString() === folder.uri?.toString());
  const path = root && pathInFolder(folder, file);
  const folders = (path ?? file.path).split("/");
  const name = folders.pop() ?? "";
  const cell = document && cellOf(document);
  const key = [
    nameKey(String(path === undefined ? roots.length : root?.index)),
    ...folders.map((segment) => `0${nameKey(segment)}`),
    `1${nameKey(name)}`,
    cell ? nameKey(String(cell.index)) : "",
    nameOf ? nameKey("name") : "",
  ].join("");
  const shown =
    path === undefined
      ? [folders.join("/")].filter(Boolean)
      : [...(root && roots.length > 1 ? [root.name] : []), ...folders];
  return { folders: shown, name, cell: cell && cell.index + 1, key };
}

/** As reports name it. */
export function reportedPathOf({ folders, name, cell }: FilePlace): string {
  // Not translated: reports are the same as the command line's.
  return [...folders, name].join("/") + (cell ? ` (cell ${cell})` : "");
}

function pathInFolder(folder: FolderModel, uri: vscode.Uri): string | undefined {
  const path = folder.fileSystem.toPath(uri);
  return path && folder.path && isInside(folder.path, path)
    ? relativePath(folder.path, path)
    : undefined;
}
