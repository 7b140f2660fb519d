import assert from "node:assert/strict";
import * as vscode from "vscode";
import { cleanUpLists, levels } from "../lists/support";
import { applyQuickFix, cursor, run, termsIn } from "../support/extension";

describe("the list commands without a folder", () => {
  afterEach(cleanUpLists);

  it("keep the lists in the user settings", async () => {
    const document = await vscode.workspace.openTextDocument({ content: "one two three" });
    await vscode.window.showTextDocument(document);
    await run("termlight.createList", { list: "mine", term: "one" });
    await run("termlight.addTerm", { list: "mine", term: "three" });
    assert.deepEqual(await termsIn(document.uri), ["one", "three"]);
    await run("termlight.removeTerm", { term: "one" });
    assert.deepEqual(levels().user, { mine: { terms: ["three"] } });
    await applyQuickFix(document.uri, 0, 9, /^Go to the definition/);
    assert.match(cursor(), /^settings.json:\d+:\d+ "three"$/);
  });
});
