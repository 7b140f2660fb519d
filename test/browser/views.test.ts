import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openWorkbench } from "../host/driver.mjs";
import { createFolder, writeFiles } from "../host/workspaces.mjs";
import { seeded } from "../unit/support/seeded";

const TYPOS = join(__dirname, "../../../shared/lists/typos/words.csv");

const DISMISS = process.platform === "darwin" ? "Meta+Backspace" : "Delete";

let workbench;

/** Tells whether it worked. */
function git(cwd, ...args) {
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  return spawnSync("git", [...author, ...args], { cwd }).status === 0;
}

/** Spares a test a window of its own. New settings replace those of the tests before it. */
async function continueWith(files) {
  // A file that is still being saved would bring up a dialog.
  await workbench.expect(() => workbench.page.locator(".tab.dirty").count(), 0);
  await workbench.runCommand("View: Close All Editors");
  writeFiles(workbench.workspace, files);
}

describe("The views in the window", function () {
  this.timeout(240_000);
  before(async () => {
    const workspace = createFolder();
    git(workspace, "init");
    workbench = await openWorkbench({
      workspace,
      files: {
        ".vscode/settings.json": {
          "termlight.lists": { one: { terms: ["alpha"] }, two: { terms: ["beta", "gamma"] } },
        },
        "docs/a.txt": "alpha and beta",
        "b.txt": "gamma",
      },
    });
    await workbench.showSidebar();
  });
  after(() => workbench?.close());
  // Each test goes on from the files that the one before it left.
  this.bail(true);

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

  const textOf = (path) => readFileSync(join(workbench.workspace, path), "utf8");
  const selected = () =>
    workbench.page.locator(".part.sidebar .monaco-list-row.selected .highlight").allInnerTexts();
  const STYLE = {
    ".vscode/settings.json": {
      "termlight.lists": {
        style: { terms: ["utilize -> use", "whitelist -> allowlist", "synergy", "leverage"] },
      },
    },
  };

  it("clear a file from the keyboard", async () => {
    await continueWith({
      ...STYLE,
      "clear.txt": "We utilize it.\nSo synergy.\nThe whitelist grew.\nWe leverage, and utilize.\n",
      "later.txt": "More synergy.\n",
    });
    await workbench.expect(async () => (await workbench.treeRows()).length, 8);
    await workbench.clickTreeRow("utilize → use");
    await workbench.expect(selected, ["utilize"]);
    await workbench.expect(() => workbench.selection(), "Ln 1, Col 11 (7 selected)");
    await workbench.press("ControlOrMeta+Shift+1");
    await workbench.expect(selected, ["synergy"]);
    // The arrow moves the focus alone.
    await workbench.press("ArrowDown");
    await workbench.press(DISMISS);
    await workbench.expect(selected, ["leverage"]);
    await workbench.press("ControlOrMeta+Z");
    await workbench.expect(selected, ["whitelist"]);
    await workbench.press("ArrowUp");
    for (const [key, rowCount, next] of [
      ["ControlOrMeta+Shift+2", 6, "whitelist"],
      ["ControlOrMeta+Shift+1", 5, "leverage"],
      [DISMISS, 4, "utilize"],
    ]) {
      await workbench.press(key);
      await workbench.expect(async () => (await workbench.treeRows()).length, rowCount);
      await workbench.expect(selected, [next]);
    }
    await workbench.press("ControlOrMeta+Shift+1");
    await workbench.expect(
      async () => (await workbench.treeRows()).map(({ label }) => label),
      ["later.txt", "1: More synergy."],
    );
    await workbench.expect(selected, ["synergy"]);
    assert.equal(
      textOf("clear.txt"),
      "We use it.\n# termlight-disable-next-line style\nSo synergy.\nThe allowlist grew.\nWe leverage, and use.\n",
    );
  });

  it("fix the workspace through the preview, but not what is unsafe or filtered out", async () => {
    const { page } = workbench;
    await continueWith({
      "fix/a.md": "We utilize it.\n",
      "fix/b.py": "# We utilize it.\nwhitelist = 1\n",
      "other.md": "They utilize it.\n",
    });
    await workbench.expect(
      async () => (await workbench.treeRows()).filter(({ level }) => level === 1).length,
      4,
    );
    await workbench.runCommand("Termlight: Filter Hits…");
    await page.getByPlaceholder("Text in the term").fill("fix/");
    await workbench.press("Enter");
    await workbench.runCommand("Termlight: Fix All in Workspace…");
    const boxes = page.locator(".bulk-edit-panel .textedit input");
    await workbench.expect(
      () => boxes.evaluateAll((all) => all.map(({ checked }) => checked)),
      [true, true, false],
    );
    await page.locator(".bulk-edit-panel").getByRole("button", { name: "Apply" }).click();
    await workbench.expect(
      () => ["fix/a.md", "fix/b.py", "other.md"].map(textOf),
      ["We use it.\n", "# We use it.\nwhitelist = 1\n", "They utilize it.\n"],
    );
    await workbench.runCommand("Termlight: Clear Filter");
  });

  it("replace a hit from its hover", async () => {
    await workbench.openFile("other.md");
    await workbench.clickTreeRow("utilize → use");
    await workbench.page.locator(".squiggly-warning").waitFor();
    await workbench.runCommand("Show or Focus Hover");
    const hover = workbench.page.locator(".monaco-editor .monaco-hover:visible");
    await hover.getByText("Go to definition").waitFor();
    assert.deepEqual((await hover.innerText()).match(/instead of|style/g), ["instead of", "style"]);
    await workbench.page.locator(".monaco-hover a").getByText("use", { exact: true }).click();
    await workbench.runCommand("File: Save");
    await workbench.expect(() => textOf("other.md"), "They use it.\n");
  });

  it("browse a list's terms, and undo the removal of one", async () => {
    const { page } = workbench;
    const row = (name) => page.getByRole("treeitem", { name });
    const settings = textOf(".vscode/settings.json");
    await row("List style, 4 terms").locator(".monaco-tl-twistie").click();
    await row("Terms of list style").click();
    await row("Term leverage, 1 hit").hover();
    await row("Term leverage, 1 hit").getByRole("button", { name: "Remove Term" }).click();
    await workbench.expect(() => textOf(".vscode/settings.json").includes("leverage"), false);
    await page.locator(".notification-toast").getByRole("button", { name: "Undo" }).click();
    await workbench.expect(() => textOf(".vscode/settings.json"), settings);
    await row("Term leverage, 1 hit").waitFor();
  });

  it("narrow to the files that Git has as changed", async function () {
    const { workspace } = workbench;
    if (!git(workspace, "add", ".") || !git(workspace, "commit", "-m", "All")) this.skip();
    writeFiles(workspace, { "new.txt": "synergy" });
    await workbench.runCommand("Git: Refresh");
    await workbench.runCommand("Termlight: Show Hits of Changed Files");
    const labels = async () => (await workbench.treeRows()).map(({ label }) => label);
    await workbench.expect(labels, ["new.txt", "1: synergy"]);
    await workbench.runCommand("Termlight: Show Hits of Whole Workspace");
    await workbench.expect(async () => (await labels()).includes("later.txt"), true);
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
