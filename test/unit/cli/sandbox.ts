import { execFileSync, spawn, spawnSync, type SpawnSyncOptions } from "node:child_process";
import * as fs from "node:fs";
import { devNull, tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const WORDS = { "termlight.lists": { words: { terms: ["bad -> good"] } } };

const env = {
  ...process.env,
  NO_COLOR: undefined,
  FORCE_COLOR: undefined,
  GITHUB_STEP_SUMMARY: undefined,
};
let scratch: string | undefined;

/** Holds the bundled command line and every sandbox. */
function scratchFolder() {
  if (scratch) return scratch;
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "termlight-cli-")));
  process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
  const build = join(__dirname, "../../../scripts/build.mjs");
  execFileSync(process.execPath, [build, "cli", "--out", join(folder, "dist")]);
  // Some tests run as another user.
  fs.chmodSync(folder, 0o755);
  return (scratch = folder);
}

/** A folder in which the real command runs. Objects are written as JSON. */
export function sandbox(files: Record<string, unknown>, settings: unknown = WORDS) {
  const root = fs.mkdtempSync(join(scratchFolder(), "case-"));
  const cli = join(scratchFolder(), "dist/cli.js");
  const path = (name: string) => join(root, name);
  for (const [name, content] of Object.entries({ ".vscode/settings.json": settings, ...files })) {
    if (content === null) continue;
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    fs.writeFileSync(path(name), isRaw ? content : JSON.stringify(content, undefined, 2));
  }
  const run = (args: string | string[], options: SpawnSyncOptions = {}) => {
    const words = typeof args === "string" ? args.split(" ").filter(Boolean) : args;
    const result = spawnSync(process.execPath, [cli, ...words], {
      maxBuffer: 1 << 28,
      ...options,
      cwd: path((options.cwd as string) ?? "."),
      env: { ...env, ...options.env },
    });
    if (result.error) throw result.error;
    const { status, stdout, stderr } = result;
    return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
  };
  return {
    path,
    /** For a shell. */
    command: `"${process.execPath}" "${cli}"`,
    run,
    cli,
    write(name: string, content: string | Uint8Array) {
      fs.mkdirSync(dirname(path(name)), { recursive: true });
      fs.writeFileSync(path(name), content);
    },
    /** Runs git, without the settings of this machine. */
    git: (...args: string[]) =>
      execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], {
        cwd: root,
        env: { ...env, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: "1" },
        encoding: "utf8",
        stdio: "pipe",
      }),
    read: (name: string) => fs.readFileSync(path(name)),
    start: (args: string[]) => spawn(process.execPath, [cli, ...args], { cwd: root, env }),
    /** Runs `check` with JSON output; `found` holds each hit as `file:line:column list`. */
    check(args = "", options: SpawnSyncOptions = {}) {
      const result = run(`check --format json ${args}`, options);
      const report = JSON.parse(result.stdout);
      const found = report.hits.map((hit) => `${hit.file}:${hit.line}:${hit.column} ${hit.list}`);
      return { ...result, ...report, found };
    },
  };
}

/** Marks the tests of a suite as skipped where a program is not installed. */
export function needsProgram(program: string) {
  before(function () {
    if (spawnSync(program, ["--version"]).error) this.skip();
  });
}

/** A sandbox whose files are the first commit of the branch `main`. */
export function repository(files: Record<string, unknown>, settings: unknown = WORDS) {
  const box = sandbox(files, settings);
  const commit = () => {
    box.git("add", "--all");
    box.git("commit", "--quiet", "--message", "Change");
  };
  box.git("init", "--quiet", "--initial-branch", "main");
  commit();
  return { ...box, commit };
}
