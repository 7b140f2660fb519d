import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import * as vscode from "vscode";
import { termsIn } from "../support/extension";
import { sidebarHits } from "../support/reports";
import { cleanUp, open, root, uriOf, useLists, write } from "../support/workspace";

describe("Restricted Mode", () => {
  beforeEach(() => assert.equal(vscode.workspace.isTrusted, false));
  afterEach(cleanUp);

  it("reads list files only from inside the workspace", async () => {
    const outside = await write("../outside.txt", "three");
    await write("inside.txt", "two");
    await useLists({
      a: { terms: ["one"], files: ["inside.txt"] },
      b: { files: ["../outside.txt", outside.path, "../*.txt"] },
    });
    const { document } = await open("a.txt", "one two three");
    assert.deepEqual(await termsIn(document.uri), ["one", "two"]);
  });

  it("follows no link out of the workspace @node", async () => {
    symlinkSync((await write("../linked.txt", "one")).fsPath, uriOf("link.txt").fsPath);
    symlinkSync(uriOf("..", root()).fsPath, uriOf("up").fsPath, "junction");
    await write("a.txt", "one two");
    await useLists({ a: { files: ["link.txt", "up/linked.txt"] }, b: { terms: ["two"] } });
    assert.deepEqual(await sidebarHits(), ["a.txt:1 two"]);
    await useLists({ b: { terms: ["one"] } });
    assert.deepEqual(await sidebarHits(), ["a.txt:1 one"]);
  });
});
