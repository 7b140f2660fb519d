import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "../../scripts/lib/clean-up.mjs";
import { root } from "../../scripts/lib/project.mjs";
import { hostFolder } from "./install.mjs";

/** Runs test `files` with Mocha in a Node process, and adds the results to `counts`. */
export async function runInNode(files, counts, { grep, style = "spec", env }) {
  const output = join(temporaryFolder("results"), "counts.json");
  const mocha = spawn(
    process.execPath,
    [
      join(root, "node_modules/mocha/bin/mocha.js"),
      "--exit",
      `--reporter=${join(hostFolder, "counting-reporter.cjs")}`,
      `--reporter-option=style=${style},output=${output}`,
      ...(grep ? [`--grep=${grep}`] : []),
      ...files,
    ],
    { cwd: root, stdio: "inherit", env: { ...process.env, ...env } },
  );
  // A signal that it can catch, so that it stops the servers it started.
  process.on("exit", () => mocha.kill("SIGTERM"));
  const [status, signal] = await once(mocha, "exit");
  const reported = existsSync(output) ? JSON.parse(readFileSync(output, "utf8")) : undefined;
  for (const type in reported) counts[type] += reported[type];
  if (!reported || (status !== 0 && reported.failed === 0)) {
    throw new Error(`Mocha ended unexpectedly (${signal ?? `status ${status}`}).`);
  }
}
