import assert from "node:assert/strict";
import { openWorkbench } from "../host/driver.mjs";

const HOSTS = { "the Node extension host": "vsix", "the web worker host": "web" };

for (const [host, extension] of Object.entries(HOSTS)) {
  describe(`The installed .vsix in ${host}`, function () {
    this.timeout(240_000);
    let workbench;

    before(async () => {
      workbench = await openWorkbench({
        extension,
        files: {
          ".vscode/settings.json": { "termlight.lists": { banned: { files: ["banned.txt"] } } },
          "banned.txt": "whitelist -> allowlist\n",
          "notes.md": "",
        },
      });
    });
    after(() => workbench?.close());

    async function views() {
      return {
        highlights: await workbench.highlights(),
        problems: (await workbench.problems()).map(
          ({ source, code, line, column }) => `${source} ${code} ${line}:${column}`,
        ),
        tree: (await workbench.treeRows()).flatMap((row) => row.highlighted),
      };
    }

    it("flags a typed term, goes to it from the sidebar, and clears it when deleted", async () => {
      await workbench.showSidebar();
      await workbench.showProblems();
      await workbench.openFile("notes.md");
      await workbench.type("Notes\nAdd it to the Whitelist today.\nThanks.");
      await workbench.expect(views, {
        highlights: ["Whitelist"],
        problems: ["termlight banned 2:15"],
        tree: ["Whitelist"],
      });
      assert.match((await workbench.problems())[0].message, /Allowlist/);

      await workbench.clickTreeRow("Whitelist → Allowlist");
      await workbench.expect(() => workbench.selection(), "Ln 2, Col 24 (9 selected)");

      await workbench.runCommand("View: Focus Active Editor Group");
      await workbench.press("Backspace");
      await workbench.expect(views, { highlights: [], problems: [], tree: [] });

      // The views are empty because the term went, not because the extension stopped.
      await workbench.press("ControlOrMeta+Z");
      await workbench.expect(() => workbench.highlights(), ["Whitelist"]);
    });
  });
}
