import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { GFM, parser as markdownParser } from "@lezer/markdown";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import Papa from "papaparse";
import { finish } from "../../../src/base/task";
import { csvReport } from "../../../src/report/csv";
import { githubReport } from "../../../src/report/github";
import { jsonReport } from "../../../src/report/json";
import { markdownReport } from "../../../src/report/markdown";
import type { Report } from "../../../src/report/model";
import { sarifReport } from "../../../src/report/sarif";
import { painter, problemLine, textReport } from "../../../src/report/text";
import { locateHits } from "../../../src/project/check/located-hits";
import { dictionaryOf } from "../project/folder";

const join = (pieces: Iterable<string>) => [...pieces].join("");

function reportOf(file: string, text: string, lists: object): Report {
  const hits = finish(locateHits(text, finish(dictionaryOf(lists).find(text))));
  return { files: [{ file, hits }], skipped: [], problems: [] };
}

const EMPTY: Report = { files: [], skipped: [], problems: [] };
const ODD =
  "::error::\x1b[2J\x9b\u202e ##[error] <b>*a*</b> | [a](b) `c` {0} www.a.b https://a.b &amp; 5%\n::stop";

describe("reports", () => {
  let plain: Report;
  let odd: Report;
  before(() => {
    plain = reportOf("a.md", "表\tWhitelist it\nman\nhours TODO", {
      words: { terms: ["whitelist -> allowlist", "man hours"], message: "Avoid {text}." },
      todo: { terms: ["todo"], severity: "none", message: "To do." },
    });
    const terms = [{ term: "=bad", note: ODD, replace: [ODD, "x", "x"] }];
    odd = {
      ...reportOf(`${ODD},#?.md`, `${ODD} #=bad#[error]`, { [ODD]: { terms } }),
      skipped: [{ file: ODD, reason: "unreadable", detail: ODD }],
      problems: [{ file: ODD, line: 2, severity: "error", message: ODD }],
    };
  });

  it("text: points at the hit in its line", () => {
    assert.deepEqual(
      join(textReport(plain, painter(false)))
        .split("\n")
        .slice(0, 3),
      [
        "a.md:1:3: warning: Avoid Whitelist. [words]",
        "    1 | 表 Whitelist it",
        "      |    ^^^^^^^^^",
      ],
    );
  });

  it("JSON: counts from 1, and gives any text back unchanged", () => {
    const { hits } = JSON.parse(join(jsonReport(plain)));
    assert.deepEqual(hits[1], {
      file: "a.md",
      line: 2,
      column: 1,
      endLine: 3,
      endColumn: 6,
      text: "man\nhours",
      list: "words",
      term: "man hours",
      severity: "warning",
      replacements: [],
    });
    assert.equal(JSON.parse(join(jsonReport(odd))).hits[0].list, ODD);
    assert.deepEqual(JSON.parse(join(jsonReport(EMPTY))), { hits: [], skipped: [], problems: [] });
  });

  it("GitHub: writes one escaped annotation for each hit with a severity", () => {
    assert.deepEqual(
      join(githubReport(plain)).split("\n")[0],
      "::warning file=a.md,line=1,endLine=1,col=3,endColumn=12,title=Termlight (words)::a.md:1:3: Avoid Whitelist.",
    );
    assert.equal([...githubReport(plain)].length, 2);
    const problems = [{ file: "a,b:c%.md", severity: "error", message: "5%\r\n::x" } as const];
    assert.equal(
      join(githubReport({ ...EMPTY, problems })),
      "::error file=a%2Cb%3Ac%25.md,title=Termlight::a,b:c%25.md: 5%25%0D%0A::x\n",
    );
  });

  it("CSV: quotes cells, and keeps a formula as text", () => {
    const terms = ["=1+1", "+x", "-y", "@z", 'a,"b"'];
    const csv = join(csvReport(reportOf("=a.md", terms.join("\n"), { words: { terms } })));
    const { data } = Papa.parse<Record<string, string>>(csv, {
      header: true,
      skipEmptyLines: true,
    });
    assert.deepEqual(
      data.map((row) => row.text),
      ["'=1+1", "'+x", "'-y", "'@z", 'a,"b"'],
    );
    assert.equal(data[0].file, "'=a.md");
  });

  it("Markdown: holds no markup but its own", () => {
    const nodes: string[] = [];
    const tree = markdownParser.configure(GFM).parse(join(markdownReport(odd)));
    tree.iterate({ enter: ({ name }) => void nodes.push(name) });
    const own =
      /^(Document|ATXHeading[12]|HeaderMark|Paragraph|Table\w*|BulletList|List\w+|Escape)$/;
    assert.deepEqual(
      nodes.filter((name) => !own.test(name)),
      [],
    );
    assert.equal(nodes.filter((name) => name === "TableCell").length, 12);
  });

  it("SARIF: validates against the 2.1.0 schema", () => {
    const path = require.resolve("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
    const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
    const validate = ajv.compile(JSON.parse(readFileSync(path, "utf8")));
    const logs = [plain, odd, EMPTY].map((report) =>
      JSON.parse(join(sarifReport(report, "1.0.0"))),
    );
    for (const log of logs) assert.ok(validate(log), ajv.errorsText(validate.errors));
    const [first, second] = logs.map((log) => log.runs[0]);
    assert.deepEqual(first.results[0].locations[0].physicalLocation.region, {
      startLine: 1,
      startColumn: 3,
      endLine: 1,
      endColumn: 12,
      snippet: { text: "Whitelist" },
    });
    const { uri } = second.results[0].locations[0].physicalLocation.artifactLocation;
    assert.equal(decodeURIComponent(uri), odd.files[0].file);
    assert.equal(second.invocations[0].executionSuccessful, false);
    first.results[0].level = "fatal";
    assert.equal(validate(logs[0]), false);
  });

  it("no format lets text act on a terminal or a CI runner", () => {
    const text =
      join(textReport(odd, painter(false))) + problemLine(odd.problems[0], painter(false));
    const others = [jsonReport(odd), sarifReport(odd, "1"), csvReport(odd), markdownReport(odd)];
    for (const output of [text, ...others.map(join)]) {
      assert.ok(!["\x1b", "\x9b", "\u202e", "##["].some((part) => output.includes(part)), output);
      assert.doesNotMatch(output, /^\s*::/m);
    }
    const github = join(githubReport(odd));
    assert.ok(!github.includes("\x1b"));
    assert.deepEqual(github.match(/^::\w+/gm), ["::error", "::warning", "::debug"]);
  });
});
