import { cpSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { startProcess, stopProcess, temporaryFolder } from "../../scripts/lib/clean-up.mjs";
import { stageExtension } from "../../scripts/lib/extension.mjs";
import { root } from "../../scripts/lib/project.mjs";
import { openBrowser } from "./browser.mjs";
import { installHost, requireFromHost } from "./install.mjs";
import { receiveResults, record } from "./results.mjs";
import { startServer } from "./server.mjs";
import { bundleTests } from "./test-bundle.mjs";
import { LIGHT_DRAWING, WINDOW_KINDS, writeUserSettings } from "./workspaces.mjs";

const TEST_TIMEOUT_MS = 60_000;
const OLDEST_VSCODE = "1.100.3";

function windowKindOf(file) {
  const [subfolder] = relative(join(root, "test/integration"), file).split(sep);
  return Object.hasOwn(WINDOW_KINDS, subfolder) ? subfolder : "single-folder";
}

/** Opens a window of the VS Code server. Calls `onExit` if it or its extension host ends. */
async function openServerWindow({ restricted, verbose, ...paths }, onExit) {
  const [server, { browser, page }] = await Promise.all([
    startServer({ restricted, settings: LIGHT_DRAWING }),
    openBrowser({ viewport: { width: 800, height: 500 } }),
  ]);
  server.exited.then(onExit);
  page.on("crash", onExit);
  if (verbose) {
    page.on("console", (message) => console.log(stripVTControlCharacters(message.text())));
  }
  // VS Code calls this when the extension host of a test run ends, for whatever reason.
  await page.exposeFunction("codeAutomationExit", () => onExit());
  await page.goto(server.url(paths), { waitUntil: "commit" });
  return () => browser.close().finally(server.stop);
}

function openDesktopWindow(executable, { workspace, restricted, verbose, ...paths }, onExit) {
  const profile = temporaryFolder("profile");
  writeUserSettings(profile);
  // Not test-electron's `runTests`, which always turns workspace trust off.
  const child = startProcess(
    executable,
    [
      ...(workspace ? [workspace] : []),
      ...Object.entries(paths).map(([flag, path]) => `--${flag}=${path}`),
      `--user-data-dir=${profile}`,
      `--extensions-dir=${join(profile, "extensions")}`,
      ...["--no-sandbox", "--disable-updates", "--skip-welcome", "--skip-release-notes"],
      ...(restricted ? [] : ["--disable-workspace-trust"]),
    ],
    {
      stdio: verbose ? "inherit" : "ignore",
      env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    },
  );
  child.on("exit", onExit).on("error", onExit);
  return () => stopProcess(child);
}

async function windowOpenerFor(host) {
  if (host !== "desktop") return openServerWindow;
  const executable = await requireFromHost("@vscode/test-electron").downloadAndUnzipVSCode({
    version: OLDEST_VSCODE,
    cachePath: join(root, ".vscode-test"),
  });
  return (...args) => openDesktopWindow(executable, ...args);
}

/** Runs test `files` in the "node", "web" or "desktop" extension host, one window for each kind. */
export async function runIntegration(host, files, counts, { grep, verbose }) {
  await installHost();
  const openWindow = await windowOpenerFor(host);
  const web = host === "web";
  const extensionDevelopmentPath = await stageExtension({ web, minify: false });
  const release = process.env.TERMLIGHT_RELEASE;
  for (const name of release ? ["dist", "package.json"] : []) {
    cpSync(join(release, name), join(extensionDevelopmentPath, name), { recursive: true });
  }

  for (const [kind, createWorkspace] of Object.entries(WINDOW_KINDS)) {
    const filesOfKind = files.filter((file) => windowKindOf(file) === kind);
    if (filesOfKind.length === 0) continue;
    console.log(`\n${kind}`);
    // Inside the extension's folder, so that the tests share its `vscode` module.
    const extensionTestsPath = join(extensionDevelopmentPath, `${kind}.tests.js`);
    const results = await receiveResults(counts);
    let closeWindow;
    try {
      const options = { reportUrl: results.url, grep, web, timeout: TEST_TIMEOUT_MS };
      await bundleTests(filesOfKind, extensionTestsPath, options);
      let onExit;
      const exited = new Promise((resolve) => (onExit = resolve));
      closeWindow = await openWindow(
        { ...createWorkspace(), extensionDevelopmentPath, extensionTestsPath, verbose },
        onExit,
      );
      if (!(await Promise.race([results.ended, exited.then(() => false)]))) {
        throw new Error("VS Code ended before the tests did. Run with --verbose to see its log.");
      }
    } catch (error) {
      record(counts, { type: "failed", title: `The ${kind} window`, error: error.message });
    } finally {
      results.close();
      await closeWindow?.();
    }
  }
}
