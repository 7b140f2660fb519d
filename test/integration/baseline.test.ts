import assert from "node:assert/strict";
import * as vscode from "vscode";
import { commandLineHits } from "./support/command-line";
import { diagnosticsOf, eventually, idle, quickFixesAt, run } from "./support/extension";
import { sidebarHits } from "./support/reports";
import { cleanUp, configure, open, read, replaceText, root, uriOf } from "./support/workspace";
import { useLists, useTerms, write } from "./support/workspace";

const FILE = ".termlight-baseline.json";
const OLD = "The first paragraph has a bad word in it.\n\nA second one ends with something bad.\n";

const places = async (uri: vscode.Uri) =>
  (await diagnosticsOf(uri)).map(
    ({ range: { start } }) => `${start.line + 1}:${start.character + 1}`,
  );

describe("The baseline in the editor", () => {
  afterEach(cleanUp);

  it("shows the same new hits as the command line @node", async () => {
    await configure({ "termlight.problems": "workspace" });
    await useTerms("bad");
    const closed = await write("closed.md", "Quite bad too.\n");
    const editor = await open("a.md", OLD);
    const { document } = editor;
    await eventually(() => places(closed), ["1:7"]);
    await run("termlight.acceptCurrentHits");
    assert.deepEqual([await places(document.uri), await places(closed)], [[], []]);
    assert.deepEqual(await commandLineHits(), []);

    await replaceText(editor, 0, 25, "Here is a bad start.\n\nThe first\n  paragraph has\n  a");
    assert.deepEqual(await places(document.uri), ["1:11"]);
    assert.equal((await sidebarHits()).length, 1);
    await run("termlight.showKnownHits");
    assert.equal((await sidebarHits()).length, 4);
    await run("termlight.hideKnownHits");
    await document.save();
    const renamed = uriOf("renamed.md");
    await vscode.workspace.fs.rename(closed, renamed);
    await vscode.window.showTextDocument(renamed, { preview: false });
    assert.deepEqual(await places(renamed), []);
    const fresh = (await commandLineHits()).map((hit) => JSON.parse(hit));
    assert.deepEqual(
      fresh.map(({ line, column }) => `${line}:${column}`),
      ["1:11"],
    );

    await vscode.workspace.fs.delete(uriOf(FILE));
    await eventually(() => places(document.uri), ["1:11", "5:5", "7:34"]);
  });

  it("accepts no hit of a list from the user settings", async () => {
    const personal = { "termlight.lists": { mine: { terms: ["second"] } } };
    await configure(personal, undefined, vscode.ConfigurationTarget.Global);
    await useTerms("bad");
    const { document } = await open("a.md", OLD);
    await run("termlight.acceptCurrentHits");
    assert.deepEqual(await places(document.uri), ["3:3"]);
    assert.doesNotMatch(await read(uriOf(FILE)), /mine|second/);
  });

  it("shows a conflict in the file as its problem", async () => {
    await useTerms("bad");
    const uri = await write(FILE, "{\n<<<<<<< HEAD\n");
    await eventually(() => places(uri), ["2:1"]);
  });
});

describe("More places where terms hide", () => {
  afterEach(cleanUp);

  it("fades a directive once it silences nothing", async () => {
    await useTerms("bad");
    const editor = await open("a.js", "// termlight-disable-next-line\n// bad\n");
    const { document } = editor;
    assert.deepEqual(await diagnosticsOf(document.uri), []);
    await replaceText(editor, 34, 37, "good");
    const [{ range, tags, severity }] = await diagnosticsOf(document.uri);
    assert.deepEqual(
      [document.getText(range), tags, severity],
      [
        "termlight-disable-next-line",
        [vscode.DiagnosticTag.Unnecessary],
        vscode.DiagnosticSeverity.Hint,
      ],
    );
  });

  it("lists the hits in the names of an open file and its folder", async () => {
    await useLists({ words: { terms: ["bad -> good"], fileNames: true } });
    const { document } = await open("bad-docs/my_bad.md", "Fine.\n");
    for (const uri of [document.uri, vscode.Uri.joinPath(document.uri, "..")]) {
      const messages = (await diagnosticsOf(uri)).map(({ message }) => message);
      assert.deepEqual(messages, ['Use "good" instead of "bad". (in the name)']);
    }
  });

  it("lists the hits in names in the sidebar, walks past them, and follows a rename", async () => {
    await useLists({ words: { terms: ["bad -> good"], fileNames: true } });
    const file = await write("bad-docs/my_bad.md", "Fine.\nSo bad.\n");
    await write("z.md", "Too bad.\n");
    const listed = async () => (await sidebarHits()).sort();
    const inFolder = ["bad-docs/my_bad.md:1 bad", "bad-docs/my_bad.md:2 bad", "bad-docs:1 bad"];
    await eventually(listed, [...inFolder, "z.md:1 bad"]);
    await vscode.window.showTextDocument(file);
    // The file's text, its name, the folder's name, and then the next file.
    for (let count = 0; count < 4; count++) await run("termlight.nextHit");
    assert.match(vscode.window.activeTextEditor!.document.uri.path, /\/z\.md$/);
    await vscode.workspace.fs.rename(file, uriOf("fine.md"));
    await eventually(listed, ["fine.md:2 bad", "z.md:1 bad"]);
  });

  it("checks the input box of Source Control", async () => {
    await useTerms("bad -> good");
    const control = vscode.scm.createSourceControl("test", "Test", root());
    try {
      await run("workbench.view.scm");
      control.inputBox.value = "Fix a bad thing";
      const box = () =>
        vscode.workspace.textDocuments.find((one) => one.getText() === "Fix a bad thing");
      await eventually(() => box() && places(box()!.uri), ["1:7"]);
      const { uri } = box()!;
      const titles = (await quickFixesAt(uri, 0, 7)).map(({ title }) => title);
      assert.match(titles[0], /good/);
      assert.doesNotMatch(titles.join(), /Ignore/);
      control.inputBox.value = "Fix a good thing";
      await eventually(() => places(uri), []);
    } finally {
      control.dispose();
      await idle();
    }
  });
});
