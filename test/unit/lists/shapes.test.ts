import assert from "node:assert/strict";
import { entryText } from "../../../src/lists/entries/entry-text";
import type { LoadedLists } from "../../../src/lists/model";
import {
  adviceIn,
  assertProblems,
  cleanTerms,
  dictionary,
  loadFile,
  loadList,
  workspace,
} from "./support";

const shown = ({ lists }: LoadedLists): string[] => lists[0].entries.map(entryText);
const warnings = ({ problems }: LoadedLists) =>
  problems.filter(({ severity }) => severity !== "information");
const json = JSON.stringify;

/** Each is a file name, its text, and its entries. */
const GUESSED: Record<string, [string, string, string[]]> = {
  "a title above unknown names": [
    "a.csv",
    "Labels,\nold_label,new_label\nmugg,mug",
    ["mugg → mug"],
  ],
  "compound names": ["a.csv", "Altbegriff;Neubegriff\nKrugg;Krug", ["Krugg → Krug"]],
  "names without capitals": ["a.csv", "旧称,新名称\nくるくる台,回転台", ["くるくる台 → 回転台"]],
  "objects with only a name": [
    "a.json",
    json([{ name: "mugg" }, { name: "jugg" }]),
    ["mugg", "jugg"],
  ],
  "pairs among bare terms": [
    "a.txt",
    "aa\nbb > cc\ndd\nee\nff > gg\nhh > ii\njj\nkk",
    ["aa", "bb → cc", "dd", "ee", "ff → gg", "hh → ii", "jj", "kk"],
  ],
  "fat arrows": ["a.txt", '"oldpot" => "pot"\noldpan => pan', ["oldpot → pot", "oldpan → pan"]],
  "a message after a tab": [
    "a.txt",
    "mugg=mug\tOne g\njugg=jug",
    ["mugg → mug (One g)", "jugg → jug"],
  ],
  "a version among pairs": [
    "a.txt",
    "mugg:mug\njugg:jug\ntubb:tub\nnode:14",
    ["mugg → mug", "jugg → jug", "tubb → tub", "node:14"],
  ],
  "a glossary in lines": [
    "a.txt",
    "firkin: A small cask for butter.\nhod - x: A tray that bricks are carried on.",
    ["firkin (A small cask for butter.)", "hod - x (A tray that bricks are carried on.)"],
  ],
  "aligned columns": [
    "a.txt",
    "mugg     mug\ntea pott  teapot",
    ["mugg → mug", "tea pott → teapot"],
  ],
  "cells in a text file": [
    "a.txt",
    "mugg;mug\njugg;jug;pitcher",
    ["mugg → mug", "jugg → jug, pitcher"],
  ],
  "bullets in a text file": ["a.txt", "- mugg\n- jugg", ["mugg", "jugg"]],
  "bullets with advice": [
    "a.md",
    "- **mugg**: use mug\n- jugg – too rustic\n- `tubb` -> tub\n\n## Allowed\n- cup",
    ["mugg → mug", "jugg (too rustic)", "tubb → tub"],
  ],
  "weights in a table": ["a.tsv", "grumpy\t-2\nsoggy\t3", ["grumpy", "soggy"]],
  "a status without a header": [
    "a.csv",
    "mug,approved\nmugg,deprecated\njugg,banned",
    ["mugg", "jugg"],
  ],
  "a severity and a link without a header": [
    "a.csv",
    "mugg,mug,error,https://example.com/a\njugg,jug,warning,https://example.com/b",
    ["mugg → mug", "jugg → jug"],
  ],
  "signed weights after a space": [
    "a.txt",
    "grumpy 3\nsoggy -2\nhalf baked 1\nmeh 0.5\nwonky: 2",
    ["grumpy", "soggy", "half baked", "meh", "wonky"],
  ],
  "the right word first": [
    "a.csv",
    "new_label,old_label\nmug,mugg\njug,jugg",
    ["mugg → mug", "jugg → jug"],
  ],
  "exceptions beside a term": [
    "a.json",
    json([
      { id: 1, match: "mugg", exceptions: ["muggy"] },
      { id: 2, match: "jugg" },
    ]),
    ["mugg", "jugg"],
  ],
  "named categories": [
    "a.json",
    json({ jargon: ["synergize", "ideate"], fillers: ["um", "er"] }),
    ["synergize", "ideate", "um", "er"],
  ],
  "categories of objects": [
    "a.yml",
    "cups:\n  - word: mugg\n    fix: mug\npots:\n  - word: jugg\n    fix: jug",
    ["mugg → mug", "jugg → jug"],
  ],
  "metadata above pairs": [
    "a.json",
    json({ _comment: "Ours", version: "3", mugg: "mug" }),
    ["mugg → mug"],
  ],
  "a glossary beside metadata": [
    "a.yml",
    "version: 2\nkitchen:\n  firkin: A small cask for butter.",
    ["firkin (A small cask for butter.)"],
  ],
  "a switch among replacements": [
    "a.yml",
    "mugg: mug\njugg: jug\ntubb: true\ncup: false",
    ["mugg → mug", "jugg → jug", "tubb"],
  ],
  "rules that are not woke's": [
    "a.json",
    json({ version: 1, rules: [{ find: "mugg", replace: "mug" }] }),
    ["mugg → mug"],
  ],
  "words beside an allow list": [
    "a.json",
    json({
      words: [{ word: "mugg", suggestions: ["mug"] }],
      allowedTerms: ["muggy"],
      updated: "2026-01-02",
    }),
    ["mugg → mug"],
  ],
  "TOML tables": [
    "a.toml",
    '[cups]\nmugg = "mug"\n[pots]\njugg = ["jug", "ewer"]',
    ["mugg → mug", "jugg → jug, ewer"],
  ],
};

const PLAIN: Record<string, [string, string, string[]]> = {
  "names of several words": ["a.csv", "Terme à éviter;Terme recommandé\nmugg;mug", ["mugg → mug"]],
  "replacements that could be statuses": [
    "a.csv",
    "erroneous,wrong\nobsolete,outdated",
    ["erroneous → wrong", "obsolete → outdated"],
  ],
  "a plural with singular replacements": [
    "a.yml",
    "guys: [team, everyone]",
    ["guys → team, everyone"],
  ],
  "quoted choices": [
    "a.md",
    '| Term | Alternative |\n|--|--|\n| "mugg" | "mug", "cup" |',
    ["mugg → mug, cup"],
  ],
  "lists inside cells": [
    "a.md",
    "Word|Alternative\n-|-\nmugg<br>mugge|**Best:**<li>mug(n)</li><li>cup</li>",
    ["mugg → mug, cup (mug: n)", "mugge → mug, cup (mug: n)"],
  ],
  "choices with or and a slash": [
    "a.csv",
    'Term,Use\nmugg,"mug, or cup"\njugg,jug / ewer',
    ["mugg → mug, cup", "jugg → jug, ewer"],
  ],
  "advice with a comma": [
    "a.csv",
    'Term,Use\nmugg,"be specific, please"\njugg,[cannot say]',
    ["mugg (be specific, please)", "jugg (cannot say)"],
  ],
  "brackets that repeat the term": [
    "a.csv",
    "Term,Use\nML,machine learning (ML)",
    ['ML → "machine learning (ML)"'],
  ],
  "stray quotes between tabs": [
    "a.tsv",
    'mugg\t"mug" cup\njugg\tjug',
    ['mugg → "mug" cup', "jugg → jug"],
  ],
  "an array of pairs": [
    "a.json",
    '[["mugg", "mug"], ["jugg", "jug"]]',
    ["mugg → mug", "jugg → jug"],
  ],
  "objects with a status": [
    "a.json",
    json([
      { term: "mug", status: "preferred" },
      { term: "mugg", status: "deprecated" },
    ]),
    ["mugg"],
  ],
  "a Polish header": ["a.csv", "Termin;Zamiennik;Uwagi\nmugg;mug;x", ["mugg → mug (x)"]],
  abbreviations: [
    "a.json",
    json({ ASAP: "as soon as possible", FWIW: "for what it is worth" }),
    ["ASAP → as soon as possible", "FWIW → for what it is worth"],
  ],
  "numbers for number words": ["a.yml", "twelve: 12\nforty: 40", ["twelve → 12", "forty → 40"]],
  answers: ["a.yml", "yep: yes\nnope: no", ["yep → yes", "nope → no"]],
  "names with versions": [
    "a.txt",
    "Potter 7\nKiln 2.1\nGlaze 11",
    ["Potter 7", "Kiln 2.1", "Glaze 11"],
  ],
  "numbered things": ["a.txt", "shelf 1\nshelf 2\nshelf 3", ["shelf 1", "shelf 2", "shelf 3"]],
  "names with colons": [
    "a.txt",
    "node:fs\nnode:path\nstd::move\nhttp://intranet",
    ["node:fs", "node:path", "std::move", "http://intranet"],
  ],
  "stars that are no wildcards": [
    "a.txt",
    "char*\nf*ck\nA*\nC++\nwhat?",
    ["char*", "f*ck", "A*", "C++", "what?"],
  ],
  "typos in pyproject.toml": [
    "pyproject.toml",
    '[tool.typos.default.extend-words]\nmugg = "mug"\njugg = ""',
    ["mugg → mug", "jugg"],
  ],
};

describe("the shape of a list file", () => {
  for (const [kind, [name, text, entries]] of Object.entries(GUESSED)) {
    it(`is guessed for ${kind}, and the advice confirms it`, async () => {
      const loaded = await loadFile(name, text);
      assert.deepEqual([shown(loaded), warnings(loaded)], [entries, []]);
      const guess = loaded.problems.find(({ message }) => message.includes("is a guess"));
      for (const options of adviceIn(guess!.message).slice(1)) {
        const changed = await loadFile(name, text, options);
        assert.notDeepEqual(shown(changed), entries);
      }
      const confirmed = await loadFile(name, text, adviceIn(guess!.message)[0]);
      assert.deepEqual([shown(confirmed), warnings(confirmed)], [entries, []]);
      assert.ok(confirmed.lists[0].entries.every(({ defaults }) => !defaults?.unsafeFix));
    });
  }

  for (const [kind, [name, text, entries]] of Object.entries(PLAIN)) {
    it(`needs no guess for ${kind}`, async () => {
      const loaded = await loadFile(name, text);
      assert.deepEqual([shown(loaded), loaded.problems], [entries, []]);
    });
  }

  for (const [name, text, severity] of [
    ["a.txt", "mugg=mug\njugg=jug\ntubb:tub\ncupp:cup", "error"],
    [
      "a.yml",
      "firkin: small butter cask\nhod: tray for bricks\ntarrow: flat gravel barge",
      "warning",
    ],
    ["a.yml", "name: title\nversion: release\nsit-bench: [pew, settle]", "warning"],
    ["a.csv", "Term,Avoid\nmug,mugg", "error"],
    ["a.csv", "Word,Phrase,Note\nmug,tea mugg,x", "error"],
    ["a.json", json({ language: "en", words: ["mugg"] }), "error"],
    ["a.json", json({ cups: ["mug", "beaker"], pots: ["jug", "ewer"] }), "warning"],
    ["a.txt", "mugg=mug\njugg=jug\ntubb\ncupp", "warning"],
    ["a.txt", "grumpy 3\nsoggy 2\nhalf baked 1", "warning"],
    ["a.txt", "  120 grumpy\n   45 soggy\n    3 wonky", "warning"],
    ["a.txt", "kill -9\nchmod 777\nexit 0", "warning"],
    ["a.txt", "mugg / mug\njugg / jug\ntubb / tub", "warning"],
  ]) {
    it(`is left to the user for ${json(text)}, and either key settles it`, async () => {
      const [doubt, ...more] = (await loadFile(name, text)).problems;
      assert.deepEqual([doubt.severity, more], [severity, []]);
      const settled = await Promise.all(
        adviceIn(doubt.message).map((keys) => loadFile(name, text, keys)),
      );
      assert.equal(settled.length, 2);
      assert.notDeepEqual(shown(settled[0]), shown(settled[1]));
      for (const { problems } of settled)
        assert.deepEqual(
          problems.filter(({ message }) => !message.includes("no terms")),
          [],
        );
    });
  }

  for (const first of ["Beaker,Cup", "Tea Pott,Coffee Pott", "Orð,Í staðinn", "getMugg,fetchCup"]) {
    it(`keeps ${first} above plain rows as an entry, and asks`, async () => {
      const text = `${first}\nmugg,mug\njugg,jug\ntubb,tub`;
      const loaded = await loadFile("a.csv", text);
      assert.equal(shown(loaded)[0], first.replace(",", " → "));
      assertProblems(loaded, /^warning 1 .*as an entry, though it may be a header/);
      const settled = await loadFile("a.csv", text, { header: true });
      assert.deepEqual(shown(settled), ["mugg → mug", "jugg → jug", "tubb → tub"]);
    });
  }

  for (const text of ["Our words:\nmugg\njugg", "Cups\n====\nmugg", "[cups]\nmugg\n[pots]\njugg"]) {
    it(`warns of the heading in ${json(text)}`, async () => {
      assertProblems(await loadFile("a.txt", text), /^warning 1 .*looks like a heading/);
      assert.deepEqual((await loadFile("a.txt", text, { format: "text" })).problems, []);
    });
  }

  it("is decided by the whole file, again after each edit", async () => {
    const lines = (count: number, line: (n: number) => string) =>
      Array.from({ length: count }, (_, n) => line(n)).join("\n");
    const plain = lines(300, (n) => `plain${n}`);
    const { disk, loader } = workspace({ "a.txt": plain });
    const format = async () =>
      (await loader.load({ l: { files: ["a.txt"] } })).summaries[0].sources[0].format;
    assert.equal(await format(), "text");
    disk.write("/w/a.txt", `${plain}\n${lines(20_000, (n) => `old${n}x=new`)}`);
    assert.equal(await format(), "pairs");
  });

  for (const [name, text] of [
    ["setup.cfg", "[codespell]\nskip = a"],
    ["lint.conf", "[main]\nmax-line = 80\nstrict = true"],
    [".textlintrc.json", json({ rules: { terminology: true } })],
    ["lint.json", json({ extends: "base", rules: { semi: "off" } })],
    ["pyproject.toml", '[project]\nname = "a"'],
  ]) {
    it(`refuses the settings in ${name}`, async () => {
      assertProblems(await loadFile(name, text), /^error 1 This is .*(?:configuration|settings)/);
    });
  }

  for (const [name, text, problem] of [
    [
      "a.txt",
      "You may not sell the lantern to anyone.\nWe may end this contract at any time.",
      /whole sentences/,
    ],
    ["a.txt", "mug <- mugg\njug <- jugg", /lines of code/],
    ["a.txt", "s/mugg/mug/g\ns/jugg/jug/", /lines of code/],
    ["a.txt", "mugg/S\njugg/MS\ntubb", /lines of code/],
    ["a.txt", "< lantern ><10>\n< wick ><5>", /rows of a table/],
    ["a.tsv", "mugg:\tmug\njugg:\tjug", /rows of a table/],
    ["a.txt", "mugg, jugg, tubb, cupp", /rows of a table/],
    ["a.csv", "mugg,jugg,tubb,cupp,pott,pann", /one term with 5 replacements/],
    ["a.csv", "Term,Status\nmug,approved", /no terms/],
    ["cspell.json", json({ words: ["mugg"], ignoreWords: ["jugg"] }), /no terms/],
    ["_typos.toml", '[default.extend-words]\nmugg = "mugg"', /no terms/],
    ["a.json", json({ expression: "\\b(?:mugg|jugg)\\b" }), /looks like a regular expression/],
  ] as const) {
    it(`warns that ${json(text)} checks next to nothing, also beside other terms`, async () => {
      const loaded = await loadList({ [name]: text }, { terms: ["a"], files: [name] });
      assertProblems(loaded, new RegExp(`^warning 1 .*${problem.source}`));
    });
  }
});

describe("mistakes in one's own list", () => {
  for (const [line, problem] of [
    ["black*", /"pattern": "black\\\\w\*"/],
    ["mug(s)", /"pattern": "mug\(s\)\?"/],
    ["colou?r", /"pattern"/],
    ["\\bmugg\\b", /"pattern"/],
    ["(mugg|jugg)", /"pattern"/],
    ["mugg -> mug # one g", /comment/],
    ["mugg -> mug (in the kitchen)", /remark/],
    ["mugg||mug", /Only a plain "->"/],
    ["#Kitchen words", /comment starts/],
  ] as const) {
    it(`reports ${line} once, in a file and in the settings`, async () => {
      assertProblems(
        await loadFile("a.txt", `a\n${line}\nb`),
        new RegExp(`^warning 2 .*${problem.source}`),
      );
      assertProblems(await loadList({}, { terms: [line] }), problem);
    });
  }

  it("gives advice that works", async () => {
    assert.deepEqual(cleanTerms(await loadList({}, { terms: [{ term: "black*" }] })), ["black*"]);
    const patterns = await loadFile("a.txt", "colou?r -> hue", { shape: "patterns" });
    assert.deepEqual(cleanTerms(patterns), ["colour => hue", "color => hue"]);
  });

  it("never writes a comment unread", async () => {
    const loaded = await loadFile("a.txt", "mugg -> mug # one g");
    assert.equal(dictionary(loaded).scan("The mugg is here.")[0].fix, "unsafe");
  });

  it("reports languages, colours and globs that can match nothing", async () => {
    const load = (keys: object) => loadList({ "docs/a.md": "" }, { terms: ["a"], ...keys });
    assertProblems(
      await load({ languages: ["md", "Python", "zig", "mdx"] }),
      /"md".*"markdown"/,
      /"python"/,
    );
    assertProblems(await load({ color: "gren" }), /^warning .*"green"/);
    assertProblems(await load({ color: "e5484d" }), /"#e5484d"\?/);
    assertProblems(await load({ include: ["*.md"] }), /^warning .*matches no file.*"\*\*\/\*\.md"/);
    assertProblems(await load({ include: ["docs", "guide/**"] }), /include\[1\].*matches no file/);
    assertProblems(await load({ include: ["**/*.md", "**/*.mdx"], color: "charts.green" }));
  });

  it("does not hold a personal include against a workspace without such files", async () => {
    const { loader } = workspace({ "a.txt": "" });
    const list = { terms: ["mugg"], include: ["**/*.tex"] };
    const isPersonal = (name: string) => name === "mine";
    const { problems } = await loader.load({ mine: list, ours: list }, { isPersonal });
    assert.deepEqual(
      problems.map(({ setting }) => setting),
      [["ours", "include", 0]],
    );
  });
});
