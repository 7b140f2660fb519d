import assert from "node:assert/strict";
import * as vscode from "vscode";
import { cleanUpLists, levels, listsOnDisk, writeSettings } from "../lists/support";
import { diagnosticsOf, run, termsIn } from "../support/extension";
import { read, root, useLists, write } from "../support/workspace";

describe("lists in several folders", () => {
  afterEach(cleanUpLists);

  it("are changed at the level that they come from", async () => {
    await run("termlight.createList", { list: "shared", term: "one" });
    await run("termlight.createList", { list: "own", term: "two", folder: "second" });
    await run("termlight.importList", {
      file: (await write("a.txt", "five", root())).path,
      list: "filed",
    });
    const { document } = await vscode.window.showTextDocument(
      await write("b.txt", "one two three four five", root(1)),
    );
    await run("termlight.addTerm", { list: "shared", term: "three" });
    await run("termlight.addTerm", { list: "own", term: "four" });
    assert.deepEqual(await termsIn(document.uri), ["one", "two", "three", "four"]);
    assert.deepEqual(levels().workspace, { shared: { terms: ["one", "three"] } });
    assert.deepEqual(await listsOnDisk(root(0)), { filed: { files: ["a.txt"] } });
    assert.deepEqual(await listsOnDisk(root(1)), { own: { terms: ["two", "four"] } });
  });

  it("have each problem once, in the workspace file or in the folder's settings", async () => {
    await useLists({ shared: { severity: "loud" } });
    const settings = await writeSettings(
      '{ "termlight.lists": { "shared": {\n"match": 1 } } }',
      root(1),
    );
    const linesOf = async (uri: vscode.Uri) => {
      const lines = (await read(uri)).split("\n");
      return (await diagnosticsOf(uri)).map(({ range }) =>
        lines[range.start.line].slice(range.start.character, range.end.character),
      );
    };
    assert.deepEqual(await linesOf(vscode.workspace.workspaceFile!), ['"severity"']);
    assert.deepEqual(await linesOf(settings), ['"match"']);
  });
});
