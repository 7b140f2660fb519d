import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openWorkbench } from "../host/driver.mjs";
import { createFolder, writeFiles } from "../host/workspaces.mjs";
import { workbookParts, zip } from "../unit/lists/support";

let workbench;

const quickInput = () => workbench.page.locator(".quick-input-widget");
const pick = (label) =>
  quickInput().locator(".label-name").getByText(label, { exact: true }).click();
const hasRow = async (label) =>
  (await quickInput().locator(".label-name").allInnerTexts()).includes(label);
const settingsFile = () => join(workbench.workspace, ".vscode/settings.json");
const lists = () => JSON.parse(readFileSync(settingsFile(), "utf8"))["termlight.lists"];

describe("A team that already has lists", function () {
  this.timeout(240_000);
  this.bail(true);

  before(async () => {
    const workspace = createFolder();
    const sheets = {
      Cover: [["Signs of the museum"]],
      Signs: [
        ["col_one", "col_two", "col_three"],
        ["cloakroom", "coat cave", "Seen on the old map"],
        ["gift shop", "trinket den", ""],
      ],
    };
    writeFiles(workspace, {
      ".vale.ini": "StylesPath = styles\n\n[*.md]\nBasedOnStyles = House\n",
      "styles/House/Plain.yml":
        "extends: substitution\nmessage: Use '%s', not '%s'.\nswap:\n  utilize: use\n",
      "signs.xlsx": zip(workbookParts(sheets)),
      "guide.md": "Please utilize the coat cave, not the cloakroom.\n",
    });
    workbench = await openWorkbench({ workspace, extension: "development" });
  });
  after(() => workbench?.close());

  it("adopts its Vale setup with one click in the welcome view", async () => {
    await workbench.openFile("guide.md");
    await workbench.showSidebar();
    const buttons = workbench.page.locator(".welcome-view .monaco-button:visible");
    await workbench.expect(
      () => buttons.allInnerTexts(),
      ["Use Your Vale Setup", "Create List", "Add List File"],
    );
    assert.ok(!existsSync(settingsFile()));
    await buttons.first().click();
    await workbench.expect(() => workbench.highlights(), ["utilize"]);
    assert.deepEqual(lists(), { vale: { files: [".vale.ini"] } });
    await workbench.expect(async () => (await workbench.treeRows()).length > 0, true);
  });

  it("picks the sheet and the columns of a spreadsheet in the preview", async () => {
    await workbench.runCommand("Termlight: Add List File…");
    await pick("signs.xlsx");
    await pick("Sheet");
    await pick("Signs");
    await workbench.expect(() => hasRow("cloakroom → coat cave"), true);
    await pick("Terms");
    await pick("col_two");
    await workbench.expect(() => hasRow("trinket den → gift shop"), true);
    await pick("Notes");
    await pick("col_three");
    await workbench.expect(() => hasRow("coat cave → cloakroom (Seen on the old map)"), true);
    assert.deepEqual(Object.keys(lists()), ["vale"]);
    await pick("Add 2 terms");
    await pick('New list "signs"');
    await workbench.expect(() => workbench.highlights(), ["utilize", "coat cave"]);
    const columns = { term: "col_two", replace: "col_one", note: "col_three" };
    assert.deepEqual(lists().signs.files, [
      { path: "signs.xlsx", sheet: "Signs", header: true, columns },
    ]);
  });
});
