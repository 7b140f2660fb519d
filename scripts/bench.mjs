import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join } from "node:path";
import { built, root } from "../bench/support/paths.mjs";
import { installProject, npm } from "./lib/install.mjs";

const bench = join(root, "bench");
const available = readdirSync(join(bench, "rows")).map((file) => basename(file, ".mjs"));
/** What a user feels. The others follow single parts of the engine, and take much longer. */
const MAIN = ["scan", "scopes", "fixes", "formats", "cli", "server", "editor"];
const named = process.argv.slice(2);
const chosen = named.length === 0 ? MAIN : named.includes("all") ? available : named;
const unknown = chosen.find((name) => !available.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: all, ${available.join(", ")}.`);
  process.exit(2);
}

await installProject();
if (!existsSync(join(bench, "node_modules/.package-lock.json"))) npm(bench, "ci");
const { bundle } = await import("./lib/bundles.mjs");
const { build } = await import("esbuild");
await bundle(["library", "cli"], built);
await build({
  entryPoints: [join(bench, "support/internals.ts")],
  outdir: built,
  bundle: true,
  platform: "node",
  mainFields: ["module", "main"],
});

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model.trim()}`);
// A process for each, so that one benchmark's garbage and compiled code do not reach the next.
for (const name of chosen) {
  const file = join(bench, "rows", `${name}.mjs`);
  const { status } = spawnSync(process.execPath, ["--expose-gc", file], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
