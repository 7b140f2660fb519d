import assert from "node:assert/strict";
import * as vscode from "vscode";
import { homeFolder } from "../../src/editor/model/host";
import { UriFileSystem } from "../../src/editor/model/uri-file-system";
import { termsIn } from "./support/extension";
import { cleanUp, open, useLists } from "./support/workspace";

describe("languages without their extension", () => {
  afterEach(cleanUp);

  it("are known by name, unless plain text was chosen", async () => {
    await useLists({ words: { terms: ["one", "two"], scope: ["comments"] } });
    const kotlin = (await open("a.kt", "one() // two")).document;
    assert.equal(kotlin.languageId, "plaintext");
    assert.deepEqual(await termsIn(kotlin.uri), ["two"]);

    const python = (await open("a.py", "one() # two")).document;
    assert.deepEqual(await termsIn(python.uri), ["two"]);
    await vscode.languages.setTextDocumentLanguage(python, "plaintext");
    assert.deepEqual(await termsIn(python.uri), []);
  });
});

describe("the home folder", () => {
  it("keeps its host, on a network share and beside a workspace on one", () => {
    const variable = process.platform === "win32" ? "USERPROFILE" : "HOME";
    const before = process.env[variable];
    try {
      for (const workspace of ["/c:/w", "//server/share/w", "//other/share/w"]) {
        for (const home of ["//server/homes/a", "/c:/Users/a"]) {
          process.env[variable] = home;
          const folder = vscode.Uri.file(workspace);
          const uri = new UriFileSystem(folder).toUri(homeFolder(folder));
          assert.equal(uri.toString(), vscode.Uri.file(home).toString());
        }
      }
    } finally {
      process.env[variable] = before;
    }
  });
});
