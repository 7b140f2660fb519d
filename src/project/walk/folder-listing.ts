import type { DirectoryEntry } from "../../base/file-system";
import { joinPath } from "../../base/paths";
import { reasonOf } from "../../base/wording";
import type { Task } from "../../base/task";
import type { FileSelection } from "./file-selection";
import type { IgnoreRules } from "./ignore-rules";
import type { Skip } from "./skips";
import { takeTurn } from "../../base/turns";

export interface ListedEntry {
  readonly name: string;
  readonly path: string;
  readonly isFolder: boolean;
  readonly isSymbolicLink: boolean;
  /** A regular file, and no link to one. */
  readonly isPlainFile: boolean;
  readonly skip?: Skip;
}

export interface FolderListing {
  readonly entries: readonly ListedEntry[];
  /** To pass on to the folders among the entries. */
  readonly rules: IgnoreRules;
  /** Set when the folder could not be read. One that has gone is just empty. */
  readonly skip?: Skip;
}

/** Reads one folder and decides for each entry whether the scan takes it. */
export async function listFolder(
  selection: FileSelection,
  folder: string,
  outerRules: IgnoreRules,
): Promise<FolderListing> {
  const { fileSystem, settings } = selection.setup;
  let entries: DirectoryEntry[];
  try {
    entries = await fileSystem.readDirectory(folder);
  } catch (error) {
    return { entries: [], rules: outerRules, skip: await readFailure(selection, folder, error) };
  }
  const names = new Set(entries.map(({ name }) => name));
  const rules = settings.useIgnoreFiles ? await outerRules.enter(folder, names) : outerRules;
  return { entries: await takeTurn(judge(selection, folder, entries, rules)), rules };
}

/** Nothing, when the cause is that the path was deleted meanwhile. */
export async function readFailure(
  selection: FileSelection,
  path: string,
  error: unknown,
): Promise<Skip | undefined> {
  if (path.includes("\uFFFD")) return { reason: "unreadable", detail: "its name is not UTF-8" };
  const exists = await selection.setup.fileSystem.stat(path).catch(() => true);
  return exists ? { reason: "unreadable", detail: reasonOf(error) } : undefined;
}

function* judge(
  selection: FileSelection,
  folder: string,
  entries: readonly DirectoryEntry[],
  rules: IgnoreRules,
): Task<ListedEntry[]> {
  const siblings = new Set(entries.map(({ name }) => name));
  const listed: ListedEntry[] = [];
  for (const { name, kind, isSymbolicLink } of entries) {
    const path = joinPath(folder, name);
    const isFolder = kind === "directory";
    // Not every host can resolve a link, so loops could not be told from other links to folders.
    const isUnfollowed = isSymbolicLink && (kind !== "file" || selection.setup.restricted);
    const skip =
      (isFolder ? selection.skipFolder(path) : selection.skipFile(path)) ??
      selection.skipHidden(path, name, siblings) ??
      (selection.setup.settings.useIgnoreFiles
        ? rules.skip(name, isFolder && !isSymbolicLink)
        : undefined) ??
      (isUnfollowed ? ({ reason: "symbolic-link" } as const) : undefined);
    const isPlainFile = kind === "file" && !isSymbolicLink;
    listed.push({ name, path, isFolder, isSymbolicLink, isPlainFile, skip });
    yield;
  }
  return listed;
}
