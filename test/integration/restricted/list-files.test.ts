import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import * as vscode from "vscode";
import { eventually, termsIn } from "../support/extension";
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

  it("reads no termlight.json above the workspace, and extends none outside it", async () => {
    const above = await write("../termlight.json", '{ "lists": { "a": { "terms": ["one"] } } }');
    await write("termlight.json", '{ "extends": "..", "lists": { "b": { "terms": ["two"] } } }');
    const { document } = await open("a.txt", "one two");
    await eventually(() => termsIn(document.uri), ["two"]);
    await vscode.workspace.fs.delete(above);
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
