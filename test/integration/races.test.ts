import assert from "node:assert/strict";
import * as vscode from "vscode";
import { diagnosticsOf, eventually, idle, run, termsIn } from "./support/extension";
import { sidebarHits } from "./support/reports";
import {
  cleanUp,
  closeAll,
  configure,
  open,
  replaceText,
  uriOf,
  useTerms,
  write,
} from "./support/workspace";

async function writeTree(folder: string) {
  for (let index = 0; index < 100; index++)
    await write(`${folder}/${index % 10}/${index}.txt`, `one two ${"filler ".repeat(10_000)}`);
}

const termCounts = async () => {
  const terms = (await sidebarHits()).map((hit) => hit.split(" ")[1]);
  return Object.fromEntries(
    [...new Set(terms)].map((term) => [term, terms.filter((one) => one === term).length]),
  );
};

describe("races", () => {
  beforeEach(() => run("termlight.hits.focus"));
  afterEach(async () => {
    await run("workbench.view.explorer");
    await cleanUp();
  });

  it("ends with the last settings when they change during scans", async () => {
    await writeTree("race");
    await configure({ "termlight.problems": "workspace" });
    for (const term of ["one", "none", "one", "two"])
      await configure({ "termlight.lists": { words: { terms: [term] } } });
    assert.deepEqual(await termCounts(), { two: 100 });
    assert.deepEqual(
      (await diagnosticsOf(uriOf("race/0/0.txt"))).map(({ range }) => range.start.character),
      [4],
    );
  });

  it("forgets files that are closed or deleted during a scan", async () => {
    await writeTree("kept");
    await writeTree("deleted");
    const editor = await open("closed.txt", "");
    await replaceText(editor, 0, 0, "one ".repeat(200_000));
    await configure({ "termlight.lists": { words: { terms: ["one"] } } });
    await Promise.all([
      vscode.workspace.fs.delete(uriOf("deleted"), { recursive: true }),
      closeAll(),
    ]);
    await eventually(termCounts, { one: 100 });
    assert.deepEqual(await diagnosticsOf(editor.document.uri), []);
  });

  it("keeps the edits that are made during a compile", async () => {
    await write(
      "many-terms.txt",
      Array.from({ length: 100_000 }, (_, index) => `w${index}x`).join("\n"),
    );
    await useTerms("old");
    const editor = await open("a.txt", "old");
    await configure({ "termlight.lists": { words: { files: ["many-terms.txt"] } } });
    const typed = Array.from({ length: 20 }, (_, index) => `w${index * 5000}x`);
    for (const term of typed) await replaceText(editor, 0, 0, `${term} `);
    assert.deepEqual(await termsIn(editor.document.uri), typed.toReversed());
    assert.equal((await diagnosticsOf(editor.document.uri)).length, 20);
  });

  it("leaves problems only on the last tab after rapid switching", async () => {
    const files = await Promise.all(
      [1, 2, 3, 4, 5].map((count) => write(`tabs/${count}.txt`, "one ".repeat(count))),
    );
    await useTerms("one");
    await Promise.all(
      [...files, ...files, ...files].map((uri) => run("vscode.open", uri, { preview: true })),
    );
    await vscode.window.showTextDocument(files[2]);
    await run("workbench.action.closeOtherEditors");
    await idle();
    assert.deepEqual(
      files.map((uri) => vscode.languages.getDiagnostics(uri).length),
      [0, 0, 3, 0, 0],
    );
    assert.deepEqual(await termCounts(), { one: 15 });
  });
});
