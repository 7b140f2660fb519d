import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { installProject } from "./lib/install.mjs";
import { root } from "./lib/project.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { watch: { type: "boolean" }, out: { type: "string" } },
});

await installProject();
const { ALL_PROGRAMS, bundle, watchExtension } = await import("./lib/bundles.mjs");

async function buildEverything(outdir) {
  const { writeNotices } = await import("./lib/notices.mjs");
  const { writeDeclarations } = await import("./lib/declarations.mjs");
  writeNotices(await bundle(ALL_PROGRAMS, outdir), outdir);
  writeDeclarations(join(outdir, "types"));
}

const unknown = positionals.find((name) => !ALL_PROGRAMS.includes(name));
if (unknown) {
  console.error(`There is no program "${unknown}". Choose from: ${ALL_PROGRAMS.join(", ")}.`);
  process.exit(2);
}

const outdir = resolve(values.out ?? join(root, "dist"));
if (values.watch) {
  await watchExtension();
} else if (positionals.length > 0) {
  await bundle(positionals, outdir);
} else {
  // Chunks are named after their content, so old ones would pile up and be published.
  if (!values.out) rmSync(outdir, { recursive: true, force: true });
  await buildEverything(outdir);
}
