import assert from "node:assert/strict";
import * as vscode from "vscode";
import { diagnosticsOf, eventually, termsIn } from "../support/extension";
import { MemoryProvider } from "../support/memory-provider";
import { sidebarHits } from "../support/reports";
import { cleanUp, root, uriOf, useLists, write } from "../support/workspace";
import { withFolder } from "./support";

describe("several folders", () => {
  afterEach(cleanUp);

  it("use their own lists and list files, on top of the workspace's", async () => {
    for (const [index, term] of ["one", "two"].entries()) {
      await write("terms.txt", term, root(index));
      await write("docs/a.txt", "one two three", root(index));
      await useLists({ own: { files: ["terms.txt"], include: ["docs/**"] } }, root(index));
    }
    await useLists({ shared: { terms: ["three"] } });
    assert.deepEqual(await sidebarHits(), [
      "first/docs/a.txt:1 one",
      "first/docs/a.txt:1 three",
      "second/docs/a.txt:1 two",
      "second/docs/a.txt:1 three",
    ]);
    const { document } = await vscode.window.showTextDocument(uriOf("docs/a.txt", root(1)));
    assert.deepEqual(await termsIn(document.uri), ["two", "three"]);
  });

  it("give an untitled document the workspace's lists, and the workspace file none", async () => {
    await useLists({ own: { terms: ["one"] } }, root());
    await useLists({ shared: { terms: ["three"] } });
    const untitled = await vscode.workspace.openTextDocument({ content: "one three" });
    await vscode.window.showTextDocument(untitled);
    assert.deepEqual(await termsIn(untitled.uri), ["three"]);
    await vscode.window.showTextDocument(vscode.workspace.workspaceFile!);
    assert.deepEqual(await termsIn(vscode.workspace.workspaceFile!), []);
  });

  it("count a file of a nested folder once, with that folder's lists", async () => {
    const uri = await write("inner/a.txt", "one two");
    await write(
      "inner/.vscode/settings.json",
      '{ "termlight.lists": { "inner": { "terms": ["two"] } } }',
    );
    await useLists({ outer: { terms: ["one"] } }, root());
    await withFolder(uriOf("inner"), async () => {
      await eventually(sidebarHits, ["inner/a.txt:1 two"]);
      await vscode.window.showTextDocument(uri);
      assert.deepEqual(await sidebarHits(), ["inner/a.txt:1 two"]);
    });
    await eventually(sidebarHits, ["first/inner/a.txt:1 one"]);
  });

  it("may lie on a virtual file system", async () => {
    const registration = vscode.workspace.registerFileSystemProvider(
      "memory",
      new MemoryProvider(),
      { isCaseSensitive: true },
    );
    const folder = vscode.Uri.parse("memory://host/repo");
    await write("terms.txt", "one", folder);
    const uri = await write("docs/a.txt", "one two", folder);
    await useLists({ words: { files: ["terms.txt"] } });
    await withFolder(folder, async () => {
      await eventually(sidebarHits, ["repo/docs/a.txt:1 one"]);
      await write("terms.txt", "two", folder);
      await write("b.txt", "two", folder);
      await eventually(sidebarHits, ["repo/docs/a.txt:1 two", "repo/b.txt:1 two"]);
      await vscode.window.showTextDocument(uri);
      assert.equal((await diagnosticsOf(uri)).length, 1);
    });
    assert.deepEqual(await sidebarHits(), []);
    registration.dispose();
  });
});
