import type { FileSystem } from "../../base/file-system";
import { joinPath } from "../../base/paths";
import type { Task } from "../../base/task";
import { takeTurn } from "../../base/turns";
import { reasonOf } from "../../base/wording";
import type { GitFiles } from "./git-files";
import { parseIndex, withoutDeleted, type IndexFile } from "./index-file";
import { fingerprintOf } from "./fingerprint";

/** What the index of a repository names. */
export interface TrackedPaths {
  /** Files and submodules, and the folders that lead to them. In lower case if case is ignored. */
  readonly paths: ReadonlySet<string>;
  readonly fingerprint: number;
  /** Why the index could not be read. */
  readonly fault?: string;
}

export interface IndexFormat {
  readonly hashBytes: number;
  readonly ignoresCase: boolean;
}

const NOTHING: TrackedPaths = { paths: new Set(), fingerprint: 0 };
const PATHS_BETWEEN_YIELDS = 1024;

/** Every change on disk starts a walk, and an index can hold a million paths. */
const caches = new WeakMap<FileSystem, Map<string, { stamp: string; tracked: TrackedPaths }>>();

export async function readTrackedPaths(
  files: GitFiles,
  gitFolder: string,
  format: IndexFormat,
): Promise<TrackedPaths> {
  const stat = await files.stat(joinPath(gitFolder, "index"));
  if (!stat) return NOTHING;
  const cache = caches.get(files.fileSystem) ?? new Map<string, never>();
  caches.set(files.fileSystem, cache);
  const stamp = JSON.stringify([stat.size, stat.modified, format]);
  const known = cache.get(gitFolder);
  if (known?.stamp === stamp) return known.tracked;
  try {
    const tracked = await takeTurn(collect(await readPaths(files, gitFolder, format), format));
    caches.get(files.fileSystem)?.set(gitFolder, { stamp, tracked });
    return tracked;
  } catch (error) {
    return { ...NOTHING, fault: error instanceof RangeError ? "it is cut short" : reasonOf(error) };
  }
}

async function readPaths(
  files: GitFiles,
  gitFolder: string,
  { hashBytes }: IndexFormat,
): Promise<readonly string[]> {
  const read = async (name: string): Promise<IndexFile> => {
    const path = joinPath(gitFolder, name);
    if ((await files.stat(path))?.kind !== "file") throw new Error(`there is no file ${name}`);
    return takeTurn(parseIndex(await files.fileSystem.readFile(path), hashBytes));
  };
  const { paths, shared } = await read("index");
  if (!shared) return paths;
  return withoutDeleted((await read(shared.name)).paths, shared.deleted).concat(paths);
}

function* collect(listed: readonly string[], { ignoresCase }: IndexFormat): Task<TrackedPaths> {
  const paths = new Set<string>();
  let fingerprint = 0;
  for (const [index, written] of listed.entries()) {
    fingerprint = fingerprintOf(written, fingerprint);
    let path = ignoresCase ? written.toLowerCase() : written;
    for (; path && !paths.has(path); path = path.slice(0, Math.max(0, path.lastIndexOf("/")))) {
      paths.add(path);
    }
    if (index % PATHS_BETWEEN_YIELDS === 0) yield;
  }
  return { paths, fingerprint };
}
