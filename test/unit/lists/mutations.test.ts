import assert from "node:assert/strict";
import fc from "fast-check";
import { inlineLists } from "../../../src/lists/loading/inline-lists";
import { LIST_KEYS } from "../../../src/lists/schema/list-keys";
import type { LoadedLists } from "../../../src/lists/model";
import { TERM_KEYS } from "../../../src/lists/entries/term-items";
import { dictionary, loadFile, loadList, SEED, workbookParts, zip } from "./support";

const SAMPLES = {
  "a.txt": "# c\na -> b, c\nC#\n",
  "dictionary.txt": "a->b\nc->d, e,\nf->g, why\n",
  "words.txt": "!a\nb\n!c->d\n",
  "accept.txt": "[Pp]ython\n(?i)json\n",
  "reject.txt": "colou?r\n\\bfoo(?!d)\n",
  "a.csv": 'Title\n\nterm,use,note,severity\na,"b, c","d\ne",error\nf,g,,\n',
  "a.json": '["a -> b", { "pattern": "(c|d){1,2}(?<!e)", "replace": ["$1"], "severity": "hint" }]',
  "a.yml": "a: &x [b, c]\nd: *x\ne: { replace: f, note: g }\n",
  "Vale.yml":
    "extends: substitution\nmessage: '%s %s'\nscope: text\nexceptions: [a b]\nswap:\n  '(a|b)\\s?c(?=\\.)': $1|d\n",
  "woke.yml":
    "rules:\n- name: a\n  terms: [a]\n  alternatives: [b]\n  options: { word_boundary: true }\n",
  "cspell.json":
    '{ "flagWords": ["a->b"], "words": ["!c"], "dictionaries": ["d"], "dictionaryDefinitions": [{ "name": "d", "words": ["!e"] }] }',
  "prh.yml":
    "version: 1\nimports:\n- { path: prh.yml, ignoreRules: [/a/] }\nrules:\n- A\n- expected: b$1\n  patterns: [/(c)?d/i, e]\n  regexpMustEmpty: $1\n",
  "a.tbx":
    '<tbx><conceptEntry><langSec xml:lang="en"><termSec><term>a</term><termNote type="administrativeStatus">deprecated</termNote></termSec></langSec></conceptEntry></tbx>',
};
const PIECES = [
  ..."\"'[]{}()<>&*!|\\:,;-#?$^ \t\n\r\0=/0aé\u0301",
  "->",
  "null",
  "- ",
  "{9}",
  "__proto__",
  "😀",
];
/** What the message of a programming error looks like. */
const CRASH =
  /undefined is|of undefined|of null|is not a function|not iterable|call stack|Invalid (?:array|string|regular)/;

const edits = fc.array(
  fc.tuple(fc.nat(), fc.nat(8), fc.oneof(fc.constantFrom("", ...PIECES), fc.nat())),
  { minLength: 1, maxLength: 4 },
);

/** Replaces a few short stretches: with a piece, or with another stretch of the text. */
function mutate(sample: string, changes: [number, number, string | number][]): string {
  return changes.reduce((text, [at, removed, source]) => {
    const start = at % (text.length + 1);
    const inserted =
      typeof source === "string" ? source : text.slice(source % (text.length + 1)).slice(0, 12);
    return text.slice(0, start) + inserted + text.slice(start + removed);
  }, sample);
}

function assertSound(loaded: LoadedLists, lines = Infinity) {
  assert.ok(
    loaded.lists[0].entries.length + loaded.problems.length > 0 ||
      loaded.lists[0].allow ||
      /accept/.test([...loaded.files][0]),
  );
  for (const { file, line, message } of loaded.problems) {
    assert.ok(file !== undefined && line! >= 1 && line! <= lines, `line ${line}: ${message}`);
    assert.doesNotMatch(message, CRASH);
  }
  dictionary(loaded).scan("a b c d. python colour");
}

describe("mutated input gives entries or a located problem", () => {
  for (const [name, sample] of Object.entries(SAMPLES)) {
    it(name, async () => {
      const property = fc.asyncProperty(edits, async (changes) => {
        const text = mutate(sample, changes);
        assertSound(await loadFile(name, text), text.split(/\r\n?|\n/).length);
      });
      await fc.assert(property, { ...SEED, numRuns: 200 });
    });
  }

  const parts = workbookParts({ S: [["Term", "Use"], ["a", "b"], ["<c><v>1</v></c>"]] });

  it("the XML of a workbook", async () => {
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.keys(parts)),
      edits,
      async (name, changes) => {
        assertSound(
          await loadFile("a.xlsx", zip({ ...parts, [name]: mutate(parts[name], changes) })),
        );
      },
    );
    await fc.assert(property, { ...SEED, numRuns: 200 });
  });

  it("the bytes of a workbook", async () => {
    const whole = zip(parts);
    const property = fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (at, byte) => {
      assertSound(await loadFile("a.xlsx", whole.with(at, byte)));
    });
    await fc.assert(property, { ...SEED, numRuns: 200 });
  });

  it("the settings", async () => {
    const value = fc.anything({
      key: fc.constantFrom(...TERM_KEYS, "path", "columns"),
      maxDepth: 2,
    });
    const list = fc.dictionary(
      fc.constantFrom(...Object.keys(LIST_KEYS)),
      fc.oneof(value, fc.array(value)),
      {
        maxKeys: 2,
      },
    );
    const property = fc.asyncProperty(list, async (setting) => {
      for (const loaded of [inlineLists({ l: setting }), await loadList({}, setting)]) {
        for (const problem of loaded.problems) {
          assert.equal(problem.setting?.[0], "l");
          assert.match(problem.message, /^List "l", "\w+/);
          assert.doesNotMatch(problem.message, CRASH);
        }
        dictionary(loaded).scan("a", { path: "a.md" });
      }
    });
    await fc.assert(property, { ...SEED, numRuns: 500 });
  });
});
