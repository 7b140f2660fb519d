import assert from "node:assert/strict";
import * as vscode from "vscode";
import { cursor, diagnosticsOf, run } from "../support/extension";
import { cleanUp, useTerms } from "../support/workspace";

describe("a window without a folder", () => {
  afterEach(cleanUp);

  it("runs a command before any list exists", async () => {
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ content: "one" }),
    );
    assert.match(await run<string>("termlight.explain"), /no list/);
  });

  it("flags, walks and fixes with the user's lists", async () => {
    await useTerms("one -> 1");
    const document = await vscode.workspace.openTextDocument({ content: "just one" });
    await vscode.window.showTextDocument(document);
    assert.equal((await diagnosticsOf(document.uri)).length, 1);
    await run("termlight.nextHit");
    assert.equal(cursor(), `${document.uri.path}:1:6 one`);
    await run("termlight.fixAll");
    assert.equal(document.getText(), "just 1");
  });
});
