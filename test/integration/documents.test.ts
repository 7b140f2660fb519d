import assert from "node:assert/strict";
import * as vscode from "vscode";
import { compile } from "../../src/library";
import { diagnosticsOf, idle, run, termlight, termsIn } from "./support/extension";
import {
  cleanUp,
  closeAll,
  configure,
  open,
  replaceText,
  useLists,
  useTerms,
  write,
} from "./support/workspace";

describe("open documents", () => {
  afterEach(cleanUp);

  it("finds nothing without lists", async () => {
    const { document } = await open("a.txt", "whitelist");
    assert.deepEqual(await termsIn(document.uri), []);
    assert.deepEqual(await diagnosticsOf(document.uri), []);
  });

  it("flags a term as it is typed, and lets go when it is deleted", async () => {
    await useTerms("whitelist -> allowlist");
    const { document } = await open("a.txt", "");
    for (const text of "A Whitelist") await run("type", { text });
    await idle();
    assert.deepEqual((await termlight()).hits(document.uri), [
      {
        list: "words",
        term: "whitelist",
        start: 2,
        end: 11,
        severity: "warning",
        replacements: ["Allowlist"],
      },
    ]);
    assert.equal((await termlight()).hits(document.uri)[0].fix, "safe");
    await run("deleteLeft");
    assert.deepEqual(await termsIn(document.uri), []);
    assert.deepEqual(await diagnosticsOf(document.uri), []);
  });

  it("agrees with a fresh scan after several cursors, paste, undo and new line ends", async () => {
    const lists = { words: { terms: ["ab", "man hours"] } };
    await useLists(lists);
    const editor = await open("a.txt", "a man\nhours a\na x\n");
    const steps = [
      () => {
        editor.selections = [
          [2, 1],
          [0, 1],
          [1, 7],
        ].map(([line, at]) => new vscode.Selection(line, at, line, at));
        return run("type", { text: "b" });
      },
      () => run("paste", { text: " man\nhours ab" }),
      () => editor.edit((edit) => edit.setEndOfLine(vscode.EndOfLine.CRLF)),
      () => run("undo"),
      () => run("undo"),
      () => run("undo"),
      () => run("redo"),
    ];
    for (const step of steps) {
      await step();
      await idle();
      assert.deepEqual(
        (await termlight()).hits(editor.document.uri),
        compile(lists).scan(editor.document.getText()),
      );
    }
    assert.equal(editor.document.getText().match(/ab man\n/g)?.length, 4);
  });

  for (const [shape, separator] of [
    ["many lines", "\r\n"],
    ["one line", " "],
  ]) {
    it(`follows edits in megabytes of text on ${shape}, from the moment it opens`, async () => {
      const lists = { words: { terms: ["whitelist"] } };
      await useLists(lists);
      const editor = await open(
        "big.txt",
        `Some 😀 words on the whitelist, and a few others${separator}`.repeat(60_000),
      );
      await replaceText(editor, 2_500_000, 2_500_003, " whitelist ");
      await replaceText(editor, 10, 1_500_000, " whitelist ");
      await replaceText(editor, 0, 0, "whitelist ".repeat(150_000));
      await idle();
      const starts = (hits: { start: number }[]) => hits.map((hit) => hit.start).join();
      const hits = (await termlight()).hits(editor.document.uri);
      assert.ok(starts(hits) === starts(compile(lists).scan(editor.document.getText())));
    });
  }

  it("applies a change of settings at once", async () => {
    await useTerms("one");
    const { document } = await open("a.txt", "one two");
    await useTerms("two");
    assert.deepEqual(await termsIn(document.uri), ["two"]);
    await useLists({ words: { terms: ["two"], enabled: false } });
    assert.deepEqual(await termsIn(document.uri), []);
    assert.deepEqual(await diagnosticsOf(document.uri), []);
  });

  it("follows the language of a document, and termlight.enabled for that language", async () => {
    await useLists({ all: { terms: ["one"] }, python: { terms: ["two"], languages: ["python"] } });
    const { document } = await open("a.txt", "one two");
    assert.deepEqual(await termsIn(document.uri), ["one"]);
    await vscode.languages.setTextDocumentLanguage(document, "python");
    assert.deepEqual(await termsIn(document.uri), ["one", "two"]);
    await configure({ "termlight.enabled": false }, { languageId: "python" });
    assert.deepEqual(await termsIn(document.uri), []);
  });

  it("applies termlight.exclude and a list's globs to open files", async () => {
    await useLists({ all: { terms: ["one"] }, docs: { terms: ["two"], include: ["**/*.md"] } });
    const markdown = await open("a.md", "one two");
    const text = await open("a.txt", "one two");
    assert.deepEqual(await termsIn(markdown.document.uri), ["one", "two"]);
    assert.deepEqual(await termsIn(text.document.uri), ["one"]);
    await configure({ "termlight.exclude": ["**/*.md"] });
    assert.deepEqual(await termsIn(markdown.document.uri), []);
  });

  it("checks untitled documents and files outside the folder", async () => {
    await useTerms("one");
    const untitled = await vscode.workspace.openTextDocument({ content: "one" });
    await vscode.window.showTextDocument(untitled);
    const outside = await write("../outside.txt", "one");
    await vscode.window.showTextDocument(outside);
    assert.equal((await diagnosticsOf(untitled.uri)).length, 1);
    assert.equal((await diagnosticsOf(outside)).length, 1);
    await closeAll();
    assert.deepEqual(await termsIn(untitled.uri), []);
    assert.deepEqual(await diagnosticsOf(outside), []);
  });

  it("leaves alone documents that are opened unseen, and those of other schemes", async () => {
    await useTerms("one");
    const unseen = await write("unseen.txt", "one");
    await vscode.workspace.openTextDocument(unseen);
    const provider = vscode.workspace.registerTextDocumentContentProvider("history", {
      provideTextDocumentContent: () => "one",
    });
    await vscode.window.showTextDocument(unseen.with({ scheme: "history" }));
    assert.deepEqual(await diagnosticsOf(unseen), []);
    assert.deepEqual(await termsIn(unseen.with({ scheme: "history" })), []);
    provider.dispose();
  });
});
