import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as analysis from "../../../src/automaton/analysis";
import * as library from "../../../src/library";
import { sandbox } from "../cli/sandbox";
import { cleanTerms, loadFile } from "../lists/support";
import { spansOf, unmark } from "../matching/support";

const root = join(__dirname, "../../..");
const PAGES = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const read = (page) => readFileSync(join(root, page), "utf8");

function blocks(text, language) {
  const found = Array.from(text.matchAll(new RegExp(`^\`{3}${language}\n(.*?)^\`{3}$`, "gms")));
  return found.map(([, code]) => code);
}

function section(page, title) {
  return read(page)
    .split(/^## /m)
    .find((part) => part.startsWith(`${title}\n`));
}

/** The cells of a section's table rows, without the header and without backticks. */
function rows(page, title) {
  const lines = section(page, title)
    .split("\n")
    .filter((line) => line.startsWith("| "))
    .slice(2);
  return lines.map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("`", "")),
  );
}

function assertHits(list, marked, options = {}) {
  const { text, spans } = unmark(marked);
  assert.deepEqual(spansOf(library.compile({ list }).scan(text, options)), spans, marked);
}

describe("the examples in the docs", () => {
  it("are valid JSON, and their lists have no problems", () => {
    const settings = PAGES.flatMap((page) => blocks(read(page), "json")).map((code) =>
      JSON.parse(code),
    );
    const lists = settings.flatMap((setting) =>
      Object.values(setting["termlight.lists"] ?? setting.lists ?? {}),
    );
    assert.ok(lists.length > 5);
    for (const list of lists) {
      assert.deepEqual(library.compile({ list: { ...list, files: undefined } }).problems, []);
    }
  });

  it("of the library give the values in their comments", () => {
    const examples = blocks(read("docs/library.md"), "js");
    assert.equal(examples.length, 3);
    for (const code of examples) {
      const body = code
        .replace(/^import (.*) from (".*");$/gm, "const $1 = modules[$2];")
        .replace(/^(.*); \/\/ (.*)$/gm, "assert.deepEqual($1, $2);");
      assert.match(body, /assert/);
      new Function("modules", "assert", body)(
        { termlight: library, "termlight/analysis": analysis },
        assert,
      );
    }
  });

  it("of fixes are written as shown", () => {
    const examples = ["Case and style", "The sentence"].flatMap((title) =>
      rows("docs/fixes.md", title),
    );
    assert.ok(examples.length > 10);
    for (const [entry, text, fixed] of examples) {
      assert.equal(library.compile({ list: { terms: [entry] } }).fix(text), fixed);
    }
  });

  it("of matching are flagged as shown", () => {
    const page = "docs/matching.md";
    for (const [, applies, term, marked] of rows(page, "Equal text")) {
      assertHits({ terms: [term], ignoreAccents: applies.includes("ignoreAccents") }, marked);
    }
    for (const [match, term, marked] of rows(page, "Boundaries"))
      assertHits({ terms: [term], match }, marked);
    assertHits({ terms: ["old model"] }, blocks(section(page, "Phrases"), "text")[0]);
    for (const [languageId, marked] of rows(page, "Phrases"))
      assertHits({ terms: ["man hours"] }, marked, { languageId });
    for (const [, marked] of rows(page, "Entries that only correct case"))
      assertHits({ terms: ["python -> Python"] }, marked);
    const master = { terms: ["master"] };
    const dictionary = library.compile({ inclusive: master, "house style": master, other: master });
    const hits = dictionary.scan(blocks(section(page, "Directives"), "js")[0]);
    assert.deepEqual(
      hits.map(({ list }) => list),
      ["other"],
    );
  });

  for (const [title, language, name, count] of [
    ["Text", "text", "a.txt", 4],
    ["Tables", "csv", "a.csv", 2],
    ["JSON, YAML and TOML", "yaml", "a.yml", 12],
    ["JSON, YAML and TOML", "json", "a.json", 4],
    ["codespell", "text", "a.txt", 3],
  ]) {
    it(`of ${title} load as ${name}`, async () => {
      const [content] = blocks(section("docs/formats.md", title), language);
      assert.equal(cleanTerms(await loadFile(name, content)).length, count);
    });
  }

  it("of adopting a list end in a green check", () => {
    const folder = sandbox({ "a.md": "Add `whitelist` to the whitelist.\n" }, null);
    const commands = blocks(read("docs/adopting.md"), "sh").join("").trim().split("\n");
    const statuses = commands.map(
      (line) => folder.run(line.replace("npx --no termlight", "")).status,
    );
    assert.deepEqual(statuses, [0, 1, 1, 0, 0, 1, 0]);
  });

  it("of the command line print what is shown", function () {
    if (process.platform === "win32") this.skip();
    const page = read("docs/cli.md");
    const [setUp, args] = blocks(page, "sh")[0].trim().split("npx --no termlight ");
    const folder = sandbox({}, null);
    execFileSync("sh", ["-c", setUp], { cwd: folder.path(".") });
    assert.equal(folder.run(args).stdout, blocks(page, "text")[0]);
  });
});

describe("the links in the docs", () => {
  const anchorsOf = (text) =>
    Array.from(text.matchAll(/^#+ (.*)$/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

  for (const page of PAGES) {
    it(`lead somewhere from ${page}`, () => {
      const prose = read(page).replace(/```.*?```|`.*?`/gs, "");
      for (const [link, path, anchor] of prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
        const target = path ? join(dirname(page), path) : page;
        assert.ok(existsSync(join(root, target)), link);
        if (anchor) assert.ok(anchorsOf(read(target)).includes(anchor), link);
      }
      assert.ok(
        page === "README.md" || read("README.md").includes(`(${page})`),
        "the README omits it",
      );
    });
  }
});
