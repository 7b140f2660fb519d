import assert from "node:assert/strict";
import { finish } from "../../../src/base/task";
import { directiveText } from "../../../src/matching/directives/directives";
import { Folding } from "../../../src/matching/text/folding";
import { MAX_HITS_PER_DOCUMENT, MAX_TERM_LENGTH, MAX_TERMS } from "../../../src/matching/limits";
import { hitLink, hitMessage } from "../../../src/matching/messages";
import { LONGEST_EXPANSION } from "../../../src/matching/compile/phrase-finder";
import { solidSkeleton } from "../../../src/matching/text/skeleton";
import { build, dictionaryOf, spansOf } from "./support";

const entry = (term, more = {}) => ({ term, replacements: [], ...more });

describe("a dictionary", () => {
  it("gives plain hits by start, then by list", () => {
    const dictionary = dictionaryOf({
      first: { terms: ["b -> x", { term: "c", severity: "error" }], severity: "hint" },
      second: { terms: ["a b", "c"] },
    });
    assert.deepEqual(dictionary.scan("a B c"), [
      { list: "second", term: "a b", start: 0, end: 3, severity: "warning", replacements: [] },
      {
        list: "first",
        term: "b",
        start: 2,
        end: 3,
        severity: "hint",
        replacements: ["X"],
        fix: "safe",
        fixReason: undefined,
      },
      { list: "first", term: "c", start: 4, end: 5, severity: "error", replacements: [] },
      { list: "second", term: "c", start: 4, end: 5, severity: "warning", replacements: [] },
    ]);
  });

  it("keeps a hundred lists apart", () => {
    const lists = Array.from({ length: 100 }, (_, index) => ({
      name: `list${index}`,
      entries: [entry(index % 2 ? "a b" : "a"), entry("b")],
    }));
    const hits = build(lists).scan("a b\n// termlight-disable-next-line list98\nb");
    assert.equal(hits.length, 150 + 99);
    assert.deepEqual(spansOf(hits.filter(({ list }) => list === "list98")), [
      [0, 1],
      [2, 3],
    ]);
  });

  it("takes a gap of 200 characters and no more", () => {
    const dictionary = dictionaryOf({ list: { terms: ["a b"] } });
    assert.equal(dictionary.scan(`a${" ".repeat(200)}b`).length, 1);
    assert.equal(dictionary.scan(`a${" ".repeat(201)}b`).length, 0);
  });

  it("reads through any number of invisible characters and underscores", () => {
    const dictionary = dictionaryOf({ list: { terms: ["ab"] } });
    const text = `a${"\u00ad".repeat(100_000)}b ab${"_".repeat(100_000)}c`;
    assert.deepEqual(spansOf(dictionary.scan(text)), [[0, 100_002]]);
    assert.deepEqual(spansOf(dictionary.open(text).hits()), [[0, 100_002]]);
  });

  it("applies what a file states unless the list sets it", () => {
    const entries = [
      entry("Cat", { defaults: { caseSensitive: true, match: "substring", boundary: "start" } }),
    ];
    const text = "Cats bobCat cat";
    assert.deepEqual(spansOf(build([{ name: "a", entries }]).scan(text)), [[0, 3]]);
    const list = { name: "a", entries, caseSensitive: false, match: "word" };
    assert.deepEqual(spansOf(build([list]).scan(text)), [[12, 15]]);
  });

  it("writes a replacement in the style of its identifier", () => {
    const dictionary = dictionaryOf({
      list: { terms: ["whitelist -> allow list", "api -> API"], match: "identifier" },
    });
    const text =
      "ipWhitelist IP_WHITELIST whitelistIp ip_whitelist Ip_Whitelist WhitelistIp getApi";
    assert.deepEqual(
      dictionary.scan(text).flatMap(({ replacements }) => replacements),
      ["AllowList", "ALLOW_LIST", "allowList", "allow_list", "Allow_List", "AllowList", "API"],
    );
  });

  it("does not split a replacement that only changes the case", () => {
    const dictionary = dictionaryOf({ list: { terms: ["github -> GitHub"], match: "identifier" } });
    const hits = dictionary.scan("myGithubToken GITHUB_TOKEN github_token");
    assert.deepEqual(
      hits.flatMap(({ replacements }) => replacements),
      ["GitHub", "GitHub", "GitHub"],
    );
  });

  it("fixes only the first of two overlapping hits", () => {
    const dictionary = dictionaryOf({ one: { terms: ["b c -> y"] }, two: { terms: ["a b -> x"] } });
    assert.equal(dictionary.fix("a b c"), "x c");
  });

  it("reads back any list name that it writes into a directive", () => {
    for (const name of ["my list", "a, b", "x --> */ y", '"q\\', "__proto__", "--", "名前"]) {
      const dictionary = build(
        [name, "other"].map((one) => ({ name: one, entries: [entry("dummy")] })),
      );
      const hits = dictionary.scan(`dummy <!-- ${directiveText("line", [name])} -->`);
      assert.deepEqual(
        hits.map(({ list }) => list),
        ["other"],
        name,
      );
    }
  });
});

describe("folding", () => {
  it("keeps the skeleton of every character that changes, within the longest expansion", () => {
    const foldings = [false, true].flatMap((caseSensitive) =>
      [false, true].map((ignoreAccents) => Folding.of({ caseSensitive, ignoreAccents })),
    );
    for (let point = 0x80; point < 0x30000; point++) {
      const character = String.fromCodePoint(point);
      if (
        character.normalize("NFD").toLowerCase().toUpperCase() === character &&
        !/\p{Lu}/u.test(character)
      )
        continue;
      const skeleton = solidSkeleton(character);
      assert.ok([...skeleton].length <= LONGEST_EXPANSION * character.length);
      for (const folding of foldings)
        assert.equal(solidSkeleton(folding.fold(character)), skeleton);
    }
  });
});

describe("messages and links", () => {
  const hitOf = (list, text) => finish(dictionaryOf({ list }).find(text))[0];

  it("say what to write", () => {
    const message = (terms) => hitMessage(hitOf({ terms }, "A"), "A");
    assert.equal(message(["a"]), '"A" is on the list "list".');
    assert.equal(message(["a -> x, y, z"]), 'Use "X", "Y" or "Z" instead of "A".');
    assert.equal(message([{ term: "a", replace: [""] }]), 'Remove "A".');
  });

  it("fill in placeholders once, as plain text", () => {
    const hit = hitOf(
      { terms: ["a {term} -> $& b"], message: "{text}|{term}|{replacement}" },
      "a {term}",
    );
    assert.equal(hitMessage(hit, "a\n // {term}"), "a {term}|a {term}|$& b");
  });

  it("link only to the web", () => {
    const link = (address) => hitLink({ list: { link: address }, entry: entry("a&b") });
    assert.equal(link("https://example.com/?q={term}"), "https://example.com/?q=a%26b");
    for (const bad of ["command:x", "file:///a", "javascript:1", "https://"])
      assert.equal(link(bad), undefined);
  });
});

describe("limits of the matcher", () => {
  it("takes a thousand terms that are prefixes of each other over a long run", () => {
    const terms = Array.from({ length: 1_000 }, (_, index) => "a".repeat(index + 1));
    const text = "a".repeat(1_000_000);
    const counts = ["substring", "word", "identifier"].map(
      (match) => dictionaryOf({ list: { terms, match } }).scan(text).length,
    );
    assert.deepEqual(counts, [1_000, 0, 0]);
    const allowed = dictionaryOf({ list: { terms, match: "substring", allow: terms } });
    assert.deepEqual(allowed.scan(text.slice(0, 20_000)), []);
  });

  it("takes a term of the longest length and refuses a longer one", () => {
    const term = "ab".repeat(MAX_TERM_LENGTH / 2);
    const live = build([{ name: "a", entries: [entry(term)] }]).open(`${term} ${term} ${term}x`);
    assert.equal(live.count, 2);
    assert.throws(
      () => build([{ name: "a", entries: [entry(`${term}c`)] }]),
      /limit of 10000 characters/,
    );
  });

  it("refuses too many terms", () => {
    assert.throws(
      () => build([{ name: "a", entries: new Array(MAX_TERMS + 1) }]),
      /limit of 5000000 terms/,
    );
  });

  it("refuses too many hits, every time, and recovers when there are fewer", () => {
    const dictionary = dictionaryOf({ list: { terms: ["a"], match: "substring" } });
    const text = "a".repeat(MAX_HITS_PER_DOCUMENT + 1);
    assert.throws(() => dictionary.scan(text), /limit of \d+ hits/);
    const live = dictionary.open(text);
    assert.throws(() => live.count, /limit of \d+ hits/);
    assert.throws(() => live.hits(), /limit of \d+ hits/);
    live.edit(0, 0, "termlight-disable-file\n");
    assert.equal(live.count, 0);
  });
});
