import assert from "node:assert/strict";
import fc from "fast-check";
import { finish } from "../../../src/base/task";
import { compiledEntryAt } from "../../../src/matching/compile/candidates";
import { plainHit } from "../../../src/matching/fixes/plain-hits";
import { replacementsFor } from "../../../src/matching/fixes/replacements";
import { mayOverlapHit } from "../../../src/matching/scan/may-overlap";
import { hasCapital, mayHoldCapital } from "../../../src/matching/text/letter-case";
import { dictionaryOf } from "./support";

const WORDS = ["cat", "cats", "dog", "www", "face", "n", "github", "ss", "café", "cafe"];
const SPELLINGS = [
  ...WORDS,
  ...WORDS,
  "Cat",
  "CAT",
  "Dog",
  "GitHub",
  "Github",
  "ß",
  "Café",
  "ｃat",
];
const BETWEEN = [
  ...Array<string>(30).fill(" "), "\n", "\n", "\r\n", ". ", ", ", ".", ",", "-", "_", "\\", "\\ ", "**", "'t ",
  " <b>", "</b> ", " `", "` ", ' "', "\n# ", "\n// ", " http://", "@a.com ", "\u0301 ", "\u00ad",
  " termlight-disable-line\n", " ".repeat(300),
]; // prettier-ignore

const word = fc.constantFrom(...WORDS);
const term = fc.oneof(
  word,
  fc.tuple(word, word).map(([a, b]) => `${a} ${b}`),
  fc.tuple(word, word).map(([a, b]) => `${a} -> ${b}`),
  fc.tuple(word, word).map(([a, b]) => `${a} -> ${b}, big ${a}`),
  fc.constantFrom("github -> GitHub", "Cat -> cat", "dog -> be specific", { pattern: "c\\w+ dog" }),
);
const rarely = (...values) =>
  fc.constantFrom(...values, ...Array<undefined>(4 * values.length).fill(undefined));
const list = fc.record({
  terms: fc.array(term, { minLength: 1, maxLength: 6 }),
  match: rarely("identifier", "substring"),
  caseSensitive: rarely(true),
  ignoreAccents: rarely(true),
  scope: rarely(["comments"], ["prose"]),
  allow: rarely(["cat dog"]),
  languages: rarely(["markdown"]),
});
const setting = fc
  .array(list, { minLength: 1, maxLength: 2 })
  .map((lists) => JSON.parse(JSON.stringify({ a: lists[0], b: lists[1] })));
const text = fc
  .array(fc.tuple(fc.constantFrom(...SPELLINGS), fc.constantFrom(...BETWEEN)), {
    maxLength: 60,
    size: "max",
  })
  .map((parts) => parts.flat().join(""));
const options = fc
  .constantFrom(
    "plaintext",
    "markdown",
    "restructuredtext",
    "latex",
    "html",
    "javascript",
    "git-commit",
  )
  .map((languageId) => ({ languageId }));

const check = (test): void =>
  fc.assert(fc.property(setting, text, options, test), { seed: 19, numRuns: 250 });

describe("the fast paths of a scan", () => {
  it("take lone words just as the judge would", () => {
    let taken = 0;
    check((lists, text, options) => {
      const [fast, general] = [dictionaryOf(lists), dictionaryOf(lists)];
      general.compiled.candidates[0].loneLength = () => 0;
      const [main] = fast.compiled.candidates;
      const entryAt = main.entryAt.bind(main);
      main.entryAt = (pattern) => (taken++, entryAt(pattern));
      const [actual, expected] = [fast, general].map((one) =>
        finish(one.find(text, options)).map((hit) => plainHit(hit)),
      );
      assert.deepEqual(actual, expected);
    });
    assert.ok(taken > 50, `only ${taken} lone words`);
  });

  it("remember the replacements that would be worked out", () => {
    check((lists, text, options) => {
      const dictionary = dictionaryOf(lists);
      const { table } = dictionary.compiled;
      for (const { entry, start, end, replacements } of finish(dictionary.find(text, options))) {
        if (entry.pattern) continue;
        const { settings } = compiledEntryAt(table, table.entries.indexOf(entry));
        assert.deepEqual(replacements, replacementsFor(entry, settings, text, start, end));
      }
    });
  });

  it("make the plain hits that the sourced ones would give", () => {
    check((lists, text, options) => {
      const dictionary = dictionaryOf(lists);
      const fixer = dictionary.fixer(text, options);
      assert.deepEqual(
        dictionary.scan(text, options),
        finish(dictionary.find(text, options)).map((hit) => plainHit(hit, fixer)),
      );
    });
  });

  it("rule out a hit in a span only where there is none", () => {
    let ruledOut = 0;
    check((lists, whole, options) => {
      const [dictionary, text] = [dictionaryOf(lists), whole.slice(0, 120)];
      const hits = finish(dictionary.find(text, options));
      for (let start = 0; start < text.length; start++) {
        const end = Math.min(text.length, start + (start % 4));
        if (mayOverlapHit(dictionary.compiled, text, options.languageId, { start, end })) continue;
        ruledOut++;
        assert.ok(!hits.some((hit) => hit.start < end && hit.end > start));
      }
    });
    assert.ok(ruledOut > 1_000);
  });

  it("keep a caller's changes to one hit from every other result", () => {
    const dictionary = dictionaryOf({ a: { terms: ["cat -> dog"] } });
    const text = "The Cat, the Cat, the cat and the cat.";
    const expected = structuredClone(dictionary.scan(text));
    for (const hits of [dictionary.scan(text), dictionary.open(text).hits()]) {
      for (const hit of [hits[0], hits[2]]) {
        (hit.replacements as string[]).push("bird");
        assert.equal(Object.assign(hit, { start: 1, end: 2 }).fix, "safe");
      }
      assert.deepEqual([hits[1], hits[3]], [expected[1], expected[3]]);
    }
    assert.deepEqual(dictionary.scan(text), expected);
  });

  it("miss no capital", () => {
    for (let point = 0; point < 0x1f000; point++) {
      const text = String.fromCodePoint(point);
      if (hasCapital(text)) assert.ok(mayHoldCapital(text, 0, text.length), text);
    }
  });
});
