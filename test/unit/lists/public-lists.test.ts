import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { dictionary, loadFile } from "./support";

const ROOT = join(__dirname, "../../../../shared/lists");

describe("public lists", () => {
  before(function () {
    if (!existsSync(ROOT)) this.skip();
  });

  const listFiles = (folder: string) =>
    readdirSync(join(ROOT, folder)).filter((name) => name !== "LICENSE");
  const read = (path: string) => readFileSync(join(ROOT, path));

  for (const [folder, total, share] of [
    ["vale-microsoft", 577, 0.95],
    ["vale-google", 178, 0.85],
  ] as const) {
    it(`loads ${share * 100}% of the patterns of ${folder}, and reports each of the others`, async () => {
      let [patterns, expanded] = [0, 0];
      for (const name of listFiles(folder)) {
        const rule = parse(read(`${folder}/${name}`).toString());
        if (rule.raw || !["existence", "substitution"].includes(rule.extends)) continue;
        const count = (rule.tokens ?? Object.keys(rule.swap)).length;
        const { lists, problems } = await loadFile(name, read(`${folder}/${name}`));
        const loaded = new Set(lists[0].entries.map(({ position }) => position)).size;
        const skipped = problems.filter(({ message }) =>
          /^Skipped the pattern .*: \w+/.test(message),
        );
        const isRuleSkipped = problems.some(({ message }) =>
          message.startsWith("Skipped the rule"),
        );
        assert.equal(isRuleSkipped ? loaded : count - loaded - skipped.length, 0, name);
        patterns += count;
        expanded += loaded;
      }
      assert.equal(patterns, total);
      assert.ok(expanded >= share * total, `${expanded} of ${total}`);
    });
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
          problems.filter(({ message }) => !message.startsWith("Skipped the")),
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
