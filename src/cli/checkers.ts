import { isInside } from "../base/paths";
import { buildDictionary, type CompiledDictionary } from "../matching/dictionary";
import { finish } from "../base/task";
import { FileSelection } from "../project/walk/file-selection";
import { nodeFileSystem, resolveNativePath } from "../disk/node-file-system";
import type { ProjectFolder } from "./config";

/** What checks the files of one folder. */
export interface Checker {
  readonly folder: string;
  readonly selection: FileSelection;
  readonly dictionary: CompiledDictionary;
}

export async function createCheckers(folders: readonly ProjectFolder[]): Promise<Checker[]> {
  const shared = {
    fileSystem: nodeFileSystem,
    fallbackFolder: resolveNativePath("."),
    workspaceFolders: folders.map(({ folder }) => folder),
    listFiles: await withRealPaths(folders.flatMap(({ loaded }) => [...loaded.files])),
    settingsFiles: await withRealPaths(
      folders.flatMap(({ files }) => files.map(({ path }) => path)),
    ),
  };
  return folders.map(({ folder, settings, loaded }) => ({
    folder,
    selection: new FileSelection({ ...shared, folder, settings }),
    dictionary: finish(buildDictionary(loaded.lists)),
  }));
}

/** That of the innermost folder around the path; outside them all, the first outermost one. */
export function checkerFor(checkers: readonly Checker[], path: string): Checker {
  const around = (inner: string): Checker[] =>
    checkers
      .filter(({ folder }) => isInside(folder, inner))
      .sort((a, b) => a.folder.length - b.folder.length);
  return around(path).at(-1) ?? around(checkers[0].folder)[0];
}

/** `--fix` must not rewrite a list that it meets under another name. */
async function withRealPaths(paths: readonly string[]): Promise<Set<string>> {
  const real = paths.map((path) => nodeFileSystem.realPath(path).catch(() => path));
  return new Set([...paths, ...(await Promise.all(real))]);
}
