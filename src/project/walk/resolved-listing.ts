import type { CheckerSource } from "../checker";
import { CONFIG_FILE_NAME } from "../config/config-file";
import type { FileSelection } from "./file-selection";
import { listFolder, type FolderListing, type ListedEntry } from "./folder-listing";
import type { IgnoreRules } from "./ignore-rules";

/** Whether each folder that `include` leaves out holds a termlight.json, at any depth. */
const searched = new WeakMap<FileSelection, Map<string, boolean>>();

/**
 * Lists a folder by the configuration that governs it. A folder that `include` leaves out is still
 * entered if a termlight.json lies in it, since that may state an `include` of its own.
 */
export async function listResolved(
  source: CheckerSource,
  folder: string,
  outerRules: IgnoreRules,
): Promise<FolderListing> {
  const { selection } = await source.checkerIn(folder);
  const listing = await listFolder(selection, folder, outerRules);
  const isPassedOver = ({ isFolder, skip }: ListedEntry): boolean =>
    isFolder && skip?.reason === "not-included";
  const passedOver = new Set(listing.entries.filter(isPassedOver).map(({ path }) => path));
  if (!source.findsConfigFiles || passedOver.size === 0) return listing;

  const known = searched.get(selection) ?? new Map<string, boolean>();
  searched.set(selection, known);
  const all = selection.includingAll();
  const entered = new Set<string>();
  for (const { path, skip } of (await listFolder(all, folder, outerRules)).entries) {
    if (skip || !passedOver.has(path)) continue;
    if (!known.has(path)) known.set(path, await holdsConfigFile(all, path, listing.rules));
    if (known.get(path)) entered.add(path);
  }
  const entries = listing.entries.map((entry) =>
    entered.has(entry.path) ? { ...entry, skip: undefined } : entry,
  );
  return { ...listing, entries };
}

export async function holdsConfigFile(
  selection: FileSelection,
  folder: string,
  outerRules: IgnoreRules,
): Promise<boolean> {
  return !(await configFolders(selection, folder, outerRules).next()).done;
}

/** The folders with a termlight.json that a walk with one selection comes to. */
export async function* configFolders(
  selection: FileSelection,
  folder: string,
  outerRules: IgnoreRules,
): AsyncGenerator<string> {
  const { entries, rules } = await listFolder(selection, folder, outerRules);
  if (entries.some(({ name }) => name === CONFIG_FILE_NAME)) yield folder;
  for (const { path, isFolder, skip } of entries) {
    if (isFolder && !skip) yield* configFolders(selection, path, rules);
  }
}
