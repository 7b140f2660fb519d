import assert from "node:assert/strict";
import * as vscode from "vscode";
import {
  applyQuickFix,
  cursor,
  diagnosticsOf,
  eventually,
  run,
  termlight,
  termsIn,
} from "./support/extension";
import { sidebarHits } from "./support/reports";
import { cleanUp, closeAll, useLists, write } from "./support/workspace";

describe("notebooks", () => {
  afterEach(cleanUp);

  it("checks each cell in its language, in place of the file", async () => {
    const cells = [
      { cell_type: "markdown", metadata: {}, source: ["one `two`"] },
      {
        cell_type: "code",
        metadata: {},
        source: ["two # two"],
        outputs: [],
        execution_count: null,
      },
    ];
    const content = {
      cells,
      metadata: { language_info: { name: "python" } },
      nbformat: 4,
      nbformat_minor: 2,
    };
    const uri = await write("book.ipynb", JSON.stringify(content));
    await useLists({
      a: { terms: ["one"], include: ["*.ipynb"] },
      b: { terms: ["two -> 2"], scope: ["comments"] },
    });
    const notebook = await vscode.workspace.openNotebookDocument(uri);
    await vscode.window.showNotebookDocument(notebook);
    const code = notebook.cellAt(1).document;
    await eventually(sidebarHits, ["book.ipynb (cell 1):1 one", "book.ipynb (cell 2):1 two"]);
    assert.equal((await diagnosticsOf(code.uri)).length, 1);

    await run("termlight.previousHit");
    await eventually(() => vscode.window.activeTextEditor && cursor(), "book.ipynb:1:7 two");
    await applyQuickFix(code.uri, 0, 7, /^Replace "two"/);
    assert.deepEqual(await termsIn(code.uri), []);

    const edit = new vscode.WorkspaceEdit();
    const added = new vscode.NotebookCellData(vscode.NotebookCellKind.Code, "\none", "python");
    edit.set(uri, [vscode.NotebookEdit.replaceCells(new vscode.NotebookRange(0, 1), [added])]);
    await vscode.workspace.applyEdit(edit);
    await eventually(sidebarHits, ["book.ipynb (cell 1):2 one"]);
    await closeAll();
    await eventually(sidebarHits, ["book.ipynb:1 one", "book.ipynb:1 two"]);
  });

  it("scans the cells of a closed one, and goes to a hit's cell", async () => {
    const outputs = [{ output_type: "stream", name: "stdout", text: ["one"] }];
    const cells = [
      { cell_type: "code", metadata: {}, source: [], outputs, execution_count: null },
      { cell_type: "markdown", metadata: {}, source: ["a\n", '"b" one'] },
    ];
    const uri = await write("closed.ipynb", JSON.stringify({ cells, metadata: {}, nbformat: 4 }));
    await useLists({ a: { terms: ["one"] } });
    await eventually(async () => (await termlight()).hits(uri).map(({ cell }) => cell), [2]);
    await run("termlight.nextHit");
    await eventually(() => vscode.window.activeTextEditor && cursor(), "closed.ipynb:2:5 one");
  });
});
