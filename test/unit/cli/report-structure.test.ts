import assert from "node:assert/strict";
import Ajv from "ajv";
import { SaxesParser } from "saxes";
import { sandbox } from "./sandbox";

const SEVERITIES = ["error", "warning", "information", "hint"];
const NOTEBOOK = { cells: [{ cell_type: "markdown", source: ["An error.\n"] }], nbformat: 4 };

/** Each severity, a wrapped hit, twin lines, names, a notebook, and problems with and without a line. */
function report(format: string, args = ""): string {
  const note = `<b a="1">&amp; \x00 \x1b \ud800 \uffff ]]>\nmore`;
  const lists = Object.fromEntries(
    SEVERITIES.map((severity) => [
      severity,
      { severity, fileNames: true, terms: [{ term: severity, note }, `${severity} two`] },
    ]),
  );
  const files = {
    "a & é.md": `${SEVERITIES.join(" ")}\n\nA hint\ntwo.\n\nerror\n\nerror\n`,
    "error/hint.md": "<!-- termlight-disable-line -->\n",
    "latin.txt": Buffer.from("caf\xe9 error\n", "latin1"),
    "n.ipynb": NOTEBOOK,
    "clean.md": "Fine.\n",
  };
  return sandbox(files, { "termlight.lists": lists }).run(
    `check --format ${format} --report-unused-directives ${args}`,
  ).stdout;
}

describe("the structure of a GitLab report", () => {
  const closed = (properties: object, optional: object = {}) => ({
    type: "object",
    properties: { ...properties, ...optional },
    required: Object.keys(properties),
    additionalProperties: false,
  });
  const text = { type: "string", minLength: 1 };
  const line = { type: "integer", minimum: 1 };
  const validate = new Ajv().compile({
    type: "array",
    items: closed({
      description: text,
      check_name: text,
      fingerprint: text,
      severity: { enum: ["info", "minor", "major", "critical", "blocker"] },
      location: closed({
        path: { ...text, not: { type: "string", pattern: "^\\.{0,2}/" } },
        lines: closed({ begin: line }, { end: line }),
      }),
    }),
  });

  it("holds for every kind of issue, and each has a fingerprint of its own", () => {
    const issues = JSON.parse(report("gitlab"));
    assert.equal(validate(issues) || JSON.stringify(validate.errors), true);
    assert.equal(issues.length, 13);
    assert.equal(new Set(issues.map(({ fingerprint }) => fingerprint)).size, issues.length);
    for (const { location } of issues) assert.ok(!(location.lines.end < location.lines.begin));
  });

  it("is an empty array without hits", () => {
    assert.deepEqual(JSON.parse(report("gitlab", "clean.md")), []);
  });
});

describe("the structure of a Checkstyle report", () => {
  const [TEXT, NUMBER] = [/^[^]+$/, /^[1-9]\d*$/];
  /** The attributes of each element, by its path. */
  const ELEMENTS: Record<string, Record<string, RegExp>> = {
    checkstyle: { version: /^\d+(?:\.\d+)+$/ },
    "checkstyle/file": { name: TEXT },
    "checkstyle/file/error": {
      line: NUMBER,
      column: /^(?:[1-9]\d*)?$/,
      severity: /^(?:error|warning|info)$/,
      message: TEXT,
      source: TEXT,
    },
  };

  /** Throws at whatever is not well-formed or not in `ELEMENTS`. */
  function validated(xml: string): { files: string[]; errors: number } {
    const found = { files: [] as string[], errors: 0 };
    const open: string[] = [];
    const parser = new SaxesParser();
    parser.on("opentag", ({ name, attributes }) => {
      open.push(name);
      const rules = ELEMENTS[open.join("/")];
      assert.ok(rules, open.join("/"));
      for (const key of Object.keys(attributes)) assert.ok(key in rules, key);
      for (const [key, rule] of Object.entries(rules)) assert.match(attributes[key] ?? "", rule);
      if (name === "file") found.files.push(attributes.name);
      if (name === "error") found.errors++;
    });
    parser.on("closetag", () => open.pop());
    parser.on("text", (text) => assert.equal(text.trim(), ""));
    parser.write(xml).close();
    return found;
  }

  it("holds for every kind of error, and each file has one element", () => {
    assert.deepEqual(validated(report("checkstyle")), {
      files: ["a & é.md", "error", "error/hint.md", "latin.txt", "n.ipynb"],
      errors: 13,
    });
  });

  it("is an empty root without hits", () => {
    assert.deepEqual(validated(report("checkstyle", "clean.md")), { files: [], errors: 0 });
  });
});
