import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openWorkbench } from "../host/driver.mjs";
import { createFolder, writeFiles } from "../host/workspaces.mjs";

let workbench;

const quickInput = () => workbench.page.locator(".quick-input-widget");
const pick = (label) =>
  quickInput().locator(".label-name").getByText(label, { exact: true }).click();
const listRow = (name) => workbench.page.getByRole("treeitem", { name });
const listRows = async () =>
  (await workbench.treeRows("Lists")).map(({ label, description }) => `${label} | ${description}`);

async function answer(prompt, text) {
  await quickInput().getByText(prompt).first().waitFor();
  await quickInput().locator(".quick-input-box input").fill(text);
  await workbench.press("Enter");
}

describe("A new user in an empty folder", function () {
  this.timeout(240_000);
  // Each step builds on the one before.
  this.bail(true);

  before(async () => {
    workbench = await openWorkbench({ extension: "vsix" });
  });
  after(() => workbench?.close());

  it("gets to a first flagged term through the commands alone", async () => {
    await workbench.runCommand("File: New Untitled Text File");
    await workbench.page.locator('.monaco-editor.focused[data-uri^="untitled"]').waitFor();
    await workbench.type("The whitelist has synergy");
    await workbench.runCommand("Termlight: Create List…");
    await pick("Inclusive language");
    await answer("The name of the list", "inclusive");
    await pick("Workspace settings");
    await workbench.expect(() => workbench.highlights(), ["whitelist"]);
    assert.match(
      readFileSync(join(workbench.workspace, ".vscode/settings.json"), "utf8"),
      /"whitelist -> allowlist"/,
    );
  });

  it("adds the word at the cursor to a new list, whose name stays text", async () => {
    await workbench.runCommand("Termlight: Add Selection to List…");
    await pick("New list…");
    await answer("The name of the list", "$(zap) *jargon*");
    await pick("Workspace settings");
    await workbench.expect(() => workbench.highlights(), ["whitelist", "synergy"]);
    await workbench.showSidebar();
    await workbench.expect(listRows, [
      "inclusive | 21 terms · 1 hit",
      "$(zap) *jargon* | 1 term · 1 hit",
    ]);
  });

  it("turns a list off and on in the Lists view", async () => {
    await listRow("List inclusive, 21 terms, 1 hit").getByRole("checkbox").click();
    await workbench.expect(() => workbench.highlights(), ["synergy"]);
    await listRow("List inclusive, off").getByRole("checkbox").click();
    await workbench.expect(() => workbench.highlights(), ["whitelist", "synergy"]);
  });

  it("removes the term at the cursor", async () => {
    await workbench.runCommand("View: Focus Active Editor Group");
    await workbench.runCommand("Termlight: Remove Term from List");
    await workbench.expect(() => workbench.highlights(), ["whitelist"]);
  });

  it("adds a list file, and goes to its problem from the Lists view", async () => {
    writeFiles(workbench.workspace, { "verbs.csv": "term,replace\nhas,holds\nhas,owns\n" });
    await workbench.runCommand("Termlight: Add List File…");
    await pick("verbs.csv");
    await pick("Add 2 terms");
    await pick('New list "verbs"');
    await workbench.expect(() => workbench.highlights(), ["whitelist", "has"]);
    await listRow("List verbs, 1 problem").click();
    await workbench.page.locator('.monaco-editor[data-uri$="/.vscode/settings.json"]').waitFor();
    await workbench.expect(async () => /\(7 selected\)$/.test(await workbench.selection()), true);
    await listRow("List verbs, 1 problem").locator(".monaco-tl-twistie").click();
    await listRow("verbs.csv, csv format, 2 terms").waitFor();
    await listRow("warning: verbs.csv:3").click();
    await workbench.expect(() => workbench.selection(), "Ln 3, Col 9 (8 selected)");
  });

  it("finds a page for each step of the walkthrough", async () => {
    const { page } = workbench;
    await workbench.runCommand("Welcome: Open Walkthrough...");
    await pick("Get Started with Termlight");
    const pages = {
      "Use a list you already have": "Keep your terms where they are",
      "Walk through the hits and fix them": "From many hits to none",
      "Run the same check in CI": "Keep the terms out",
      "Create a list": "A list is a few lines of settings",
    };
    const heading = page.frameLocator("iframe.webview").frameLocator("#active-frame").locator("h1");
    for (const [step, title] of Object.entries(pages)) {
      await page.locator(".getting-started-step", { hasText: step }).locator(".step-title").click();
      await workbench.expect(() => heading.innerText({ timeout: 3000 }), title);
    }
  });
});

describe("The Lists view of a workspace with two folders", function () {
  this.timeout(240_000);

  before(async () => {
    const parent = createFolder();
    writeFiles(parent, {
      "both.code-workspace": {
        folders: [{ path: "first" }, { path: "second" }],
        settings: { "termlight.lists": { shared: { terms: ["one"] } } },
      },
      "first/a.txt": "one one two",
      "second/b.txt": "one two",
    });
    workbench = await openWorkbench({ workspace: join(parent, "both.code-workspace") });
  });
  after(() => workbench?.close());

  it("shows each folder's lists, with one that is made for a single folder", async () => {
    await workbench.runCommand("Termlight: Create List…");
    await pick("Your own terms");
    await answer("The name of the list", "own");
    await answer("The first term", "two -> 2");
    await pick("Folder settings: second");
    await workbench.showSidebar();
    await workbench.expect(listRows, [
      "first | ",
      "shared | 1 term · 2 hits",
      "second | ",
      "shared | 1 term · 1 hit",
      "own | 1 term · 1 hit",
    ]);
  });
});
