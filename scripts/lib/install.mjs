// Imports only Node's own modules, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { readManifest, root } from "./project.mjs";

export const digest = (content) => createHash("sha256").update(content).digest("hex").slice(0, 16);

/** Runs `npm ci` or `npm install` in `folder`, without install scripts. */
export function npm(folder, command, ...flags) {
  console.error(`Installing packages in ${folder}`);
  // An outer `npm pack --dry-run` or `npm install -g` hands its flags down through the environment.
  const fixed = ["--ignore-scripts", "--no-audit", "--no-fund", "--no-dry-run", "--no-global"];
  const { status, error } = spawnSync("npm", [command, ...fixed, ...flags], {
    cwd: folder,
    stdio: ["ignore", process.stderr, process.stderr],
    shell: process.platform === "win32",
  });
  if (status !== 0) throw new Error(`npm ${command} failed in ${folder}`, { cause: error });
}

function isAbandoned(lock) {
  try {
    // An empty file reads as 0: its owner is about to write its id.
    const owner = Number(readFileSync(lock, "utf8"));
    if (owner > 0) process.kill(owner, 0);
    return false;
  } catch (error) {
    return error.code === "ESRCH";
  }
}

/** Runs `work` while no other process does so for the same folder. */
export async function exclusively(folder, work) {
  const lock = join(tmpdir(), `termlight-${digest(folder)}.lock`);
  for (let attempt = 0; ; attempt++) {
    try {
      writeFileSync(lock, String(process.pid), { flag: "wx" });
      break;
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
      if (isAbandoned(lock)) rmSync(lock, { force: true });
      else if (attempt === 4) console.error(`Waiting for the process named in ${lock}`);
      await sleep(250);
    }
  }
  try {
    return await work();
  } finally {
    rmSync(lock, { force: true });
  }
}

/** Installs the project's own packages if one is missing. */
export function installProject() {
  return exclusively(root, () => {
    const modules = join(root, "node_modules");
    const names = Object.keys(readManifest().devDependencies);
    if (names.every((name) => existsSync(join(modules, name, "package.json")))) return;
    npm(root, existsSync(modules) ? "install" : "ci", "--include=dev");
  });
}
