import assert from "node:assert/strict";
import { finish } from "../../../src/base/task";
import { compile } from "../../../src/library";
import { applyEdits } from "../../../src/matching/fixes/edits";
import { hitMessage } from "../../../src/matching/messages";
import { build, dictionaryOf } from "../matching/support";

const dictionary = compile({
  words: {
    terms: ["whitelist -> allowlist", "slave -> replica, follower", "stuff -> be specific", "todo"],
  },
});
const JS = { languageId: "javascript" };
const fixesOf = (hits) => hits.map(({ fix, fixReason }) => [fix, fixReason]);

describe("the fix of a plain hit", () => {
  it("is safe, unsafe with a reason, or absent", () => {
    const hits = dictionary.scan(
      'whitelist("whitelist"); // the whitelist, slave, stuff, todo',
      JS,
    );
    assert.deepEqual(fixesOf(hits), [
      ["unsafe", "inside code"],
      ["unsafe", "inside a string"],
      ["safe", undefined],
      ["unsafe", "there are several replacements"],
      [undefined, undefined],
      [undefined, undefined],
    ]);
    assert.deepEqual(hits.map((hit) => "fix" in hit).slice(-3), [true, false, false]);
  });

  it("spreads, compares, clones, serialises and takes a new value as plain data does", () => {
    const scan = () => dictionary.scan("whitelist", JS)[0];
    const plain = {
      list: "words",
      term: "whitelist",
      start: 0,
      end: 9,
      severity: "warning",
      replacements: ["allowlist"],
      fix: "unsafe",
      fixReason: "inside code",
    };
    for (const copy of [
      scan(),
      { ...scan() },
      structuredClone(scan()),
      JSON.parse(JSON.stringify(scan())),
      Object.freeze(scan()),
    ]) {
      assert.deepEqual(copy, plain);
    }
    assert.deepEqual(Object.assign(scan(), { fix: "safe" }), { ...plain, fix: "safe" });
  });

  it("is that of the text as it was, when it is read after an edit", () => {
    const live = dictionary.open("// the whitelist", JS);
    const [before] = live.hits();
    live.edit(0, 7, "");
    assert.deepEqual(fixesOf([before, ...live.hits()]), [
      ["safe", undefined],
      ["unsafe", "inside code"],
    ]);
  });

  it("follows the path where no language is given", () => {
    const [text, options] = ["The whitelist and `the whitelist`.", { path: "docs/a.md" }];
    assert.equal(dictionary.fix(text, options), "The allowlist and `the whitelist`.");
    for (const hits of [dictionary.scan(text, options), dictionary.open(text, options).hits()]) {
      assert.deepEqual(
        hits.map(({ fix }) => fix),
        ["safe", "unsafe"],
      );
    }
  });

  it("is not worked out by a scan", () => {
    const engine = dictionaryOf({ words: { terms: ["whitelist -> allowlist"] } });
    let asked = 0;
    engine.fixer = () => ({ prepare: () => assert.fail(), fixOf: () => void asked++ });
    const [hit] = engine.scan("whitelist whitelist", JS);
    assert.equal(asked, 0);
    assert.deepEqual([hit.fix, hit.fixReason, asked], [undefined, undefined, 1]);
  });
});

describe("Fix All", () => {
  it("fixes a hit that two fixes make together, and counts what it fixed", () => {
    const engine = dictionaryOf({
      a: { terms: ["red -> blue", "fox -> whale", "blue whale -> cetacean"] },
    });
    assert.equal(engine.fix("The red fox."), "The blue fox.");
    const { edits, count } = finish(engine.fixAll("The red fox.", {}, { unsafe: true }));
    assert.deepEqual([edits.map(({ text }) => text), count], [["cetacean"], 3]);
  });

  it("takes an entry's own reason as unsafe, and never writes its advice", () => {
    const entry = (term, defaults) => ({ term, replacements: ["[Zz]ip"], defaults });
    const lists = [
      {
        name: "a",
        entries: [entry("one", { unsafeFix: "a guess" }), entry("two", { isAdvice: true })],
      },
    ];
    const built = build(lists);
    assert.deepEqual(fixesOf(built.scan("one two")), [
      ["unsafe", "a guess"],
      [undefined, undefined],
    ]);
    assert.equal(built.fix("one two", { unsafe: true }), "[Zz]ip two");
  });
});

describe("the quick fix of a hit that markup splits", () => {
  const engine = dictionaryOf({ a: { terms: ["man hours -> person hours"] } });
  for (const [languageId, text, expected] of [
    ["markdown", "Ten **man** hours.", "Ten **person hours**."],
    ["markdown", "Ten man *hours* go.", "Ten *person hours* go."],
    ["markdown", "Ten *man* *hours* go.", "Ten *person hours* go."],
    ["html", "<b>Ten man</b> <i>hours go</i>", "<b>Ten person</b> <i>hours go</i>"],
    ["latex", "Ten \\emph{man} hours.", "Ten \\emph{person hours}."],
  ]) {
    it(`keeps the marks of ${text} in pairs`, () => {
      const [hit] = finish(engine.find(text, { languageId }));
      const { reason, choices } = engine.fixer(text, { languageId }).fixOf(hit)!;
      assert.deepEqual(
        [reason, applyEdits(text, [choices[0].edit])],
        ["split by markup", expected],
      );
    });
  }
});

describe("advice", () => {
  it("is shown as advice", () => {
    const [hit] = finish(dictionaryOf({ a: { terms: ["stuff -> be specific"] } }).find("Stuff"));
    assert.equal(hitMessage(hit, "Stuff"), 'Avoid "Stuff": be specific.');
  });
});
