import assert from "node:assert/strict";
import { readSettings } from "../../../src/project/config/settings";

describe("settings", () => {
  it("names each invalid value and falls back to its default", () => {
    const values = {
      "termlight.enabled": "no",
      "termlight.include": "docs",
      "termlight.exclude": ["!keep"],
      "termlight.problems": "all",
      "termlight.maxProblemsPerFile": 1.5,
      "termlight.maxFileSize": 0,
      "files.encoding": "klingon",
    };
    const { settings, problems } = readSettings((key) => values[key]);
    assert.deepEqual(
      problems.map(({ key }) => key),
      Object.keys(values),
    );
    assert.equal(problems[0].message, '"termlight.enabled" must be true or false.');
    assert.deepEqual(
      [settings.isEnabled(), settings.include, settings.problems, settings.maxFileSize],
      [true, ["**"], "openFiles", 50],
    );
    assert.equal(settings.encoding(), "utf8");
  });

  it("lets files.exclude switch off one of its defaults", () => {
    const values = { "files.exclude": { "**/.svn": false, out: true } };
    const { settings } = readSettings((key) => values[key]);
    const globs = settings.filesExclude.map(({ glob }) => glob);
    assert.deepEqual(globs, ["**/.git", "**/.hg", "**/.DS_Store", "**/Thumbs.db", "out"]);
  });
});
