import assert from "node:assert/strict";
import { sandbox } from "./sandbox";

const RULE = "extends: existence\nmessage: No.\ntokens: [zap]";
const SETUP = {
  ".vale.ini": "StylesPath = s\n[docs/*.md]\nBasedOnStyles = House",
  "s/House/Terms.yml": RULE,
  "s/House/Words.yml": RULE,
  "s/Unused/Terms.yml": RULE,
  "docs/a.md": "We zap.\n",
  "b.md": "We zap.\n",
};

describe("the command line with a .vale.ini", () => {
  it("names both rules of a text in every format", () => {
    const box = sandbox(SETUP, null);
    const { hits } = box.check("--list .vale.ini");
    assert.deepEqual(
      hits.map(({ file, rule }) => `${file} ${rule}`),
      ["docs/a.md House.Terms", "docs/a.md House.Words"],
    );
    for (const format of ["text", "sarif", "github", "csv", "markdown", "gitlab", "checkstyle"]) {
      const { stdout } = box.run(`check --list .vale.ini --format ${format}`);
      assert.match(stdout, /House\.Terms[^]*House\.Words/, format);
    }
  });

  it("takes sections from the folder of the configuration", () => {
    const { hits } = sandbox(SETUP, null).check("--list ../.vale.ini a.md", { cwd: "docs" });
    assert.equal(hits.length, 2);
  });

  it("passes a file that has no rules", () => {
    const box = sandbox(SETUP, null);
    assert.equal(box.run("check --list .vale.ini b.md").status, 0);
    box.write(".vale.ini", "[*]\nBasedOnStyles = Vale");
    assert.equal(box.run("check --list .vale.ini b.md").status, 0);
  });

  it("is what init takes, and not the styles beside it", () => {
    const box = sandbox(SETUP, null);
    box.run("init");
    const { lists } = JSON.parse(String(box.read("termlight.json")));
    assert.deepEqual(Object.values(lists), [{ files: [".vale.ini"] }]);
  });
});
