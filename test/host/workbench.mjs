import assert from "node:assert/strict";
import { posix } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { readHighlights, readProblems, readTreeRows } from "./page-readers.mjs";

const PATIENCE_MS = 60_000;

/** Repeats `attempt` until it does not throw; in the end, its last error is the failure. */
async function eventually(attempt) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

/** A VS Code window, used through its keyboard and mouse. Readers see only what is on screen. */
export class Workbench {
  constructor(page, workspace, close) {
    this.page = page;
    this.workspace = workspace;
    this.close = close;
  }

  /** Waits until `read()` gives `expected`. */
  expect(read, expected) {
    return eventually(async () => assert.deepEqual(await read(), expected));
  }

  /** Runs the command with exactly this title in the palette, such as "Termlight: Go to Next Hit". */
  runCommand(title) {
    return this.#pick(`>${title}`, title);
  }

  /** Opens a file by its path in the workspace, and leaves the focus in it. */
  async openFile(path) {
    const name = posix.basename(path);
    await this.#pick(path, name);
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${encodeURI(name)}"]`).waitFor();
  }

  /** Shows the Termlight sidebar. */
  async showSidebar() {
    const tab = this.page.locator(".activitybar").getByRole("tab", { name: /^Termlight/ });
    if ((await tab.getAttribute("aria-selected")) !== "true") await tab.click();
    await this.#view("Hits").waitFor();
  }

  async showProblems() {
    await this.runCommand("Problems: Focus on Problems View");
    await this.page.locator(".markers-panel").waitFor();
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  /** Presses a key such as "Backspace" or "ControlOrMeta+Z". */
  press(key) {
    return this.page.keyboard.press(key);
  }

  /** The highlighted pieces of text, in reading order. */
  highlights() {
    return this.page.evaluate(readHighlights);
  }

  /** `{ message, source, code, line, column }` for each entry of the Problems panel. */
  problems() {
    return this.page.locator(".markers-panel .monaco-list-row:visible").evaluateAll(readProblems);
  }

  /** `{ level, label, description, highlighted }` for each row of a view in the sidebar. */
  treeRows(view = "Hits") {
    return this.#rows(view).evaluateAll(readTreeRows);
  }

  clickTreeRow(text, view = "Hits") {
    return this.#rows(view).filter({ hasText: text }).first().click();
  }

  /** The cursor as the status bar gives it, such as "Ln 1, Col 10 (9 selected)". */
  async selection() {
    return (await this.page.locator('[id="status.editor.selection"]').innerText()).trim();
  }

  /** Saves a picture once the window has stopped changing, or after a few seconds. */
  async screenshot(path) {
    let previous;
    for (let attempt = 0; attempt < 8; attempt++) {
      const picture = await this.page.screenshot({ path });
      if (previous?.equals(picture)) return;
      previous = picture;
      await sleep(1000);
    }
  }

  #view(title) {
    const has = this.page.locator(".pane-header .title", { hasText: title });
    return this.page.locator(".part.sidebar .pane").filter({ has });
  }

  #rows(view) {
    return this.#view(view).locator(".monaco-list-row:visible");
  }

  /** Starts over until the row appears, since the palette omits what is registered after it opens. */
  #pick(query, label) {
    const widget = this.page.locator(".quick-input-widget");
    const row = widget.locator(".label-name").getByText(label, { exact: true });
    return eventually(async () => {
      if (await widget.isVisible()) await this.press("Escape");
      await this.press("F1");
      await widget.locator(".quick-input-box input").fill(query, { timeout: 3000 });
      await row.first().click({ timeout: 5000 });
    });
  }
}
