import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { delimiter, isAbsolute, join, relative, sep } from "node:path";
import { configuredKeys, fetchProgramKey, filterNames } from "./configured-programs";

/** A repository's own configuration must not get to start a program, nor change what is printed. */
const SETTINGS = [
  "core.fsmonitor=",
  "core.hooksPath=/dev/null",
  "core.quotePath=false",
  "diff.suppressBlankEmpty=false",
];
/** The others are programs, and `ext::` is any command. */
const PROTOCOLS = "file:git:http:https:ssh";
const EMPTY_VARIABLE = "TERMLIGHT_GIT_EMPTY";

export class GitError extends Error {}

/** The `git` of `PATH`, run without a shell. */
export class GitProgram {
  /** The names of the clean filters, all of which are switched off. */
  readonly filters: readonly string[] = [];
  private readonly program = findGit();
  private readonly fetchProgram?: string;

  /** @param folder Native. */
  constructor(public folder: string) {
    const list = ["config", "--list", "--name-only", "-z"];
    // Git before 2.26 does not say who set a key.
    const fields =
      this.ask(...list, "--show-scope")?.split("\0") ??
      this.fields(...list).flatMap((name) => ["local", name]);
    const keys = configuredKeys(fields);
    this.filters = filterNames(keys);
    this.fetchProgram = fetchProgramKey(keys);
  }

  /** The output, or a `GitError` with git's own message. */
  run(args: readonly string[], input?: string): Buffer {
    const settings = [
      ...SETTINGS.flatMap((setting) => ["-c", setting]),
      ...this.filters.flatMap(withoutFilter),
    ];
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
        // It would make `git config` list another file than the other commands read.
        GIT_CONFIG: undefined,
        GIT_ALLOW_PROTOCOL: this.fetchProgram ? "" : (process.env.GIT_ALLOW_PROTOCOL ?? PROTOCOLS),
        [EMPTY_VARIABLE]: "",
      },
    });
    if (error) throw new GitError(`git could not be run: ${error.message}`);
    if (status === 0) return stdout;
    const cause = String(stderr).trim().replace(/\s+/g, " ");
    const advice =
      this.fetchProgram && cause.includes("promisor")
        ? ` Nothing is fetched, since the repository names a program in "${this.fetchProgram}". ` +
          'Get the missing files with "git diff REF", and run this again.'
        : "";
    throw new GitError(`git ${args[0]} failed: ${cause}${advice}`);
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

function withoutFilter(name: string): string[] {
  return ["clean", "process", "required"].flatMap((part) => {
    const key = `filter.${name}.${part}`;
    // `-c` ends a key at its first "=".
    return name.includes("=") ? [`--config-env=${key}=${EMPTY_VARIABLE}`] : ["-c", `${key}=`];
  });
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
