import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openWorkbench } from "../host/driver.mjs";
import { writeFiles } from "../host/workspaces.mjs";
import { seeded } from "../unit/support/seeded";

const TYPOS = join(__dirname, "../../../shared/lists/typos/words.csv");

let workbench;

/** Spares a test a window of its own. New settings replace those of the tests before it. */
async function continueWith(files) {
  await workbench.runCommand("View: Close All Editors");
  writeFiles(workbench.workspace, files);
}

describe("The views in the window", function () {
  this.timeout(240_000);
  before(async () => {
    workbench = await openWorkbench({
      files: {
        ".vscode/settings.json": {
          "termlight.lists": { one: { terms: ["alpha"] }, two: { terms: ["beta", "gamma"] } },
        },
        "docs/a.txt": "alpha and beta",
        "b.txt": "gamma",
      },
    });
  });
  after(() => workbench?.close());

  for (const [grouping, rows] of Object.entries({
    Folder: ["1 docs", "2 a.txt", "3 alpha", "3 beta", "1 b.txt", "2 gamma"],
    List: ["1 one", "2 a.txt", "3 alpha", "1 two", "2 a.txt", "3 beta", "2 b.txt", "3 gamma"],
    Term: [
      "1 alpha",
      "2 a.txt",
      "3 alpha",
      "1 beta",
      "2 a.txt",
      "3 beta",
      "1 gamma",
      "2 b.txt",
      "3 gamma",
    ],
    File: ["1 a.txt", "2 alpha", "2 beta", "1 b.txt", "2 gamma"],
  })) {
    it(`group the hits by ${grouping.toLowerCase()}`, async () => {
      await workbench.showSidebar();
      await workbench.runCommand("Termlight: Group Hits By…");
      await workbench.page
        .locator(".quick-input-widget .label-name", { hasText: new RegExp(`^\\s*${grouping}$`) })
        .click();
      const shown = async () =>
        (await workbench.treeRows()).map(
          ({ level, label, highlighted }) => `${level} ${highlighted[0] ?? label}`,
        );
      await workbench.expect(shown, rows);
    });
  }

  it("highlight in every split, and not what is typed next to a hit", async () => {
    await workbench.openFile("b.txt");
    await workbench.runCommand("View: Split Editor Right");
    await workbench.expect(() => workbench.highlights(), ["gamma", "gamma"]);
    await workbench.press("End");
    await workbench.type("-alpha");
    await workbench.expect(() => workbench.highlights(), ["gamma", "alpha", "gamma", "alpha"]);
    await workbench.press("ControlOrMeta+S");
  });

  it("get the problems of 50 unopened files with 100 hits each", async () => {
    await continueWith({
      ".vscode/settings.json": {
        "termlight.problems": "workspace",
        "termlight.lists": { words: { terms: ["one"] } },
      },
      ...Object.fromEntries(
        Array.from({ length: 50 }, (_, index) => [`${index}.txt`, "x one\n".repeat(100)]),
      ),
    });
    const status = workbench.page.locator('[id="status.problems"]');
    await workbench.expect(
      async () => /Warnings: (\d+)/.exec(await status.getAttribute("aria-label"))?.[1],
      "5000",
    );
  });

  it("flag a typo of 95,000 as it is typed into several megabytes", async function () {
    if (!existsSync(TYPOS)) this.skip();
    const typos = readFileSync(TYPOS, "utf8")
      .trim()
      .split("\n")
      .map((row) => row.split(",")[0]);
    const random = seeded(2);
    const line = () =>
      `There is the word ${random.pick(typos)} in this line, among many that are right.\n`;
    const text = Array.from({ length: 60_000 }, line).join("");
    assert.ok(text.length > 4_000_000);
    await continueWith({
      ".vscode/settings.json": { "termlight.lists": { typos: { files: ["typos.txt"] } } },
      "typos.txt": typos.join("\n"),
      "large.txt": `\n${text}`,
    });
    await workbench.openFile("large.txt");
    const count = async () =>
      (await workbench.page.locator('[id="termlight.termlight.hits"]').innerText()).trim();
    await workbench.expect(count, "60,000");
    await workbench.type("I recieve it");
    await workbench.expect(async () => (await workbench.highlights())[0], "recieve");
    await workbench.expect(count, "60,001");
  });
});
