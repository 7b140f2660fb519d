import type { Checker } from "../checker";
import type { Resolver } from "../resolver";
import type { IgnoreRules } from "./ignore-rules";
import { listResolved } from "./resolved-listing";
import type { Skip } from "./skips";

/** A file to check, or a file or folder that is left out. */
export interface WalkedPath {
  readonly path: string;
  readonly checker: Checker;
  readonly skip?: Skip;
  /** Known to be a regular file, and no link to one. */
  readonly isPlainFile?: boolean;
}

/** Gives `add` all that lies under a folder. Another folder of the workspace needs its own walk. */
export async function walkFiles(
  resolver: Resolver,
  folder: string,
  outerRules: IgnoreRules,
  add: (found: WalkedPath) => void,
): Promise<void> {
  const checker = await resolver.checkerIn(folder);
  const listing = await listResolved(resolver, folder, outerRules);
  if (listing.skip) add({ path: folder, checker, skip: listing.skip });
  for (const { path, isFolder, isPlainFile, skip } of listing.entries) {
    if (isFolder && !skip) await walkFiles(resolver, path, listing.rules, add);
    else if (skip?.reason !== "nested-folder") add({ path, checker, skip, isPlainFile });
  }
}
