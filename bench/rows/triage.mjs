import { setTimeout as sleep } from "node:timers/promises";
import { Workbench } from "../../test/host/workbench.mjs";
import { createFolder, writeFiles } from "../../test/host/workspaces.mjs";
import { atMost, heading, median, row } from "../support/measure.mjs";
import { withProbedWindow } from "../support/probed-window.mjs";

const HITS_PER_FILE = 100;
const PRESSES = 15;
const isMac = process.platform === "darwin";
const KEYS = {
  Dismiss: isMac ? "Meta+Backspace" : "Delete",
  Fix: "ControlOrMeta+Shift+1",
  Ignore: "ControlOrMeta+Shift+2",
};

const text = Array.from({ length: HITS_PER_FILE }, (_, line) => `We utilize item${line}.\n`).join(
  "",
);
const filesIn = (name, hits) =>
  Object.fromEntries(
    Array.from({ length: hits / HITS_PER_FILE }, (_, index) => [`${name}/${index}.txt`, text]),
  );
const SIZES = { few: 300, many: 300_000 };
const folder = createFolder();
for (const [name, hits] of Object.entries(SIZES)) writeFiles(folder, filesIn(name, hits));

/** Runs in the window: the time from the next key until the next hit's row is selected. */
function watchNextKey() {
  const { document, MutationObserver } = globalThis;
  const sidebar = document.querySelector(".part.sidebar");
  const read = () =>
    /item\d+/.exec(sidebar.querySelector(".monaco-list-row.selected")?.textContent)?.[0];
  const before = read();
  globalThis.latency = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error("The key changed nothing within 20 s.")), 20_000);
    let pressed;
    document.addEventListener("keydown", (event) => (pressed = event.timeStamp), {
      capture: true,
      once: true,
    });
    const observer = new MutationObserver(() => {
      if (pressed === undefined || (read() ?? before) === before) return;
      observer.disconnect();
      resolve(performance.now() - pressed);
    });
    observer.observe(sidebar, { childList: true, subtree: true, attributes: true });
  });
}

async function measure(ask, workbench, name) {
  const { page } = workbench;
  await ask("close");
  await ask("configure", "termlight.lists", {
    words: { terms: ["utilize -> use"], include: [`${name}/**`] },
  });
  await page
    .getByText(`${SIZES[name].toLocaleString("en-US")} hits in`)
    .waitFor({ timeout: 120_000 });
  await ask("idle");
  await workbench.clickTreeRow("item0.");
  const medians = {};
  for (const [action, key] of Object.entries(KEYS)) {
    const latencies = [];
    for (let count = 0; count < PRESSES; count++) {
      // The pauses vary, so that the view's own updates meet the keys.
      await sleep(300 + (count % 5) * 200);
      await page.evaluate(watchNextKey);
      await workbench.press(key);
      latencies.push(await page.evaluate(() => globalThis.latency));
    }
    medians[action] = median(latencies);
  }
  return medians;
}

await withProbedWindow(
  folder,
  { settings: { "remote.autoForwardPorts": false } },
  async (ask, page) => {
    const workbench = new Workbench(page, folder);
    await workbench.showSidebar();
    const few = await measure(ask, workbench, "few");
    const many = await measure(ask, workbench, "many");
    heading(
      "Key on a row until the next hit is selected, median, in ms",
      "300 hits",
      "300,000 hits",
      "Ratio",
    );
    for (const action of Object.keys(KEYS))
      row(action, [few[action], many[action], many[action] / few[action]], atMost(1.5));
  },
);
