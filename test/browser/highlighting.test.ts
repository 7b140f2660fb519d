import assert from "node:assert/strict";
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { STARTER_LISTS } from "../../src/lists/starters";
import { openWorkbench } from "../host/driver.mjs";
import { writeFiles } from "../host/workspaces.mjs";

const GLOSSARY = [
  "Term,Definition",
  "shard,A slice",
  'tenant,"One *paying* `org` <b>x</b> ![y](y.png) [z](command:undo)"',
  "service level,A promise",
].join("\n");
const COLORS = Array.from({ length: 1000 }, (_, index) => {
  const color = ((index * 2654435761) % 0x1000000).toString(16).padStart(6, "0");
  return { term: `t${index}`, color: `#${color}` };
});

// The tests share a window, and each goes on from the one before.
describe("Highlighting in the window", function () {
  this.timeout(240_000);
  let workbench;
  const highlights = () => workbench.highlights();
  const text = async (selector: string) =>
    (await workbench.page.locator(selector).allInnerTexts()).map((one) =>
      one.replace(/\s+/g, " ").trim(),
    );
  const toggledRows = async () =>
    (await workbench.treeRows("Highlights")).map(
      ({ label, description }) => `${label} ${description}`,
    );
  const fills = () =>
    workbench.page
      .locator('.view-overlays [class*="TextEditorDecorationType"]')
      .evaluateAll((boxes) =>
        boxes
          .sort((a, b) => a.offsetLeft - b.offsetLeft)
          .map((box) => getComputedStyle(box).backgroundColor),
      );

  before(async () => {
    workbench = await openWorkbench({
      files: { "a.txt": "alpha alphabet beta", "b.txt": "Alpha and bet" },
      settings: { "editor.minimap.enabled": false },
    });
  });
  after(() => workbench?.close());

  it("keeps two toggled highlights over a reload, in every file and with no settings", async () => {
    await workbench.openFile("a.txt");
    await workbench.runCommand("Termlight: Toggle Highlight");
    await workbench.expect(highlights, ["alpha"]);
    for (const key of ["End", "ArrowLeft", ...Array(3).fill("Shift+ArrowLeft")])
      await workbench.press(key);
    await workbench.runCommand("Termlight: Toggle Highlight");
    await workbench.expect(highlights, ["alpha", "bet", "bet"]);
    const before = await fills();
    assert.equal(new Set(before).size, 2);

    await Promise.all([
      workbench.page.waitForEvent("load"),
      workbench.runCommand("Developer: Reload Window"),
    ]);
    await workbench.expect(highlights, ["alpha", "bet", "bet"]);
    assert.deepEqual(await fills(), before);
    await workbench.showSidebar();
    await workbench.expect(toggledRows, ["alpha 2", "bet 3"]);
    await workbench.openFile("b.txt");
    await workbench.expect(highlights, ["Alpha", "bet"]);
    assert.ok(!existsSync(join(workbench.workspace, ".vscode")));
  });

  it("hides them while paused, and says so", async () => {
    const item = '[id="termlight.termlight.paused"]';
    await workbench.runCommand("Termlight: Pause or Resume Highlights");
    await workbench.expect(highlights, []);
    await workbench.expect(() => text(item), ["Highlights paused"]);
    await workbench.page.locator(item).click();
    await workbench.expect(highlights, ["Alpha", "bet"]);
  });

  it("walks through the hits of a row, and removes it with a key", async () => {
    await workbench.runCommand("View: Focus Active Editor Group");
    await workbench.press("Home");
    for (const key of Array(7).fill("ArrowRight")) await workbench.press(key);
    await workbench.runCommand("Termlight: Toggle Highlight");
    await workbench.expect(toggledRows, ["alpha 2", "bet 3", "and 1"]);
    await workbench.clickTreeRow("and", "Highlights");
    await workbench.expect(() => workbench.selection(), "Ln 1, Col 10 (3 selected)");
    await workbench.press(process.platform === "darwin" ? "Meta+Backspace" : "Delete");
    await workbench.expect(highlights, ["Alpha", "bet"]);
    await workbench.expect(toggledRows, ["alpha 2", "bet 3"]);
    await workbench.runCommand("View: Focus Active Editor Group");
    await workbench.press("Home");
  });

  it("clears them with an Undo, toggles one off, and saves the rest as a list", async () => {
    await workbench.runCommand("Termlight: Clear All Highlights");
    await workbench.expect(highlights, []);
    await workbench.page.getByRole("button", { name: "Undo" }).click();
    await workbench.expect(highlights, ["Alpha", "bet"]);
    await workbench.runCommand("Termlight: Toggle Highlight");
    await workbench.expect(highlights, ["bet"]);
    const before = await fills();

    await workbench.runCommand("Termlight: Save Highlights as List…");
    await workbench.page.getByText("The name of the list").first().waitFor();
    await workbench.press("Enter");
    await workbench.page.locator(".quick-input-widget").getByText("Workspace settings").click();
    await workbench.expect(toggledRows, []);
    const settings = readFileSync(join(workbench.workspace, ".vscode/settings.json"), "utf8");
    assert.deepEqual(JSON.parse(settings)["termlight.lists"].highlights.terms, [
      { term: "bet", color: "termlight.list2Foreground" },
    ]);
    await workbench.expect(fills, before);
  });

  it("explains a glossary term on hover, and counts it nowhere", async () => {
    writeFiles(workbench.workspace, {
      "glossary.csv": GLOSSARY,
      "colors.json": COLORS,
      "c.txt": "tenant on a whitelist\n",
      "server.log": "12:00 INFO started\n",
      "many.txt": COLORS.map(({ term }, index) => term + (index % 10 === 9 ? "\n" : " ")).join(""),
      ".vscode/settings.json": {
        "termlight.inlayHints": true,
        "termlight.scanWorkspace": false,
        "termlight.lists": {
          words: { kind: "glossary", files: ["glossary.csv"] },
          banned: { terms: ["whitelist -> allowlist"] },
          logs: STARTER_LISTS.find(({ name }) => name === "logs")!.setting,
          colors: { severity: "none", files: ["colors.json"] },
        },
      },
    });
    await workbench.openFile("c.txt");
    await workbench.expect(highlights, ["tenant", "whitelist"]);
    await workbench.page
      .locator(".view-line")
      .first()
      .hover({ position: { x: 20, y: 8 } });
    const hover = ".monaco-hover:visible .rendered-markdown";
    await workbench.expect(
      () => text(hover),
      ["tenant · words One paying org <b>x</b> ![y](y.png) [z](command:undo)"],
    );
    assert.deepEqual(await text(`${hover} :is(em, code, a, b, img)`), ["paying", "org"]);
    await workbench.expect(() => text('[id="termlight.termlight.hits"]'), ["1"]);
    await workbench.expect(
      () => text('.activitybar [aria-label^="Termlight"] .badge-content'),
      ["1"],
    );
    const problems = workbench.page.locator('[id="status.problems"]');
    await workbench.expect(() => problems.getAttribute("aria-label"), "Warnings: 1");
  });

  it("applies an inlay hint on a double click", async () => {
    await workbench.page.locator(".view-line").getByText("allowlist").dblclick();
    await workbench.expect(async () => (await text(".view-line"))[0], "tenant on an allowlist");
  });

  it("completes a glossary term, and goes to its definition", async () => {
    await workbench.press("ControlOrMeta+End");
    await workbench.type("Service le");
    await workbench.press("Control+Space");
    await workbench.page.locator(".suggest-widget").getByText("Service level").first().waitFor();
    await workbench.press("Enter");
    await workbench.expect(highlights, ["tenant", "Service level"]);
    await workbench.press("F12");
    await workbench.page.locator('.monaco-editor.focused[data-uri$="/glossary.csv"]').waitFor();
    await workbench.expect(() => workbench.selection(), "Ln 4, Col 1");
  });

  it("follows a log that grows", async () => {
    await workbench.openFile("server.log");
    await workbench.expect(highlights, ["INFO"]);
    appendFileSync(
      join(workbench.workspace, "server.log"),
      "12:01 [warn] slow\n12:02 ERROR lost\n",
    );
    await workbench.expect(highlights, ["INFO", "warn", "ERROR"]);
    assert.equal(
      await workbench.page
        .locator('.glyph-margin-widgets [class*="TextEditorDecorationType"]')
        .count(),
      1,
    );
  });

  it("draws a thousand colours with few decoration types", async () => {
    await workbench.openFile("many.txt");
    await workbench.expect(async () => (await highlights()).at(0), "t0");
    await workbench.press("ControlOrMeta+End");
    await workbench.expect(async () => (await highlights()).at(-1), "t999");
    const types = await workbench.page.evaluate(() => {
      const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
      return new Set(
        rules.flatMap(({ cssText }) => cssText.match(/TextEditorDecorationType\d+/) ?? []),
      ).size;
    });
    assert.ok(types > 20 && types < 150, `${types} types`);
  });
});
