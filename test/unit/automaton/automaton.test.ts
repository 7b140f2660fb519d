import assert from "node:assert/strict";
import fc from "fast-check";
import { Automaton } from "../../../src/automaton/automaton";
import cases from "../../cases/automaton.json";

const ROWS = { dense: 1 << 24, mixed: 100, sparse: 0 };

function naiveAll(patterns, text) {
  const matches = [];
  patterns.forEach((word, pattern) => {
    for (let start = text.indexOf(word); start >= 0; start = text.indexOf(word, start + 1)) {
      matches.push({ pattern, start, end: start + word.length });
    }
  });
  return matches.sort((a, b) => a.end - b.end || a.start - b.start || a.pattern - b.pattern);
}

function naiveLongest(patterns, text) {
  let end = 0;
  return naiveAll(patterns, text)
    .sort((a, b) => a.start - b.start || b.end - a.end || a.pattern - b.pattern)
    .filter((match) => match.start >= end && (end = match.end));
}

function assertAgreesWithNaive(patterns, text, denseBytes) {
  const automaton = new Automaton(patterns, { denseBytes });
  const all = naiveAll(patterns, text);
  assert.deepEqual(automaton.findAll(text), all);
  assert.deepEqual(automaton.findLongest(text), naiveLongest(patterns, text));
  assert.deepEqual(
    automaton.count(text),
    patterns.map((_, index) => all.filter(({ pattern }) => pattern === index).length),
  );
}

function arcs(dot, kind) {
  const names = new Map(
    Array.from(dot.matchAll(/^ {2}(\d+) \[label="(.*)"/gm), ([, id, name]) => [id, name]),
  );
  const found = dot.matchAll(new RegExp(String.raw`(\d+) -> (\d+) \[class=${kind}`, "g"));
  return Object.fromEntries(Array.from(found, ([, from, to]) => [names.get(from), names.get(to)]));
}

for (const [rows, denseBytes] of Object.entries(ROWS)) {
  describe(`Automaton with ${rows} rows`, () => {
    for (const { name, patterns, text, matches, counts, failure, dictionarySuffix } of cases) {
      it(name, () => {
        const automaton = new Automaton(patterns, { denseBytes });
        const found = automaton.findAll(text);
        assert.deepEqual(
          found.map(({ pattern, start, end }) => [pattern, start, end]),
          matches,
        );
        assert.deepEqual(automaton.count(text), counts);
        assert.deepEqual(arcs(automaton.toDot(), "failure"), failure);
        assert.deepEqual(arcs(automaton.toDot(), "suffix"), dictionarySuffix);
      });
    }

    it("agrees with a naive search, across lanes and blocks", () => {
      const unit = fc.constantFrom("a", "a", "b", "b", "c", "d", "\0", "語", "\ud83d", "\uffff");
      const word = fc.string({ unit, minLength: 1, maxLength: 6 });
      const text = fc.string({ unit, maxLength: 150, size: "max" });
      const repeats = fc.constantFrom(1, 1, 1, 3, 40, 200);
      fc.assert(
        fc.property(fc.array(word, { maxLength: 12 }), text, repeats, (patterns, piece, count) =>
          assertAgreesWithNaive(patterns, piece.repeat(count), denseBytes),
        ),
        { seed: 1975, numRuns: 150 },
      );
    });

    it("finds a pattern that is longer than a lane and a block", () => {
      const long = `${"ab".repeat(3_000)}c`;
      assertAgreesWithNaive([long, "bc", "ab".repeat(700)], `x${long}ab${long}`, denseBytes);
    });
  });
}

describe("Automaton", () => {
  it("counts quadratically many matches without listing them", () => {
    const patterns = Array.from({ length: 1_000 }, (_, index) => "a".repeat(index + 1));
    const text = "a".repeat(2_000_000);
    const automaton = new Automaton(patterns);
    assert.deepEqual(
      automaton.count(text),
      patterns.map(({ length }) => text.length - length + 1),
    );
    assert.equal(automaton.findLongest(text).length, 2_000);
  });

  it("takes every UTF-16 unit as a pattern", () => {
    const patterns = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit));
    assert.deepEqual(
      new Automaton(patterns).count(patterns.join("")),
      patterns.map(() => 1),
    );
  });

  it("names what is wrong with its input", () => {
    assert.throws(() => new Automaton(["a", ""]), /Pattern 1 is empty/);
    assert.throws(() => new Automaton([1]), /Pattern 0 is not a string/);
    assert.throws(() => new Automaton("abc"), /array of strings/);
    assert.throws(() => new Automaton([], { denseBytes: NaN }), /denseBytes/);
    assert.throws(() => new Automaton(["a"]).findAll(undefined), /text must be a string/);
  });

  it("traces states, failure steps and outputs", () => {
    const steps = new Automaton(["he", "she", "his", "hers"]).trace("ushersx");
    assert.deepEqual(
      steps.map(({ character, failures, state, outputs }) => [character, failures, state, outputs]),
      [
        ["u", [], "", []],
        ["s", [], "s", []],
        ["h", [], "sh", []],
        ["e", [], "she", [1, 0]],
        ["r", ["he"], "her", []],
        ["s", [], "hers", [3]],
        ["x", ["s", ""], "", []],
      ],
    );
  });

  it("escapes labels for Graphviz", () => {
    assert.match(new Automaton(['"\\\n&']).toDot(), /label="\\"\\\\\\\\u000a&amp;"/);
  });
});
