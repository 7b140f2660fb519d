import assert from "node:assert/strict";
import { sandbox } from "./sandbox";

const scoped = (scope: string) => ({
  "termlight.lists": { words: { terms: ["bad"], scope: [scope] } },
});

describe("languages on the command line", () => {
  it("finds comments in files that it knows by name alone", () => {
    const files = {
      "CMakeLists.txt": "bad() # bad",
      Makefile: "bad:  # bad",
      "a.ex": "bad() # bad",
      "a.kt": "bad()// bad",
      "a.tf": "bad{} # bad",
    };
    assert.deepEqual(
      sandbox(files, scoped("comments")).check().found,
      Object.keys(files).map((name) => `${name}:1:9 words`),
    );
  });

  it("reads msgid as prose only in a template", () => {
    const text = 'msgid "bad"\nmsgstr "%(bad)s bad"\n';
    assert.deepEqual(sandbox({ "a.po": text, "a.pot": text }, scoped("prose")).check().found, [
      "a.po:2:17 words",
      "a.pot:1:8 words",
      "a.pot:2:17 words",
    ]);
  });

  it("checks only the message of a commit, also where git keeps it", () => {
    const message = `A bad\n# bad\n# ${"-".repeat(24)} >8 ${"-".repeat(24)}\n+bad\n`;
    const names = [".git/COMMIT_EDITMSG", ".git/worktrees/w/MERGE_MSG", "COMMIT_EDITMSG"];
    const { check } = sandbox(Object.fromEntries(names.map((name) => [name, message])));
    assert.deepEqual(
      check(names.join(" ")).found,
      names.map((name) => `${name}:1:3 words`),
    );
    assert.deepEqual(check().found, ["COMMIT_EDITMSG:1:3 words"]);
  });

  it("takes files.associations from a .code-workspace, and not from its folders", () => {
    const { check } = sandbox(
      {
        "w.code-workspace": {
          folders: [{ path: "a" }],
          settings: { ...scoped("comments"), "files.associations": { "*.x": "python" } },
        },
        "a/.vscode/settings.json": { "files.associations": { "*.x": "c", "*.y": "python" } },
        "a/b.x": "# bad",
        "a/b.y": "# bad",
      },
      null,
    );
    assert.deepEqual(check("--config w.code-workspace").found, ["a/b.x:1:3 words"]);
  });
});
