import { realpathSync, statSync } from "node:fs";
import { fromNativePath, toNativePath } from "../../disk/node-file-system";
import type { FileSelection } from "../../project/walk/file-selection";

/**
 * Recognises list and settings files by what they are on disk, since a link, another case or
 * another Unicode form can give one file many paths.
 */
export class ProtectedFiles {
  private readonly identities = new Set<string>();

  constructor(private readonly selections: readonly FileSelection[]) {
    const paths = new Set<string>();
    for (const { setup } of selections) {
      for (const path of [...(setup.listFiles ?? []), ...(setup.settingsFiles ?? [])])
        paths.add(path);
    }
    for (const path of paths) {
      const identity = identityOf(path);
      if (identity !== undefined) this.identities.add(identity);
    }
  }

  includes(path: string): boolean {
    const identity = identityOf(path);
    if (identity === undefined) return false;
    if (this.identities.has(identity)) return true;
    // Only the native call gives the spelling that is on disk.
    const spelt = fromNativePath(realpathSync.native(toNativePath(path)));
    return this.selections.some((selection) => selection.skipDefinition(spelt));
  }
}

/** Equal for all paths of one file. */
export function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(toNativePath(path), { bigint: true });
    // Some network drives number no file.
    return ino === 0n
      ? realpathSync.native(toNativePath(path)).normalize().toLowerCase()
      : `${dev}:${ino}`;
  } catch {
    // A file that cannot be reached cannot be rewritten either.
    return undefined;
  }
}
