import assert from "node:assert/strict";
import { once } from "node:events";
import * as fs from "node:fs";
import { version } from "../../../package.json";
import { sandbox, WORDS } from "./sandbox";

const PNG = Buffer.from("\x89PNG\0\0\0\0 bad", "latin1");

describe("termlight check", () => {
  it("prints each hit with its line, and a summary", () => {
    const { status, stdout, stderr } = sandbox({
      "a.md": "ok\nso Bad\n",
      "b.md": "",
      "c.png": PNG,
    }).run("check");
    assert.match(
      stdout,
      /^a\.md:2:4: warning: .*Good.* \[words\]\n {4}2 \| so Bad\n {6}\| {4}\^\^\^\n/,
    );
    assert.ok(stdout.endsWith("\n1 hit in 1 file (warning: 1). Checked 2 files, skipped 1.\n"));
    assert.deepEqual([status, stderr], [1, ""]);
  });

  it("prints the documented JSON", () => {
    assert.deepEqual(JSON.parse(sandbox({ "a.md": "😀 Bad", "logo.png": PNG }).check().stdout), {
      hits: [
        {
          file: "a.md",
          line: 1,
          column: 4,
          endLine: 1,
          endColumn: 7,
          text: "Bad",
          list: "words",
          term: "bad",
          severity: "warning",
          replacements: ["Good"],
          fix: "safe",
        },
      ],
      skipped: [{ file: "logo.png", reason: "binary" }],
      problems: [],
    });
  });

  it("has the other formats", () => {
    const { run } = sandbox({ "a.md": "bad" });
    assert.equal(
      JSON.parse(run("check --format sarif").stdout).runs[0].tool.driver.version,
      version,
    );
    assert.match(run("check --format github").stdout, /^::warning file=a\.md,line=1,/);
    assert.match(run("check --format csv").stdout, /\r\na\.md,1,1,1,4,bad,words,/);
    assert.match(run("check --format markdown").stdout, /\n\| 1 \| 1 \| bad \|/);
  });

  it("gives VS Code's positions for any encoding and line end", () => {
    const text = "x\r\ny\rz\n  bad";
    const { found } = sandbox({
      "a.txt": "\uFEFFbad",
      "b.txt": text,
      "c.txt": Buffer.from(`\uFEFF${text}`, "utf16le"),
      "d.txt": Buffer.from(text, "utf16le").swap16(),
    }).check();
    assert.deepEqual(found, [
      "a.txt:1:1 words",
      "b.txt:4:3 words",
      "c.txt:4:3 words",
      "d.txt:4:3 words",
    ]);
  });

  it("warns of a file that is not UTF-8, and reads it with files.encoding", () => {
    const files = { "a.txt": Buffer.from("café", "latin1") };
    const lists = { "termlight.lists": { words: { terms: ["café"] } } };
    assert.match(sandbox(files, lists).run("check").stderr, /^a\.txt: warning: .*files\.encoding/);
    const settings = { ...lists, "[plaintext]": { "files.encoding": "windows1252" } };
    assert.deepEqual(sandbox(files, settings).check().found, ["a.txt:1:1 words"]);
  });

  it("checks text with a late zero byte, and says so when an early one makes it binary", () => {
    const { stdout, stderr } = sandbox({
      "a.md": "bad\0 x",
      "b.md": `bad${" ".repeat(600)}\0`,
    }).run("check");
    assert.match(stdout, /^b\.md:1:1: /);
    assert.equal(stderr, "a.md: skipped: a binary file\n");
  });

  it("fails at or above --fail-on", () => {
    const lists = {
      a: { terms: ["a"], severity: "information" },
      b: { terms: ["b"], severity: "none" },
    };
    const { run } = sandbox({ "a.md": "a", "b.md": "b" }, { "termlight.lists": lists });
    const flags = [
      "",
      "--fail-on information",
      "--fail-on hint",
      "--fail-on never",
      "--fail-on hint b.md",
    ];
    assert.deepEqual(
      flags.map((flag) => run(`check ${flag}`).status),
      [0, 1, 1, 0, 0],
    );
  });

  it("checks each file once, in order, relative to the working directory", () => {
    const { check } = sandbox({ "z.md": "bad", "d/b.md": "bad", "d/a.md": "bad" });
    assert.deepEqual(check("", { cwd: "d" }).found, ["a.md:1:1 words", "b.md:1:1 words"]);
    assert.deepEqual(
      check("../z.md b.md . b.md", { cwd: "d" }).hits.map(({ file }) => file),
      ["a.md", "b.md", "../z.md"],
    );
  });

  it("takes a named path despite ignore files, but not despite termlight.exclude", () => {
    const files = {
      ".gitignore": "out\n*.log",
      "out/a.md": "bad",
      "out/b.log": "bad",
      "yarn.lock": "bad",
    };
    const { check } = sandbox(files);
    assert.deepEqual(check().found, []);
    assert.deepEqual(check("out").found, ["out/a.md:1:1 words"]);
    const { found, skipped } = check("out/b.log yarn.lock");
    assert.deepEqual(
      [found, skipped],
      [["out/b.log:1:1 words"], [{ file: "yarn.lock", reason: "excluded" }]],
    );
    assert.deepEqual(check("--verbose").skipped.at(1), {
      file: "out",
      reason: "ignored",
      detail: "out in .gitignore",
    });
  });

  it("passes when a hook names only files that are not meant to be checked", () => {
    const { status, stderr } = sandbox({ "yarn.lock": "bad", "a.png": PNG }).run(
      "check yarn.lock a.png",
    );
    assert.equal(status, 0);
    assert.match(
      stderr,
      /^a\.png: skipped: a binary file\nyarn\.lock: skipped: .*termlight\.exclude/,
    );
  });

  it("survives link loops, and knows its folder through a link", function () {
    if (process.platform === "win32") this.skip();
    const { check, path } = sandbox(
      { "p/.vscode/settings.json": { ...WORDS, "termlight.include": ["d"] }, "p/d/a.md": "bad" },
      null,
    );
    fs.symlinkSync(".", path("p/d/loop"));
    fs.symlinkSync("p", path("alias"));
    const { found, skipped } = check(path("alias/d"), { cwd: "p" });
    assert.deepEqual(
      [found, skipped],
      [["d/a.md:1:1 words"], [{ file: "d/loop", reason: "symbolic-link" }]],
    );
  });

  it("reads standard input, in the language of its name", () => {
    const lists = { words: { terms: ["bad"], scope: ["comments", "prose"] } };
    const { check } = sandbox(
      {},
      { "termlight.lists": lists, "files.associations": { "*.x": "python" } },
    );
    const input = "bad # bad";
    assert.deepEqual(check("--stdin-filename d/a.x", { input }).found, ["d/a.x:1:7 words"]);
    assert.deepEqual(check("-", { input }).found, ["<stdin>:1:1 words", "<stdin>:1:7 words"]);
  });

  it("uses colour only when asked or on a terminal, and never with NO_COLOR", () => {
    const { run } = sandbox({ "a.md": "bad" });
    const envs = [{}, { FORCE_COLOR: "1" }, { FORCE_COLOR: "1", NO_COLOR: "1" }];
    assert.deepEqual(
      envs.map((env) => run("check", { env }).stdout.includes("\x1b[")),
      [false, true, false],
    );
  });

  it("writes everything through a pipe, and ends quietly when it closes", async () => {
    const { check, start } = sandbox({ "a.md": "bad\n".repeat(20_000) });
    assert.equal(check().hits.length, 20_000);
    const child = start(["check"]);
    let stderr = "";
    child.stderr.on("data", (data) => (stderr += data));
    child.stdout.once("data", () => child.stdout.destroy());
    assert.deepEqual([(await once(child, "close"))[0], stderr], [1, ""]);
  });

  it("has --help and --version", () => {
    const { run } = sandbox({}, null);
    assert.equal(run("--version").stdout, `${version}\n`);
    assert.match(run("check --help").stdout, /--stdin-filename NAME/);
  });
});
