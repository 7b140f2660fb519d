import { dirname, joinPath, resolvePath, withForwardSlashes } from "../../base/paths";
import type { GitFiles } from "./git-files";

export interface GitFolders {
  /** The top of the working tree. */
  readonly top: string;
  /** Holds the index. */
  readonly own: string;
  /** Holds what the worktrees of one repository share. */
  readonly common: string;
}

/** Absent unless `top` holds a `.git` folder, or a `.git` file that names one. */
export async function gitFoldersAt(files: GitFiles, top: string): Promise<GitFolders | undefined> {
  const dotGit = joinPath(top, ".git");
  const stat = await files.stat(dotGit);
  if (!stat) return undefined;
  const follow = async (folder: string, written: string): Promise<string> =>
    resolvePath(await files.realPath(folder), withForwardSlashes(written));
  const named = /^gitdir: (.+)/.exec((await files.text(dotGit)) ?? "");
  if (stat.kind !== "directory" && !named) return undefined;
  const own = named ? await follow(top, named[1]) : dotGit;
  const common = (await files.text(joinPath(own, "commondir")))?.trim();
  return { top, own, common: common ? await follow(own, common) : own };
}

/** The top of the innermost working tree around a folder. */
export async function repositoryTop(files: GitFiles, folder: string): Promise<string | undefined> {
  if (await gitFoldersAt(files, folder)) return folder;
  return folder === "/" ? undefined : repositoryTop(files, dirname(folder));
}
