import assert from "node:assert/strict";
import * as vscode from "vscode";
import { applyAction, applyQuickFix, cursor, run, termsIn } from "../support/extension";
import { configure, open, useLists, write } from "../support/workspace";
import { cleanUpLists, listsOnDisk, select } from "./support";

async function allowFixes({ document, selection }: vscode.TextEditor) {
  const actions = await run<vscode.CodeAction[]>(
    "vscode.executeCodeActionProvider",
    document.uri,
    selection,
    "quickfix",
  );
  return actions.filter(({ title }) => title.startsWith("Allow"));
}

describe("the quick fixes that lead to the list", () => {
  afterEach(cleanUpLists);

  const CASES = [
    ["word", "master", "Ask the master key holder. master", "master", ["the master", "master key"]],
    ["word", "master", "Go. master", "master", ["master"]],
    ["word", "master", "origin/master, then", "master", ["origin/master"]],
    ["word", "master", "a chess master of note", "chess master of", ["chess master of"]],
    ["word", "man hours", "// ten man\n// hours", "man", ["ten man hours"]],
    ["identifier", "master", "(isMasterNode)", "Master", ["isMasterNode"]],
    ["substring", "ass", "classic", "ass", ["classic"]],
    ["word", "名单", "我们名单今天", "名单", ["我们名单", "名单今天"]],
  ] as const;
  for (const [match, term, text, selected, phrases] of CASES) {
    it(`allow ${phrases.join(" or ")} in ${JSON.stringify(text)}`, async () => {
      await useLists({ words: { match, terms: [term] } });
      const editor = await open(text.startsWith("//") ? "a.c" : "a.txt", text);
      const before = await termsIn(editor.document.uri);
      select(editor, selected);
      const actions = await allowFixes(editor);
      assert.deepEqual(
        actions.map(({ title }) => title),
        phrases.map(
          (phrase) => `Allow "${phrase}" in list "words" (changes the list for everyone)`,
        ),
      );
      await applyAction(actions[0]);
      assert.deepEqual((await listsOnDisk()).words.allow, [phrases[0]]);
      assert.deepEqual(await termsIn(editor.document.uri), before.slice(1));
    });
  }

  it("work past the cap and without a diagnostic", async () => {
    await write("terms.txt", "# Ours\n  two\n");
    await configure({ "termlight.maxProblemsPerFile": 1 });
    await useLists({
      quiet: { terms: ["zero", "one"], severity: "none" },
      words: { files: ["terms.txt"] },
    });
    const { uri } = (await open("a.txt", "two\ntwo\ntwo more\none more")).document;
    await applyQuickFix(uri, 2, 1, /^Go to the definition/);
    assert.equal(cursor(), "terms.txt:2:3 two");
    await applyQuickFix(uri, 3, 1, /^Go to the definition/);
    assert.match(cursor(), /^settings.json:\d+:\d+ "one"$/);
    await applyQuickFix(uri, 2, 1, /^Allow "two more"/);
    await applyQuickFix(uri, 3, 1, /^Allow "one more"/);
    await vscode.window.showTextDocument(uri);
    assert.deepEqual(await termsIn(uri), ["two", "two"]);
  });
});
