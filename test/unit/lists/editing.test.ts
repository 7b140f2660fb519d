import assert from "node:assert/strict";
import fc from "fast-check";
import { UnwritableEntryError } from "../../../src/lists/editing/entry-line";
import { addEntryEdit, removeEntryEdits } from "../../../src/lists/editing/line-edits";
import type { LineFormat } from "../../../src/lists/formats/lines";
import { applyEdits } from "../../../src/matching/fixes/edits";
import { loadFile, SEED, terms } from "./support";

const path = "/w/a.txt";
const add = (
  text: string,
  term: string,
  replacements: string[] = [],
  format: LineFormat = "text",
) => applyEdits(text, [addEntryEdit({ path, text, format }, { term, replacements })]);
const remove = (text: string, term: string, equality = {}) =>
  applyEdits(text, removeEntryEdits({ path, text, format: "text" }, term, equality));

describe("editing a list of lines", () => {
  it("appends with the file's line ends", () => {
    assert.equal(add("", "a"), "a\n");
    assert.equal(add("# c\r\nz\r\n", "a\n  b", ["c", ""]), '# c\r\nz\r\na b -> c, ""\r\n');
    assert.equal(add("y\rz", "a"), "y\rz\ra");
    assert.equal(add("x->y, z,\n", "a", ["b", "c"], "codespell"), "x->y, z,\na->b, c,\n");
  });

  it("removes every line of a term, and nothing else", () => {
    assert.equal(
      remove("\uFEFFfoo\r\n# foo\r\nfood\r\n\r\n FOO -> x\r\nbar -> foo", "foo"),
      "\uFEFF# foo\r\nfood\r\n\r\nbar -> foo",
    );
    assert.equal(remove("foo\nFOO\n", "FOO", { caseSensitive: true }), "foo\n");
    assert.equal(remove("a\n", "b"), "a\n");
  });

  it("says why it cannot write an entry", () => {
    assert.throws(() => add("", "a->b"), /text list cannot hold "a->b": its arrow/);
    assert.throws(() => add("", "# a"), /comment/);
    assert.throws(() => add("", "a", ["b, c"]), /comma/);
    assert.throws(() => add("", " "), /nothing to search for/);
    assert.throws(() => add("x->y,\n", "a", [], "codespell"), /needs a replacement/);
    assert.throws(() => add("a\n", "!b"), /another format/);
    const entry = { term: "!b", replacements: [] };
    assert.equal(
      addEntryEdit({ path, text: "a\n", format: "text", isFormatSet: true }, entry).text,
      "!b\n",
    );
  });

  it("writes only what loads back as that entry, and can take it out again", async () => {
    const word = fc
      .array(fc.constantFrom(..."aab#,!→", "->", " c", '""'), { minLength: 1, maxLength: 4 })
      .map((parts) => parts.join("").trim());
    const text = "# terms\nx -> y\n";
    let written = 0;
    const property = fc.asyncProperty(
      word,
      fc.array(word, { maxLength: 2 }),
      async (term, replacements) => {
        let added;
        try {
          added = add(text, term, replacements);
        } catch (error) {
          return assert.ok(error instanceof UnwritableEntryError);
        }
        written++;
        assert.deepEqual(terms(await loadFile("a.txt", added)), [
          "x => y",
          [term, replacements.join(" | ")].filter(Boolean).join(" => "),
        ]);
        assert.equal(remove(added, term), text);
      },
    );
    await fc.assert(property, { ...SEED, numRuns: 400 });
    assert.ok(written > 100);
  });
});
