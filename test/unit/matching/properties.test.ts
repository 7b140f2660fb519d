import assert from "node:assert/strict";
import fc from "fast-check";
import { finish } from "../../../src/base/task";
import { applyEdits } from "../../../src/matching/fixes/edits";
import { referenceHits } from "./reference-matcher";
import { build } from "./support";

const LETTERS = [
  ..."aabbABnts1", "ab", "Ab", "ss", "ß", "é", "e\u0301", "E", "e", "İ", "i", "ﬁ", "f", "Ａ", "ς", "Σ",
  "ι", "ᾳ", "α", "中", "한", "하", "\u1112\u1161", "𐐀", "𐐨", "😀",
]; // prettier-ignore
const SIGNS = [" ", " ", " ", "-", "_", "'", "’", "\u2011", ".", "+"];
const NOISE = [
  "\n", "\n", "\r\n", "\t", "\u00a0", "\\", "a\u00ad", "b\u0323", "__", "n't", "\n// ", "\n> a", "\n * ", "\n/* ",
  " x://", ")", " ".repeat(120),
]; // prettier-ignore
const DIRECTIVES = ["disable", "enable", "disable-line", "disable-next-line"].flatMap((kind) => [
  `/* termlight-${kind} */`,
  `/* termlight-${kind} list1 -- a */`,
]);

const joined = (pieces, constraints) =>
  fc.array(pieces, constraints).map((parts) => parts.join(""));
const letter = fc.constantFrom(...LETTERS);
const phrase = fc
  .tuple(
    joined(letter, { minLength: 1, maxLength: 2 }),
    fc.array(fc.tuple(fc.constantFrom(...SIGNS), letter), { maxLength: 2 }),
  )
  .map((parts) => parts.flat(2).join(""));
const entry = fc.tuple(phrase, fc.nat(5), letter).map(([term, kind, more]) => ({
  term,
  replacements: [[], [], [`${more}!`], [term + more], [`${more} ${term}`], [term.toUpperCase()]][
    kind
  ],
}));
const list = fc
  .record({
    entries: fc.array(entry, { minLength: 1, maxLength: 6 }),
    match: fc.constantFrom("word", "identifier", "substring"),
    caseSensitive: fc.boolean(),
    ignoreAccents: fc.boolean(),
    extra: fc.option(letter),
  })
  .map(({ extra, ...rest }) => ({
    ...rest,
    // The reference knows characters only, so case is corrected everywhere, as in a list for code.
    languages: ["plaintext"],
    allow: extra ? [`${rest.entries[0].term} ${extra}`] : [],
  }));

/** Lists, and a text that is made mostly of their own phrases in other spellings. */
const scenario = fc.array(list, { minLength: 1, maxLength: 3 }).chain((unnamed) => {
  const lists = unnamed.map((one, index) => ({ ...one, name: `list${index}` }));
  const phrases = lists.flatMap(({ entries, allow }) => [
    ...allow,
    ...entries.flatMap(({ term, replacements }) => [term, ...replacements]),
  ]);
  const respelled = fc
    .tuple(
      fc.constantFrom(...phrases),
      fc.nat(4),
      fc.constantFrom(" ", " ", "", ...SIGNS, ...NOISE),
    )
    .map(([text, kind, gap]) =>
      [text, text, text.toUpperCase(), text.normalize("NFD"), text.normalize("NFC")][
        kind
      ].replaceAll(" ", gap),
    );
  const piece = fc.oneof(
    { weight: 12, arbitrary: respelled },
    { weight: 12, arbitrary: fc.constantFrom(...SIGNS) },
    { weight: 4, arbitrary: letter },
    { weight: 6, arbitrary: fc.constantFrom(...NOISE) },
    { weight: 1, arbitrary: fc.constantFrom(...DIRECTIVES).map((directive) => ` ${directive} `) },
  );
  return fc.record({
    lists: fc.constant(lists),
    text: joined(piece, { maxLength: 30, size: "max" }),
  });
});

describe("matching properties", () => {
  it("the fast matcher agrees with the reference matcher", () => {
    let hitCount = 0;
    fc.assert(
      fc.property(scenario, ({ lists, text }) => {
        const hits = build(lists).scan(text);
        hitCount += hits.length;
        assert.deepEqual(
          hits.map(({ list, term, start, end }) => ({ list, term, start, end })),
          referenceHits(lists, text),
        );
      }),
      { seed: Number(process.env.SEED ?? 3), numRuns: 1_500 },
    );
    assert.ok(hitCount > 2_000, `only ${hitCount} hits were compared`);
  });

  it("a second Fix All changes nothing", () => {
    let editCount = 0;
    fc.assert(
      fc.property(scenario, fc.boolean(), ({ lists, text, languageId }, unsafe) => {
        const dictionary = build(lists);
        const { edits } = finish(dictionary.fixAll(text, { languageId }, { unsafe }));
        edits.forEach((edit, index) => assert.ok(edit.start >= (edits[index - 1]?.end ?? 0)));
        editCount += edits.length;
        const fixed = applyEdits(text, edits);
        assert.equal(dictionary.fix(text, { languageId, unsafe }), fixed);
        assert.equal(dictionary.fix(fixed, { languageId, unsafe }), fixed);
      }),
      { seed: Number(process.env.SEED ?? 4), numRuns: 400 },
    );
    assert.ok(editCount > 30, `only ${editCount} edits were made`);
  });
});
