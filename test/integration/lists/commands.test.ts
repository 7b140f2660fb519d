import assert from "node:assert/strict";
import * as vscode from "vscode";
import { utf16 } from "../support/bytes";
import { cursor, idle, run, termsIn } from "../support/extension";
import { warnings } from "../support/observed";
import {
  configure,
  open,
  read,
  replaceText,
  root,
  uriOf,
  useLists,
  useTerms,
  write,
} from "../support/workspace";
import { cleanUpLists, levels, listsOnDisk, select, SETTINGS, writeSettings } from "./support";

const add = (term: string, more = {}) => run("termlight.addTerm", { list: "words", term, ...more });
const remove = (term: string) => run("termlight.removeTerm", { list: "words", term });
const bytesOf = async (uri: vscode.Uri) => [...(await vscode.workspace.fs.readFile(uri))];
const latin1 = (text: string) => [...text].map((letter) => letter.charCodeAt(0));

describe("the list commands", () => {
  afterEach(cleanUpLists);

  it("create a starter list in a folder without settings", async () => {
    await writeSettings("{}");
    await vscode.workspace.fs.delete(uriOf(".vscode"), { recursive: true });
    const { document } = await open("a.md", "Use the whitelist.");
    await run("termlight.createList", { list: "kind", starter: "inclusive" });
    assert.deepEqual(await termsIn(document.uri), ["whitelist"]);
    assert.equal((await listsOnDisk()).kind.match, "identifier");

    await run("termlight.createList", { list: "kind", term: "other" });
    assert.deepEqual(warnings, ['There is already a list "kind".']);
  });

  it("treat __proto__ as an ordinary name", async () => {
    const { document } = await open("a.txt", "one two");
    await run("termlight.createList", { list: "__proto__", term: "one" });
    await add("two", { list: "__proto__" });
    assert.deepEqual(await termsIn(document.uri), ["one", "two"]);
  });

  it("keep the comments, tabs and CRLF of the settings", async () => {
    const settings = (...terms: string[]) =>
      [
        "// Ours",
        "{",
        '\t"termlight.lists": {',
        '\t\t"words": {',
        '\t\t\t"terms": [',
        ...terms.map((line) => `\t\t\t\t${line}`),
        "\t\t\t]",
        "\t\t}",
        "\t}",
        "}",
      ].join("\r\n");
    const original = settings("// Legal", '"one",', '"two" // since May');
    const uri = await writeSettings(original);
    await run("termlight.disableList", { list: "words" });
    assert.equal(levels().workspace.words.enabled, false);
    await run("termlight.enableList", { list: "words" });
    assert.equal(await read(uri), original);

    await add("three", { replace: ["3"] });
    assert.equal(
      await read(uri),
      settings("// Legal", '"one",', '"two", // since May', '"three -> 3"'),
    );
    await remove("ONE");
    await remove("three");
    assert.equal(await read(uri), settings("// Legal", '"two" // since May'));
  });

  const ENCODINGS = {
    "UTF-16 with a mark": (text: string) => utf16(`\uFEFF${text}`),
    "UTF-16 without one": utf16,
    "UTF-8 with a mark": (text: string) => [...new TextEncoder().encode(`\uFEFF${text}`)],
    "Windows-1252": latin1,
  };
  for (const [name, encode] of Object.entries(ENCODINGS)) {
    it(`keep the comments and CRLF of a text list in ${name}`, async () => {
      const uri = await write("terms.txt", new Uint8Array(encode("one\r\n# Café\r\ntwo -> 2\r\n")));
      await useLists({ words: { files: ["terms.txt"] } });
      const { document } = await open("a.txt", "one two naïve");
      await add("naïve");
      await remove("one");
      assert.deepEqual(await bytesOf(uri), encode("# Café\r\ntwo -> 2\r\nnaïve\r\n"));
      assert.deepEqual(await termsIn(document.uri), ["two", "naïve"]);
    });
  }

  it("write in the stated encoding, and refuse a term that it cannot hold", async () => {
    const uri = await write("terms.txt", "one\n");
    await useLists({ words: { files: [{ path: "*.txt", encoding: "windows1252" }] } });
    await add("café");
    await add("黑名单");
    assert.deepEqual(await bytesOf(uri), latin1("one\ncafé\n"));
    assert.match(warnings.join(), /terms.txt was not changed.*cannot hold/);
  });

  it("keep a selection literal when it has an arrow or looks like a comment", async () => {
    const uri = await write("terms.txt", "one\n");
    await useLists({ words: { files: ["terms.txt"] } });
    const editor = await open("a.txt", "p->next, p\n# note");
    for (const text of ["p->next", "# note"]) {
      select(editor, text);
      await run("termlight.addTerm", { list: "words", file: "terms.txt" });
    }
    assert.deepEqual(await termsIn(editor.document.uri), ["p->next", "# note"]);
    assert.equal(await read(uri), "one\n");
    await remove("p->next");
    assert.deepEqual((await listsOnDisk()).words.terms, ["# note"]);
  });

  it("lose none of several quick additions, and add no term twice", async () => {
    await useTerms("one");
    await Promise.all(["two", "three", "ONE", "two"].map((term) => add(term)));
    assert.deepEqual((await listsOnDisk()).words.terms.sort(), ["one", "three", "two"]);
  });

  it("change a list file with unsaved changes in its editor", async () => {
    const list = await open("terms.txt", "one\n");
    await useLists({ words: { files: ["*/terms.txt"] } });
    await replaceText(list, 0, 0, "draft\n");
    await add("two");
    await remove("one");
    assert.equal(list.document.getText(), "draft\ntwo\n");
    assert.equal(await read(list.document.uri), "one\n");
    assert.deepEqual(await termsIn((await open("a.txt", "one two")).document.uri), ["two"]);
  });

  it("change unsaved settings in their editor, and none with a syntax error", async () => {
    const saved = '{ "termlight.lists": { "words": { "terms": ["one"] } } }';
    const uri = await writeSettings(saved);
    const editor = await vscode.window.showTextDocument(uri);
    await run("workbench.action.files.revert");
    await replaceText(editor, 0, 0, "// Draft\n");
    await add("two");
    const draft = `// Draft\n${saved.replace('"one"', '"one", "two"')}`;
    assert.equal(editor.document.getText(), draft);

    await replaceText(editor, draft.length, draft.length, "\n]");
    await add("three");
    assert.equal(editor.document.getText(), `${draft}\n]`);
    assert.equal(await read(uri), saved);
    assert.match(warnings.join(), /workspace settings file has a syntax error/);
    assert.equal(cursor(), "settings.json:3:1 ");
  });

  it("leave saved settings with a syntax error alone", async () => {
    const broken = '{ "editor.tabSize": 3 "editor.fontSize": 9 }';
    await write(SETTINGS, broken);
    await run("termlight.createList", { list: "words", term: "one" });
    assert.equal(await read(uriOf(SETTINGS)), broken);
    assert.match(warnings.join(), /syntax error/);
  });

  it("remove the hit at the cursor from every source of its list", async () => {
    const filler = "filler\n".repeat(5000);
    const uri = await write("terms.txt", `One -> 1\n${filler}one`);
    await useLists({ words: { terms: [{ term: "one" }, "two"], files: ["terms.txt"] } });
    const editor = await open("a.txt", "two one");
    select(editor, "one");
    await run("termlight.removeTerm", editor.document.uri);
    assert.deepEqual(await termsIn(editor.document.uri), ["two"]);
    assert.equal(await read(uri), filler);
  });

  it("open a table or a pattern at the entry", async () => {
    const table = "term,replace\none,1\ntwo,2\n";
    const uri = await write("terms.csv", table);
    await useLists({
      words: { files: ["terms.csv"] },
      other: { terms: ["a", { pattern: "colou?r" }] },
    });
    await remove("two");
    assert.equal(cursor(), "terms.csv:3:1 two,2");
    await add("three");
    assert.equal(cursor(), "terms.csv:4:1 ");
    assert.equal(await read(uri), table);
    await run("termlight.removeTerm", { term: "color" });
    assert.match(cursor(), /^settings.json:.*colou\?r/s);
  });

  it("add a list file to a new list or to an existing one, once", async () => {
    const { document } = await open("a.txt", "one two");
    await write("terms/first.csv", "term\none\n");
    await run("termlight.importList", { file: "terms/first.csv" });
    await write("second.txt", "two\n");
    for (let time = 0; time < 2; time++)
      await run("termlight.importList", { file: "second.txt", list: "first" });
    assert.deepEqual(await listsOnDisk(), { first: { files: ["terms/first.csv", "second.txt"] } });
    assert.deepEqual(await termsIn(document.uri), ["one", "two"]);
  });

  it("keep a user's lists out of the workspace, and write to the array in force", async () => {
    const user = { mine: { terms: ["secret"] }, words: { terms: ["hidden"] } };
    await configure({ "termlight.lists": user }, undefined, vscode.ConfigurationTarget.Global);
    await useLists({ words: { terms: ["one"] }, mine: { severity: "error" } });
    const { document } = await open("a.txt", "private two");
    await add("two");
    await add("private", { list: "mine" });
    await run("termlight.createList", { list: "team", term: "three" });
    assert.deepEqual(await termsIn(document.uri), ["private", "two"]);
    assert.equal(vscode.window.activeTextEditor?.document, document);

    await run("termlight.disableList", { list: "mine", level: "workspace" });
    assert.deepEqual(await termsIn(document.uri), ["two"]);
    assert.deepEqual(levels(root()).user, { ...user, mine: { terms: ["secret", "private"] } });
    assert.deepEqual(await listsOnDisk(), {
      words: { terms: ["one", "two"] },
      mine: { severity: "error", enabled: false },
      team: { terms: ["three"] },
    });
  });

  it("name what is wrong with an argument", async () => {
    await useTerms("one");
    await run("termlight.addTerm", { lst: "words" });
    await add("two", { list: "other" });
    await add("  ");
    await idle();
    assert.deepEqual(warnings, [
      '"lst" is not a known argument. Did you mean "list"?',
      'There is no list "other". Choose from "words".',
      '"" cannot be listed: it holds nothing to search for.',
    ]);
  });
});
