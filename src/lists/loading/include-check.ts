// A list whose `include` matches no file checks nothing, and its check passes.
import type { FileSystem } from "../../base/file-system";
import { splitGlob, treeMatcher } from "../../base/globs";
import { joinPath, resolvePath } from "../../base/paths";
import { quote } from "../../base/wording";
import type { Problem, WatchTarget } from "../model";
import { settingProblem } from "../schema/list-settings";

/** Past this many folders, the globs get the benefit of the doubt. */
const MAX_FOLDERS = 2000;

export class IncludeCheck {
  /** Only a search that failed is repeated. */
  private readonly passed = new Set<string>();

  constructor(private readonly fileSystem: FileSystem) {}

  /** Adds to `watch` what would mend a problem. */
  async problems(
    list: string,
    globs: readonly string[],
    folder: string,
    watch: WatchTarget[],
  ): Promise<Problem[]> {
    const key = JSON.stringify([folder, globs]);
    if (globs.length === 0 || this.passed.has(key)) return [];
    const isDead = !(await this.matchesAny(globs, folder));
    const problems: Problem[] = [];
    for (const [index, glob] of globs.entries()) {
      // Beside a glob that matches, one for a kind of file that is not there yet is no mistake.
      const { base } = splitGlob(glob.replaceAll("\\", "/").replace(/^(?:\.?\/)+/, ""));
      if (!isDead && (base === "" || (await this.exists(resolvePath(folder, base))))) continue;
      const hint = /^\*\.[^/]+$/.test(glob) ? ` For any depth, write ${quote(`**/${glob}`)}.` : "";
      problems.push(
        settingProblem(
          list,
          ["include", index],
          `is ${quote(glob)}, which matches no file.${hint}`,
          "warning",
        ),
      );
      watch.push({ base: folder, glob });
    }
    if (problems.length === 0) this.passed.add(key);
    return problems;
  }

  private exists(path: string): Promise<boolean> {
    return this.fileSystem.stat(path).then(Boolean, () => true);
  }

  private async matchesAny(globs: readonly string[], folder: string): Promise<boolean> {
    const matches = treeMatcher(globs);
    const isPassedOver = (name: string): boolean =>
      /^(?:\.git|node_modules)$/.test(name) && !globs.some((glob) => glob.includes(name));
    const queue = [""];
    for (const [count, inside] of queue.entries()) {
      const entries = await this.fileSystem
        .readDirectory(inside ? joinPath(folder, inside) : folder)
        .catch(() => undefined);
      if (count > MAX_FOLDERS || (!entries && inside === "")) return true;
      for (const { name, kind, isSymbolicLink } of entries ?? []) {
        const path = inside ? `${inside}/${name}` : name;
        if (matches(path)) return true;
        if (kind === "directory" && !isSymbolicLink && !isPassedOver(name)) queue.push(path);
      }
    }
    return false;
  }
}
