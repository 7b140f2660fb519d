import assert from "node:assert/strict";
import fc from "fast-check";
import { compileExpression } from "../../../src/lists/patterns/expression";
import { requiredLiterals } from "../../../src/matching/expressions/literals";
import { holdsMatch, matcherOf, Search } from "../../../src/matching/expressions/search";
import { finish } from "../../../src/base/task";
import { explain } from "../../../src/matching/explain";
import type { Hit } from "../../../src/matching/model";
import { assertProblems, flagged, loadFile, SEED } from "../lists/support";
import { seeded } from "../support/seeded";
import { build, dictionaryOf, listsOf, spansOf, unmark } from "./support";

const one = (pattern: string, list = {}, replace?: string) =>
  dictionaryOf({ l: { terms: [{ pattern, replace }], ...list } });
const ANYWHERE = { match: "substring", caseSensitive: true };
const PROSE = { scope: ["prose", "comments"] };

describe("open-ended patterns", () => {
  for (const [pattern, marked, list, languageId] of [
    ["\\w+ly", "⟦Quickly⟧, the flyer ⟦only⟧ flew"],
    ["JIRA-\\d+", "⟦JIRA-12⟧ xJIRA-1 JIRA-2x ⟦jira-7⟧ JIRA-"],
    ["\\d{4}", "⟦2024⟧ 20245 123"],
    ["auto-\\w+?", "an ⟦auto-scale⟧ test"],
    ["\\w+", "⟦a⟧ ⟦bc⟧."],
    ["very \\w+", "⟦very\r\n  good⟧ and very\n\nbad"],
    ["very \\w+", "// ⟦very\n// good⟧\nx", {}, "javascript"],
    ["don't \\w+", "I ⟦don’t know⟧"],
    ["(?<!:[^ ]+?):\\s[A-Z]", "a⟦: B⟧ and :x: C", ANYWHERE],
    ["\\w+!(?:\\s|$)", "⟦Hi!⟧ a!b ⟦end!⟧", ANYWHERE],
    ["\\s+-\\d+", "a  ⟦-5⟧ 3-4", ANYWHERE],
    ["[.] {2,}[A-Z]", "a⟦.  B⟧. C", ANYWHERE],
    [" {2,}", "a⟦  ⟧b c", ANYWHERE],
    ["TODO(?!.*#\\d+)", "⟦TODO⟧ this\nTODO that, see #12"],
    ["^ +- \\w+", "x\n  ⟦- item⟧\n- top", ANYWHERE],
    ["\\(.+\\)", "⟦(a) and (b)⟧ (c\n\nd)", ANYWHERE],
    ["[^,]+,", "one\n\n⟦two,⟧", ANYWHERE],
    ["\\p{Han}+語", "の⟦日本語⟧です"],
    ["😀+x", "a ⟦😀😀x⟧"],
    ["[[:upper:]]+(?i)x|\\Qa.b\\E\\d+", "⟦ABX⟧ abx ⟦A.B1⟧ axb1", { caseSensitive: true }],
    ["auto-\\w+", "https://a.org/auto-b ⟦auto-c⟧"],
    ["auto-\\w+", "auto-a // termlight-disable-line\n⟦auto-b⟧"],
    ["auto-\\w+", "auto-pilot on, ⟦auto-pilot⟧ off", { allow: ["auto-pilot on"] }],
    ["v\\d+", "api_⟦v12⟧Client env2", { match: "identifier" }],
    ["\\w+ly", "badly(); // ⟦sadly⟧", PROSE, "javascript"],
    ["\\w+ly", "⟦Sadly⟧ `badly`\n\n```\nmadly\n```", PROSE, "markdown"],
    ["^\\w+", "## ⟦Head⟧ x\n\n- ⟦item⟧ y\n\n> ⟦quote⟧", PROSE, "markdown"],
    ["very \\w+", "# Is very\ngood, ⟦very **bad⟧**\n\n- very\n- odd", PROSE, "markdown"],
    ["very \\w+", "# Is very\ngood, ⟦very\nbad⟧\n\n- very\n- odd", {}, "markdown"],
    ["\\(.+\\)", "See [this](a.md) ⟦(or `x`)⟧.", PROSE, "markdown"],
    ["see \\w+", "⟦See [this⟧](a.md) now.", PROSE, "markdown"],
    ["very \\w+", "<p>⟦very <b>bad⟧</b> very</p><p>odd</p>", PROSE, "html"],
  ] as [string, string, object?, string?][]) {
    it(`finds ${pattern} in ${JSON.stringify(marked)}`, () => {
      const { text, spans } = unmark(marked);
      assert.deepEqual(spansOf(one(pattern, list).scan(text, { languageId })), spans);
    });
  }

  for (const [pattern, replacement, text, fixed] of [
    ["(\\w+)-o-matic", "$1 machine", "A Toast-o-matic.", "A Toast machine."],
    ["utiliz(?<end>\\w+)", "us$<end>", "Utilizing, UTILIZED", "Using, USED"],
    ["JIRA-?(\\d+)", "JIRA-$1", "See jira12 and JIRA-3.", "See JIRA-12 and JIRA-3."],
    ["(\\w+) {2,}(\\w+)", "$1 $2", "One  two.", "One two."],
    ["v\\d+", "$& beta", "Get v2 or v3 beta.", "Get v2 beta or v3 beta."],
    ["very (\\w+)", "$1", "It is very\ngood.", "It is very\ngood."],
  ]) {
    it(`fixes ${JSON.stringify(text)} by ${pattern}`, () => {
      assert.equal(one(pattern, {}, replacement).fix(text), fixed);
    });
  }

  it("gives the longest of a term and a pattern, and names the matched text", () => {
    const dictionary = dictionaryOf({ l: { terms: ["auto", { pattern: "auto-\\w+" }] } });
    assert.deepEqual(
      dictionary.scan("auto, Auto-Fill").map(({ term }) => term),
      ["auto", "auto-fill"],
    );
  });

  it("takes the preferred match among those of at most 1,000 characters", () => {
    const spans = (pattern: string, text: string) => spansOf(one(pattern, ANYWHERE).scan(text));
    assert.deepEqual(spans("<x+>", `<${"x".repeat(998)}>`), [[0, 1000]]);
    assert.deepEqual(spans("<x+>", `<${"x".repeat(999)}>`), []);
    assert.deepEqual(spans("<.+>", `<a>${"x".repeat(2000)}>`), [[0, 3]]);
    assert.deepEqual(spans("(a+)+$", "a".repeat(100_000)), [[99_000, 100_000]]);
    assert.deepEqual(spans("(a+)+$", `${"a".repeat(100_000)}!`), []);
    assert.deepEqual(spans("<(?!x*>)", `<x> <${"x".repeat(1000)}>`), [[4, 5]]);
  });

  it("flags no part of a match that is an exception", () => {
    const [list] = listsOf({ l: { terms: [{ pattern: "[A-Z]{2,4}" }, "NASA2"], ...ANYWHERE } });
    const defaults = { except: [compileExpression("^HTTP$|2", { caseSensitive: true })] };
    const entries = list.entries.map((entry) => ({ ...entry, defaults }));
    assert.deepEqual(flagged({ lists: [{ ...list, entries }] }, "HTTP FTP NASA2"), ["FTP", "NASA"]);
  });

  it("explains why a match is or is not a hit", () => {
    const setting = { terms: [{ pattern: "v\\d+" }], allow: [{ pattern: "to v\\d" }], ...PROSE };
    const text = "v1 `v2` to v3";
    const reasonAt = (start: number) =>
      finish(
        explain(listsOf({ setting }), text, { start, end: start }, { languageId: "markdown" }),
      )[0].reason;
    assert.equal(reasonAt(1), '"v1" matches the pattern "v\\d+".');
    assert.match(reasonAt(5), /^The pattern .* matches, but it is inside an inline literal/);
    assert.match(reasonAt(12), /inside a match of the allowed pattern "to v/);
  });

  it("names the rarest literals that every match holds", () => {
    const literals = (source: string) =>
      requiredLiterals(compileExpression(source, { caseSensitive: true }).root)?.literals;
    assert.deepEqual(literals("\\b[^\\s-]+ly-\\w+"), ["ly-"]);
    assert.deepEqual(literals("\\w+ (?:Alpha|omega)s?.*"), [" alpha", " omega"]);
    assert.equal(literals("\\w+|x"), undefined);
  });

  it("reads the syntax of Go", () => {
    for (const [source, yes, no] of [
      ["[]a]+$", "]", "b"],
      ["\\A\\pL\\x{263a}\\z", "é☺", "x\né☺"],
      ["(?s)a.b", "a\nb", "ab"],
      ["(?x) a \\  b # why\n c", "a bc", "abc"],
      ["^[\\w-.]{2}\\p{^Greek}{$", "a-b{", "a-β{"],
    ]) {
      const expression = compileExpression(source, { caseSensitive: true, dialect: "go" });
      assert.deepEqual([holdsMatch(expression, yes), holdsMatch(expression, no)], [true, false]);
    }
  });
});

describe("allowed patterns", () => {
  it("hide what lies inside a match, across paragraphs", () => {
    const allow = [{ pattern: "(?s):::skip.*?:::" }, { pattern: "\\+\\+\\w+" }];
    const { text, spans } = unmark("⟦foo⟧ ++foo\r\n:::skip\r\nfoo\r\n\r\nfoo\r\n:::\r\n⟦foo⟧");
    assert.deepEqual(spansOf(dictionaryOf({ l: { terms: ["foo"], allow } }).scan(text)), spans);
  });

  it("reach along a line of any length", () => {
    const dictionary = dictionaryOf({ l: { terms: ["foo"], allow: [{ pattern: "%.*" }] } });
    const live = dictionary.open(`foo ${"x ".repeat(20_000)}foo\nfoo`);
    assert.equal(live.count, 3);
    live.edit(4, 4, "%");
    assert.equal(live.count, 2);
  });

  it("come from cspell's ignoreRegExpList, by name or written out", async () => {
    const config = {
      flagWords: ["foo"],
      patterns: [{ name: "both", pattern: ["/<A.*?>/s", "href"] }],
      ignoreRegExpList: ["both", "^SKIP.*", "/(.)\\1+/g"],
    };
    const loaded = await loadFile("cspell.json", JSON.stringify(config));
    assertProblems(loaded, /warning.*linear time/);
    assert.deepEqual(flagged(loaded, '<A\nfoo> <a Foo> href="foo"\nskip foo'), ["Foo"]);
  });
});

describe("prh's specs", () => {
  it("run when the file loads, and one that fails is a warning", async () => {
    const rule = (to: string) =>
      `  - expected: （$1）\n    pattern: /\\(([^)]+)\\)/\n    specs:\n      - {from: a(b), to: ${to}}\n`;
    const loaded = await loadFile("prh.yml", `version: 1\nrules:\n${rule("a（b）")}${rule("b")}`);
    assertProblems(loaded, /^warning 10 A spec fails: "a\(b\)" becomes "a（b）", not "b"/);
  });
});

describe("open-ended patterns against RegExp", () => {
  const ATOMS = ["a", "b", "-", "[ab]", "[^a]", ".", "\\w", "😀"];
  const { pattern } = fc.letrec<Record<"pattern" | "sequence" | "element", string>>((tie) => {
    const wrapped = (open: string[], inner: string[], close: string[]) =>
      fc
        .tuple(
          fc.constantFrom(...open),
          fc.constantFrom(...inner),
          tie("pattern"),
          fc.constantFrom(...close),
        )
        .map(([start, atom, body, end]) => `${start}${atom}(?:${body})${end}`);
    return {
      pattern: fc
        .array(tie("sequence"), { minLength: 1, maxLength: 2 })
        .map((all) => all.join("|")),
      sequence: fc.array(tie("element"), { minLength: 1, maxLength: 3 }).map((all) => all.join("")),
      element: fc.oneof(
        { maxDepth: 2 },
        fc
          .tuple(fc.constantFrom(...ATOMS), fc.constantFrom("", "", "+", "*", "+?", "?", "{2,3}"))
          .map((parts) => parts.join("")),
        fc.constantFrom("a", "b", "\\b", "\\B", "^", "$"),
        // A repeated group takes a character: engines disagree on those that do not.
        wrapped(["(?:"], ATOMS, [")", ")+", ")*", ")*?", "){1,2}"]),
        wrapped(["(?=", "(?!", "(?<=", "(?<!"], [""], [")"]),
      ),
    };
  });
  const text = fc
    .array(fc.constantFrom(..."aabbA-😀"), { maxLength: 10 })
    .map((all) => all.join(""));
  const texts = fc.array(text, { minLength: 8, maxLength: 8 });

  it("choose the same match and groups from every start", () => {
    let matches = 0;
    const property = fc.property(pattern, pattern, texts, (first, second, samples) => {
      const source = `(${first})(${second})[^A]`;
      const matcher = matcherOf(compileExpression(source, { caseSensitive: true }));
      const native = new RegExp(source, "uy");
      for (const text of samples) {
        const search = new Search(matcher, { text, from: 0, to: text.length });
        const found = search.starts().map((start) => {
          const slots = search.matchAt(start);
          return [start, ...[0, 2, 4].map((slot) => text.slice(slots[slot], slots[slot + 1]))];
        });
        const expected = [...text.matchAll(/./gu)].flatMap(({ index }) => {
          const match = Object.assign(native, { lastIndex: index }).exec(text);
          return match ? [[index, ...match]] : [];
        });
        assert.deepEqual(found, expected, `${source} on ${text}`);
        matches += found.length;
      }
    });
    fc.assert(property, { ...SEED, numRuns: 500 });
    assert.ok(matches > 1000, `only ${matches} matches`);
  });

  it("lose no hit by looking only around literals", () => {
    const property = fc.property(pattern, texts, (body, samples) => {
      const source = `(?:${body})[ab]+`;
      const text = samples.join("\n\n");
      const expected = samples.flatMap((one) => one.match(new RegExp(source, "giu")) ?? []);
      const hits = one(source, { match: "substring" }).scan(text);
      assert.deepEqual(
        hits.map(({ start, end }) => text.slice(start, end)),
        expected,
      );
    });
    fc.assert(property, { ...SEED, numRuns: 300 });
  });
});

describe("a live document with open-ended patterns", () => {
  const patterns = (...sources: string[]) =>
    sources.map((pattern) => ({ pattern, replace: "$&!" }));
  const terms = patterns(
    "\\w+ly",
    "\\([^)]+\\)",
    "very \\w+(?![^.]*end)",
    "(?<=\\([^)]*)x+",
    "\\s+,",
  );
  const lists = listsOf({
    words: { terms: [...terms, "end"], allow: [{ pattern: "<<[^>]*>>" }, { pattern: "`.*" }] },
    prose: { terms: [...terms, ...patterns("^\\w+ \\w+")], match: "substring", ...PROSE },
    lines: { terms: patterns("^ *- .+", "[^,]+,"), match: "substring" },
  });
  const shown = (hits: Hit[]) =>
    hits.map((hit) => [hit.list, hit.start, hit.end, hit.term, ...hit.replacements].join());
  const WORDS = ["very ", "sadly ", "x", "end", " ", "word ", "(", ",", "\n", "**", "\r\n", "😀"];
  const RARE = [")", ".", "<<", ">>", "\n\n", "`", "\n```\n", "\n# ", "\n- ", "/*", "*/", "\n// "];
  const LONG = ["x".repeat(700), " ".repeat(300), "word ".repeat(220), "\n".repeat(5)];

  for (const languageId of ["plaintext", "markdown", "javascript"]) {
    it(`equals a full scan after every edit, in ${languageId}`, () => {
      const random = seeded(14);
      const piece = () =>
        random.below(5) > 0
          ? random.text(WORDS, random.below(12))
          : random.pick(random.below(5) > 0 ? RARE : LONG);
      const dictionary = build(lists);
      let text = Array.from({ length: 600 }, piece).join("");
      const live = dictionary.open(text, { languageId });
      for (let round = 0; round < 25; round++) {
        const start = random.below(text.length);
        const end = Math.min(text.length, start + random.pick([0, 1, 5, 400]));
        const inserted = random.pick(RARE) + piece();
        text = text.slice(0, start) + inserted + text.slice(end);
        live.edit(start, end, inserted);
        assert.deepEqual(shown(live.hits()), shown(dictionary.scan(text, { languageId })));
      }
      assert.ok(live.count > 100 && text.length > 12_000);
    });
  }
});
