import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import { runInNode } from "../test/host/node-tests.mjs";
import { record } from "../test/host/results.mjs";
import { installProject } from "./lib/install.mjs";
import { root } from "./lib/project.mjs";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { grep: { type: "string", short: "g" }, verbose: { type: "boolean" } },
});

const inNode = (extra) => (files, counts) => runInNode(files, counts, { ...options, ...extra });

const inExtensionHost = (host) => async (files, counts) => {
  const { runIntegration } = await import("../test/host/integration.mjs");
  await runIntegration(host, files, counts, options);
};

/** Installs first, so that a slow download does not count against a test's time limit. */
const inBrowser = (version) => async (files, counts) => {
  const { installCurrentHost, installHost } = await import("../test/host/install.mjs");
  await installHost();
  if (version === "current") await installCurrentHost();
  await inNode({ env: { TERMLIGHT_VSCODE: version } })(files, counts);
};

const SUITES = {
  unit: { path: "test/unit", run: inNode({ style: "dot" }) },
  compat: { path: "test/compat", run: inNode({ style: "dot" }) },
  package: { path: "test/package", run: inNode() },
  integration: { path: "test/integration", run: inExtensionHost("node") },
  browser: { path: "test/browser", run: inBrowser("oldest") },
  web: { path: "test/integration", run: inExtensionHost("web") },
  desktop: { path: "test/integration", run: inExtensionHost("desktop") },
  current: { path: "test/browser/main-flow.test.ts", run: inBrowser("current") },
};
const DEFAULT_SUITES = ["unit", "compat", "package", "integration", "browser"];

function testFilesAt(path) {
  if (!existsSync(path)) return [];
  if (statSync(path).isFile()) return [path];
  return readdirSync(path, { recursive: true })
    .filter((name) => /\.test\.(ts|mjs)$/.test(name))
    .sort()
    .map((name) => join(path, name));
}

const isWithin = (file, path) => (file + sep).startsWith(path + sep);
const isSuite = (word) => Object.hasOwn(SUITES, word);
const namedSuites = positionals.filter(isSuite);
const suites = namedSuites.length > 0 ? namedSuites : DEFAULT_SUITES;
const paths = positionals.filter((word) => !isSuite(word)).map((path) => resolve(path));
const filesOf = (suite) =>
  testFilesAt(join(root, SUITES[suite].path)).filter(
    (file) => paths.length === 0 || paths.some((path) => isWithin(file, path)),
  );

const unmatched = paths.find((path) => !suites.flatMap(filesOf).some((f) => isWithin(f, path)));
if (unmatched) {
  console.error(`${unmatched} holds no tests of ${suites.join(", ")}.`);
  console.error(`Give test files, folders or suites: ${Object.keys(SUITES).join(", ")}.`);
  process.exit(2);
}

await installProject();
const counts = { passed: 0, failed: 0, skipped: 0 };
for (const suite of suites) {
  const files = filesOf(suite);
  if (files.length === 0 && paths.length > 0) continue;
  console.log(`\n== ${suite}`);
  const ranBefore = counts.passed + counts.failed;
  try {
    if (files.length > 0) await SUITES[suite].run(files, counts);
    if (counts.passed + counts.failed === ranBefore && !options.grep) {
      throw new Error("No test ran.");
    }
  } catch (error) {
    record(counts, { type: "failed", title: `The ${suite} suite`, error: error.message ?? error });
  }
}
if (counts.passed + counts.failed === 0) console.log("No test ran.");
const summary = `\n${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped\n`;
process.stdout.write(summary, () => process.exit(counts.failed > 0 || counts.passed === 0 ? 1 : 0));
