import assert from "node:assert/strict";
import fc from "fast-check";
import type { Span } from "../../../src/syntax/scope";
import { CASES } from "./cases";
import { freshScopes, scopesIn, TrackedText } from "./support";

const SEED = 20261220;
const RUNS = Number(process.env.SCOPE_RUNS ?? 20);
const DELIMITERS = [
  ..."\"'`{}()[]<>/\\#$|\n\r\t ",
  ...'/* */ // <!-- --> """ ${ <?php ?> <script> </script> <style> <<A'.split(" "),
  ...["\n```\n", "\n\n", "\r\n", "\n> ", "\n- ", "\nA\n", ": |\n", ""],
];

/** Whole cases, their halves and loose delimiters, some repeated to outgrow a chunk. */
function fragments(languageId: string) {
  const whole = fc.constantFrom(...CASES[languageId]);
  const piece = fc.oneof(
    whole.map((text) => `${text}\n`),
    fc.tuple(whole, fc.nat(80), fc.nat(40)).map(([text, at, size]) => text.slice(at, at + size)),
    fc.constantFrom(...DELIMITERS, "word ", "x;"),
  );
  const times = fc.constantFrom(1, 1, 1, 1, 2, 30, 30, 700);
  return fc.tuple(piece, times).map(([text, count]) => text.repeat(count).slice(0, 6000));
}

function steps(languageId: string) {
  return fc.array(
    fc.record({
      place: fc.integer({ min: -50, max: 1050 }),
      removed: fc.constantFrom(0, 0, 0, 1, 1, 3, 50, 5000),
      inserted: fc.oneof(fc.constantFrom(...DELIMITERS), fragments(languageId)),
      then: fc.constantFrom("finish", "finish", "edit again", 1, 2, 5),
    }),
    { minLength: 5, maxLength: 5 },
  );
}

function marksIn({ tracker, length }: TrackedText) {
  const marks: number[] = [];
  for (let offset = 0; offset < length; offset++) marks.push(tracker.markAt(offset));
  return marks;
}

function firstDifference(a: unknown[], b: unknown[], except?: Span) {
  const isExcepted = (index: number) => except && index >= except.start && index < except.end;
  return a.findIndex((value, index) => value !== b[index] && !isExcepted(index));
}

describe("an incremental update", () => {
  for (const languageId of Object.keys(CASES)) {
    it(`equals a fresh run and reports each change in ${languageId}`, () => {
      const texts = fc.array(fragments(languageId), { minLength: 8, maxLength: 8 });
      const property = fc.property(texts, steps(languageId), (parts, edits) => {
        const document = new TrackedText(languageId, parts.join(""));
        let known: unknown[] = new Array(document.length).fill(undefined);
        for (const { place, removed, inserted, then } of edits) {
          const start = Math.floor((Math.max(0, Math.min(1000, place)) * document.length) / 1000);
          const end = Math.min(document.length, start + removed);
          document.edit(start, end, inserted);
          const unknown = new Array(inserted.length).fill(undefined);
          known = known.slice(0, start).concat(unknown, known.slice(end));
          if (then === "edit again") continue;

          const update = document.tracker.update();
          let step = update.next();
          for (let count = 1; !step.done && count !== then; count++) step = update.next();
          if (!step.done) continue;

          const marks = marksIn(document);
          const fresh = new TrackedText(languageId, document.text);
          fresh.update();
          assert.equal(firstDifference(marks, marksIn(fresh)), -1);
          assert.equal(firstDifference(marks, known, step.value), -1);
          assert.ok(!step.value || step.value.end <= document.length);
          known = marks;
        }
      });
      fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
    });
  }

  const FAR_EFFECTS = [
    ["before it", "markdown", `\`${"a".repeat(3000)}‸`, "`"],
    ["after it", "javascript", `a‸${" ".repeat(150)}/'/ b`, "="],
  ];
  for (const [where, languageId, marked, inserted] of FAR_EFFECTS) {
    it(`sees what an edit changes ${where}, across a chunk's edge`, () => {
      for (let padding = 6000; padding < 8200; padding += 70) {
        const text = `${";".repeat(padding)}${marked}${";".repeat(6000)}`;
        const document = new TrackedText(languageId, text.replace("‸", ""));
        document.update();
        document.edit(text.indexOf("‸"), text.indexOf("‸"), inserted);
        const { start, end } = document.update();
        assert.ok(end - start > 150, `${start} to ${end}`);
        const scopes = scopesIn(document.tracker, document.length);
        assert.equal(firstDifference(scopes, freshScopes(languageId, document.text)), -1);
      }
    });
  }

  it("follows a text that is emptied and typed again", () => {
    const document = new TrackedText("javascript", "a // b");
    document.edit(0, 1, "");
    document.edit(4, 5, "");
    document.edit(0, 4, "");
    assert.equal(document.update(), undefined);
    document.edit(0, 0, "'a'");
    assert.deepEqual(document.update(), { start: 0, end: 3 });
    assert.equal(document.tracker.scopeAt(1), "strings");
    assert.equal(document.update(), undefined);
  });

  it("reports exactly the text that a new comment takes in", () => {
    const document = new TrackedText("javascript", `${"a;\n".repeat(9000)}/* b */ c`);
    document.update();
    document.edit(30, 30, "/*");
    assert.deepEqual(document.update(), { start: 30, end: 27_002 });
  });
});

describe("a keystroke", () => {
  const UNITS = [
    ["javascript", "function f(a) {\n  return `${a}` + 'b'; // c\n}\n"],
    ["javascript", "f(a,'b',/c/);"],
    ["markdown", "Some `code` and [a link](url).\n\n"],
    ["markdown", "- An item with `code`\n"],
    ["markdown", "One `long` line. "],
    ["restructuredtext", "Some ``code`` here::\n\n   a\n\n"],
    ["asciidoc", "Some `code` here.\n\n----\na\n----\n"],
    ["python", 'def f(a):\n  """Doc."""\n  return a\n'],
    ["c", 'int f() {\n  return g("a"); /* b */\n}\n'],
    ["css", "a{b:c;d:'e'}"],
    ["html", "<p class='a'>Some text</p>"],
    ["yaml", "a:\n  - b: c\n"],
    ..."go java scala groovy lua r powershell haskell julia clojure scss less"
      .split(" ")
      .map((id) => [id, `abc\n${CASES[id][0]}\n`]),
  ];
  for (const [languageId, unit] of UNITS) {
    it(`reads only nearby text in ${languageId} made of ${JSON.stringify(unit)}`, () => {
      const document = new TrackedText(languageId, unit.repeat(Math.ceil(600_000 / unit.length)));
      document.update();
      const offset = unit.length * 2000 + 1;
      for (const key of languageId === "yaml" ? "xy" : "x{(") {
        document.charactersRead = 0;
        document.edit(offset, offset, key);
        const { start, end } = document.update();
        assert.ok(start >= offset - 2 && end <= offset + unit.length + 3, `${start} to ${end}`);
        assert.ok(document.charactersRead < 60_000, `read ${document.charactersRead}`);
      }
    });
  }
});

describe("deep nesting", () => {
  const NESTS = [
    ["javascript", "x = ", "<a>", "</a>", "; // end"],
    ["javascript", "`${", "{", "}", "}` // end"],
    ["rust", "", "/*", "*/", "// end"],
    ["markdown", "", "> - ", "", "\n\n<!-- end -->"],
  ];
  for (const [languageId, before, opener, closer, after] of NESTS) {
    it(`is followed through 50,000 levels of ${opener} in ${languageId}`, () => {
      const text = before + opener.repeat(50_000) + closer.repeat(50_000) + " " + after;
      assert.equal(freshScopes(languageId, text).at(-1), "comments");
    });
  }
});
