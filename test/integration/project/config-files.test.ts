import assert from "node:assert/strict";
import * as vscode from "vscode";
import { describeHit, MONOREPO_FILES, MONOREPO_HITS } from "../../unit/project/monorepo";
import { MONOREPO_SETTINGS } from "../../unit/project/monorepo";
import { select } from "../lists/support";
import { commandLineHits, editorHits } from "../support/command-line";
import { applyQuickFix, cursor, eventually, idle, run, termsIn } from "../support/extension";
import { exported } from "../support/reports";
import { cleanUp, configure, read, replaceText, uriOf, write } from "../support/workspace";

const show = (path: string) => vscode.window.showTextDocument(uriOf(path), { preview: false });
const writeJson = (path: string, value: unknown) => write(path, JSON.stringify(value, null, 2));
const listsIn = async (path: string) => JSON.parse(await read(uriOf(path))).lists;
const messagesOf = (uri: vscode.Uri) =>
  vscode.languages.getDiagnostics(uri).map((one) => one.message);

async function workspaceHits() {
  const { hits } = JSON.parse(await exported("json"));
  return hits.map((hit) => describeHit(hit.file, hit)).sort();
}

describe("termlight.json", () => {
  afterEach(cleanUp);

  // The window opens with these two files and no settings, so this test has to come first.
  it("starts Termlight, even from deep in the workspace @node", async () => {
    assert.deepEqual(await termsIn(uriOf("packages/a/a.md")), ["bad"]);
  });

  it("gives a monorepo the hits of the command line, with files closed and open @node", async () => {
    // When it runs alone, the files that the window opened with are still there.
    await cleanUp();
    for (const [path, text] of Object.entries(MONOREPO_FILES)) await write(path, text);
    await configure(MONOREPO_SETTINGS);
    await eventually(workspaceHits, MONOREPO_HITS);
    for (const path of [
      ...["drafts/a.md", "shared/widgets.txt", "shared/base.json", "vendor/other/a.md"],
      ...["packages/app/docs/a.md", "packages/app/build/a.md", "packages/lib/tools/a.md"],
    ])
      await show(path);
    await idle();
    assert.deepEqual(await workspaceHits(), MONOREPO_HITS);
    assert.deepEqual(await editorHits(), await commandLineHits());
  });

  it("is followed as it is created, edited, extended and deleted", async () => {
    await run("termlight.rescan");
    const [closed, open] = [await write("p/a.md", "one two"), await write("p/b.md", "one two")];
    await show("p/b.md");
    const expect = (...terms: string[]) =>
      eventually(() => Promise.all([closed, open].map(termsIn)), [terms, terms]);
    const config = await writeJson("p/termlight.json", { lists: { a: { terms: ["one"] } } });
    await expect("one");

    const editor = await show("p/termlight.json");
    const start = editor.document.getText().indexOf("one");
    await replaceText(editor, start, start + 3, "two");
    await expect("two");
    await run("workbench.action.revertAndCloseActiveEditor");
    await expect("one");

    await writeJson("p/termlight.json", { extends: "../shared/base.json" });
    await eventually(
      () => messagesOf(config),
      ['Cannot extend "../shared/base.json". The file does not exist.'],
    );
    await writeJson("shared/base.json", { lists: { a: { terms: ["one", "two"] } } });
    await expect("one", "two");
    await eventually(() => messagesOf(config), []);
    await vscode.workspace.fs.delete(config);
    await expect();
  });

  it("takes comments, and is completed and validated by the schema @node", async () => {
    const uri = await write("s/termlight.json", '// Ours\n{ "root": 1, "lists": { "a": {  } }, }');
    await show("s/termlight.json");
    const fromSchema = () => messagesOf(uri).filter((text) => !text.includes("must be"));
    await eventually(fromSchema, ['Incorrect type. Expected "boolean".']);
    const position = new vscode.Position(1, 31);
    const { items } = await run<vscode.CompletionList>(
      "vscode.executeCompletionItemProvider",
      uri,
      position,
    );
    assert.ok(items.some(({ label }) => label === "caseSensitive"));
  });

  it("gets the changes of the list commands where each list is defined", async () => {
    await writeJson("shared/base.json", { lists: { base: { terms: ["one"] } } });
    await writeJson("termlight.json", { extends: "./shared/base.json" });
    await writeJson("c/termlight.json", { lists: { own: { terms: ["two"] } } });
    await write("shared/more.txt", "five\n");
    const uri = await write("c/a.md", "one two three four five six");
    await show("c/a.md");
    await eventually(() => termsIn(uri), ["one", "two"]);
    await run("termlight.addTerm", { list: "base", term: "three" });
    await run("termlight.addTerm", { list: "own", term: "four" });
    await run("termlight.removeTerm", { list: "own", term: "two" });
    await run("termlight.importList", { list: "own", file: "shared/more.txt" });
    await run("termlight.createList", { list: "new", term: "six" });
    await run("termlight.disableList", { list: "base" });
    assert.deepEqual(await listsIn("shared/base.json"), {
      base: { terms: ["one", "three"], enabled: false },
    });
    assert.deepEqual(await listsIn("c/termlight.json"), {
      own: { terms: ["four"], files: ["../shared/more.txt"] },
      new: { terms: ["six"] },
    });
    assert.deepEqual(await termsIn(uri), ["four", "five", "six"]);
    await applyQuickFix(uri, 0, 15, /Go to the definition/);
    assert.match(cursor(), /^termlight.json:\d+:\d+ "four"$/);
  });

  it("overrides an installed package in the project's file, with the inherited items", async () => {
    const installed = {
      "node_modules/p/termlight.json": JSON.stringify({
        lists: { p: { terms: ["one", "two"], files: ["t.txt"], allow: ["one more"] } },
      }),
      "node_modules/p/t.txt": "three\nfour\n",
    };
    for (const [path, text] of Object.entries(installed)) await write(path, text);
    await writeJson("termlight.json", { extends: "p" });
    await write("own.txt", "six\n");
    const uri = await write("installed.md", "one more, two, three, four, five, six, one");
    const editor = await show("installed.md");
    await eventually(() => termsIn(uri), ["two", "three", "four", "one"]);
    await run("termlight.removeTerm", { list: "p", term: "two" });
    await run("termlight.addTerm", { list: "p", term: "five" });
    select(editor, "three");
    await run("termlight.removeTerm");
    await run("termlight.importList", { list: "p", file: "own.txt" });
    assert.deepEqual(await termsIn(uri), ["four", "five", "six", "one"]);
    await run("termlight.disableList", { list: "p" });
    assert.deepEqual((await listsIn("termlight.json")).p, {
      terms: ["one", "five"],
      allow: ["one more", "three"],
      files: ["node_modules/p/t.txt", "own.txt"],
      enabled: false,
    });
    for (const [path, text] of Object.entries(installed))
      assert.equal(await read(uriOf(path)), text);
  });
});
