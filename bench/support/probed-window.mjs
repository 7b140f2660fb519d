import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { stageExtension } from "../../scripts/lib/extension.mjs";
import { openBrowser } from "../../test/host/browser.mjs";
import { startServer } from "../../test/host/server.mjs";
import { root } from "./paths.mjs";

/** A file for a CPU profile of the extension host. */
const PROFILE = process.env.BENCH_PROFILE;
const START_SECONDS = 120;
/** Time for the built-in extensions to finish starting. */
const SETTLE_SECONDS = 8;

/** Opens VS Code with the extension and `probe.cjs`, and calls `use` with its page and `ask`. */
export async function withProbedWindow(workspace, { settings, prepare }, use) {
  const extensionDevelopmentPath = await stageExtension({ minify: !PROFILE });
  prepare?.(extensionDevelopmentPath);
  const extensionTestsPath = join(extensionDevelopmentPath, "probe.cjs");
  copyFileSync(join(root, "bench/support/probe.cjs"), extensionTestsPath);
  const [server, { browser, page }] = await Promise.all([startServer({ settings }), openBrowser()]);
  try {
    await page.goto(server.url({ workspace, extensionDevelopmentPath, extensionTestsPath }));
    const portFile = join(extensionDevelopmentPath, "port");
    for (let waited = 0; !existsSync(portFile); waited++) {
      if (waited > START_SECONDS) throw new Error("The probe did not start.");
      await sleep(1_000);
    }
    await sleep(SETTLE_SECONDS * 1_000);
    const url = `http://127.0.0.1:${readFileSync(portFile, "utf8")}`;
    const ask = async (...call) => {
      const request = {
        method: "POST",
        body: JSON.stringify(call),
        headers: { connection: "close" },
      };
      const { result, error } = await (await fetch(url, request)).json();
      if (error) throw new Error(error);
      return result;
    };
    if (PROFILE) await ask("startProfile");
    await use(ask, page);
    if (PROFILE) await ask("saveProfile", PROFILE);
  } finally {
    await browser.close().finally(server.stop);
  }
}
