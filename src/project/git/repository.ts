import { joinPath } from "../../base/paths";
import { isTrue } from "./config-file";
import { readGitConfiguration } from "./configuration";
import type { GitFiles } from "./git-files";
import { gitFoldersAt } from "./locate";
import { readTrackedPaths, type TrackedPaths } from "./tracked-paths";

/** All that decides what git lists, apart from the `.gitignore` files. */
export interface Repository {
  readonly tracked: TrackedPaths;
  /** The user's ignore file, then the repository's, which overrides it. */
  readonly excludes: readonly { readonly name: string; readonly text: string }[];
  readonly ignoresCase: boolean;
  /** On macOS, git composes the accents in names before it compares them. */
  readonly composesNames: boolean;
}

/** Absent unless `top` is the top of a working tree. */
export async function openRepository(
  files: GitFiles,
  top: string,
): Promise<Repository | undefined> {
  const folders = await gitFoldersAt(files, top);
  if (!folders) return undefined;
  const settings = await readGitConfiguration(files, folders);
  const ignoresCase = isTrue(settings.get("core.ignorecase"));
  const hashBytes = settings.get("extensions.objectformat") === "sha256" ? 32 : 20;
  const named = settings.get("core.excludesfile");
  const userFile = named === undefined ? files.userFile("ignore") : files.resolve(top, named);
  const ownFile = joinPath(folders.common, "info/exclude");
  return {
    tracked: await readTrackedPaths(files, folders.own, { hashBytes, ignoresCase }),
    excludes: [
      { name: "core.excludesFile", text: (await files.text(userFile)) ?? "" },
      { name: ".git/info/exclude", text: (await files.text(ownFile)) ?? "" },
    ],
    ignoresCase,
    composesNames: isTrue(settings.get("core.precomposeunicode")),
  };
}

/** The top of the working tree whose listing may change with this file of its `.git` folder. */
export function repositoryAffectedBy(path: string): string | undefined {
  return /^(.*)\/\.git\/(?:index|config|info\/exclude)$/.exec(path)?.[1];
}
