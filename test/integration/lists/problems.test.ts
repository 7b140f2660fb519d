import assert from "node:assert/strict";
import * as vscode from "vscode";
import { diagnosticsOf, eventually, run, termsIn } from "../support/extension";
import { configure, open, replaceText, useLists, write } from "../support/workspace";
import { cleanUpLists, writeSettings } from "./support";

async function linesOf(uri: vscode.Uri) {
  return (await diagnosticsOf(uri))
    .map(({ range, code }) => `${code}:${range.start.line + 1}`)
    .sort();
}

describe("problems in a list", () => {
  afterEach(cleanUpLists);

  it("follow a list file as it is edited, while its last good version stays in force", async () => {
    const list = await open("terms.json", '[\n"one",\n{ "pattern": "a(" }\n]');
    await useLists({ words: { files: ["*/terms.json"] } });
    const { uri } = list.document;
    assert.deepEqual(await linesOf(uri), ["words:3"]);
    await replaceText(list, 1, 1, "\n");
    assert.deepEqual(await linesOf(uri), ["words:4"]);
    await replaceText(list, 0, 100, '[\n"two" "three"\n]');
    assert.deepEqual(await linesOf(uri), ["words:2"]);
    assert.equal((await diagnosticsOf(uri))[0].severity, vscode.DiagnosticSeverity.Error);
    assert.deepEqual(await termsIn((await open("a.txt", "one two")).document.uri), ["one"]);
  });

  it("follow an unopened list file on disk, as the open editors do", async () => {
    const uri = await write("terms.txt", "one -> 1\none -> uno\n");
    await useLists({ words: { files: ["terms.txt"] } });
    const { document } = await open("a.txt", "one two");
    assert.deepEqual(await linesOf(uri), ["words:2"]);
    await write("terms.txt", "two\n");
    await eventually(() => linesOf(uri), []);
    assert.deepEqual(await termsIn(document.uri), ["two"]);
  });

  it("stand on their key in the settings, also before these are saved", async () => {
    const text =
      '{ "termlight.lists": {\n"a": { "severity": "loud" },\n"b": { "files": [\n"missing.txt"] } } }';
    const uri = await writeSettings(text);
    assert.deepEqual(await linesOf(uri), ["a:2", "b:4"]);
    const editor = await vscode.window.showTextDocument(uri);
    await run("workbench.action.files.revert");
    await replaceText(editor, 0, 0, "\n");
    assert.deepEqual(await linesOf(uri), ["a:3", "b:5"]);
    await replaceText(editor, 1, 200, text.replace('"loud" }', '"hint" }, "c": { "terms": [7] }'));
    assert.deepEqual(await linesOf(uri), ["b:5", "c:3"]);
    await run("workbench.action.files.revert");
    assert.deepEqual(await linesOf(uri), ["a:2", "b:4"]);
  });

  it("stand in the user settings when the fault is there", async () => {
    const workspace = await writeSettings('{ "termlight.lists": { "a": { "terms": ["one"] } } }');
    await configure(
      { "termlight.lists": { a: { match: "fuzzy" } } },
      undefined,
      vscode.ConfigurationTarget.Global,
    );
    await run("workbench.action.openSettingsJson");
    const { document } = vscode.window.activeTextEditor!;
    const marked = async () =>
      (await diagnosticsOf(document.uri)).map(({ range }) => document.getText(range));
    await eventually(marked, ['"match"']);
    assert.deepEqual(await linesOf(workspace), []);
  });
});
