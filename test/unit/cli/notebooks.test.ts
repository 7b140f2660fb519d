import assert from "node:assert/strict";
import fc from "fast-check";
import { compile } from "../../../src/library";
import { sandbox } from "./sandbox";

const path = "a.ipynb";
const markdown = (...source: string[]) => ({ cell_type: "markdown", metadata: {}, source });
const code = (...source: string[]) => ({
  cell_type: "code",
  metadata: { tags: ["bad"] },
  outputs: [{ output_type: "stream", text: ["# bad\n"], source: ["# bad"] }],
  source,
});
const notebook = (cells: object[], metadata: object = { title: "bad" }) =>
  JSON.stringify({ cells, metadata, nbformat: 4 }, undefined, 1);

describe("a notebook in the library", () => {
  const wording = compile({ a: { terms: ["bad -> good"], scope: ["prose", "comments"] } });
  const cellsWithHits = (json: string) => wording.scan(json, { path }).map(({ cell }) => cell);

  it("reads each cell in its language, and neither outputs nor metadata", () => {
    const sql = { ...code("-- bad"), metadata: { vscode: { languageId: "sql" } } };
    const raw = { cell_type: "raw", source: "`bad`" };
    const cells = [markdown("bad `bad`"), code(), code("bad # bad"), code("// bad"), sql, raw];
    assert.deepEqual(cellsWithHits(notebook(cells)), [1, 3, 5, 6]);
    for (const metadata of [
      { kernelspec: { language: "C++17" } },
      { language_info: { name: "C#" } },
    ])
      assert.deepEqual(cellsWithHits(notebook(cells.slice(3, 4), metadata)), [1]);
    const version3 = { worksheets: [{ cells: [{ cell_type: "code", input: ["bad # bad"] }] }] };
    assert.deepEqual(cellsWithHits(JSON.stringify(version3)), [1]);
  });

  it("keeps phrases, fences and directives within their cell", () => {
    const phrase = compile({ a: { terms: ["man hours"], scope: ["prose"] } });
    const cells = [markdown("<!-- termlight-disable -->\n", "man hours\n", "```")];
    const json = notebook([...cells, markdown("man"), markdown("hours, man\n", "hours")]);
    const found = phrase.scan(json, { path }).map(({ start, end }) => json.slice(start, end));
    assert.deepEqual(found, ['man\\n",\n    "hours']);
  });

  it("finds and fixes in the JSON what it does in the cells alone", () => {
    const terms = ["bad -> good", 'café -> "le" \\ bistró', 'very -> ""', "old way -> method"];
    const dictionary = compile({ a: { terms, fix: "unsafe" } });
    const words = [
      "bad",
      "café",
      "very",
      "old",
      "way",
      " ",
      " ",
      "\n",
      "\t",
      '"',
      "\\",
      "😀",
      "A ",
    ];
    const source = fc.array(fc.constantFrom(...words), { maxLength: 30, size: "max" });
    const sources = fc.array(
      source.map((parts) => parts.join("")),
      { maxLength: 3 },
    );
    const property = fc.property(sources, fc.boolean(), fc.boolean(), (texts, isSplit, isAscii) => {
      const cells = texts.map((text) => ({
        ...markdown(),
        source: isSplit ? text.split(/(?<=\n)/) : text,
      }));
      const json = notebook(cells).replace(/[^\0-~]/g, (unit) =>
        isAscii ? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}` : unit,
      );
      const alone = { languageId: "markdown" };
      const hits = dictionary.scan(json, { path });
      assert.deepEqual(
        hits.map(({ cell, start, end }) => [
          cell,
          JSON.parse(`["${json.slice(start, end)}"]`).join(""),
        ]),
        texts.flatMap((text, index) =>
          dictionary.scan(text, alone).map(({ start, end }) => [index + 1, text.slice(start, end)]),
        ),
      );
      assert.deepEqual(dictionary.open(json, { path }).hits(), hits);
      const fixed = JSON.parse(dictionary.fix(json, { path }));
      assert.deepEqual(
        fixed.cells.map(({ source }) => [source].flat().join("")),
        texts.map((text) => dictionary.fix(text, alone)),
      );
    });
    fc.assert(property, { seed: 20261224, numRuns: 300 });
  });

  it("follows edits to the JSON", () => {
    const json = notebook([markdown("fine"), code("x")]);
    const live = wording.open(json, { path });
    assert.deepEqual(live.hits(), []);
    live.edit(json.indexOf('"x"') + 2, json.indexOf('"x"') + 2, " # bad");
    assert.deepEqual(
      live.hits().map(({ cell }) => cell),
      [2],
    );
  });
});

describe("a notebook on the command line", () => {
  const json = notebook([code("x = 1"), markdown("Intro\n", 'A "é"\tbad day.')]);

  it("gives the place in the file and the cell", () => {
    const { check, run } = sandbox({ [path]: json });
    const line = json.split("\n").findIndex((one) => one.includes("day")) + 1;
    const [hit, ...others] = check().hits;
    assert.deepEqual(
      [hit.line, hit.column, hit.endLine, hit.endColumn, hit.text, hit.cell, others],
      [line, 15, line, 18, "bad", 2, []],
    );
    assert.match(run("check").stdout, /\(cell 2\).*\n.*\| A "é" bad day\.\n/);
    for (const format of ["github", "markdown", "sarif"])
      assert.match(run(`check --format ${format}`).stdout, /\(cell 2\)/, format);
  });

  it("changes no other byte in a fix, and keeps a file's way of escaping", () => {
    const odd = `\ufeff${json.replace("é", "\\u00e9").replaceAll("\n", "\r\n")}`;
    const lists = { "termlight.lists": { a: { terms: ["bad -> süß"] } } };
    const { run, read } = sandbox({ [path]: json, "odd.ipynb": odd }, lists);
    assert.equal(run("check --fix").status, 0);
    assert.equal(String(read(path)), json.replace("bad day", "süß day"));
    assert.equal(String(read("odd.ipynb")), odd.replace("bad day", "s\\u00fc\\u00df day"));
  });

  it("applies settings for a language to the cells, not to the JSON", () => {
    const files = { [path]: notebook([markdown("bad"), code("# bad")]) };
    const cellsUnder = (list: object, settings = {}) =>
      sandbox(files, { "termlight.lists": { a: { terms: ["bad"], ...list } }, ...settings })
        .check()
        .hits.map(({ cell }) => cell);
    const off = { "termlight.enabled": false };
    assert.deepEqual(cellsUnder({ languages: ["python"] }), [2]);
    assert.deepEqual(cellsUnder({}, { "[python]": off, "[json]": off }), [1]);
  });

  it("checks a damaged one as JSON, says so, and does not fix it", () => {
    const damaged = json.slice(0, -5);
    const { check, read } = sandbox({ [path]: damaged, "empty.ipynb": "" });
    const { hits, problems } = check("--fix");
    assert.ok(hits.length > 0);
    assert.deepEqual(
      problems.map(({ file }) => file),
      [path],
    );
    assert.match(problems[0].message, /not valid JSON/);
    assert.equal(String(read(path)), damaged);
  });
});
