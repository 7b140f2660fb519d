import assert from "node:assert/strict";
import * as vscode from "vscode";
import { diagnosticsOf, eventually, termsIn } from "./support/extension";
import { cleanUp, closeAll, configure, open, useLists, useTerms, write } from "./support/workspace";

describe("diagnostics", () => {
  afterEach(cleanUp);

  it("carry the range, message, severity and list of each hit", async () => {
    await useLists({
      a: { terms: ["one"], severity: "error", message: "No {text} here" },
      b: { terms: ["two", { term: "three", severity: "hint" }], severity: "information" },
      c: { terms: ["four"], severity: "none" },
    });
    const { document } = await open("a.txt", "four\nOne two three");
    const diagnostics = await diagnosticsOf(document.uri);
    assert.deepEqual(
      diagnostics.map(({ range, code, severity }) => [
        document.getText(range),
        code,
        vscode.DiagnosticSeverity[severity],
      ]),
      [
        ["One", "a", "Error"],
        ["two", "b", "Information"],
        ["three", "b", "Hint"],
      ],
    );
    assert.equal(diagnostics[0].message, "No One here");
  });

  it("stop at the cap with a note, which hits of severity none do not count towards", async () => {
    await useLists({ a: { terms: ["one"] }, b: { terms: ["two"], severity: "none" } });
    await configure({ "termlight.maxProblemsPerFile": 3 });
    const { document } = await open("a.txt", "two ".repeat(2000) + "one ".repeat(5));
    const capped = await diagnosticsOf(document.uri);
    assert.deepEqual(
      capped.map(({ code }) => code),
      ["a", "a", "a", undefined],
    );
    assert.match(capped[3].message, /only 3 of the 2,005 hits.*maxProblemsPerFile/);
    assert.equal((await termsIn(document.uri)).length, 2005);
    await configure({ "termlight.maxProblemsPerFile": 5 });
    assert.deepEqual(
      (await diagnosticsOf(document.uri)).map(({ code }) => code),
      [..."aaaaa"],
    );
  });

  it("keep room for the note within VS Code's own limit", async () => {
    await useTerms("one");
    await configure({ "termlight.maxProblemsPerFile": 5000 });
    const { document } = await open("a.txt", "one ".repeat(3000));
    const diagnostics = await diagnosticsOf(document.uri);
    assert.equal(diagnostics.length, 1000);
    assert.match(diagnostics[999].message, /only 999 of the 3,000 hits/);
  });

  it("say that an open file is too large to check", async () => {
    await useTerms("one");
    await configure({ "termlight.maxFileSize": 0.001 });
    const { document } = await open("a.txt", "one ".repeat(1000));
    const diagnostics = await diagnosticsOf(document.uri);
    assert.equal(diagnostics.length, 1);
    assert.match(diagnostics[0].message, /not checked.*maxFileSize/);
  });

  it("go when the tab closes", async () => {
    await useTerms("one");
    const { document } = await open("a.txt", "one");
    assert.equal((await diagnosticsOf(document.uri)).length, 1);
    await closeAll();
    assert.deepEqual(await diagnosticsOf(document.uri), []);
  });

  it("cover unopened files while termlight.problems is workspace", async () => {
    const files = await Promise.all(
      Array.from({ length: 50 }, (_, index) => write(`many/${index}.txt`, "x one\n".repeat(100))),
    );
    const counts = () => new Set(files.map((uri) => vscode.languages.getDiagnostics(uri).length));
    await useTerms("one");
    assert.deepEqual(counts(), new Set([0]));
    await configure({ "termlight.problems": "workspace" });
    assert.deepEqual((await diagnosticsOf(files[7]))[99].range, new vscode.Range(99, 2, 99, 5));
    assert.deepEqual(counts(), new Set([100]));
    await vscode.workspace.fs.delete(files[0]);
    await eventually(counts, new Set([0, 100]));
    await configure({ "termlight.problems": "openFiles" });
    await eventually(counts, new Set([0]));
  });
});
