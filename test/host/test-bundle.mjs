import { build } from "esbuild";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { root } from "../../scripts/lib/project.mjs";
import { hostFolder, requireFromHost } from "./install.mjs";

const quote = JSON.stringify;
const resolveInProject = createRequire(join(root, "package.json")).resolve;

/** Keeps `__dirname` pointing at each test's source folder. */
const sourceDirname = {
  name: "source-dirname",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      loader: "ts",
      contents: (await readFile(path, "utf8")).replace(/\b__dirname\b/g, quote(dirname(path))),
    }));
  },
};

/** Gives a web worker `node:assert`. Other Node modules are empty there: only `@node` tests use them. */
const nodeModulesForWeb = {
  name: "node-modules-for-web",
  setup(bundler) {
    const assert = `require(${quote(requireFromHost.resolve("assert/"))})`;
    const standIns = { "node:assert": assert, "node:assert/strict": `${assert}.strict` };
    bundler.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: "stand-in" }));
    bundler.onLoad({ filter: /^/, namespace: "stand-in" }, ({ path }) => ({
      contents: `module.exports = ${standIns[path] ?? "{}"};`,
      resolveDir: hostFolder,
    }));
  },
};

/** Bundles test `files` as the module whose `run()` VS Code calls. */
export async function bundleTests(files, outfile, options) {
  const mochaPath = resolveInProject(options.web ? "mocha/mocha.js" : "mocha/lib/mocha.cjs");
  const contents = `
    const { runMocha } = require("./in-host/run-mocha.mjs");
    const loadTests = () => { ${files.map((file) => `require(${quote(file)});`).join("\n")} };
    const mocha = ${options.web ? "globalThis.mocha" : `new (require(${quote(mochaPath)}))()`};
    exports.run = () => runMocha(mocha, loadTests, ${quote(options)});`;
  const forHost = options.web
    ? {
        platform: "browser",
        external: ["vscode"],
        plugins: [sourceDirname, nodeModulesForWeb],
        // Mocha's browser build, kept from taking over this module's exports.
        banner: { js: `((exports, define) => {${await readFile(mochaPath, "utf8")}\n})();` },
        inject: [join(hostFolder, "in-host/process.mjs")],
      }
    : {
        platform: "node",
        mainFields: ["module", "main"],
        external: ["vscode", mochaPath],
        plugins: [sourceDirname],
      };
  await build({
    ...forHost,
    absWorkingDir: root,
    stdin: { contents, resolveDir: hostFolder },
    outfile,
    bundle: true,
    format: "cjs",
    logLevel: "error",
  });
}
