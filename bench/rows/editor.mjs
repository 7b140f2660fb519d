import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { readManifest } from "../../scripts/lib/project.mjs";
import { createFolder, writeFiles } from "../../test/host/workspaces.mjs";
import { textOf, wordsOf } from "../support/data.mjs";
import { atMost, heading, median, percentile, row } from "../support/measure.mjs";
import { withProbedWindow } from "../support/probed-window.mjs";

const TERM = "zzyzx";
const KEYSTROKES = 60;
/** Between keys, in ms. They vary, so that delayed work meets the typing. */
const PAUSES = [50, 100, 50, 150, 50, 250, 400];

const prose = textOf("prose", 5_000_000).replace(/(.{70,}?) /g, "$1\n");
const folder = createFolder();
writeFiles(folder, {
  "terms.txt": [...wordsOf("prose", 99_999), TERM].join("\n"),
  "plain.txt": prose,
  "prose.mdx": prose.replaceAll(".\n", ".\n\n"),
  "comments.py": prose.replace(/^/gm, "# "),
});

/** Runs in the window: the time from the next key until a highlight comes or goes at the cursor. */
function watchNextKey() {
  const { document, MutationObserver } = globalThis;
  const editor = document.querySelector(".monaco-editor.focused");
  // Styles, not measured boxes, so that looking forces no layout.
  const pixels = (element, key) => parseFloat(element.style[key]);
  const read = () => {
    const cursor = editor.querySelector(".cursor");
    return [...editor.querySelectorAll('.view-overlays [class*="TextEditorDecorationType"]')].some(
      (mark) =>
        pixels(mark.parentElement, "top") === pixels(cursor, "top") &&
        pixels(mark, "left") < pixels(cursor, "left") - 20,
    );
  };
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

/** Completes a term and breaks it, in turn. */
async function type(page, prefix) {
  await page.keyboard.type(`${prefix} `, { delay: 100 });
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type(TERM.slice(0, -1), { delay: 100 });
  await sleep(1_000);
  const latencies = [];
  for (let count = 0; count < KEYSTROKES; count++) {
    await sleep(PAUSES[count % PAUSES.length]);
    await page.evaluate(watchNextKey);
    await page.keyboard.press(count % 2 === 0 ? TERM.at(-1) : "Backspace");
    latencies.push(await page.evaluate(() => globalThis.latency));
  }
  return { median: median(latencies), latency: percentile(latencies, 0.95) };
}

async function measure(ask, page, file, list) {
  const path = join(folder, file);
  await ask("configure", "termlight.lists", {});
  await ask("highlightBarely", list ? undefined : TERM);
  await ask("longestTask");
  await ask(
    "configure",
    "termlight.lists",
    list ? { words: { files: ["terms.txt"], ...list } } : {},
  );
  const compiling = await ask("longestTask");
  await ask("open", path);
  const opening = await ask("longestTask");
  await sleep(3_000);
  await ask("longestTask");
  const latencies = await type(page, file.endsWith(".py") ? "# " : "");
  await ask("idle");
  const typing = await ask("longestTask");
  assert.equal((await ask("hitCount", path)) > 0, Boolean(list));
  await ask("close");
  return { compiling, opening, typing, ...latencies };
}

/**
 * Termlight reads MDX as Markdown. The built-in Markdown extension leaves it alone, and would
 * otherwise block the extension host for seconds after an edit in a file of this size.
 */
function declareMdx(extension) {
  const manifest = readManifest(extension);
  manifest.contributes.languages = [{ id: "mdx", extensions: [".mdx"] }];
  writeFileSync(join(extension, "package.json"), JSON.stringify(manifest));
}

const SETTINGS = {
  "termlight.scanWorkspace": false,
  "editor.quickSuggestions": { other: "off", comments: "off", strings: "off" },
  // The built-in merge-conflict extension joins the whole document again after every keystroke.
  "merge-conflict.decorators.enabled": false,
  "merge-conflict.codeLens.enabled": false,
  // The server's search for open ports starts programs from the extension host.
  "remote.autoForwardPorts": false,
};
const FIGURES = {
  median: "keystroke to highlight, median",
  latency: "keystroke to highlight, 95th percentile",
  compiling: "longest task while compiling",
  opening: "longest task while opening",
  typing: "longest task while typing",
};

await withProbedWindow(folder, { settings: SETTINGS, prepare: declareMdx }, async (ask, page) => {
  await page
    .getByRole("tab", { name: /^Termlight/ })
    .first()
    .click();
  heading(
    "VS Code, 5 MB file, 100,000 terms, sidebar open, in ms",
    "A bare highlighter",
    "Termlight",
    "Ratio, or ms more",
  );
  for (const [name, file, list] of [
    ["Plain text", "plain.txt", {}],
    ["Python comments", "comments.py", { scope: ["comments"] }],
    ["Markdown prose", "prose.mdx", { scope: ["prose"] }],
  ]) {
    const bare = await measure(ask, page, file);
    const own = await measure(ask, page, file, list);
    for (const [key, title] of Object.entries(FIGURES)) {
      const [held, target] = title.startsWith("keystroke")
        ? [own[key] / bare[key], atMost(1.2)]
        : [own[key] - bare[key], atMost(30)];
      row(`${name}: ${title}`, [bare[key], own[key], held], target);
    }
  }
});
