import assert from "node:assert/strict";
import { hitMessage } from "../../../src/matching/messages";
import {
  assertProblems,
  cleanTerms,
  dictionary,
  flagged,
  loadFile,
  loadList,
  terms,
} from "./support";

describe("text lists", () => {
  it("tells comments from terms", async () => {
    const loaded = await loadFile(
      "a.txt",
      "# note\n#\nC#\n#hashtag\n!important\nyes, sir\na->b, c",
    );
    assert.deepEqual(cleanTerms(loaded), [
      "C#",
      "#hashtag",
      "!important",
      "yes, sir",
      "a => b | c",
    ]);
  });

  it("warns of an arrow that does not split a line as it seems to", async () => {
    for (const arrow of ["-->", "=>", "==>", "<->", "->>", "—>", "⇒"]) {
      const loaded = await loadFile("a.txt", `a\nwhitelist ${arrow} allowlist`);
      assertProblems(loaded, /^warning 2 .*Only a plain "->"/);
    }
    assertProblems(await loadList({}, { terms: ["a => b"] }), /^warning .*Only a plain "->"/);
    const loaded = await loadFile("a.txt", "=>\n-->\n() => {}\ne- -> e\na => b -> c");
    assert.deepEqual(cleanTerms(loaded), ["=>", "-->", "() => {}", "e- => e", "a => b => c"]);
  });

  it("refuses a kind of file that is no list, unless told", async () => {
    assertProblems(await loadFile("a.html", "<p>words"), /^error 1 .*"format"/);
    assert.deepEqual(cleanTerms(await loadFile("a.md", "a", { format: "text" })), ["a"]);
  });

  it("notes an empty file", async () => {
    assertProblems(await loadFile("a.txt", "# soon\n"), /^warning 1 .*no terms/);
  });
});

describe("JSON and YAML lists", () => {
  for (const [name, text, expected] of [
    [
      "a.jsonc",
      '// c\n["a -> b", { "pattern": "c(d)?", "replace": ["e"] }, 1.10,]',
      ["a => b", "cd => e", "c => e", "1.10"],
    ],
    [
      "a.json",
      '{ "$schema": "s", "a": "b, c", "d": ["e, f"], "g": null, "h": { "replace": "i" }, "j": true, "k": "" }',
      ["a => b | c", "d => e, f", "g", "h => i", "j", "k => "],
    ],
    [
      "a.json",
      '{ "__proto__": "a", "rules": "b", "extends": "c", "words": "d" }',
      ["__proto__ => a", "rules => b", "extends => c", "words => d"],
    ],
    ["a.json", '{ "name": "ours", "terms": ["a"] }', ["a"]],
    ["a.json", '[{ "Word": "a", "Replacements": ["b"], "id": 3 }]', ["a => b"]],
    [
      "a.yml",
      "- no\n- null\n- 1.10\n- 010\n- ~\n- a: b\n- !bang",
      ["no", "null", "1.10", "010", "~", "a => b", "!bang"],
    ],
    [
      "a.yaml",
      "---\nyes: no\n1.10: null\nbare:\nx: &r [p, q]\ny: *r",
      ["yes => no", "1.10 => null", "bare", "x => p | q", "y => p | q"],
    ],
    ["a.yml", "- &base { term: a, replace: b }\n- { <<: *base, term: c }", ["a => b", "c => b"]],
    ["a.yml", "-\u00a0term:\u00a0a", ["a"]],
    ["terms", '["a"]', ["a"]],
    ["a.json", '{ "x": { "terms": ["a"] }, "y": { "terms": ["b -> c"] } }', ["a", "b => c"]],
    ["a.json", '{ "termlight.lists": { "x": { "terms": ["a"] } } }', ["a"]],
    ["a.yml", "banned: [a, b]", ["a", "b"]],
    ["a.yml", "forbidden_words:\n  a: b", ["a => b"]],
    ["a.yml", "first: { word: a, replace: b }", ["a => b"]],
    ["a.json", '{ "utilize": ["use"] }', ["utilize => use"]],
    ["a.json", '{ "term": "x" }', ["term => x"]],
    ["a.yml", "banned: { replace: [a, b] }", ["banned => a | b"]],
    ["a.yml", "avoid: [shun]\nutilize: [use]", ["avoid => shun", "utilize => use"]],
    ["a.yml", "blacklist: [denylist, blocklist]", ["blacklist => denylist | blocklist"]],
  ] as const) {
    it(`reads ${text.slice(0, 40).replaceAll("\n", " ")}`, async () => {
      assert.deepEqual(cleanTerms(await loadFile(name, text)), expected);
    });
  }

  for (const [name, text, problem] of [
    ["a.json", '[\n"a"\n"b"]', /^error 3 .*expected a comma/],
    ["a.json", '["a"] x', /^error 1 .*end of the file/],
    ["a.json", '{ "group": { "a": "b" } }', /^information 1 .*"shape": "groups"/],
    ["a.yml", "- a\n- [b", /^error 2 The YAML is not valid/],
    ["a.yml", "- a\n- #hashtag", /^warning 2 .*empty value/],
    ["a.yml", "- a\n- *b", /^error 2 .*no anchor/],
    ["a.yml", "- a\n---\n- b", /^error 3 .*several YAML documents/],
    ["a.yml", "a\nb", /^error 1 .*"format": "text"/],
    ["a.yml", "banned: [a, b]\nliked: [c]", /^warning 1 Read keys such as "banned"/],
    ["a.yml", "- banned: [a, b]", /^information 1 .*"shape": "groups"/],
    ["a.yml", "blacklist: [master, slave]", /^warning 1 Read keys such as "blacklist"/],
    ["a.yml", "ours: [a -> b]", /^information 1 .*"shape": "groups"/],
    ["a.yml", "ours: { terms: [a], owner: b }", /^information 1 .*"shape": "groups"/],
    ["a.yml", "a: b\na: c", /^warning 2 .*conflicting/],
  ] as const) {
    it(`reports ${JSON.stringify(text)}`, async () => {
      assertProblems(await loadFile(name, text), problem);
    });
  }

  it("reads the exceptions beside a group of terms", async () => {
    const loaded = await loadFile("a.json", '{ "blocklist": ["master"], "allow": ["master key"] }');
    assert.deepEqual(cleanTerms(loaded), ["master"]);
    assert.deepEqual(flagged(loaded, "Master, master key, blocklist, allow"), ["Master"]);
  });

  it("keeps order and lines in long YAML collections", async () => {
    const numbers = [...Array(3000).keys()];
    const shapes = [
      numbers.map((n) => `- term: w${n}\n  replace: [x]\n`).join(""),
      numbers.map((n) => `w${n}: x\n# comment\n`).join(""),
      numbers.map((n) => `w${n}:\n  - x\n`).join(""),
      `flagWords: ${numbers.map((n) => `\n- w${n}->x\n`).join("")}language: en`.replace(
        "flagWords: \n",
        "flagWords:\n",
      ),
    ];
    for (const [index, text] of shapes.entries()) {
      const loaded = await loadFile("a.yml", text);
      assert.deepEqual(
        cleanTerms(loaded),
        numbers.map((n) => `w${n} => x`),
      );
      assert.deepEqual(
        loaded.lists[0].entries.map(({ position }) => position),
        numbers.map((n) => 2 * n + (index === 3 ? 2 : 1)),
      );
    }
    assertProblems(
      await loadFile("a.yml", shapes[1].replace("w900: x", "w900: x: y")),
      /^error 1801 /,
    );
  });
});

describe("Vale", () => {
  const swap = `extends: substitution\nmessage: "Use '%s', not '%s' (100%%)."\nlevel: suggestion\nexceptions: ['cart wheels?']\nswap:\n  cart(s?): basket$1|bag$1\n`;

  it("carries over the message, level, case, exceptions and scope", async () => {
    const loaded = await loadFile("A.yml", swap);
    assert.deepEqual(cleanTerms(loaded), ["carts => baskets | bags", "cart => basket | bag"]);
    assert.deepEqual(flagged(loaded, "Cart, cart wheel, carton, carts `cart`", "markdown"), [
      "carts",
    ]);
    assert.deepEqual(flagged(loaded, 'cart("cart") // carts', "javascript"), ["carts"]);
    assert.equal(dictionary(loaded).scan("cart")[0].severity, "information");
    const [list] = loaded.lists;
    assert.equal(
      hitMessage({ list, entry: list.entries[1], replacements: ["basket"] }, "cart"),
      "Use 'basket', not 'cart' (100%).",
    );
  });

  it("gives way to the list's own keys", async () => {
    const loaded = await loadList(
      { "A.yml": swap },
      { files: ["A.yml"], caseSensitive: false, scope: ["code"] },
    );
    assert.deepEqual(flagged(loaded, "Cart() // cart", "javascript"), ["Cart"]);
  });

  it("honours ignorecase and nonword", async () => {
    const loaded = await loadFile(
      "A.yml",
      "extends: existence\nignorecase: true\nnonword: true\ntokens: [ize]",
    );
    assert.deepEqual(flagged(loaded, "SIZES"), ["IZE"]);
  });

  it("reads a vocabulary: rejected patterns, exceptions and their casing", async () => {
    const files = {
      "v/reject.txt": "# no\n[Hh]ub\nfoo",
      "v/accept.txt": "Hub City\n[Pp]ython\n(?i)json\nJavaScript",
    };
    const loaded = await loadList(files, { files: ["v/*.txt"] });
    assertProblems(loaded);
    const text = "hub, Hub City, FOO, python, Python, PYTHON, Json, JavaScript, Javascript";
    assert.deepEqual(flagged(loaded, text), ["hub", "PYTHON", "Javascript"]);
    assert.equal(dictionary(loaded).fix("Javascript"), "JavaScript");
  });
});

describe("woke", () => {
  const rules = [
    "- { name: a, terms: [cat], alternatives: [dog], note: Why }",
    "- { name: b, terms: [ant], severity: warn, options: { word_boundary: true } }",
    "- { name: c, terms: [bee], severity: info, options: { word_boundary_start: true } }",
    "- { name: d, terms: [owl], options: { word_boundary_end: true } }",
    "- { name: switched-off }",
  ].join("\n");

  for (const text of [rules, `rules:\n${rules}`]) {
    it(`reads ${text === rules ? "a bare list" : "rules"}`, async () => {
      const loaded = await loadFile("a.yaml", text);
      assert.deepEqual(cleanTerms(loaded), ["cat => dog", "ant", "bee", "owl"]);
      const hits = dictionary(loaded).scan("sCATter pants ant beer frisbee fowl owls");
      assert.deepEqual(
        hits.map(({ start, severity }) => `${start} ${severity}`),
        ["1 error", "14 warning", "18 information", "32 error"],
      );
    });
  }
});

describe("cspell", () => {
  it("reads flagged, suggested, forbidden and ignored words", async () => {
    const text =
      "flagWords:\n- a\n- b->c, d\n- e: f, g\n- 'h: i'\n- ok\nsuggestWords: [j->k]\nwords:\n- fine\n- !l\nignoreWords: [ok]";
    const loaded = await loadFile("a.yaml", text);
    assert.deepEqual(cleanTerms(loaded), [
      "a",
      "b => c | d",
      "e => f | g",
      "h => i",
      "ok",
      "j => k",
      "l",
    ]);
    assert.deepEqual(
      dictionary(loaded)
        .scan("ok fine j")
        .map(({ severity }) => severity),
      ["hint"],
    );
  });

  it("flags nothing for a configuration with only allowed words", async () => {
    assert.deepEqual(terms(await loadFile("cspell.json", '{ "words": ["fine"] }')), []);
  });

  it("follows imports and enabled dictionaries, by their kind", async () => {
    const dictionaryDefinitions = [
      { name: "w", path: "./w.txt" },
      { name: "f", path: "f.txt", kind: "flag-words" },
      { name: "off", path: "f.txt" },
    ];
    const files = {
      "c/cspell.json": JSON.stringify({
        import: ["../base.json", "@cspell/dict-de/cspell-ext.json"],
        dictionaries: ["w", "f"],
        dictionaryDefinitions,
      }),
      "c/w.txt": "fine\n!a # why",
      "c/f.txt": "b->c\n!fine",
      "base.json": '{ "flagWords": ["d"], "import": "c/cspell.json" }',
    };
    const loaded = await loadList(files, { files: ["c/cspell.json"] });
    assert.deepEqual(terms(loaded), ["a", "b => c", "d"]);
    assertProblems(loaded, /^information 1 .*"off"/, /^warning 1 Skipped the import/);
    assert.equal(loaded.files.size, 4);
  });

  it("recognises a dictionary file, and says so when that leaves lines out", async () => {
    assert.deepEqual(cleanTerms(await loadFile("a.txt", "!a\n!b->c")), ["a", "b => c"]);
    const mixed = await loadFile("a.txt", "!a\nfine");
    assert.deepEqual(terms(mixed), ["a"]);
    assertProblems(mixed, /^warning 2 .*cspell dictionary.*"format"/);
  });
});

describe("codespell", () => {
  it("tells replacements from a reason, and fixes only the certain", async () => {
    const loaded = await loadFile("a.txt", "teh->the\nfo->of, for,\nclas->class, a name in code\n");
    assert.deepEqual(cleanTerms(loaded), ["teh => the", "fo => of | for", "clas => class"]);
    assert.equal(loaded.lists[0].entries[2].note, "a name in code");
    assert.equal(dictionary(loaded).fix("teh fo clas"), "the fo clas");
  });

  it("reports a line without an arrow", async () => {
    assertProblems(await loadFile("a.txt", "a->b\nc", { format: "codespell" }), /^warning 2 /);
  });
});

describe("prh", () => {
  it("reads literals, expressions, casings, boundaries and exceptions", async () => {
    const rules = [
      "- expected: TypeScript",
      "- { expected: go, options: { wordBoundary: true } }",
      "- { expected: ユーザー, pattern: /ユーザ(?!ー)/ }",
      "- { expected: plus, patterns: [a+b, /PLS/i] }",
      "- { expected: プリンター, pattern: /(月刊)?プリンタ/, regexpMustEmpty: $1 }",
    ];
    const loaded = await loadFile("a.yml", `version: 1\nrules:\n${rules.join("\n")}`);
    assertProblems(loaded);
    assert.equal(
      dictionary(loaded).fix(
        "ｔｙｐｅscript GO GOAL ユーザとユーザー a+b A+B Pls 月刊プリンタのプリンタ",
      ),
      "TypeScript go GOAL ユーザーとユーザー plus A+B plus 月刊プリンタのプリンター",
    );
  });

  it("lets a rule override the imported ones that expect the same text", async () => {
    const rule = (expected: string, pattern: string) => JSON.stringify({ expected, pattern });
    const files = {
      "a.yml": `version: 1\nimports: [b.yml, c.yml]\nrules: [${rule("X", "a1")}, ${rule("X", "a2")}]`,
      "b.yml": `imports: [d.yml]\nrules: [${rule("X", "b1")}, ${rule("Y", "b2")}]`,
      "d.yml": `rules: [${rule("X", "d1")}, ${rule("Y", "d2")}, ${rule("Z", "d3")}]`,
      "c.yml": `rules: [${rule("Y", "c1")}, ${rule("Z", "c2")}]`,
    };
    const loaded = await loadList(files, { files: ["a.yml"] });
    assert.deepEqual(terms(loaded), ["a1 => X", "a2 => X", "b2 => Y", "d3 => Z"]);
    assertProblems(loaded);
  });

  it("ignores an imported rule for its pattern or for its expected text", async () => {
    const files = {
      "a.yml":
        "version: 1\nimports: [{ path: b.yml, ignoreRules: [{ pattern: /x/gmu, expected: Y }] }]",
      "b.yml": "rules: [B, Y, { expected: X, pattern: x }]",
    };
    assert.deepEqual(terms(await loadList(files, { files: ["a.yml"] })), ["B => B"]);
  });

  it("follows imports, with their options, and survives a cycle", async () => {
    const files = {
      "a.yml":
        "version: 1\nimports:\n- { path: d/b.yml, ignoreRules: [/x/, { expected: Y }] }\n- { path: e.yml, disableImports: true }\n- gone.yml",
      "d/b.yml": "imports: [../a.yml]\nrules: [B, Y, { expected: X, pattern: x }]",
      "e.yml": "imports: [never.yml]\nrules: [E]",
    };
    const loaded = await loadList(files, { files: ["a.yml"] });
    assert.deepEqual(terms(loaded), ["B => B", "E => E"]);
    assertProblems(loaded, /^error 5 .*"gone.yml".*does not exist/);
  });
});

describe("TBX", () => {
  const status = (value: string) =>
    value ? `<termNote type="administrativeStatus">${value}</termNote>` : "";
  const glossary = (root: string, concept: string, language: string, section: string) => {
    const term = (text: string, value = "") =>
      `\n<${section}><term>${text}</term>${status(value)}</${section}>`;
    return `<${root}><${concept}><${language} xml:lang="en-US">${term("log <hi>on</hi>", "deprecatedTerm-admn-sts")}${term("sign in", "preferredTerm-admn-sts")}${term("enter")}</${language}>
      <${language} xml:lang="de">${term("einloggen", "forbidden")}${term("anmelden", "preferred")}</${language}></${concept}>
      <${concept}><${language} xml:lang="en">${term("applet", "supersededTerm-admn-sts")}</${language}></${concept}></${root}>`;
  };
  const version2 = glossary("martif", "termEntry", "langSet", "tig");

  it("flags unwanted terms with the preferred one of their concept and language", async () => {
    for (const text of [version2, glossary("tbx", "conceptEntry", "langSec", "termSec")]) {
      const loaded = await loadFile("a.tbx", text);
      assert.deepEqual(cleanTerms(loaded), [
        "log on => sign in",
        "einloggen => anmelden",
        "applet",
      ]);
      assert.equal(loaded.lists[0].entries[0].position, 2);
    }
  });

  it("reads one language, and says when nothing is flagged", async () => {
    assert.deepEqual(cleanTerms(await loadFile("a.tbx", version2, { language: "en" })), [
      "log on => sign in",
      "applet",
    ]);
    assertProblems(
      await loadFile("a.tbx", version2, { language: "fr" }),
      /^warning 1 No term in the language "fr"/,
    );
  });

  it("never resolves an entity", async () => {
    const text = `<!DOCTYPE martif [<!ENTITY e SYSTEM "other.txt">]>${version2.replace("applet", "&e;")}`;
    const loaded = await loadList({ "a.tbx": text, "other.txt": "other" }, { files: ["a.tbx"] });
    assert.deepEqual(terms(loaded), ["log on => sign in", "einloggen => anmelden"]);
    assertProblems(loaded, /^warning 9 .*entity/);
  });

  it("reports other and broken XML", async () => {
    assertProblems(await loadFile("a.xml", "<html/>"), /^error 1 .*not a TBX/);
    assertProblems(await loadFile("a.tbx", "<tbx>\n<a></tbx>"), /^error 2 .*not well-formed/);
  });
});
