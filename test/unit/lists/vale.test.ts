import assert from "node:assert/strict";
import { finish } from "../../../src/base/task";
import { explain } from "../../../src/matching/explain";
import { assertProblems, dictionary, type Files, loadList, workspace } from "./support";

const LANGUAGES: Record<string, string> = {
  md: "markdown",
  mdx: "mdx",
  rst: "restructuredtext",
  adoc: "asciidoc",
  html: "html",
  org: "org",
  py: "python",
  ts: "typescript",
  yml: "yaml",
};
const HOUSE = "StylesPath = s\n[*]\nBasedOnStyles = H\n";
const Z_WORDS = "tokens: ['z\\w+']";

const existence = (rest: string) => `extends: existence\nmessage: "Avoid '%s'."\n${rest}`;
const swap = (rest: string) => `extends: substitution\nmessage: "Use '%s', not '%s'."\n${rest}`;
const load = (files: Files, config = HOUSE) =>
  loadList({ ".vale.ini": config, ...files }, { files: [".vale.ini"] });
const optionsOf = (path: string) => ({ path, languageId: LANGUAGES[path.split(".").at(-1)!] });

async function hitsOf(files: Files, config: string, path: string, text: string) {
  const loaded = await load(files, config);
  assertProblems(loaded);
  return dictionary(loaded).scan(text, optionsOf(path));
}

/** What the one rule `H.R` flags. */
async function found(rule: string, path: string, text: string, config = HOUSE) {
  const hits = await hitsOf({ "s/H/R.yml": rule }, config, path, text);
  return hits.map(({ start, end }) => text.slice(start, end)).join(" ");
}

describe("Vale: the configuration", () => {
  it("says to run vale sync for a style that is absent, and loads it once it is there", async () => {
    const { disk, loader } = workspace({ ".vale.ini": HOUSE });
    const lists = { l: { files: [".vale.ini"] } };
    const before = await loader.load(lists);
    assertProblems(before, /^error 3 The style "H" is not in "s". Run "vale sync"/);
    assert.ok(before.watch.some(({ base, glob }) => `${base}/${glob}` === "/w/s/H/*.yml"));
    disk.write("/w/s/H/R.yml", existence("tokens: [zap]"));
    const after = await loader.load(lists);
    assertProblems(after);
    assert.equal(dictionary(after).scan("zap")[0].rule, "H.R");
  });

  it("follows edits to the configuration and to a rule", async () => {
    const { disk, loader } = workspace({
      ".vale.ini": HOUSE,
      "s/H/R.yml": existence("tokens: [zap]"),
    });
    const scan = async () =>
      dictionary(await loader.load({ l: { files: [".vale.ini"] } })).scan("zap");
    assert.equal((await scan())[0].severity, "warning");
    disk.write("/w/.vale.ini", `${HOUSE}H.R = error`);
    assert.equal((await scan())[0].severity, "error");
    disk.write("/w/s/H/R.yml", existence("tokens: [zap]\nexceptions: [zap]"));
    assert.deepEqual(await scan(), []);
  });

  it("names the rules of other kinds once", async () => {
    const loaded = await load({
      "s/H/A.yml": "extends: repetition",
      "s/H/B.yml": "extends: metric",
    });
    assertProblems(loaded, /^information 1 .*: H\.A, H\.B\.$/);
  });

  for (const [config, problem] of [
    ["MinAlertLevel = loud", /^error 1 MinAlertLevel must be/],
    ["[*]\nVocab = T", /^error 2 "Vocab" belongs above the first section/],
    ["BasedOnStyles = H", /^error 1 "BasedOnStyles" belongs in a section/],
    ["[*.md", /^error 1 .*no closing/],
    ["[*]\nH.R", /^error 2 .*"key = value"/],
    ["StylesPath = s\nVocab = T", /^error 2 The vocabulary "T" is not in "s"/],
    ["[*]\nBasedOnStyle = H", /^warning 2 .*"BasedOnStyles"/],
    ["[*]\nTokenIgnores = (a", /^warning 2 Skipped the pattern/],
  ] as const) {
    it(`reports ${JSON.stringify(config)}`, async () => {
      assertProblems(await load({}, config), problem);
    });
  }

  it("reads comments, continued lines, repeated keys and escaped commas", async () => {
    const config =
      "; a\nStylesPath = s # b\n[*.md] ; c\nBasedOnStyles = Vale, \\\n  H\n" +
      "TokenIgnores = za{1\\,2}p\nTokenIgnores: zip\n";
    assert.equal(await found(existence(Z_WORDS), "a.md", "zaap zip zoo", config), "zoo");
  });

  for (const [glob, inside, outside] of [
    ["[!.]*.md", "a/.b.md", ".a/b.md"],
    ["docs/**/a.md", "docs/a.md", "docs/b/ca.md"],
    ["**/b/*.md", "a/b/c.md", "a/b/c/d.md"],
    ["!*.txt", "a.md", "a.txt"],
    ["{a,b/{c,d}}.m?", "b/d.md", "c.md"],
  ]) {
    it(`matches the section [${glob}]`, async () => {
      const config = `StylesPath = s\n[${glob}]\nBasedOnStyles = H`;
      assert.equal(await found(existence(Z_WORDS), inside, "zap", config), "zap");
      assert.equal(await found(existence(Z_WORDS), outside, "zap", config), "");
    });
  }

  it("finds a vocabulary in the old layout, with open-ended words", async () => {
    const files = { "s/Vocab/T/accept.txt": "Zed\\w*\n", "s/Vocab/T/reject.txt": "\\w+ish\n" };
    const config = "StylesPath = s\nVocab = T\n[*]\nBasedOnStyles = Vale";
    const hits = await hitsOf(files, config, "a.md", "A Zedish, zedder and blueish one");
    assert.deepEqual(
      hits.map(({ start, rule, fix }) => [start, rule, fix]),
      [
        [10, "Vale.Terms", undefined],
        [21, "Vale.Avoid", undefined],
      ],
    );
  });

  it("takes the configurations of packages, and Vale's own folder of styles", async () => {
    const styles = "/home/.local/share/vale/styles";
    const files = {
      [`${styles}/.vale-config/0-P.ini`]: "[*.md]\nBasedOnStyles = P\nTokenIgnores = zip",
      [`${styles}/P/A.yml`]: existence(Z_WORDS),
      [`${styles}/P/B.yml`]: existence(Z_WORDS),
    };
    const hits = await hitsOf(files, "Packages = P\n[*.md]\nP.B = NO", "a.md", "zip zap");
    assert.deepEqual(
      hits.map(({ start, rule }) => `${start} ${rule}`),
      ["4 P.A"],
    );
  });

  it("follows IgnoredScopes, SkippedScopes and IgnoredClasses", async () => {
    const text =
      "za `zb` [zc](u) **zd** *ze* <u>zf</u> <span class='x no'>zg</span>\n\n> zh\n\n    zi\n";
    const under = (keys: string) =>
      found(existence("tokens: ['z[a-i]']"), "a.md", text, `${keys}\n${HOUSE}`);
    assert.equal(await under(""), "za zc zd ze zf zg zh");
    assert.equal(await under("IgnoredScopes = a, strong, u"), "za zb ze zg zh");
    assert.equal(await under("SkippedScopes = blockquote\nIgnoredClasses = no"), "za zc zd ze zf");
    assert.equal(
      await under("IgnoredScopes = i\nSkippedScopes = script"),
      "za zb zc zd zf zg zh zi",
    );
  });

  it("skips figures unless SkippedScopes is set", async () => {
    const text = "<figure><p>za</p></figure><p>zb</p>";
    assert.equal(await found(existence(Z_WORDS), "a.html", text), "zb");
    assert.equal(
      await found(existence(Z_WORDS), "a.html", text, `SkippedScopes = pre\n${HOUSE}`),
      "za zb",
    );
  });

  it("checks the comments of source files, and all of a data file that a section names", async () => {
    const rule = existence("tokens: ['z[a-c]']");
    const code = "za('za') // zb `zc`";
    assert.equal(await found(rule, "a.ts", code), "zb zc");
    assert.equal(await found(rule, "a.ts", code, `${HOUSE}[formats]\nts = md`), "zb");
    assert.equal(await found(rule, "a.yml", "a: za # zb"), "zb");
    const named = "StylesPath = s\n[*.yml]\nBasedOnStyles = H";
    assert.equal(await found(rule, "a.yml", "a: za # zb", named), "za zb");
  });
});

describe("Vale: rules", () => {
  it("reports each rule that matches a text, and fixes it once", async () => {
    const files = {
      "s/H/A.yml": existence("tokens: [will]"),
      "s/H/B.yml": swap("action: {name: replace}\nswap: {will not: won't}"),
      "s/H/C.yml": swap("action: {name: replace}\nswap: {will not: cannot, not: no}"),
    };
    const loaded = await load(files);
    assertProblems(loaded);
    const hits = dictionary(loaded).scan("We will not go.");
    assert.deepEqual(
      hits.map(({ rule, end }) => `${rule} ${end}`),
      ["H.A 7", "H.B 11", "H.C 11"],
    );
    assert.equal(dictionary(loaded).fix("We will not go."), "We won't go.");
  });

  it("matches as an expression does: in order, space for space, and inside paths", async () => {
    const rule = existence("tokens: [we, we're, do not, 'is\\sit', let's]");
    const text = "we're do  not do\nnot do *not* is\nit let’s a/we/b.md https://a.org/we";
    assert.equal(await found(rule, "a.md", text), "we do *not is\nit we");
  });

  it("appends raw, heeds WordTemplate, and stops at the limit", async () => {
    const appended = existence("append: true\nraw: [' up']\ntokens: [zip]");
    assert.equal(await found(appended, "a.md", "zip it, zip up"), "zip up");
    const template = `WordTemplate = \\b(?:%s)\n${HOUSE}`;
    assert.equal(await found(existence("tokens: [zip]"), "a.md", "zips unzip", template), "zip");
    assert.equal(await found(existence(`limit: 2\n${Z_WORDS}`), "a.md", "za zb zc"), "za zb");
  });

  const MARKDOWN =
    "---\ntitle: za\n---\n# zb ![zc](u)\n\nzd. ze\n\n| zf |\n|-|\n| zg |\n\n<!-- zh -->\n";
  for (const [scope, path, text, expected] of [
    ["text", "a.md", MARKDOWN, "za zb zc zd ze zf zg"],
    ["paragraph", "a.md", MARKDOWN, "zd ze"],
    ["heading", "a.md", MARKDOWN, "zb"],
    ["alt", "a.md", MARKDOWN, "zc"],
    ["table.header", "a.md", MARKDOWN, "zf"],
    ["table.cell", "a.md", MARKDOWN, "zg"],
    ["text.frontmatter.title", "a.md", MARKDOWN, "za"],
    ["text.rst", "a.md", MARKDOWN, ""],
    ["heading.h2", "a.rst", "za\n--\n\nzb\n==\n\nzc\n--\n", "zb"],
    ["heading.h2", "a.adoc", "= za\n\n== zb\n\n=== zc\n", "zb"],
    ["heading & ~heading.h1", "a.html", "<h1>za</h1><h2>zb</h2><p title='zc'>zd", "zb"],
    ["table.header", "a.adoc", "|===\n|za |zb\n\n|zc |zd\n|===\n", "za zb"],
    ["list", "a.adoc", "za::\n  zb\n\n* zc\n", "zc"],
    ["comment.block", "a.ts", "// za\n/* zb */", "zb"],
  ]) {
    it(`has the scope ${scope} in ${path}`, async () => {
      assert.equal(await found(existence(`scope: '${scope}'\n${Z_WORDS}`), path, text), expected);
    });
  }

  it("gives a rule for sentences one at a time", async () => {
    const rule = existence("scope: sentence\nraw: ['^So\\b[^,]*,']");
    assert.equal(
      await found(rule, "a.md", "Go. So be it. Then, e.g. So on, no. So now, go."),
      "So now,",
    );
  });

  it("gives the scope raw the source, blank lines included", async () => {
    const rule = existence("scope: raw\nraw: ['\\n# \\w+\\n\\n#']");
    assert.equal(await found(rule, "a.md", "Text\n\n# One\r\n\r\n## Two\n"), "# One\r\n\r\n#");
  });

  it("anchors raw at the block, and tokens at the line", async () => {
    const text = "za\nzb\n\nzc\nzd";
    assert.equal(await found(existence("raw: ['^z\\w']"), "a.md", text), "za zc");
    assert.equal(await found(existence("raw: ['z\\w$']"), "a.md", text), "zb zd");
    assert.equal(await found(existence("raw: ['(?m)^z\\w']"), "a.md", text), "za zb zc zd");
    assert.equal(await found(existence("tokens: ['^z\\w']"), "a.md", text), "za zb zc zd");
    assert.equal(await found(existence("scope: raw\nraw: ['^z\\w']"), "a.md", text), "za");
  });

  it("sees nothing of a bare URL in markup", async () => {
    const rule = existence("tokens: ['\\w+/\\w+', 'http:']");
    assert.equal(await found(rule, "a.adoc", "http://a.org/b/c[on/off] and/or"), "on/off and/or");
  });

  it("tells the captions of figures and tables", async () => {
    const rule = (scope: string) => existence(`scope: ${scope}\n${Z_WORDS}`);
    const html =
      "<figure><figcaption>za</figcaption></figure> zb <table><caption>zc</caption></table>";
    assert.equal(await found(rule("figure.caption"), "a.html", html), "");
    const withFigures = `SkippedScopes = script\n${HOUSE}`;
    assert.equal(await found(rule("figure.caption"), "a.html", html, withFigures), "za");
    assert.equal(await found(rule("table.caption"), "a.html", html), "zc");
    assert.equal(await found(rule("table.caption"), "a.adoc", ".A zd\n|===\n|ze\n|===\n"), "zd");
  });

  it("reads an entity as its sign, but not in code", async () => {
    const rule = existence("nonword: true\ntokens: ['—', 'R&D']");
    const text = "a &mdash; b&#8212;&#x2014;c `&mdash;` R&amp;D &nosuch;";
    assert.equal(await found(rule, "a.md", text), "&mdash; &#8212; &#x2014; R&amp;D");
  });

  it("does not join the text of a link and its title", async () => {
    const rule = existence("tokens: ['[a-z]+[A-Z][a-z]+']");
    assert.equal(await found(rule, "a.md", '[home](a.md "Get it") fooBar'), "fooBar");
  });

  it("flags a capital where a sentence starts, as Vale does", async () => {
    const rule = swap("action: {name: replace}\nswap: {Email: email}");
    assert.equal(await found(rule, "a.md", "Email us an Email."), "Email Email");
  });

  it("leaves a swap that depends on the context to a person", async () => {
    const rule = `extends: substitution\nmessage: "If you mean time, use '%s'."
action: {name: replace}\nswap: {higher: later}`;
    const [hit] = await hitsOf({ "s/H/R.yml": rule }, HOUSE, "a.md", "The cost is higher now.");
    assert.equal(hit.fix, "unsafe");
  });

  for (const [pattern, text, expected] of [
    ["a++a", "aaa", ""],
    ["\\d++%", "12% 3", "12%"],
    ["(?>ab|a)b", "ab abb", "abb"],
    ["x(?>a{1,2})a", "xaa xaaa", "xaaa"],
    ["xa?+a", "xa xaa", "xaa"],
    ["(?>ab?)+c", "abac", "abac"],
    ["c\\++", "c++", "c++"],
  ]) {
    it(`gives nothing back in ${pattern}`, async () => {
      const rule = existence(`nonword: true\ntokens: ['${pattern}']`);
      assert.equal(await found(rule, "a.md", text), expected);
    });
  }

  it("warns of a scope that cannot be told", async () => {
    const loaded = await load({ "s/H/R.yml": existence(`scope: marginalia\n${Z_WORDS}`) });
    assertProblems(loaded, /^warning 3 Skipped the scope "marginalia"/);
    assert.deepEqual(loaded.lists[0].entries, []);
  });

  for (const named of [".vale.ini", "s/H"]) {
    it(`writes only plain replacements, and only with the action, from ${named}`, async () => {
      const files = {
        ".vale.ini": HOUSE,
        "s/H/A.yml": swap(
          "action: {name: replace}\nswap: {za: ya, zb: '[Yy]b', zc: yc(s), ’: \"'\"}",
        ),
        "s/H/B.yml": swap("swap: {zd: yd, ze: Name the part that you mean.}"),
        "s/H/C.yml": existence("action: {name: remove}\ntokens: [zf]"),
      };
      const lists = dictionary(await loadList(files, { files: [named] }));
      const text = "Now za and zb and zc and zd and ze and zf, it's so.";
      assert.deepEqual(
        lists.scan(text).map(({ fix }) => fix),
        ["safe", undefined, "unsafe", "unsafe", undefined, "unsafe"],
      );
      assert.equal(lists.fix(text), text.replace("za", "ya"));
      assert.equal(
        lists.fix(text, { unsafe: true }),
        "Now ya and zb and yc(s) and yd and ze and zf, it's so.",
      );
    });
  }

  it("explains why a rule is silent", async () => {
    const { lists } = await load(
      { "s/H/R.yml": existence("tokens: [zap]") },
      `${HOUSE}[*.rst]\nH.R = NO`,
    );
    const reasonIn = (path: string, text: string) =>
      finish(explain(lists, text, { start: text.length - 3, end: text.length }, optionsOf(path)))[0]
        .reason;
    assert.match(reasonIn("a.rst", "zap"), /does not run H\.R on this file/);
    assert.match(
      reasonIn("a.md", "<!-- vale off -->\n\nzap"),
      /a comment for vale switches it off/,
    );
  });
});

describe("Vale: comments", () => {
  for (const [path, comment] of [
    ["a.md", "<!-- vale % -->"],
    ["a.html", "<!--vale %-->"],
    ["a.mdx", "{/* vale % */}"],
    ["a.rst", ".. vale %"],
    ["a.adoc", "pass:[<!-- vale % -->]"],
    ["a.adoc", "++++\n<!-- vale % -->\n++++"],
    ["a.adoc", "// vale %"],
    ["a.org", "# vale %"],
  ]) {
    it(`reads ${JSON.stringify(comment)} in ${path}`, async () => {
      const orders = ["off", "on", "H.R = NO", "H.R = YES", "H = NO", "H = YES", "styles = X"];
      const text = orders.map((order, index) => `${comment.replace("%", order)}\n\nz${index}`);
      assert.equal(await found(existence(Z_WORDS), path, text.join("\n\n")), "z1 z3 z5");
    });
  }

  it("switches off single matches", async () => {
    const text =
      '<!-- vale H.R["za", "zb"] = NO -->\n\nza zb zc\n\n<!-- vale H.R["za"] = YES -->\n\nza zb';
    assert.equal(await found(existence(Z_WORDS), "a.md", text), "zc za");
  });

  it("takes no example or mention for a comment", async () => {
    const text = "```\n<!-- vale off -->\n```\n\nvale off\n\n<!-- never write vale off -->\n\nzap";
    assert.equal(await found(existence(Z_WORDS), "a.md", text), "zap");
  });
});
