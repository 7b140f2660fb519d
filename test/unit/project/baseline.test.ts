import assert from "node:assert/strict";
import { finish } from "../../../src/base/task";
import { formatBaseline, parseBaseline } from "../../../src/project/baseline/format";
import { pairHits, signHits } from "../../../src/project/baseline/pairing";
import { seeded } from "../support/seeded";
import { dictionaryOf } from "./folder";

const dictionary = dictionaryOf({ words: { terms: ["bad", "黑名单"] } });
const find = (text: string) => finish(dictionary.find(text));
const sign = (text: string) => finish(signHits(text, find(text)));

function recordOf(text: string) {
  const terms = new Map<string, string[]>();
  for (const { term, signature } of sign(text))
    terms.set(term, [...(terms.get(term) ?? []), signature]);
  return new Map([["words", terms]]);
}

/** `after` with each new hit in brackets. */
function marked(before: string, after: string) {
  const partners = finish(pairHits(recordOf(before), sign(after)));
  return find(after)
    .filter((_, index) => !partners[index])
    .reduceRight(
      (text, { start, end }) =>
        `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`,
      after,
    );
}

describe("known hits", () => {
  for (const [title, before, after] of [
    ["reordered lines", "one\nbad\ntwo\nthree", "three\ntwo\none\nbad"],
    [
      "a comment wrapped anew",
      "// one two bad three\n// four",
      "  // one two\n  // bad three four",
    ],
    ["text without spaces", "请把它加入黑名单里面去吧", "请把它加\n入黑名单里\n面去吧"],
    [
      "an edited sentence",
      "We saw a very bad cat sit there.",
      "We saw a rather bad dog sit there.",
    ],
    ["one more in the same line", "It is a bad day today.", "So [bad], it is a bad day today."],
    ["one more in front", "It is a bad day today.", "It is a [bad] night.\nIt is a bad day today."],
    ["a copy in front", "Top\n\nA bad day.\n\nEnd", "A [bad] day.\n\nTop\n\nA bad day.\n\nEnd"],
    ["a copy behind", "Top\n\nA bad day.\n\nEnd", "Top\n\nA bad day.\n\nEnd\n\nA [bad] day."],
    [
      "one fixed, another written",
      "It is a bad day.",
      "It is a good day.\n\nWhat [bad] luck we had.",
    ],
  ]) {
    it(`are told from new ones after ${title}`, () => {
      assert.equal(marked(before, after.replace(/[[\]]/g, "")), after);
    });
  }

  it("survive any shuffle and wrapping of paragraphs, beside one that is added", () => {
    const { below } = seeded(7);
    const word = () => (below(6) === 0 ? "bad" : `w${below(40)}`);
    for (let round = 0; round < 200; round++) {
      const paragraphs = Array.from({ length: 5 }, () => Array.from({ length: 12 }, word));
      const write = (all: string[][]) =>
        all
          .map((words) => words.map((one) => one + (below(4) ? " " : "\n  ")).join(""))
          .join("\n\n");
      const before = write(paragraphs);
      const shuffled = paragraphs
        .map((one) => ({ one, key: below(1000) }))
        .sort((a, b) => a.key - b.key);
      const after = write(
        shuffled.map(({ one }) => one).toSpliced(below(6), 0, ["so", "[bad]", "now"]),
      );
      assert.equal(marked(before, after.replace(/[[\]]/g, "")), after);
    }
  });
});

describe("the baseline's text", () => {
  it("keeps the signatures of version 1, which projects have committed", () => {
    const text =
      "# Notes\n\nAn old bad line, in a café.\n\n<!-- termlight-disable-next-line -->\nNothing";
    assert.equal(sign(text)[0].signature, "1vlm__TeWp0Vsrwo0uF");
  });

  it("is sorted, and gives any name back", () => {
    const record = recordOf("A bad one, and then another bad one.");
    const names = ['é\n"', "__proto__", "2", "10"];
    const text = formatBaseline({
      files: new Map(names.map((one) => [one, record])),
      names: new Map(),
    });
    assert.deepEqual(
      text.match(/(?<=^ {4})".*"/gm),
      names.toSorted().map((one) => JSON.stringify(one)),
    );
    assert.equal(formatBaseline(parseBaseline(text)), text);
  });

  for (const [text, cause] of [
    ["", /it is empty/],
    ['{"version": 1,', /not valid JSON/],
    ["[]", /no "version"/],
    ['{"version": 2}', /version 2.*Update Termlight/],
    ['{"version": 1}', /"files" does not hold an object/],
    ['{"version": 1, "files": {"a": {"b": {"c": [1]}}}}', /"c" in "a" are not signatures/],
  ] as const) {
    it(`is refused as ${text || "empty"}`, () => assert.throws(() => parseBaseline(text), cause));
  }
});
