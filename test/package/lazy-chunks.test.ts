import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { temporaryFolder } from "../../scripts/lib/clean-up.mjs";
import { buildLazyChunks } from "../../scripts/lib/lazy-chunks.mjs";
import { writeFiles } from "../host/workspaces.mjs";

const SOURCE = {
  "main.ts": `
    import { seen } from "./seen";
    export const required = () => require("./a/part").read() + require("./b/part").read();
    export const imported = () => import("./a/part").then(({ read }) => read());
    export const values = () => [require("./data.json")["a b"], require("legacy")()];
    export const text = 'require("./a/part")';
    export { seen };`,
  "seen.ts": "export const seen: string[] = [];",
  "a/part.ts": 'import { seen } from "../seen"; seen.push("a"); export const read = () => "A";',
  "b/part.ts": 'export const read = () => require("../a/part").read().toLowerCase();',
  "data.json": { "a b": 1 },
  "node_modules/legacy/index.js": 'module.exports = () => require("./inner");',
  "node_modules/legacy/inner.js": "module.exports = 2;",
};

const USE = `
  const main = require("./dist/main.js");
  const isRead = () => Object.keys(require.cache).some((file) =>
    require("fs").readFileSync(file, "utf8").includes('.push("a")'));
  const results = [isRead(), main.required(), isRead(), main.values(), main.text];
  main.imported().then((last) => console.log(JSON.stringify([...results, last, main.seen])));`;

describe("the build", () => {
  it("reads a module at its first require or import, and runs it once", async () => {
    const folder = temporaryFolder("chunks");
    writeFiles(folder, SOURCE);
    await buildLazyChunks({
      absWorkingDir: folder,
      entryPoints: [{ in: "main.ts", out: "main" }],
      outdir: join(folder, "dist"),
      bundle: true,
      minify: true,
      plugins: [],
    });
    const output = execFileSync(process.execPath, ["--eval", USE], { cwd: folder });
    const expected = [false, "Aa", true, [1, 2], 'require("./a/part")', "A", ["a"]];
    assert.deepEqual(JSON.parse(String(output)), expected);
  });
});
