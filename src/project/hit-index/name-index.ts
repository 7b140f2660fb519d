import { dirname } from "../../base/paths";
import { giveWay } from "../../base/turns";
import { markKnown } from "../baseline";
import type { LocatedHit } from "../check/located-hits";
import { NameCheck } from "../check/name-hits";
import type { CheckerSource } from "../checker";

export interface NameHits {
  readonly hits: readonly LocatedHit[];
  readonly isFolder: boolean;
}

/** The hits in the names of some files and of the folders above them, by path. */
export async function findNameHits(
  source: CheckerSource,
  files: ReadonlySet<string>,
  signal: AbortSignal,
): Promise<Map<string, NameHits>> {
  const found = new Map<string, NameHits>();
  const names = new NameCheck();
  for (const path of [...files].sort()) {
    names.add(await source.checkerIn(dirname(path)), path);
    await giveWay();
    if (signal.aborted) return found;
  }
  for (const name of await names.results()) {
    if (name.hits.length === 0) continue;
    await markKnown(name.checker.baseline?.names, name.path, name);
    found.set(name.path, { hits: name.hits, isFolder: !files.has(name.path) });
  }
  return found;
}
