import { runInNode } from "./node-tests.mjs";
import { record } from "./results.mjs";

const inNode = (extra) => (files, counts, options) =>
  runInNode(files, counts, { ...options, ...extra });

const inExtensionHost = (host) => async (files, counts, options) => {
  const { runIntegration } = await import("./integration.mjs");
  await runIntegration(host, files, counts, options);
};

/** Installs first, so that a slow download does not count against a test's time limit. */
const inBrowser = (version) => async (files, counts, options) => {
  const { installCurrentHost, installHost } = await import("./install.mjs");
  await installHost();
  if (version === "current") await installCurrentHost();
  await inNode({ env: { TERMLIGHT_VSCODE: version } })(files, counts, options);
};

export const SUITES = {
  unit: { path: "test/unit", run: inNode({ style: "dot" }) },
  compat: { path: "test/compat", run: inNode({ style: "dot" }) },
  package: { path: "test/package", run: inNode() },
  integration: { path: "test/integration", run: inExtensionHost("node") },
  browser: { path: "test/browser", run: inBrowser("oldest") },
  web: { path: "test/integration", run: inExtensionHost("web") },
  desktop: { path: "test/integration", run: inExtensionHost("desktop") },
  current: { path: "test/browser/main-flow.test.ts", run: inBrowser("current") },
};

/** The long ones first, so that the short ones fill the gaps at the end. */
export const DEFAULT_SUITES = ["unit", "integration", "browser", "package", "compat"];

/** Runs `files` of a suite, prints the results, and returns their counts. */
export async function runSuite({ suite, files, options }) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  const start = Date.now();
  console.log(`\n== ${suite}`);
  try {
    if (files.length > 0) await SUITES[suite].run(files, counts, options);
    if (counts.passed + counts.failed === 0 && !options.grep) throw new Error("No test ran.");
  } catch (error) {
    record(counts, { type: "failed", title: `The ${suite} suite`, error: error.message ?? error });
  }
  console.log(`== ${suite} took ${Math.round((Date.now() - start) / 1000)} s`);
  return counts;
}
