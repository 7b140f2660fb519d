import assert from "node:assert/strict";
import { seeded } from "../support/seeded";
import { dictionaryOf, spansOf } from "./support";

const LISTS = {
  words: {
    terms: ["old model -> new model", "master", "straße", "model -> role model"],
    allow: ["master key"],
  },
  parts: { terms: ["white list -> allow list", "master"], match: "identifier" },
  runs: { terms: ["aa", "aaa", "- -"], match: "substring", ignoreUrls: true },
};
const SCOPED = {
  comments: { terms: ["master", "old model"], scope: ["comments"] },
  prose: { terms: ["master", "aa"], scope: ["prose", "strings"] },
  code: { terms: ["model"], scope: ["code"] },
};

const READING = {
  ...SCOPED,
  phrases: { terms: ["old model", "man-hours"], allow: ["role old model"] },
  names: { terms: ["github -> GitHub", "Internet -> internet"] },
  parts: { terms: ["ba", "master"], match: "identifier" },
  headings: { terms: ["master"], scope: ["headings"] },
};
const TOKENS = [
  "old", "model", "old model", "role ", "master", "github", "Internet", "man", "-hours", "Sign in to ",
  "/", ".", ". ", "@", "--", "www.", ".com", ".txt", "3ba41c0", "Zm9vYmFy", "{", "}", "%", "\\", "\\n",
  "**", "_", "~", "&nbsp;", "{nbsp}", "<b>", "</b>", "\\emph{", "@param ", "filler text ",
]; // prettier-ignore
const BLOCKS = [
  "\n// ```\n", "\n# ```\n", "\n# >>> ", "::\n\n  ", "\n * @example", "\n===\n", "\n# ", "\n* ", "`", '"', '"""',
  "/*", "*/", '\nmsgstr "', "data:text/plain,", `<b title="${"a".repeat(230)}">`, "<i></i>".repeat(60),
  "\n// a".repeat(900), "\n# a".repeat(900),
]; // prettier-ignore

const WORDS = [
  "old",
  "model",
  "old model",
  "master",
  " key",
  "role ",
  "whiteList",
  "STRASSE",
  "aa",
  "😀",
  "中",
  "-",
  "_",
  "\u0301",
  "\u00ad",
  "filler text ",
];
const SPACES = [" ", " ", " ", " ", " ", " "];
const LINES = ["\n", "\n", "\r\n", "\r", "\n// ", "\n> ", "\n\n", "old\n// model"];
const FAR_REACHING = [
  "https://", "/*", "*/", "`", "\n```\n", '"', "<!--", "-->", '"""', "# ", "// ",
  ...["disable", "enable", "enable", "disable-line", "disable-next-line"].flatMap((kind) => [
    ` termlight-${kind} */`,
    ` termlight-${kind} words, comments\n`,
  ]),
  " termlight-disable-file parts */",
]; // prettier-ignore
const LONG_RUNS = [" ", "_", "a", "\u0301", "\u00ad", "- "].map((unit) => unit.repeat(2_600));
LONG_RUNS.push(" ".repeat(20_000));

// Working out the fix of every hit costs many times the scan.
const STEPS_PER_FIX_CHECK = 25;
const WITHOUT_FIX = ["list", "term", "start", "end", "severity", "replacements"];

function editRandomly({ seed, setting, pieces, rare, languageId, edits }) {
  const random = seeded(seed);
  const dictionary = dictionaryOf(setting);
  let text = random.text(pieces, 3_000);
  const live = dictionary.open(text, { languageId });
  const undo = [];
  const apply = (start, end, inserted) => {
    const removed = text.slice(start, end);
    text = text.slice(0, start) + inserted + text.slice(end);
    live.edit(start, end, inserted);
    return [start, start + inserted.length, removed];
  };
  let hitCount = 0;
  for (let step = 0; step < edits; step++) {
    const kind = random.below(20);
    const nearSeam = 2_048 * random.below(6) + random.below(12) - 6;
    const start = Math.max(
      0,
      Math.min(text.length, kind % 2 ? nearSeam : random.below(text.length + 1)),
    );
    const upTo = (length) => Math.min(text.length, start + random.below(length));
    if (kind < 6 && undo.length > 0) apply(...undo.pop());
    else if (kind < 10) undo.push(apply(start, start, random.pick(rare)));
    else if (kind === 10 || text.length > 40_000) undo.push(apply(start, upTo(6_000), ""));
    else if (kind === 11) undo.push(apply(start, start, random.text(pieces, 900)));
    else undo.push(apply(start, upTo(4), random.text(pieces, random.below(3))));

    // Sometimes the next edit comes while an update is under way.
    if (random.below(5) === 0) {
      const update = live.update();
      for (let steps = random.below(8); steps > 0; steps--) update.next();
      continue;
    }
    const expected = dictionary.scan(text, { languageId });
    const show = (hits) => JSON.stringify(hits, step % STEPS_PER_FIX_CHECK ? WITHOUT_FIX : null);
    assert.equal(show(live.hits()), show(expected), `step ${step}`);
    assert.equal(live.count, expected.length);
    const end = upTo(3_000);
    assert.deepEqual(
      spansOf(live.hits(start, end)),
      spansOf(expected.filter((hit) => hit.end >= start && hit.start <= end)),
    );
    hitCount += expected.length;
  }
  assert.equal(live.slice(0, live.length), text);
  assert.ok(hitCount > edits * 5, "the documents had too few hits to compare");
}

describe("the live document equals a fresh scan", () => {
  const seed = Number(process.env.SEED ?? 1);
  const prose = [...WORDS, ...SPACES, ...LINES];
  const oneLine = FAR_REACHING.filter((piece) => !piece.includes("\n"));

  it("in ordinary text, with URLs and directives", () => {
    editRandomly({ seed, setting: LISTS, pieces: prose, rare: FAR_REACHING, edits: 2_000 });
  });

  it("on very long lines", () => {
    const rare = [...oneLine, "\n", "\n// ", " old\n// model "];
    editRandomly({ seed, setting: LISTS, pieces: [...WORDS, ...SPACES], rare, edits: 800 });
  });

  it("without white space to end a URL", () => {
    const pieces = ["master", ".", "aa", "中", "/"];
    editRandomly({ seed, setting: LISTS, pieces, rare: ["https://", " "], edits: 400 });
  });

  it("around long runs of one character", () => {
    editRandomly({ seed, setting: LISTS, pieces: prose, rare: LONG_RUNS, edits: 500 });
  });

  for (const languageId of ["javascript", "markdown", "python", "html"]) {
    it(`when edits open and close comments, strings and fences in ${languageId}`, () => {
      editRandomly({
        seed,
        setting: SCOPED,
        pieces: prose,
        rare: FAR_REACHING,
        languageId,
        edits: 200,
      });
    });
  }

  const wraps = { markdown: "\n", latex: "\n", restructuredtext: "\n", asciidoc: "\n", html: "\n", javascript: "\n// ", python: "\n# ", po: '"\n"' }; // prettier-ignore
  for (const [languageId, wrap] of Object.entries(wraps)) {
    it(`with tokens, inline markup and examples in ${languageId}`, () => {
      const pieces = [...TOKENS, ...SPACES, ...SPACES, wrap, wrap, `old${wrap}model`];
      editRandomly({ seed, setting: READING, pieces, rare: BLOCKS, languageId, edits: 100 });
    });
  }
});

describe("the live document", () => {
  it("sees the marker of a line that started several chunks before", () => {
    const live = dictionaryOf(LISTS).open(`// ${"x ".repeat(5_000)}old\n// model`);
    assert.equal(live.hits()[0].term, "old model");
    live.edit(0, 2, "#");
    assert.equal(live.hits()[0].term, "model");
  });

  it("counts by list, and can be emptied and refilled", () => {
    const live = dictionaryOf(LISTS).open("master ".repeat(2_000));
    const counts = () => Array.from(live.countsByList(), ([list, count]) => [list.name, count]);
    assert.deepEqual(counts(), [
      ["words", 2_000],
      ["parts", 2_000],
    ]);
    live.edit(0, live.length, "");
    assert.deepEqual(counts(), []);
    live.edit(0, 0, "aa");
    assert.deepEqual(counts(), [["runs", 1]]);
  });

  it("refuses an edit outside the text and stays whole", () => {
    const live = dictionaryOf(LISTS).open("aa");
    for (const [start, end] of [
      [-1, 0],
      [2, 1],
      [0, 3],
      [0.5, 1],
      [NaN, 1],
    ]) {
      assert.throws(() => live.edit(start, end, ""), RangeError);
    }
    assert.deepEqual(spansOf(live.hits()), [[0, 2]]);
  });
});
