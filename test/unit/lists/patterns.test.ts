import assert from "node:assert/strict";
import fc from "fast-check";
import { inlineLists } from "../../../src/lists/loading/inline-lists";
import { expandPattern } from "../../../src/lists/patterns/expand";
import { PatternError } from "../../../src/lists/patterns/syntax";
import { assertProblems, cleanTerms, dictionary, flagged, SEED, terms } from "./support";

const load = (pattern: string, replace?: string[], list = {}) =>
  inlineLists({ l: { terms: [{ pattern, replace }], ...list } });

describe("pattern expansion", () => {
  for (const [pattern, replace, expected] of [
    ["black[- ]?list", undefined, ["black-list", "black list", "blacklist"]],
    ["white(list(?:ed)?)", ["allow$1"], ["whitelisted => allowlisted", "whitelist => allowlist"]],
    ["(?P<n>a|b)x", ["${n} $<n> $& $$ $2 $10"], ["ax => a a ax $ $2 a0", "bx => b b bx $ $2 b0"]],
    ["a (?:large)? majority", undefined, ["a large majority", "a majority"]],
    ["log\\s+in|set\\s*up", undefined, ["log in", "set up", "setup"]],
    ["[Ww][Ee][Bb]\\-site", undefined, ["web-site"]],
    ["(a|b)\\1", undefined, ["aa", "bb"]],
    ["\\01|😀?y", undefined, undefined],
    ["😀?\\-y", undefined, ["😀-y", "-y"]],
    ["x{,}", undefined, ["x{,}"]],
    ["e-?mail", ["email"], ["e-mail => email"]],
  ] as const) {
    it(`${expected ? "expands" : "refuses"} ${pattern}`, () => {
      const loaded = load(pattern, replace && [...replace]);
      if (expected) assert.deepEqual(cleanTerms(loaded), expected);
      else assertProblems(loaded, /splits a character/);
    });
  }

  for (const [pattern, reason] of [
    ["(a", /not a valid regular expression/],
    ["(\\w+) \\1", /backreference .* linear time/],
    ["(?>a+b?c)d", /atomic group .* backtracking/],
    ["(?<=a++)b", /atomic group .* backtracking/],
    ["\\hfoo", /escape \\h/],
    ["^|\\b", /no visible text/],
    ["(?:\\w{999}){999}", /20,000 steps/],
    ["(?:(?:){99999}){99999}a", /20,000 steps/],
    ["(?:a{99999}){0}b{999999999}", /20,000 steps/],
    ["a+(?=(?=(?=(?=(?=b)))))", /4 levels/],
    [`${"(".repeat(200)}a${")".repeat(200)}`, /100 levels/],
    [`${"(".repeat(40_000)}a${")".repeat(40_000)}`, /100 levels/],
  ] as const) {
    it(`reports ${pattern.slice(0, 30)} (${pattern.length} characters)`, () => {
      const loaded = load(pattern);
      assertProblems(loaded, reason);
      assert.equal(loaded.problems[0].severity, "warning");
      assert.deepEqual(terms(loaded), []);
    });
  }

  it("leaves whole what it cannot expand", () => {
    for (const source of ["a.b", "a(?=b*c)", "a(?i:b)", "a {2,}b", "\\d{3}a?", "a(?=b{300})"]) {
      assert.deepEqual(cleanTerms(load(source)), [source]);
    }
  });

  it("takes exactly 1,000 expansions", () => {
    assert.equal(cleanTerms(load("\\d{3}")).length, 1000);
  });

  it("warns of slashes around a pattern", () => {
    assertProblems(load("/colou?r/i"), /slashes/);
  });
});

describe("patterns in a dictionary", () => {
  for (const [pattern, replacement, text, fixed] of [
    [
      "all of (?!these)",
      "all",
      "all of it, all of these, all of\n  these",
      "all it, all of these, all of\n  these",
    ],
    ["\\b(?:eg|e\\.g\\.)\\s", "for example ", "e.g. this, leg it", "for example this, leg it"],
    ["(?:^|\\s)I(?=\\s)", "we", "I see (I do) and I go", "We see (I do) and We go"],
    ["(?<!New )york", "leeds", "NEW\nYork, York", "NEW\nYork, Leeds"],
    ["\\bcafé\\b", "bar", "café cafés 在café里", "bar cafés 在bar里"],
    ["go (?!on)[oi]n", "enter", "go on, go  in", "go on, enter"],
    ["done$", "over", "done here\r\ndone\r\n", "done here\r\nover\r\n"],
  ]) {
    it(`fixes by ${pattern} without eating or joining words`, () => {
      assert.equal(
        dictionary(load(pattern, [replacement], { match: "substring" })).fix(text),
        fixed,
      );
    });
  }

  it("flags, but cannot fix, a space before a comma", () => {
    const loaded = load(" ,", [","]);
    assert.deepEqual(
      dictionary(loaded)
        .scan("a, b , c")
        .map(({ start, replacements }) => [start, replacements]),
      [[5, []]],
    );
  });

  it("lets a leading flag decide the case, unless the list does", () => {
    assert.deepEqual(flagged(load("(?-i)Go"), "go Go"), ["Go"]);
    assert.deepEqual(flagged(load("(?-i)Go", [], { caseSensitive: false }), "go Go"), ["go", "Go"]);
  });
});

describe("expansion against RegExp", () => {
  const { pattern } = fc.letrec<Record<"pattern" | "sequence" | "element", string>>((tie) => ({
    pattern: fc
      .array(tie("sequence"), { minLength: 1, maxLength: 2 })
      .map((parts) => parts.join("|")),
    sequence: fc
      .array(tie("element"), { minLength: 1, maxLength: 3 })
      .map((parts) => parts.join("")),
    element: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("a", "b", "-", "[ab]", "[a-b-]", "a?", "b{1,2}", "\\-"),
      fc.constantFrom(
        "a",
        "b",
        "\\b",
        "\\B",
        "^",
        "$",
        "(?=a)",
        "(?!b-?)",
        "(?<=[^a])",
        "(?<!a|b-)",
      ),
      fc
        .tuple(
          fc.constantFrom("(", "(?:"),
          tie("pattern"),
          fc.constantFrom(")", ")?", ")??", "){2}", "){0,2}"),
        )
        .map((parts) => parts.join("")),
    ),
  }));
  const words = (length: number): string[] =>
    length === 0
      ? [""]
      : words(length - 1).flatMap((word) => [..."ab-"].map((letter) => word + letter));
  const texts = [1, 2, 3, 4].flatMap(words);
  const holds = (check: RegExp | undefined, text: string, index: number) =>
    !check || Object.assign(check, { lastIndex: index }).test(text);

  it("matches the same spans of every short text, with the same first group", () => {
    let expanded = 0;
    const property = fc.property(pattern, (source) => {
      let expansions;
      try {
        expansions = expandPattern(source, { caseSensitive: true });
      } catch (error) {
        assert.ok(error instanceof PatternError && /1,000|no visible/.test(error.message));
        return;
      }
      expanded++;
      const leaving = [0, 1, 2, 3].map((rest) => new RegExp(`(?:${source})(?=[^]{${rest}}$)`, "y"));
      for (const text of texts) {
        for (let start = 0; start < text.length; start++) {
          for (let end = start + 1; end <= text.length; end++) {
            const match = Object.assign(leaving[text.length - end], { lastIndex: start }).exec(
              text,
            );
            const found = expansions.find(
              ({ term, context }) =>
                term === text.slice(start, end) &&
                holds(context?.atStart, text, start) &&
                holds(context?.atEnd, text, end),
            );
            const expected = match ? (match.length > 1 ? (match[1] ?? "") : "$1") : undefined;
            assert.equal(
              found?.fill("$1"),
              expected,
              `${source} on ${text} from ${start} to ${end}`,
            );
          }
        }
      }
    });
    fc.assert(property, { ...SEED, numRuns: 600 });
    assert.ok(expanded > 400, `only ${expanded} patterns were expanded`);
  });
});
