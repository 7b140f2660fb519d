import { statSync } from "node:fs";
import { packageExtension } from "../../scripts/lib/extension.mjs";
import { openWorkbench } from "../../test/host/driver.mjs";
import { atMost, heading, median, row } from "../support/measure.mjs";
import { built } from "../support/paths.mjs";

/** VS Code's own figure: loading the code and calling `activate`. */
async function activationTime() {
  const workbench = await openWorkbench();
  try {
    await workbench.runCommand("Developer: Show Running Extensions");
    const entry = workbench.page.locator(".runtime-extensions-editor .monaco-list-row", {
      hasText: "Termlight",
    });
    const text = await entry.locator(".activation-time", { hasText: /\d+ms/ }).innerText();
    return Number(/(\d+)ms/.exec(text)[1]);
  } finally {
    await workbench.close();
  }
}

const times = [];
for (let start = 0; start < 3; start++) times.push(await activationTime());
heading("The package", "Termlight");
row("Activation with no lists, in ms", [median(times)], atMost(20));
row("The `.vsix`, in MB", [statSync(await packageExtension(built)).size / 1e6], atMost(1.5));
