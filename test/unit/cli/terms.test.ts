import assert from "node:assert/strict";
import { sandbox } from "./sandbox";

describe("termlight lists --terms", () => {
  const own = { terms: ['um -> ""', { pattern: "mug\\d+" }], files: ["t.csv"] };
  const files = { "t.csv": 'Term,Use,Note\nmugg,"mug, cup",One g\n', "a.md": "" };
  const project = () => sandbox(files, { "termlight.lists": { own } });

  it("prints each entry under its source", () => {
    const { run } = project();
    const entries = [
      '    um → ""',
      "    /mug\\d+/",
      "  t.csv (csv): 1 term",
      "    mugg → mug, cup (One g)",
    ].join("\n");
    assert.ok(run("lists --terms").stdout.includes(entries));
    assert.ok(run("lists a.md --terms").stdout.includes(entries));
    assert.ok(!run("lists").stdout.includes("mugg"));
    assert.equal(run("check --terms").status, 2);
  });

  it("gives them as JSON, with their places", () => {
    const { lists } = JSON.parse(project().run("lists --terms --format json").stdout);
    assert.deepEqual(lists[0].entries.slice(1), [
      { pattern: "mug\\d+", replacements: [] },
      { term: "mugg", replacements: ["mug", "cup"], note: "One g", file: "t.csv", line: 2 },
    ]);
  });
});
