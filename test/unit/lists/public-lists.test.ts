import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { assertProblems, dictionary, loadFile, loadList } from "./support";

const ROOT = join(__dirname, "../../../../shared/lists");

describe("public lists", () => {
  before(function () {
    if (!existsSync(ROOT)) this.skip();
  });

  const listFiles = (folder: string) =>
    readdirSync(join(ROOT, folder)).filter((name) => name !== "LICENSE");
  const read = (path: string) => readFileSync(join(ROOT, path));

  for (const [style, total] of [
    ["vale-microsoft", 37],
    ["vale-google", 29],
  ] as const) {
    for (const named of [".vale.ini", style]) {
      it(`loads each word rule of ${style} whole, from ${named}`, async () => {
        const files = Object.fromEntries(
          listFiles(style).map((name) => [`${style}/${name}`, read(`${style}/${name}`)]),
        );
        const config = `StylesPath = .\n[*]\nBasedOnStyles = ${style}`;
        const loaded = await loadList({ ...files, ".vale.ini": config }, { files: [named] });
        assertProblems(loaded, /^information 1 .* left to Vale: .*Acronyms/);
        let rules = 0;
        for (const [path, content] of Object.entries(files)) {
          const rule = parse(content.toString());
          if (!["existence", "substitution"].includes(rule.extends)) continue;
          const entries = loaded.lists[0].entries.filter(({ file }) => file === `/w/${path}`);
          const count = rule.raw ? 1 : (rule.tokens ?? Object.keys(rule.swap)).length;
          assert.equal(new Set(entries.map(({ position }) => position)).size, count, path);
          rules++;
        }
        assert.equal(rules, total);
      });
    }
  }

  it("loads every file in its format, or says why not", async () => {
    const formats = {
      "vale-microsoft": "vale",
      "vale-google": "vale",
      woke: "woke",
      cspell: "cspell",
      prh: "prh",
      typos: "csv",
    };
    for (const [folder, format] of Object.entries(formats)) {
      for (const name of listFiles(folder)) {
        const { summaries, problems } = await loadFile(name, read(`${folder}/${name}`));
        assert.equal(summaries[0].sources[0].format, format, name);
        assert.ok(summaries[0].termCount > 0 || problems.length > 0, name);
        assert.deepEqual(
          problems.filter(({ message }) => !/^Skipped the|left to Vale|no terms/.test(message)),
          [],
          name,
        );
      }
    }
  });

  it("reads every row of the typos, which have no header", async () => {
    const text = read("typos/words.csv").toString();
    const { entries } = (await loadFile("words.csv", text)).lists[0];
    assert.deepEqual(
      entries.map(({ term, replacements }) => [term, ...replacements].join(",")),
      text.trimEnd().split("\n"),
    );
  });

  it("passes the specs of every prh rule", async () => {
    const text = read("prh/prh.yml").toString();
    const loaded = await loadFile("prh.yml", text);
    assert.deepEqual(loaded.problems, []);
    const rules: { expected: string; specs?: { from: string; to: string }[] }[] = parse(text).rules;
    const specs = rules.flatMap(({ specs }) => specs ?? []);
    assert.equal(specs.length, 9);
    for (const { from, to } of specs) assert.equal(dictionary(loaded).fix(from), to);
  });
});
