import assert from "node:assert/strict";
import * as vscode from "vscode";
import { eventually, idle, run, termlight, termsIn } from "./support/extension";
import { warnings } from "./support/observed";
import {
  cleanUp,
  closeAll,
  configure,
  open,
  replaceText,
  uriOf,
  useLists,
  useTerms,
  write,
} from "./support/workspace";

describe("settings and list files", () => {
  afterEach(cleanUp);

  it("merges lists from user and workspace settings", async () => {
    const user = { mine: { terms: ["one"] }, other: { terms: ["two"] } };
    await configure({ "termlight.lists": user }, undefined, vscode.ConfigurationTarget.Global);
    await useLists({ other: { enabled: false }, team: { terms: ["three"] } });
    const { document } = await open("a.txt", "one two three");
    assert.deepEqual(await termsIn(document.uri), ["one", "three"]);
  });

  it("keeps the other lists working beside a bad one, and tells of it once", async () => {
    await useLists({ broken: { terms: ["one"], severity: "loud" }, good: { terms: ["two"] } });
    const { document } = await open("a.txt", "two");
    assert.deepEqual(await termsIn(document.uri), ["two"]);
    await run("termlight.rescan");
    await idle();
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /"broken".*"severity"/);
  });

  it("lets no list name put a link into that message", async () => {
    await useLists({ "[a](command:b)": { severity: "loud" } });
    assert.match(warnings[0], /command:b/);
    assert.doesNotMatch(warnings[0], /\]\(/);
  });

  it("takes any text as the name of a list", async () => {
    const names = ["a.b", "a", "constructor", "toJSON", "[markdown]", "with space", "__proto__"];
    const lists = names.map((name) => `"${name}": { "terms": ["__proto__"] }`);
    const uri = await write("a.txt", "__proto__");
    const listsHit = async () => (await termlight()).hits(uri).map(({ list }) => list);
    try {
      await write(".vscode/settings.json", `{ "termlight.lists": { ${lists.join()} } }`);
      await eventually(listsHit, names);
      await write(".vscode/settings.json", `{ "termlight.lists": { ${lists.at(-1)} } }`);
      await eventually(listsHit, ["__proto__"]);
    } finally {
      await write(".vscode/settings.json", "{}");
    }
    await eventually(listsHit, []);
  });

  it("follows a list file that is created, changed, and deleted with its folder", async () => {
    await useLists({ words: { files: ["terms/*.txt"] } });
    const { document } = await open("a.txt", "one two");
    await write("terms/a.txt", "one");
    await eventually(() => termsIn(document.uri), ["one"]);
    await write("terms/a.txt", "two");
    await eventually(() => termsIn(document.uri), ["two"]);
    await vscode.workspace.fs.rename(uriOf("terms"), uriOf("elsewhere"));
    await eventually(() => termsIn(document.uri), []);
  });

  it("follows a list file outside the workspace", async () => {
    await write("../shared-terms/a.txt", "one");
    await useLists({ words: { files: ["../shared-terms/a.txt"] } });
    const { document } = await open("a.txt", "one two");
    assert.deepEqual(await termsIn(document.uri), ["one"]);
    await write("../shared-terms/a.txt", "two");
    await eventually(() => termsIn(document.uri), ["two"]);
  });

  it("uses unsaved edits to a list file until they are discarded", async () => {
    const list = await write("unsaved-terms.txt", "one");
    const file = await write("a.txt", "one two");
    await useLists({ words: { files: ["unsaved-terms.txt"] } });
    await replaceText(await vscode.window.showTextDocument(list), 0, 3, "two");
    assert.deepEqual(await termsIn(file), ["two"]);
    await closeAll();
    assert.deepEqual(await termsIn(file), ["one"]);
  });

  it("flags nothing in list files", async () => {
    const list = await write("own-terms.txt", "one");
    await useLists({ words: { files: ["own-terms.txt"] } });
    assert.deepEqual(await termsIn(list), []);
    await vscode.window.showTextDocument(list);
    assert.deepEqual(await termsIn(list), []);
  });

  for (const command of [
    "openWorkspaceSettingsFile",
    "openSettingsJson",
    "openRemoteSettingsFile",
  ]) {
    it(`flags nothing in the settings file of ${command}`, async function () {
      if (command.includes("Remote") && !vscode.env.remoteName) this.skip();
      await useLists({ words: { terms: ["{"] } });
      await run(`workbench.action.${command}`);
      await eventually(
        () => vscode.window.activeTextEditor?.document.uri.path.endsWith("settings.json"),
        true,
      );
      const editor = vscode.window.activeTextEditor!;
      await replaceText(editor, 0, 0, "// {\n");
      assert.deepEqual(await termsIn(editor.document.uri), []);
    });
  }

  it("uses the default for an invalid setting", async () => {
    await configure({ "termlight.include": "*.md", "termlight.maxFileSize": -1 });
    await useTerms("one");
    assert.deepEqual(await termsIn((await open("a.txt", "one")).document.uri), ["one"]);
  });
});
