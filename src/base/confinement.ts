import type { FileSystem } from "./file-system";
import { dirname, isInside, normalizePath } from "./paths";

/** Keeps paths inside some folders, as Restricted Mode asks. Without folders it allows all. */
export class Confinement {
  private readonly roots: readonly string[] | undefined;

  constructor(
    private readonly fileSystem: FileSystem,
    folders: readonly string[] | undefined,
  ) {
    this.roots = folders?.map(normalizePath);
  }

  /** Touches nothing outside the folders, except to learn where a link leads. */
  async allows(path: string): Promise<boolean> {
    if (!this.roots) return true;
    const root = this.roots.find((root) => isInside(root, path));
    if (root === undefined) return false;
    const steps: string[] = [];
    for (let step = path; step !== root; step = dirname(step)) steps.unshift(step);
    for (const step of steps) {
      const stat = await this.fileSystem.stat(step);
      if (!stat) return true;
      if (stat.isSymbolicLink && !(await this.leadsInside(step, this.roots))) return false;
    }
    return true;
  }

  /** A host that cannot resolve links cannot vouch for any. */
  private async leadsInside(link: string, roots: readonly string[]): Promise<boolean> {
    const [target, ...realRoots] = await Promise.all(
      [link, ...roots].map((path) => realPathOf(this.fileSystem, path)),
    );
    return (
      target !== undefined && realRoots.some((root) => root !== undefined && isInside(root, target))
    );
  }
}

export async function realPathOf(
  fileSystem: FileSystem,
  path: string,
): Promise<string | undefined> {
  return fileSystem.realPath?.(path).then(normalizePath, () => undefined);
}
