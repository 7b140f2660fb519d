import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { GFM, parser as markdownParser } from "@lezer/markdown";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { needsProgram, sandbox } from "./sandbox";

const ODD = `<b a="1">&amp; '*x*' | [a](b) \x1b[2J ##[error] ]]> \ud800`;
const oddProject = () =>
  sandbox(
    { "a&b.md": "So bad, so bad.\n", "bad/c.md": "<!-- termlight-disable-line -->\n" },
    { "termlight.lists": { "<l>": { terms: [{ term: "bad", note: ODD }], fileNames: true } } },
  );

describe("reports for CI", () => {
  it("--output writes the report, logs the hits, and never checks its own file", () => {
    const box = sandbox({ "a.md": "So bad.\n" });
    for (const flags of ["", "", "--fix"]) {
      const { stdout } = box.run(`check --format markdown --output out/report.md ${flags}`);
      assert.match(stdout, flags ? /^Fixed 1 hit in 1 file\./ : /^a\.md:1:4: [^]*1 hit in 1 file/);
      assert.match(String(box.read("out/report.md")), flags ? /No hits/ : /1 hit in 1 file/);
    }
    assert.match(box.run("check --output .vscode/settings.json").stderr, /would overwrite/);
    assert.equal(box.run("check --output a.md ./a.md").status, 2);
    assert.equal(String(box.read("a.md")), "So good.\n");
    const { status, stderr } = box.run("check --output out");
    assert.deepEqual([status, /The report was not written/.test(stderr)], [2, true]);
  });

  it("--statistics counts by term, the commonest first", () => {
    const lists = { words: { terms: ["bad", "odd"] } };
    const box = sandbox({ "a.md": "bad odd Odd\n", "b.md": "odd\n" }, { "termlight.lists": lists });
    assert.deepEqual(box.run("check --statistics").stdout.split("\n").slice(0, 2), [
      "3  odd [words] in 2 files",
      "1  bad [words] in 1 file",
    ]);
    const [first] = box.check("--statistics").statistics;
    assert.deepEqual(first, { term: "odd", list: "words", count: 3, files: 2 });
  });

  it("--report-unused-directives counts each as a warning", () => {
    const box = sandbox({ "a.js": "// bad termlight-disable-line\n// termlight-disable-line\n" });
    assert.equal(box.run("check").status, 0);
    const { status, stderr } = box.run("check --report-unused-directives");
    assert.equal(status, 1);
    assert.match(stderr, /^a\.js:2: warning: Unused directive: termlight-disable-line .*\n$/);
    assert.equal(box.run("check --report-unused-directives --fail-on error").status, 0);
  });

  it("GitHub: adds a table to the step summary, as text and within its limit", () => {
    const box = oddProject();
    const env = { GITHUB_STEP_SUMMARY: box.path(".vscode/summary") };
    box.run("check --format github a&b.md", { env });
    const nodes: string[] = [];
    const tree = markdownParser.configure(GFM).parse(String(box.read(".vscode/summary")));
    tree.iterate({ enter: ({ name }) => void nodes.push(name) });
    const own = /^(Document|ATXHeading2|HeaderMark|Paragraph|Table\w*|Escape)$/;
    assert.deepEqual(
      nodes.filter((name) => !own.test(name)),
      [],
    );
    assert.equal(nodes.filter((name) => name === "TableCell").length, 12);

    box.write(".vscode/summary", "-".repeat(2 ** 20 - 1000));
    box.write("a&b.md", "bad\n".repeat(50));
    box.run("check --format github a&b.md", { env });
    assert.ok(box.read(".vscode/summary").length <= 2 ** 20);
    assert.match(String(box.read(".vscode/summary")), /The log has \d+ more rows\.\n$/);
  });

  it("SARIF: has what GitHub requires, with fingerprints that survive a move", () => {
    const box = oddProject();
    const log = () => JSON.parse(box.run("check --format sarif --report-unused-directives").stdout);
    const path = require.resolve("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
    const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
    const first = log();
    assert.ok(ajv.validate(JSON.parse(fs.readFileSync(path, "utf8")), first), ajv.errorsText());
    const [rule] = first.runs[0].tool.driver.rules;
    assert.ok(rule.help.text && rule.fullDescription.text);
    const prints = ({ runs }) => runs[0].results.map((result) => result.partialFingerprints);
    assert.equal(new Set(prints(first).map((one) => one["termlight/v1"])).size, 3);
    const units = [...`Sobad,sobad.\n\uffff`.padEnd(100, "\0")].map((one) => one.charCodeAt(0));
    const hash = units.reduce((sum, unit) => BigInt.asUintN(64, sum * 37n + BigInt(unit)), 0n);
    assert.equal(prints(first)[0].primaryLocationLineHash, `${hash.toString(16)}:1`);
    box.write("a&b.md", "# Title\n\n  So bad, so bad.\n");
    assert.deepEqual(prints(log()), prints(first));
  });

  it("SARIF: says when there are more results than GitHub takes", () => {
    const box = sandbox(
      { "a.txt": "bad\n".repeat(25_001) },
      { "termlight.lists": { w: { terms: ["bad"] } } },
    );
    const { stdout, stderr } = box.run("check --format sarif");
    assert.match(stderr, /25,001 results, and GitHub rejects one with more than 25,000/);
    assert.equal(JSON.parse(stdout).runs[0].results.length, 25_001);
  });

  it("GitLab: has the fields of Code Quality, and an id of its own for each issue", () => {
    const box = oddProject();
    const { stdout } = box.run("check --format gitlab --report-unused-directives");
    const issues = JSON.parse(stdout);
    assert.deepEqual(
      issues.map(({ check_name, severity, location: { path, lines } }) => [
        check_name,
        severity,
        path,
        lines.begin,
      ]),
      [
        ["<l>", "minor", "a&b.md", 1],
        ["<l>", "minor", "a&b.md", 1],
        ["<l>", "minor", "bad", 1],
        ["termlight", "minor", "bad/c.md", 1],
      ],
    );
    assert.equal(new Set(issues.map(({ fingerprint }) => fingerprint)).size, 4);
    assert.ok(issues[0].description.endsWith(ODD));
    assert.ok(!stdout.includes("\x1b") && !stdout.includes("##["));
  });

  describe("Checkstyle", () => {
    needsProgram("xmllint");

    it("is XML that gives the text back", () => {
      const { bytes } = oddProject().run("check --format checkstyle");
      const read = (path: string) =>
        String(
          spawnSync("xmllint", ["--xpath", `string(${path})`, "-"], { input: bytes }).stdout,
        ).trimEnd();
      const error = "/checkstyle/file[@name='a&b.md']/error[@line=1][@column=12]";
      const shown = ODD.replace("\x1b", "\\u001b").replace("\ud800", "\\ud800");
      assert.equal(read(`${error}/@message`), `"bad" is on the list "<l>". ${shown}`);
      assert.equal(read(`${error}[@severity='warning']/@source`), "termlight.<l>");
      assert.ok(!bytes.includes("##["));
    });
  });
});
