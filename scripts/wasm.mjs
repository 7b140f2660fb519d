// Assembles each src/**/NAME.wat into NAME-bytes.ts beside it. With --check it writes nothing, and
// fails if one is out of date.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import loadWabt from "wabt";
import { root } from "./lib/project.mjs";

const wabt = await loadWabt();
const sources = readdirSync(join(root, "src"), { recursive: true });
for (const source of sources.filter((path) => path.endsWith(".wat"))) {
  const path = join(root, "src", source);
  const module = wabt.parseWat(source, readFileSync(path, "utf8"), { simd: true });
  module.validate();
  const lines = Buffer.from(module.toBinary({}).buffer)
    .toString("base64")
    .match(/.{1,92}/g);
  const code = [
    `// Assembled from ${basename(source)} by scripts/wasm.mjs. Do not edit.`,
    `export const ${basename(source, ".wat").toUpperCase().replaceAll("-", "_")}_BASE64 =`,
    `${lines.map((line) => `  "${line}"`).join(" +\n")};\n`,
  ].join("\n");
  const target = path.replace(/\.wat$/, "-bytes.ts");
  if (!process.argv.includes("--check")) {
    writeFileSync(target, code);
  } else if (!existsSync(target) || readFileSync(target, "utf8").replaceAll("\r", "") !== code) {
    console.error(`${target} is out of date. Run node scripts/wasm.mjs.`);
    process.exitCode = 1;
  }
}
