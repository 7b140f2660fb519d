import type { Ignore } from "ignore";
import { relativePath } from "../../base/paths";
import type { Skip } from "./skips";

/** In one folder, a later file overrides an earlier one. */
export const IGNORE_FILE_NAMES: readonly string[] = [".gitignore", ".ignore"];

interface IgnoreFile {
  readonly folder: string;
  readonly name: string;
  readonly rules: Ignore;
}

/** The ignore files in force in one folder: its own, and those of the folders above it. */
export class IgnoreRules {
  /** @param files Those that override others come first. */
  constructor(private readonly files: readonly IgnoreFile[] = []) {}

  with(folder: string, name: string, text: string): IgnoreRules {
    return new IgnoreRules([{ folder, name, rules: createRules().add(text) }, ...this.files]);
  }

  skip(path: string, isFolder: boolean): Skip | undefined {
    for (const { folder, name, rules } of this.files) {
      const { rule, unignored } = rules.test(relativePath(folder, path) + (isFolder ? "/" : ""));
      if (rule) return { reason: "ignored", detail: `${rule.pattern} in ${name}` };
      if (unignored) return undefined;
    }
    return undefined;
  }

  /**
   * The rules inside a folder that is scanned. An outer file may ignore that folder and have been
   * overridden; it must then judge the contents by their own names.
   */
  enter(path: string): IgnoreRules {
    return new IgnoreRules(
      this.files.map((file) => {
        const relative = `${relativePath(file.folder, path)}/`;
        if (!file.rules.test(relative).ignored) return file;
        const pattern = `!/${relative.replace(/[\\*?[\]]/g, "\\$&")}`;
        return { ...file, rules: createRules().add([file.rules, { pattern }]) };
      }),
    );
  }
}

function createRules(): Ignore {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded on first use
  const ignore = require("ignore") as typeof import("ignore");
  return ignore({ ignorecase: false, allowRelativePaths: true });
}
