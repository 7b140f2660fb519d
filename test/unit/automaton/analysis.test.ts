import assert from "node:assert/strict";
import fc from "fast-check";
import * as analysis from "../../../src/automaton/analysis";

const word = (maxLength) =>
  fc.string({ unit: fc.constantFrom(..."aabbc"), minLength: 1, maxLength });
/** Every other set gets a pattern that is a suffix of another one's prefix. */
const patternSets = fc
  .tuple(fc.array(word(4), { maxLength: 4 }), fc.boolean())
  .map(([words, nest]) =>
    nest && words[0]?.length > 2 ? [...words, words[0].slice(1, -1)] : words,
  );
const alphabets = fc.constantFrom("a", "ab", "ba", "cab", "ab😀");
const lengths = fc.nat(6);

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1985, numRuns: 250 });

/** In the order of the alphabet. */
function allStrings(alphabet, length) {
  if (length === 0) return [""];
  return allStrings(alphabet, length - 1).flatMap((text) =>
    [...alphabet].map((last) => text + last),
  );
}

function score(patterns, text, scores = patterns.map(() => 1)) {
  let sum = 0;
  for (let start = 0; start < text.length; start++) {
    patterns.forEach(
      (pattern, index) => (sum += text.startsWith(pattern, start) ? scores[index] : 0),
    );
  }
  return sum;
}

const holdsAll = (patterns, text) => patterns.every((pattern) => text.includes(pattern));

describe("analysis agrees with brute force", () => {
  it("smallestAvoiding and countAvoiding", () => {
    check(patternSets, alphabets, lengths, (patterns, alphabet, length) => {
      const clean = allStrings(alphabet, length).filter((text) => score(patterns, text) === 0);
      assert.equal(analysis.smallestAvoiding(patterns, alphabet, length), clean[0]);
      assert.equal(analysis.countAvoiding(patterns, alphabet, length), BigInt(clean.length));
    });
  });

  it("countContainingAll", () => {
    check(patternSets, alphabets, lengths, (patterns, alphabet, length) => {
      const full = allStrings(alphabet, length).filter((text) => holdsAll(patterns, text));
      assert.equal(analysis.countContainingAll(patterns, alphabet, length), BigInt(full.length));
    });
  });

  it("shortestContainingAll", () => {
    check(fc.array(word(3), { maxLength: 3 }), (patterns) => {
      const text = analysis.shortestContainingAll(patterns);
      assert.ok(holdsAll(patterns, text));
      if (text === "") return;
      assert.ok(!allStrings("abc", text.length - 1).some((shorter) => holdsAll(patterns, shorter)));
    });
  });

  it("smallestWithMatches", () => {
    check(patternSets, alphabets, lengths, fc.nat(6), (patterns, alphabet, length, matches) => {
      assert.equal(
        analysis.smallestWithMatches(patterns, alphabet, length, matches),
        allStrings(alphabet, length).find((text) => score(patterns, text) === matches),
      );
    });
  });

  it("bestScore", () => {
    const values = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 5, maxLength: 5 });
    check(patternSets, values, alphabets, lengths, (patterns, numbers, alphabet, length) => {
      const scores = numbers.slice(0, patterns.length);
      const best = allStrings(alphabet, length)
        .map((text) => ({ score: score(patterns, text, scores), text }))
        .reduce((a, b) => (b.score > a.score ? b : a));
      assert.deepEqual(analysis.bestScore(patterns, scores, alphabet, length), best);
    });
  });

  it("fewestDeletions", () => {
    check(patternSets, word(9), (patterns, text) => {
      const clean = [...text]
        .reduce((kept, letter) => kept.flatMap((one) => [one, one + letter]), [""])
        .filter((kept) => score(patterns, kept) === 0);
      const result = analysis.fewestDeletions(patterns, text);
      assert.equal(result.deletions, text.length - Math.max(...clean.map(({ length }) => length)));
      assert.equal(result.text.length, text.length - result.deletions);
      assert.ok(clean.includes(result.text));
    });
  });
});

describe("analysis limits", () => {
  const letters = [..."abcdefghijklmnopq"];

  it("refuses too many patterns where the work doubles with each", () => {
    assert.equal(analysis.shortestContainingAll(letters.slice(1)).length, 16);
    assert.throws(() => analysis.shortestContainingAll(letters), /limit is 16 patterns/);
    assert.throws(() => analysis.countContainingAll(letters, "ab", 3), /limit is 16 patterns/);
  });

  it("refuses a table that is too large, and bad numbers", () => {
    assert.throws(() => analysis.smallestAvoiding(letters, "ab", 1e9), /limit of 100000000/);
    assert.throws(() => analysis.countAvoiding(letters, "ab", -1), /length must be/);
    assert.throws(() => analysis.bestScore(["a"], [], "ab", 1), /one finite score/);
  });

  it("counts beyond the safe integers", () => {
    assert.equal(analysis.countAvoiding(["c"], "abc", 100), 2n ** 100n);
  });
});
