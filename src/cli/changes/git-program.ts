import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { delimiter, isAbsolute, join, relative, sep } from "node:path";

/** A repository's own configuration must not get to start a program, nor change what is printed. */
const SETTINGS = ["core.fsmonitor=", "core.quotePath=false", "diff.suppressBlankEmpty=false"];

export class GitError extends Error {}

/** The `git` of `PATH`, run without a shell. */
export class GitProgram {
  private readonly program = findGit();

  /** @param folder Native. */
  constructor(public folder: string) {}

  /** The output, or a `GitError` with git's own message. */
  run(args: readonly string[], input?: string): Buffer {
    const settings = SETTINGS.flatMap((setting) => ["-c", setting]);
    const { error, status, stdout, stderr } = spawnSync(this.program, [...settings, ...args], {
      cwd: this.folder,
      input,
      maxBuffer: Infinity,
      windowsHide: true,
      env: {
        ...process.env,
        GIT_OPTIONAL_LOCKS: "0",
        GIT_LITERAL_PATHSPECS: "1",
        GIT_DIFF_OPTS: undefined,
      },
    });
    if (error) throw new GitError(`git could not be run: ${error.message}`);
    if (status === 0) return stdout;
    throw new GitError(`git ${args[0]} failed: ${String(stderr).trim().replace(/\s+/g, " ")}`);
  }

  /** One line of output, or nothing if the command fails. */
  ask(...args: string[]): string | undefined {
    try {
      return String(this.run(args)).replace(/\r?\n$/, "");
    } catch (error) {
      if (error instanceof GitError) return undefined;
      throw error;
    }
  }

  /** The output of a command with `-z`. */
  fields(...args: string[]): string[] {
    return String(this.run(args)).split("\0").slice(0, -1);
  }
}

/** The system's own search would take an empty or relative entry, and Windows always tries `.`. */
function findGit(): string {
  const name = process.platform === "win32" ? "git.exe" : "git";
  for (const entry of (process.env.PATH ?? "").split(delimiter)) {
    const folder = entry.replace(/^"(.*)"$/, "$1");
    try {
      if (!isAbsolute(folder) || isOfProject(fs.realpathSync(folder))) continue;
      const program = join(folder, name);
      fs.accessSync(program, fs.constants.X_OK);
      if (fs.statSync(program).isFile()) return program;
    } catch {
      // The next folder may have it.
    }
  }
  throw new GitError("--since and --staged need git, and it is not on PATH. Install git.");
}

/** `npx` and npm scripts put the project's `node_modules/.bin` on `PATH`. */
function isOfProject(folder: string): boolean {
  return relative(process.cwd(), folder) === "" || folder.endsWith(`${sep}node_modules${sep}.bin`);
}
