import assert from "node:assert/strict";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createFolder, writeFiles } from "../../test/host/workspaces.mjs";
import { textOf, wordsOf } from "../support/data.mjs";
import { atMost, heading, percentile, row } from "../support/measure.mjs";
import { withProbedWindow } from "../support/probed-window.mjs";

const TERM = "zzyzx";
const KEYSTROKES = 60;

const prose = textOf("prose", 5_000_000).replace(/(.{70,}?) /g, "$1\n");
const folder = createFolder();
writeFiles(folder, {
  "terms.txt": [...wordsOf("prose", 99_999), TERM].join("\n"),
  "plain.txt": prose,
  "prose.md": prose.replaceAll(".\n", ".\n\n"),
  "comments.py": prose.replace(/^/gm, "# "),
});

/** Runs in the window: the time from the next key until the text, and a new highlight, are drawn. */
function watchNextKey(expectsHighlight) {
  const { document, MutationObserver } = globalThis;
  const editor = document.querySelector(".monaco-editor.focused");
  const highlights = () =>
    editor.querySelectorAll('.view-overlays [class*="TextEditorDecorationType"]').length;
  const text = () => editor.querySelector(".view-lines").textContent;
  const [highlightsBefore, textBefore] = [highlights(), text()];
  globalThis.latency = new Promise((resolve) => {
    let pressed;
    document.addEventListener("keydown", (event) => (pressed = event.timeStamp), {
      capture: true,
      once: true,
    });
    const observer = new MutationObserver(() => {
      const isDrawn = expectsHighlight ? highlights() > highlightsBefore : text() !== textBefore;
      if (!isDrawn || pressed === undefined) return;
      observer.disconnect();
      resolve(performance.now() - pressed);
    });
    observer.observe(editor, { childList: true, subtree: true });
  });
}

/** Completes a term again and again. The pauses vary, so that delayed work meets the typing too. */
async function type(page, isFlagged, prefix) {
  await page.keyboard.type(`${prefix} `);
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type(TERM.slice(0, -1));
  const latencies = [];
  for (let count = 0; count < KEYSTROKES; count++) {
    await sleep(120 + (count % 6) * 70);
    await page.evaluate(watchNextKey, isFlagged);
    await page.keyboard.press(TERM.at(-1));
    latencies.push(await page.evaluate(() => globalThis.latency));
    await sleep(80);
    await page.keyboard.press("Backspace");
  }
  return percentile(latencies, 0.95);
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
  const latency = await type(page, Boolean(list), file.endsWith(".py") ? "# " : "");
  await ask("idle");
  const typing = await ask("longestTask");
  assert.equal((await ask("hitCount", path)) > 100_000, Boolean(list));
  await ask("close");
  return { compiling, opening, typing, latency };
}

const SETTINGS = {
  "termlight.scanWorkspace": false,
  "editor.quickSuggestions": { other: "off", comments: "off", strings: "off" },
  "files.autoSave": "off",
};
const FIGURES = {
  latency: "keystroke to highlight, 95th percentile",
  compiling: "longest task while compiling",
  opening: "longest task while opening",
  typing: "longest task while typing",
};

await withProbedWindow(folder, SETTINGS, async (ask, page) => {
  await page
    .getByRole("tab", { name: /^Termlight/ })
    .first()
    .click();
  heading("VS Code, 5 MB file, 100,000 terms, sidebar open, in ms", "Without lists", "Termlight");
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
