import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { Automaton, exactMachine } from "../../../src/automaton/automaton";
import { HotTable } from "../../../src/automaton/hot/hot-table";
import { hotTableFor, WARM_UP_LENGTH } from "../../../src/automaton/hot/warm-up";
import { BLOCK_LENGTH } from "../../../src/automaton/lanes";
import { MatchEnds } from "../../../src/automaton/match-ends";
import { walk } from "../../../src/automaton/walk";
import cases from "../../cases/automaton.json";
import { dictionaryOf } from "../matching/support";

const listed = (code, { count, positions, outputs }) => ({
  code,
  positions: [...positions.subarray(0, count)],
  outputs: [...outputs.subarray(0, count)],
});

function inJavaScript(machine, text, direction, code) {
  const ends = new MatchEnds();
  const next = walk(machine, text, 0, text.length, direction, ends, code);
  assert.equal(hotTableFor(machine, 0), undefined);
  return listed(next, ends);
}

function inWebAssembly(table, text, direction, code) {
  const ends = new MatchEnds();
  ends.reserve(text.length);
  return listed(
    table.walk(text, 0, text.length, direction === "forward" ? 1 : -1, ends, code),
    ends,
  );
}

/** Reads the texts in a row, twice: while the table learns, and once it has. */
function assertLoopsAgree(machine, texts, direction) {
  const table = HotTable.of(machine);
  let code = machine.startCode;
  for (const whole of [...texts, ...texts].filter(Boolean)) {
    const text = whole.slice(0, BLOCK_LENGTH);
    const expected = inJavaScript(machine, text, direction, code);
    assert.deepEqual(inWebAssembly(table, text, direction, code), expected);
    ({ code } = expected);
  }
}

describe("the walk in WebAssembly", () => {
  it("is assembled from the source as it is now", () => {
    execFileSync(process.execPath, ["scripts/wasm.mjs", "--check"]);
  });

  for (const { name, patterns, text } of cases) {
    it(`equals the one in JavaScript: ${name}`, () => {
      for (const direction of ["forward", "backward"] as const) {
        for (const denseBytes of [1 << 24, 100, 0]) {
          const machine = exactMachine(patterns, direction, denseBytes);
          assertLoopsAgree(machine, [text, text.repeat(67)], direction);
        }
      }
    });
  }

  it("equals it on skeletons, whose characters may be skipped, joined or spelled out", () => {
    const unit = fc.constantFrom(..."aaabbAs  -\nß\u0301é\u00ad語ﬁ😀", "\ud83d");
    const term = fc.string({
      unit: fc.constantFrom(..."aabsfi語😀", "a b"),
      minLength: 1,
      maxLength: 4,
    });
    const text = fc.string({ unit, maxLength: 400, size: "max" });
    const match = fc.constantFrom("word", "substring");
    fc.assert(
      fc.property(
        fc.uniqueArray(term, { minLength: 1 }),
        match,
        fc.array(text),
        (terms, match, texts) => {
          const { machine } = dictionaryOf({ a: { terms, match } }).compiled.indexes.main.finder;
          assertLoopsAgree(machine, texts, "backward");
        },
      ),
      { seed: 1975, numRuns: 150 },
    );
  });

  it("takes over after enough text, and hands back when its table is full", () => {
    const patterns = Array.from({ length: 90_000 }, (_, index) => `<${index}>`);
    const automaton = new Automaton(patterns);
    const machine = automaton["forward"];
    automaton.count(" ".repeat(WARM_UP_LENGTH + BLOCK_LENGTH));
    assert.ok(hotTableFor(machine, 0));
    assert.deepEqual(
      automaton.findAll(patterns.join("")).map(({ pattern }) => patterns[pattern]),
      patterns,
    );
    assert.equal(hotTableFor(machine, WARM_UP_LENGTH), undefined);
  });

  it("is done without where the host has no WebAssembly", () => {
    const { WebAssembly } = globalThis;
    Object.assign(globalThis, { WebAssembly: undefined });
    try {
      assert.deepEqual(new Automaton(["ab"]).count("ab".repeat(WARM_UP_LENGTH)), [WARM_UP_LENGTH]);
    } finally {
      Object.assign(globalThis, { WebAssembly });
    }
  });
});
