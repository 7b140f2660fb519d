import assert from "node:assert/strict";
import { chmodSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import * as vscode from "vscode";
import { utf16 } from "./support/bytes";
import { eventually, termlight, termsIn } from "./support/extension";
import { sidebarHits, skippedFiles } from "./support/reports";
import {
  cleanUp,
  closeAll,
  configure,
  replaceText,
  root,
  uriOf,
  useTerms,
  write,
} from "./support/workspace";

const { fs } = vscode.workspace;

/** On Linux, VS Code never watches a subfolder that is created in the same instant as its parent. */
async function createWatchedFolder(name: string) {
  const probe = await write(`${name}/probe.txt`, "one");
  await eventually(() => termsIn(probe), ["one"]);
  await fs.delete(probe);
}

describe("the workspace scan", () => {
  afterEach(cleanUp);

  it("gives unopened files the hits that they have when open", async () => {
    const uri = await write("mixed.txt", "\uFEFFone\r\ntwo\none\r\n");
    await useTerms("one -> 1");
    const unopened = (await termlight()).hits(uri);
    assert.equal(unopened.length, 2);
    await vscode.window.showTextDocument(uri);
    assert.deepEqual((await termlight()).hits(uri), unopened);
  });

  it("honours include, exclude, files.exclude and nested ignore files", async () => {
    for (const path of [
      "a.txt",
      "a.log",
      "hidden.txt",
      "node_modules/a.txt",
      "sub/a.txt",
      "sub/ignored.txt",
      "ignored.txt",
    ]) {
      await write(path, "one");
    }
    await write("sub/.gitignore", "ignored.txt");
    await configure({ "termlight.include": ["**/*.txt"], "files.exclude": { "hidden.txt": true } });
    await useTerms("one");
    assert.deepEqual(await sidebarHits(), ["sub/a.txt:1 one", "a.txt:1 one", "ignored.txt:1 one"]);
    await configure({ "termlight.useIgnoreFiles": false });
    assert.deepEqual(await termsIn(uriOf("sub/ignored.txt")), ["one"]);
  });

  it("decodes UTF-16 and files.encoding", async () => {
    const wide = await write("utf16.txt", Uint8Array.from(utf16("\ufeffcafé")));
    const latin = await write("latin.txt", new Uint8Array([0x63, 0x61, 0x66, 0xe9]));
    await useTerms("café");
    assert.deepEqual([await termsIn(wide), await termsIn(latin)], [["café"], []]);
    await configure({ "files.encoding": "windows1252" });
    assert.deepEqual([await termsIn(wide), await termsIn(latin)], [["café"], ["café"]]);
  });

  it("shows what it skipped and why", async () => {
    await write("logo.png", new Uint8Array([0x89, 0, 0, 0, 1, 0x6f, 0x6e, 0x65, 0, 0, 7]));
    await write("large.txt", "one ".repeat(1000));
    await write("node_modules/a.txt", "one");
    await configure({ "termlight.maxFileSize": 0.001 });
    await useTerms("one");
    const expected = [
      /logo.png: a binary/,
      /large.txt: .*maxFileSize/,
      /node_modules: .*termlight.exclude/,
    ];
    await eventually(async () => {
      const report = await skippedFiles();
      return expected.filter((line) => !line.test(report));
    }, []);
    assert.deepEqual(await sidebarHits(), []);
  });

  it("survives link loops, broken links and unreadable files @node", async () => {
    await write("loop/a.txt", "one");
    chmodSync((await write("locked.txt", "")).fsPath, 0);
    symlinkSync(root().fsPath, uriOf("loop/back").fsPath, "junction");
    symlinkSync("self", uriOf("loop/self").fsPath);
    symlinkSync("missing", uriOf("loop/broken").fsPath);
    await useTerms("one");
    assert.deepEqual(await sidebarHits(), ["loop/a.txt:1 one"]);
  });

  it("lets a buffer override the disk until it is closed unsaved", async () => {
    const uri = await write("buffer.txt", "one");
    await useTerms("one", "two");
    await replaceText(await vscode.window.showTextDocument(uri), 0, 3, "\ntwo");
    assert.deepEqual(await sidebarHits(), ["buffer.txt:2 two"]);
    await closeAll();
    assert.deepEqual(await sidebarHits(), ["buffer.txt:1 one"]);
  });

  it("knows a saved file as soon as it is closed", async () => {
    const uri = await write("saved.txt", "one");
    await useTerms("one", "two");
    const editor = await vscode.window.showTextDocument(uri);
    await replaceText(editor, 0, 3, "two");
    await editor.document.save();
    await closeAll();
    assert.deepEqual(await termsIn(uri), ["two"]);
  });

  it("follows files and folders that are created, changed, renamed and deleted", async () => {
    await useTerms("one", "two");
    await createWatchedFolder("a");
    await write("a/b/c.txt", "one");
    await eventually(sidebarHits, ["a/b/c.txt:1 one"]);
    await write("a/b/c.txt", "two");
    await eventually(sidebarHits, ["a/b/c.txt:1 two"]);
    await fs.rename(uriOf("a/b/c.txt"), uriOf("a/b/d.txt"));
    await eventually(sidebarHits, ["a/b/d.txt:1 two"]);
    await fs.rename(uriOf("a"), uriOf("z"));
    await eventually(sidebarHits, ["z/b/d.txt:1 two"]);
    await fs.delete(uriOf("z"), { recursive: true });
    await eventually(sidebarHits, []);
  });

  it("follows an edit to .gitignore", async () => {
    const uri = await write("build/a.txt", "one");
    await useTerms("one");
    await write(".gitignore", "build/");
    await eventually(() => termsIn(uri), []);
    await write(".gitignore", "");
    await eventually(() => termsIn(uri), ["one"]);
  });

  it("follows thousands of files that change at once @node", async () => {
    await useTerms("one", "two");
    await createWatchedFolder("branch");
    const paths = Array.from(
      { length: 2000 },
      (_, index) => uriOf(`branch/${index % 20}/${index}.txt`).fsPath,
    );
    for (let index = 0; index < 20; index++)
      mkdirSync(uriOf(`branch/${index}`).fsPath, { recursive: true });
    for (const path of paths) writeFileSync(path, "one");
    await eventually(async () => (await sidebarHits()).length, 2000);
    paths.forEach((path, index) => (index < 1000 ? writeFileSync(path, "two") : rmSync(path)));
    await eventually(
      async () => (await sidebarHits()).map((hit) => hit.split(" ")[1]),
      Array(1000).fill("two"),
    );
  });

  it("leaves unopened files alone when termlight.scanWorkspace is off", async () => {
    const uri = await write("unscanned.txt", "one");
    await useTerms("one");
    await configure({ "termlight.scanWorkspace": false });
    assert.deepEqual(await sidebarHits(), []);
    await vscode.window.showTextDocument(uri);
    assert.deepEqual(await sidebarHits(), ["unscanned.txt:1 one"]);
  });
});
