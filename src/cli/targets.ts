import { basename, dirname, isInside, joinPath } from "../base/paths";
import { reasonOf } from "../base/wording";
import type { ReportedProblem } from "../report/model";
import { listFolder } from "../project/walk/folder-listing";
import { rulesAbove, type IgnoreRules } from "../project/walk/ignore-rules";
import type { Skip } from "../project/walk/skips";
import { checkerFor, type Checker } from "./checkers";
import { nodeFileSystem, resolveNativePath } from "../disk/node-file-system";
import { displayPath } from "./problems";

/** A file to check, or a file or folder that is left out. */
export interface CheckTarget {
  readonly path: string;
  readonly checker: Checker;
  /** It stood on the command line. */
  readonly isNamed: boolean;
  readonly skip?: Skip;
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
  checkers: readonly Checker[],
  nativePaths: readonly string[],
): Promise<Targets> {
  const found = new Map<string, CheckTarget>();
  const add = (target: CheckTarget): void => {
    if (!found.get(target.path)?.isNamed) found.set(target.path, target);
  };
  const folders = new Set<string>();
  const problems: ReportedProblem[] = [];
  for (const nativePath of nativePaths) {
    try {
      const path = await locate(checkers, nativePath);
      const stat = await nodeFileSystem.stat(path);
      if (!stat) throw new Error("No such file or folder.");
      const checker = checkerFor(checkers, path);
      if (stat.kind !== "directory") {
        add({ path, checker, isNamed: true, skip: checker.selection.skipFile(path) });
        continue;
      }
      folders.add(path);
      const skip = checker.selection.skipFolder(path);
      if (skip) add({ path, checker, isNamed: true, skip });
      for (const { folder } of checkers) if (isInside(path, folder)) folders.add(folder);
    } catch (error) {
      const file = displayPath(resolveNativePath(nativePath));
      problems.push({ file, severity: "error", message: reasonOf(error) });
    }
  }
  for (const folder of folders) {
    if (found.get(folder)?.isNamed) continue;
    const checker = checkerFor(checkers, folder);
    await walk(checker, folder, await rulesAbove(checker.selection.setup, folder), add);
  }
  const targets = [...found.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  return { targets, hasFolders: folders.size > 0, problems };
}

/** A path that reaches a folder of the project through a link is named as that folder names it. */
export async function locate(checkers: readonly Checker[], nativePath: string): Promise<string> {
  const path = resolveNativePath(nativePath);
  const isInProject = (candidate: string): boolean =>
    checkers.some(({ folder }) => isInside(folder, candidate));
  if (isInProject(path)) return path;
  const real = await nodeFileSystem.realPath(path).catch(async () => {
    const parent = await nodeFileSystem.realPath(dirname(path)).catch(() => dirname(path));
    return joinPath(parent, basename(path));
  });
  return isInProject(real) ? real : path;
}

async function walk(
  checker: Checker,
  folder: string,
  outerRules: IgnoreRules,
  add: (target: CheckTarget) => void,
): Promise<void> {
  const listing = await listFolder(checker.selection, folder, outerRules);
  if (listing.skip) add({ path: folder, checker, isNamed: false, skip: listing.skip });
  for (const { path, isFolder, skip } of listing.entries) {
    if (isFolder && !skip) await walk(checker, path, listing.rules, add);
    // Another folder of the workspace has a walk of its own.
    else if (skip?.reason !== "nested-folder") add({ path, checker, isNamed: false, skip });
  }
}
