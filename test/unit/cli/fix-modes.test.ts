import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import fc from "fast-check";
import { unifiedDiff } from "../../../src/cli/fixing/unified-diff";
import { sandbox } from "./sandbox";

const terms = (...items: unknown[]) => ({ "termlight.lists": { words: { terms: items } } });
const CODE = "bad(); // a bad idea\n";
const has = (program: string): boolean => spawnSync(program, ["--version"]).status === 0;

describe("termlight check with unsafe fixes", () => {
  it("says why each is unsafe, how many are left, and how to see them", () => {
    const { run, read } = sandbox({ "a.js": CODE });
    const { status, stdout } = run("check --fix");
    assert.match(stdout, /\^\^\^ unsafe fix: inside code\n/);
    assert.match(stdout, /\n1 unsafe fix is left\. See it with --unsafe-fixes --diff/);
    assert.deepEqual([status, String(read("a.js"))], [1, "bad(); // a good idea\n"]);
    assert.equal(run("check --fix --unsafe-fixes").status, 0);
    assert.equal(String(read("a.js")), "good(); // a good idea\n");
  });

  it("marks the hits in JSON", () => {
    const { hits } = sandbox({ "a.js": `${CODE}todo` }, terms("bad -> good", "todo")).check();
    assert.deepEqual(
      hits.map(({ fix, fixReason }) => [fix, fixReason]),
      [
        ["unsafe", "inside code"],
        ["safe", undefined],
        [undefined, undefined],
      ],
    );
  });

  it("gives SARIF the edit of each quick fix, and none for advice", () => {
    const { run } = sandbox(
      { "a.md": "It is a\nbad idea, poor stuff." },
      terms("bad -> awful", "poor -> weak, thin", "stuff -> be specific"),
    );
    const { results } = JSON.parse(run("check --format sarif").stdout).runs[0];
    const fixes = results.map((result) =>
      result.fixes?.map(({ artifactChanges, properties }) => {
        const [{ deletedRegion, insertedContent }] = artifactChanges[0].replacements;
        return `${Object.values(deletedRegion).join()} ${insertedContent.text} ${properties.fix}`;
      }),
    );
    assert.deepEqual(fixes, [
      ["1,7,2,4 an\nawful safe"],
      ["2,11,2,15 weak unsafe", "2,11,2,15 thin unsafe"],
      undefined,
    ]);
  });
});

describe("termlight check --diff", () => {
  it("prints what git applies to the same effect as --fix, and writes nothing", function () {
    if (!has("git")) this.skip();
    const files = {
      "a b.md": `bad\r\n${"same\r\n".repeat(9)}It is\r\nvery\r\nbad`,
      "sub/é.txt": Buffer.from("caf\xe9 bad\n", "latin1"),
      "wide.txt": Buffer.from("\uFEFFone\nbad\n", "utf16le"),
      "code.js": CODE,
    };
    const settings = terms("bad -> good", 'very -> ""');
    const [patched, fixed] = [sandbox(files, settings), sandbox(files, settings)];
    const { status, bytes, stderr } = patched.run("check --diff");
    assert.deepEqual([status, String(patched.read("code.js"))], [1, CODE]);
    assert.match(stderr, /Would fix 6 hits in 4 files\.\n1 unsafe fix is left/);
    const git = spawnSync("git", ["apply"], { cwd: patched.path("."), input: bytes });
    assert.equal(git.status, 0, String(git.stderr));
    fixed.run("check --fix");
    for (const name of Object.keys(files)) assert.deepEqual(patched.read(name), fixed.read(name));
    const again = patched.run("check --diff");
    assert.deepEqual([again.status, again.stdout], [0, ""]);
  });

  it("reads standard input, and takes --unsafe-fixes", () => {
    const { stdout } = sandbox({}).run("check --diff --unsafe-fixes --stdin-filename a.js", {
      input: CODE,
    });
    assert.equal(
      stdout,
      `--- a/a.js\n+++ b/a.js\n@@ -1,1 +1,1 @@\n-${CODE}+good(); // a good idea\n`,
    );
  });

  it("holds both texts in hunks that count their lines, whatever changed", () => {
    const lines = fc.array(fc.constantFrom("a\n", "b\n", "c\n", "\n"), { size: "medium" });
    const property = fc.property(lines, lines, (before, after) => {
      const diff = String(
        unifiedDiff("f", Buffer.from(before.join("")), Buffer.from(after.join(""))),
      );
      const result = [...before];
      for (const hunk of diff
        .split(/^(?=@@)/m)
        .slice(1)
        .reverse()) {
        const [header, ...rows] = hunk.split(/(?<=\n)/);
        const [first, count] = header.match(/\d+/g)!.map(Number);
        const side = (sign: string) =>
          rows.filter((row) => row[0] !== sign).map((row) => row.slice(1));
        assert.deepEqual(
          result.splice(count === 0 ? first : first - 1, count, ...side("-")),
          side("+"),
        );
      }
      assert.deepEqual(result, after);
    });
    fc.assert(property, { seed: 13, numRuns: 300 });
  });
});

describe("termlight check --interactive", () => {
  it("refuses to run without a terminal", () => {
    const { run, read } = sandbox({ "a.md": "bad" });
    const { status, stderr } = run("check --interactive", { input: "1\n" });
    assert.match(stderr, /needs a terminal/);
    assert.deepEqual([status, String(read("a.md"))], [2, "bad"]);
  });

  it("takes a replacement, a skip, all of a term, and quit", function () {
    if (process.platform !== "linux" || !has("script")) this.skip();
    const { path, read, command } = sandbox(
      {
        "a.md": "A poor one, a poor two, a poor three, a poor four.",
        "b.js": "poor(); // poor",
        "c.md": "bad bad",
      },
      terms("poor -> weak, awful", "bad -> good"),
    );
    // The call in b.js is asked about again, since "all" was chosen at a safe place.
    const { stdout } = spawnSync(
      "script",
      ["-qec", `${command} check --interactive`, "/dev/null"],
      {
        cwd: path("."),
        input: "what\n1\ns\na2\ns\ny\nq\n",
        env: { ...process.env, NO_COLOR: "1" },
      },
    );
    assert.match(
      String(stdout),
      /a\.md:1:3: .*\r\n.*A poor one.*\r\n.*\^\^\^\^\r\n +1\) A weak one.*\r\n +2\) An awful one/,
    );
    assert.deepEqual(
      ["a.md", "b.js", "c.md"].map((name) => String(read(name))),
      ["A weak one, a poor two, an awful three, an awful four.", "poor(); // awful", "good bad"],
    );
  });
});

describe("termlight check --fix and the files that define lists", () => {
  it("leaves them alone under any other name", function () {
    if (process.platform === "win32") this.skip();
    const list = "# a bad word\nbad -> good\n";
    const settings =
      '// a bad word\n{ "termlight.lists": { "a": { "files": ["t.txt"] }, "off": { "enabled": false, "files": ["off.txt"] } } }';
    const { run, read, path } = sandbox(
      { "t.txt": list, "off.txt": list, "a.md": "bad" },
      settings,
    );
    fs.linkSync(path("t.txt"), path("hard.txt"));
    fs.linkSync(path(".vscode/settings.json"), path("hard.jsonc"));
    fs.symlinkSync(".vscode", path("linked"));
    run("check --fix --unsafe-fixes . linked/settings.json");
    assert.deepEqual(
      ["t.txt", "hard.txt", "off.txt", "hard.jsonc", ".vscode/settings.json", "a.md"].map((name) =>
        String(read(name)),
      ),
      [list, list, list, settings, settings, "good"],
    );
    assert.equal(run("check --fix --stdin-filename hard.txt", { input: list }).stdout, list);
  });

  it("does not take a program for prose because a link to it says so", function () {
    if (process.platform === "win32") this.skip();
    const { run, read, path } = sandbox({ "z.js": "use(a, bad, b);\n" });
    fs.symlinkSync("z.js", path("a.md"));
    run("check --fix");
    assert.equal(String(read("z.js")), "use(a, bad, b);\n");
  });
});
