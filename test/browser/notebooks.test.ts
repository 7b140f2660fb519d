import { openWorkbench } from "../host/driver.mjs";

const filler = { cell_type: "markdown", metadata: {}, source: ["# Title\n", "\n", "Text."] };
const code = {
  cell_type: "code",
  metadata: {},
  execution_count: null,
  outputs: [{ output_type: "stream", name: "stdout", text: ["whitelist\n"] }],
  source: ["x = 1\n", 'y = "\t"  # the whitelist'],
};

describe("A notebook that is not open", function () {
  this.timeout(240_000);
  let workbench;

  before(async () => {
    const cells = [...Array(20).fill(filler), code];
    const files = {
      ".vscode/settings.json": { "termlight.lists": { a: { terms: ["whitelist"] } } },
      "book.ipynb": { cells, metadata: {}, nbformat: 4, nbformat_minor: 2 },
    };
    workbench = await openWorkbench({ extension: "development", files });
  });
  after(() => workbench?.close());

  it("opens at the cell of a hit that is clicked", async () => {
    const places = async () => (await workbench.treeRows()).map(({ label }) => label.split(":")[0]);
    await workbench.showSidebar();
    await workbench.expect(places, ["book.ipynb", "cell 21 · 2"]);
    await workbench.clickTreeRow("the whitelist");
    await workbench.expect(() => workbench.highlights(), ["whitelist"]);
    await workbench.page
      .locator(".notebook-editor .monaco-editor .selected-text")
      .first()
      .waitFor();
  });
});
