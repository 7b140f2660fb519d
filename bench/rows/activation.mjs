import { statSync, writeFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageExtension } from "../../scripts/lib/extension.mjs";
import { createFolder } from "../../test/host/workspaces.mjs";
import { atMost, heading, median, row } from "../support/measure.mjs";
import { built } from "../support/paths.mjs";
import { withProbedWindow } from "../support/probed-window.mjs";

/** Times loading and activating. VS Code builds its API on the first `require`, which is not ours. */
const TIMED_ENTRY = `
  require("vscode");
  exports.activate = (context) => {
    const start = performance.now();
    const api = require("./untimed.js").activate(context);
    return { ...api, activationTime: performance.now() - start };
  };`;

function addTimer(extension) {
  const entry = join(extension, "dist/extension.js");
  writeFileSync(join(extension, "dist/untimed.js"), readFileSync(entry));
  writeFileSync(entry, TIMED_ENTRY);
}

const times = [];
for (let start = 0; start < 3; start++) {
  const use = async (ask) => times.push(await ask("activationTime"));
  await withProbedWindow(createFolder(), { prepare: addTimer }, use);
}
heading("The package", "Termlight");
row("Activation with no lists, in ms", [median(times)], atMost(20));
row("The `.vsix`, in MB", [statSync(await packageExtension(built)).size / 1e6], atMost(1.5));
