import assert from "node:assert/strict";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createFolder, writeFiles } from "../../test/host/workspaces.mjs";
import { textOf, wordsOf } from "../support/data.mjs";
import { atMost, heading, median, percentile, row } from "../support/measure.mjs";
import { withProbedWindow } from "../support/probed-window.mjs";

const TERM = "zzyzx";
const KEYSTROKES = 60;

const prose = textOf("prose", 5_000_000).replace(/(.{70,}?) /g, "$1\n");
const folder = createFolder();
writeFiles(folder, {
  "terms.txt": [...wordsOf("prose", 99_999), TERM].join("\n"),
  "small.txt": prose.slice(0, 500),
  "plain.txt": prose,
  "prose.md": prose.replaceAll(".\n", ".\n\n"),
  "comments.py": prose.replace(/^/gm, "# "),
});

/** Runs in the window: the time from the next key until the number of highlights, or the text, changes. */
function watchNextKey(watchesHighlights) {
  const { document, MutationObserver } = globalThis;
  const editor = document.querySelector(".monaco-editor.focused");
  const read = () =>
    watchesHighlights
      ? editor.querySelectorAll('.view-overlays [class*="TextEditorDecorationType"]').length
      : editor.querySelector(".view-lines").textContent;
  const before = read();
  globalThis.latency = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error("The key changed nothing within 20 s.")), 20_000);
    let pressed;
    document.addEventListener("keydown", (event) => (pressed = event.timeStamp), {
      capture: true,
      once: true,
    });
    const observer = new MutationObserver(() => {
      if (pressed === undefined || read() === before) return;
      observer.disconnect();
      resolve(performance.now() - pressed);
    });
    observer.observe(editor, { childList: true, subtree: true });
  });
}

/** Completes a term and breaks it, in turn. The pauses vary, so that delayed work meets the typing. */
async function type(page, isFlagged, prefix) {
  await page.keyboard.type(`${prefix} `, { delay: 100 });
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type(TERM.slice(0, -1), { delay: 100 });
  await sleep(1_000);
  const latencies = [];
  for (let count = 0; count < KEYSTROKES; count++) {
    await sleep(100 + (count % 7) * 50);
    await page.evaluate(watchNextKey, isFlagged);
    await page.keyboard.press(count % 2 === 0 ? TERM.at(-1) : "Backspace");
    latencies.push(await page.evaluate(() => globalThis.latency));
  }
  return { median: median(latencies), latency: percentile(latencies, 0.95) };
}

async function measure(ask, page, file, list) {
  const path = join(folder, file);
  await ask("configure", "termlight.lists", {});
  await ask("longestTask");
  await ask(
    "configure",
    "termlight.lists",
    list ? { words: { files: ["terms.txt"], ...list } } : {},
  );
  const compiling = await ask("longestTask");
  await ask("open", path);
  const opening = await ask("longestTask");
  await sleep(5_000);
  await ask("longestTask");
  const latencies = await type(page, Boolean(list), file.endsWith(".py") ? "# " : "");
  await ask("idle");
  const typing = await ask("longestTask");
  assert.equal((await ask("hitCount", path)) > 0, Boolean(list));
  await ask("close");
  return { compiling, opening, typing, ...latencies };
}

const SETTINGS = {
  "termlight.scanWorkspace": false,
  "editor.quickSuggestions": { other: "off", comments: "off", strings: "off" },
  // The built-in merge-conflict extension joins the whole document again after every keystroke.
  "merge-conflict.decorators.enabled": false,
  "merge-conflict.codeLens.enabled": false,
};
const FIGURES = {
  median: "keystroke to highlight, median",
  latency: "keystroke to highlight, 95th percentile",
  compiling: "longest task while compiling",
  opening: "longest task while opening",
  typing: "longest task while typing",
};

await withProbedWindow(folder, { settings: SETTINGS }, async (ask, page) => {
  await page
    .getByRole("tab", { name: /^Termlight/ })
    .first()
    .click();
  heading("VS Code, 5 MB file, 100,000 terms, sidebar open, in ms", "Without lists", "Termlight");
  // The way from the window to the extension host and back, with next to no work on it.
  const floor = await measure(ask, page, "small.txt", {});
  for (const key of ["median", "latency"]) row(`500 characters: ${FIGURES[key]}`, ["", floor[key]]);
  for (const [name, file, list] of [
    ["Plain text", "plain.txt", {}],
    ["Python comments", "comments.py", { scope: ["comments"] }],
    ["Markdown prose", "prose.md", { scope: ["prose"] }],
  ]) {
    const without = await measure(ask, page, file);
    const own = await measure(ask, page, file, list);
    for (const [key, title] of Object.entries(FIGURES))
      row(`${name}: ${title}`, [without[key], own[key]], atMost(50));
  }
});
