import assert from "node:assert/strict";
import { inlineLists } from "../../../src/lists/loading/inline-lists";
import { locateSetting } from "../../../src/lists/schema/setting-locations";
import { STARTER_LISTS } from "../../../src/lists/starters";
import { assertProblems, cleanTerms, flagged, loadList, terms } from "./support";

describe("list settings", () => {
  it("reads strings and objects", () => {
    const items = [
      "a b",
      "c -> d, e",
      "->",
      "f ->",
      "g -> h -> i",
      'very -> ""',
      { term: "p->q", replace: "r, s" },
    ];
    assert.deepEqual(cleanTerms(inlineLists({ l: { terms: items } })), [
      "a b",
      "c => d | e",
      "->",
      "f ->",
      "g => h -> i",
      "very => ",
      "p->q => r, s",
    ]);
  });

  for (const [bad, message, path] of [
    [
      { severity: "warn" },
      /List "bad", "severity" must be one of .* Did you mean "warning"\?/,
      ["severity"],
    ],
    [{ terms: "a" }, /List "bad", "terms" must be an array, not "a"/, ["terms"]],
    [{ scope: ["code", "comment"] }, /"scope\[1\]" .* Did you mean "comments"\?/, ["scope", 1]],
    [{ caseSensitive: "true" }, /"caseSensitive" must be true or false/, ["caseSensitive"]],
    [{ files: [{ format: "csv" }] }, /"files\[0\]" needs a "path"/, ["files", 0]],
    [
      { files: [{ path: "a", encoding: "x" }] },
      /"files\[0\].encoding" must be an encoding/,
      ["files", 0, "encoding"],
    ],
    [["a"], /List "bad" must be an object/, []],
  ] as const) {
    it(`gives one message for ${JSON.stringify(bad)} and keeps the other list`, () => {
      const loaded = inlineLists({ bad, good: { terms: ["x"] } });
      assertProblems(loaded, message);
      assert.equal(loaded.problems[0].severity, "error");
      assert.deepEqual(loaded.problems[0].setting, ["bad", ...path]);
      assert.deepEqual(
        loaded.lists.map(({ name }) => name),
        ["good"],
      );
    });
  }

  it("suggests a key for a misspelt one, and keeps the list", () => {
    const loaded = inlineLists({ l: { terms: ["x"], casesensitive: true, owner: "docs" } });
    assertProblems(
      loaded,
      /^error .*"casesensitive".*Did you mean "caseSensitive"/,
      /^warning .*"owner" is not a known key\.$/,
    );
    assert.deepEqual(terms(loaded), ["x"]);
  });

  it("skips a bad entry and keeps the rest", () => {
    const loaded = inlineLists({
      l: { terms: [7, " ", { replace: ["a"] }, { term: "x", replce: ["y"] }] },
    });
    assertProblems(
      loaded,
      /^warning .*terms\[0\].*Skipped 7/,
      /terms\[1\].*nothing to search/,
      /terms\[2\].*"term" or "pattern"/,
      /terms\[3\].*Did you mean "replace"/,
    );
    assert.deepEqual(terms(loaded), ["x"]);
  });

  it("says nothing about absent settings or a list that is off", () => {
    assert.deepEqual(inlineLists(undefined), { lists: [], problems: [] });
    assert.deepEqual(inlineLists({ l: { enabled: false, severity: 3 } }), {
      lists: [],
      problems: [],
    });
    assertProblems(inlineLists([]), /^error .*"termlight.lists" must be an object/);
  });

  it("treats __proto__ as an ordinary name", () => {
    const loaded = inlineLists(JSON.parse('{ "__proto__": { "terms": ["__proto__"] } }'));
    assert.deepEqual([loaded.lists[0].name, ...cleanTerms(loaded)], ["__proto__", "__proto__"]);
  });

  it("names the key that keeps a list out of a document", () => {
    const [{ excludes }] = inlineLists({
      l: { include: ["docs"], exclude: ["**/old/**"], languages: ["markdown"] },
    }).lists;
    const languageId = "markdown";
    assert.deepEqual(
      [
        { path: "src/a.md", languageId },
        { path: "docs/old/a.md", languageId },
        { path: "docs/a.md" },
        { path: "docs/a.md", languageId },
        { languageId },
      ].map(excludes!),
      ["include", "exclude", "languages", undefined, undefined],
    );
  });
});

describe("locateSetting", () => {
  const found = (text: string, ...path: (string | number)[]) => {
    const span = locateSetting(text, path);
    return span && text.slice(span.start, span.end);
  };
  const lists = '{ "a.b": { /* c */ "terms": ["x", { "term": "y" }], "match": 1, } }';

  it("finds keys and items in settings and workspace files", () => {
    for (const text of [
      `{ "termlight.lists": ${lists} }`,
      `{ "settings": { "termlight.lists": ${lists} } }`,
      `{ "termlight": { "lists": ${lists} } }`,
    ]) {
      assert.equal(found(text, "a.b", "match"), '"match"');
      assert.equal(found(text, "a.b", "terms", 1), '{ "term": "y" }');
      assert.equal(found(text, "a.b", "files"), undefined);
    }
  });

  it("copes with a half-written file", () => {
    assert.equal(found('{ "termlight.lists": { "a": ', "a", "terms"), undefined);
  });
});

describe("starter lists", () => {
  for (const { name, setting } of STARTER_LISTS.filter((one) => one.name !== "logs")) {
    it(`${name} flags each of its terms and none of its replacements`, async () => {
      const loaded = await loadList({}, setting);
      assert.ok(cleanTerms(loaded).length > 0);
      assert.equal(loaded.summaries[0].termCount, setting.terms.length);
      const { entries } = loaded.lists[0];
      const listed = entries.map(({ term }) => term);
      assert.deepEqual(flagged(loaded, listed.join(". ")), listed);
      assert.deepEqual(
        flagged(loaded, entries.flatMap(({ replacements }) => replacements).join(". ")),
        [],
      );
    });
  }
});
