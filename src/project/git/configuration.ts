import { dirname, joinPath } from "../../base/paths";
import { isTrue, parseGitConfig } from "./config-file";
import type { GitFiles } from "./git-files";
import type { GitFolders } from "./locate";
import { asBytes, compileWildcards } from "./wildcards";

/** Git's own limit. */
const MAX_INCLUDE_DEPTH = 10;
/** Files that include each other several times would otherwise be read without end. */
const MAX_FILES = 200;

/** The settings of the system, the user, the repository and the environment. The last one wins. */
export async function readGitConfiguration(
  files: GitFiles,
  folders: GitFolders,
): Promise<ReadonlyMap<string, string>> {
  const values = new Map<string, string>();
  let filesRead = 0;
  const read = async (path: string | undefined, depth = 0): Promise<void> => {
    if (path === undefined || depth > MAX_INCLUDE_DEPTH || ++filesRead > MAX_FILES) return;
    for (const [key, value] of parseGitConfig((await files.text(path)) ?? "")) {
      values.set(key, value);
      if (key === "include.path" || (await meetsCondition(files, folders, key, dirname(path)))) {
        await read(files.resolve(dirname(path), value), depth + 1);
      }
    }
  };
  for (const path of outerFiles(files, folders.top)) await read(path);
  await read(joinPath(folders.common, "config"));
  if (isTrue(values.get("extensions.worktreeconfig"))) {
    await read(joinPath(folders.own, "config.worktree"));
  }
  for (let index = 0; index < Number(files.variable("GIT_CONFIG_COUNT")); index++) {
    const key = files.variable(`GIT_CONFIG_KEY_${index}`);
    if (key === undefined) break;
    values.set(key.toLowerCase(), files.variable(`GIT_CONFIG_VALUE_${index}`) ?? "");
  }
  return values;
}

function outerFiles(files: GitFiles, top: string): (string | undefined)[] {
  const programs = files.variable("ProgramFiles");
  const system =
    files.variable("GIT_CONFIG_SYSTEM") ?? `${programs ? `${programs}/Git` : ""}/etc/gitconfig`;
  const global = files.variable("GIT_CONFIG_GLOBAL");
  return [
    isTrue(files.variable("GIT_CONFIG_NOSYSTEM")) ? undefined : files.resolve(top, system),
    global === undefined ? files.userFile("config") : undefined,
    files.resolve(top, global ?? "~/.gitconfig"),
  ];
}

/** Whether the key is that of an `includeIf` section which applies. */
async function meetsCondition(
  files: GitFiles,
  { own }: GitFolders,
  key: string,
  folder: string,
): Promise<boolean> {
  const [, kind, written] = /^includeif\.(gitdir|gitdir\/i|onbranch):(.+)\.path$/.exec(key) ?? [];
  if (!kind) return false;
  const fits = (pattern: string, text: string): boolean =>
    compileWildcards(pattern, kind === "gitdir/i")?.test(asBytes(text)) ?? false;
  const below = written.endsWith("/") ? "/**" : "";
  if (kind === "onbranch") {
    const head = /^ref: refs\/heads\/(.+)/.exec((await files.text(joinPath(own, "HEAD"))) ?? "");
    return head !== null && fits(written.replace(/\/$/, below), head[1]);
  }
  const isRooted = /^(?:[~.]?\/|[a-z]:\/)/i.test(written);
  const pattern = isRooted
    ? `${files.resolve(folder, written)}${below}`.replace("//**", "/**")
    : `**/${written.replace(/\/$/, below)}`;
  return fits(pattern, own) || fits(pattern, await files.realPath(own));
}
