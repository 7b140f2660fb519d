// Temporary folders and child processes that go when this process ends, also on Ctrl+C.
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";

const folders = new Set();
const children = new Set();

process.on("exit", () => {
  children.forEach(stopProcess);
  folders.forEach(removeFolder);
});
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

export function temporaryFolder(purpose) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), `termlight-${purpose}-`)));
  folders.add(folder);
  return folder;
}

export function removeFolder(folder) {
  folders.delete(folder);
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

/** Starts a process in a group of its own, so that `stopProcess` also ends what it starts. */
export function startProcess(command, args, options) {
  const child = spawn(command, args, { ...options, detached: process.platform !== "win32" });
  children.add(child);
  return child;
}

export function stopProcess(child) {
  if (!children.delete(child) || child.pid === undefined) return;
  if (process.platform === "win32") {
    spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
    return;
  }
  try {
    process.kill(-child.pid, "SIGKILL");
  } catch (error) {
    if (error.code !== "ESRCH") throw error;
  }
}
