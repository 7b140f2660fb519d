import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export type Files = Record<string, string | Uint8Array>;

const root = join(__dirname, "../../..");
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "termlight-compat-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A built checkout of the release. When it is set, missing results are recorded from it. */
export const release = process.env.TERMLIGHT_RELEASE && resolve(process.env.TERMLIGHT_RELEASE);

let packageFolder = release;

function builtPackage(): string {
  if (packageFolder) return packageFolder;
  const folder = join(scratch, "package");
  const build = ["scripts/build.mjs", "cli", "library", "analysis", "--out", join(folder, "dist")];
  execFileSync(process.execPath, build, { cwd: root });
  copyFileSync(join(root, "package.json"), join(folder, "package.json"));
  return (packageFolder = folder);
}

/** Loads `termlight` or `termlight/…` through the package's `exports`, as a dependent does. */
export const requireProduct = (name: string) =>
  createRequire(join(builtPackage(), "package.json"))(name);

export const commandPath = (): string =>
  join(builtPackage(), requireProduct("termlight/package.json").bin.termlight);

export function folderWith(files: Files): string {
  const folder = mkdtempSync(join(scratch, "project-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
