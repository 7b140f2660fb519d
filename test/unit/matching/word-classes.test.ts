import assert from "node:assert/strict";
import { MatchEnds } from "../../../src/automaton/match-ends";
import { continuesWord } from "../../../src/matching/text/boundaries";
import { INVISIBLE, MARK, traitsOf } from "../../../src/matching/text/characters";
import { skeletonOf } from "../../../src/matching/text/skeleton";
import { seeded } from "../support/seeded";
import { referenceHits } from "./reference-matcher";
import { build, dictionaryOf, listsOf, spansOf, unmark } from "./support";

describe("passing over terms that end inside a word", () => {
  it("leaves the automaton no such candidates", () => {
    const { finder } = dictionaryOf({ list: { terms: ["cat", "sun"] } }).compiled.indexes.main;
    const matchEnds = new MatchEnds();
    finder.find("cats cat catacat", 0, 16, matchEnds);
    assert.deepEqual([...matchEnds.positions.subarray(0, matchEnds.count)], [13, 5]);
  });

  it("is sound, as no character that breaks a word is read as a letter or skipped", () => {
    const isUnsound = (point) => {
      const traits = traitsOf(point);
      if (continuesWord(traits) || (point >= 0xdc00 && point <= 0xdfff)) return false;
      const symbols = skeletonOf(point);
      if (symbols.length === 0) return !(traits & (MARK | INVISIBLE));
      return symbols.some((symbol) => continuesWord(traitsOf(symbol.codePointAt(0))));
    };
    const changing = /[\p{CWCM}\p{CWKCF}\p{M}]/u;
    for (let point = 0; point < 0x110000; point++) {
      const character = String.fromCodePoint(point);
      // Any other character is its own skeleton.
      if (changing.test(character) || character.normalize("NFD") !== character)
        assert.ok(!isUnsound(point), point.toString(16));
    }
  });

  for (const [name, terms, marked] of [
    ["an escape that ends the term", ["a\\n", "bn"], "⟦a\\n⟧bc"],
    ["an escape's letter alone", ["t", "cat"], "\\⟦t⟧⟦cat⟧"],
    ["half a surrogate pair", ["ab"], "⟦ab⟧\udc00⟦ab⟧\ud800⟦ab⟧ ab𐐀"],
    ["an unspaced script", ["ab", "中"], "⟦ab⟧⟦中⟧⟦ab⟧"],
  ]) {
    it(`still finds the boundary at ${name}`, () => {
      const { text, spans } = unmark(marked);
      assert.deepEqual(spansOf(dictionaryOf({ list: { terms } }).scan(text)), spans);
    });
  }

  it("agrees with the reference matcher on long texts, also beside a substring list", () => {
    const random = seeded(7);
    const word = () => random.text([..."abcnté", "ß", "ι"], 1 + random.below(3));
    for (let round = 0; round < 40; round++) {
      const lists = listsOf({
        words: { terms: Array.from({ length: 12 }, word) },
        ...(round % 2 && { parts: { terms: [word()], match: "substring" } }),
      });
      const text = random.text([..."abcnté  _\\.", "ss", "ι", "\u00ad"], 700);
      assert.deepEqual(
        spansOf(build(lists).scan(text)),
        spansOf(referenceHits(lists, text, "plaintext")),
      );
    }
  });

  it("stops when a list turns to substrings", () => {
    const setting = { terms: ["cat", "dog", "bird"] };
    const before = dictionaryOf({ list: setting });
    const after = build(listsOf({ list: { ...setting, match: "substring" } }), before);
    assert.deepEqual(spansOf(after.scan("cats")), [[0, 3]]);
  });
});
