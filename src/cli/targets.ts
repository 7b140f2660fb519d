import { dirname, isInside } from "../base/paths";
import { reasonOf } from "../base/wording";
import type { ReportedProblem } from "../report/model";
import type { DiskProject } from "../disk/disk-project";
import type { Checker } from "../project/checker";
import { holdsConfigFile } from "../project/walk/resolved-listing";
import { rulesAbove } from "../project/walk/ignore-rules";
import type { Skip } from "../project/walk/skips";
import { walkFiles, type WalkedPath } from "../project/walk/walk-files";
import { nodeFileSystem, resolveNativePath } from "../disk/node-file-system";
import { CACHE_EXTENSION, launch } from "./cache/launch";
import type { Changes } from "./changes/changes";
import { displayPath } from "./problems";

export interface CheckTarget extends WalkedPath {
  /** It stood on the command line. */
  readonly isNamed: boolean;
}

/** Standard input, with the path that it is checked as. */
export interface InputTarget {
  readonly path?: string;
  readonly checker: Checker;
}

export interface Targets {
  /** By path, each once. */
  readonly targets: readonly CheckTarget[];
  readonly hasFolders: boolean;
  readonly problems: readonly ReportedProblem[];
}

/**
 * Folders are walked as the workspace scan walks them. A named path counts like an open file:
 * ignore files and `files.exclude` do not keep it out.
 */
export async function findTargets(
  project: DiskProject,
  nativePaths: readonly string[],
  changes?: Changes,
): Promise<Targets> {
  const found = new Map<string, CheckTarget>();
  const cache = launch?.cacheFolder && resolveNativePath(launch.cacheFolder);
  const add = (target: CheckTarget): void => {
    // A CI job may keep it in the project, and what it holds must not show in a report.
    if (cache && target.path.endsWith(CACHE_EXTENSION) && isInside(cache, target.path)) return;
    const isRelevant = !changes || changes.has(target.path) || target.skip?.reason === "unreadable";
    if (isRelevant && !found.get(target.path)?.isNamed) found.set(target.path, target);
  };
  const partlyStaged = changes?.partlyStaged ?? [];
  const folders = new Set<string>();
  const problems: ReportedProblem[] = [];
  for (const nativePath of nativePaths) {
    try {
      const path = await project.locate(resolveNativePath(nativePath));
      const stat = await nodeFileSystem.stat(path);
      if (!stat && !partlyStaged.includes(path)) throw new Error("No such file or folder.");
      if (changes?.covers(path) === false)
        throw new Error("It is outside the git repository of the working directory.");
      const checker = await project.checkerIn(stat?.kind === "directory" ? path : dirname(path));
      if (stat?.kind !== "directory") {
        const isPlainFile = stat?.kind === "file" && !stat.isSymbolicLink;
        add({ path, checker, isNamed: true, isPlainFile, skip: checker.selection.skipFile(path) });
        continue;
      }
      folders.add(path);
      const skip = checker.selection.skipFolder(path);
      if (skip && !(await isEnteredAnyway(project, path, skip)))
        add({ path, checker, isNamed: true, skip });
      for (const { folder } of project.folders) if (isInside(path, folder)) folders.add(folder);
    } catch (error) {
      const file = displayPath(resolveNativePath(nativePath));
      problems.push({ file, severity: "error", message: reasonOf(error) });
    }
  }
  for (const folder of folders) {
    if (found.get(folder)?.isNamed) continue;
    const { selection } = await project.checkerIn(folder);
    const rules = await rulesAbove(selection.setup, folder);
    await walkFiles(
      project.folderOf(folder).resolver,
      folder,
      rules,
      ({ path, checker, skip, isPlainFile }) =>
        add({ path, checker, skip, isPlainFile, isNamed: false }),
    );
  }
  for (const path of partlyStaged) {
    // A walk cannot meet a staged file that has been deleted since.
    const isWalked = [...folders].some((folder) => isInside(folder, path));
    if (!isWalked || (await nodeFileSystem.stat(path))) continue;
    const checker = await project.checkerIn(dirname(path));
    add({ path, checker, isNamed: false, skip: checker.selection.skipFile(path) });
  }
  for (const { path, skip, checker } of found.values())
    if (!skip && checker.config.file !== undefined) await project.findDefinitions(path, folders);
  const targets = [...found.values()]
    // A folder that came later may have named a file as its list.
    .map((one) => {
      const skip = one.skip ?? one.checker.selection.skipDefinition(one.path);
      return skip === one.skip ? one : { ...one, skip };
    })
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  return { targets, hasFolders: folders.size > 0, problems };
}

export async function findInput(project: DiskProject, name?: string): Promise<InputTarget> {
  if (name === undefined) return { checker: await project.checkerIn(resolveNativePath(".")) };
  const path = await project.locate(resolveNativePath(name));
  return { path, checker: (await project.resolve(path)).checker };
}

/** A termlight.json further down may include what this folder's does not. */
async function isEnteredAnyway(project: DiskProject, path: string, skip: Skip): Promise<boolean> {
  const { resolver } = project.folderOf(path);
  if (skip.reason !== "not-included" || !resolver.findsConfigFiles) return false;
  const selection = (await resolver.checkerIn(path)).selection.includingAll();
  return holdsConfigFile(selection, path, await rulesAbove(selection.setup, path));
}
