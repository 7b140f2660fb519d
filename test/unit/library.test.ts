import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compile, ListError, load } from "../../src/library";

describe("the library", () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), "termlight-library-"))));
  after(() => rmSync(folder, { recursive: true }));

  it("names the list and the key of a bad setting", () => {
    assert.throws(
      () => compile({ words: { severity: "loud" } }),
      /List "words", "severity" must be one of/,
    );
    assert.throws(() => compile([]), ListError);
  });

  it("keeps the other entries when one is left out, and says so", () => {
    const dictionary = compile({ words: { terms: [{ pattern: "a(" }, "b"] } });
    assert.equal(dictionary.scan("a b").length, 1);
    assert.deepEqual(
      dictionary.problems.map(({ setting }) => setting),
      [["words", "terms", 0]],
    );
  });

  it("finds hits as in plain text without a languageId, but judges fixes by the path", () => {
    const dictionary = compile({ words: { terms: ["bad -> good"], scope: ["prose"] } });
    const text = "bad = 1  # A bad start.";
    assert.equal(dictionary.scan(text, { path: "a.py" }).length, 2);
    assert.equal(dictionary.fix(text, { path: "a.py" }), "bad = 1  # A good start.");
  });

  it("filters by language and path", () => {
    const dictionary = compile({
      words: { terms: ["a"], languages: ["markdown"], exclude: ["old/**"] },
    });
    const counts = [
      {},
      { languageId: "markdown" },
      { languageId: "markdown", path: "old/x.md" },
    ].map((options) => dictionary.scan("a", options).length);
    assert.deepEqual(counts, [0, 1, 0]);
  });

  it("takes __proto__ as a list name and a term", () => {
    const [hit] = compile(JSON.parse('{ "__proto__": { "terms": ["__proto__"] } }')).scan(
      "a.__proto__",
    );
    assert.deepEqual([hit.list, hit.term], ["__proto__", "__proto__"]);
  });

  it("reads files with load, and never passes over them in compile", async () => {
    writeFileSync(join(folder, "terms.csv"), "term,replacement\nbad,good\n");
    const lists = { words: { files: ["terms.csv"] } };
    assert.equal((await load(lists, { folder })).fix("Bad"), "Good");
    assert.throws(() => compile(lists), /Use load\(\)/);
    await assert.rejects(load({ words: { files: ["missing.txt"] } }, { folder }), /missing\.txt/);
  });
});
