import assert from "node:assert/strict";
import { STARTER_LISTS } from "../../../src/lists/starters";
import { finish } from "../../../src/base/task";
import { assertProblems, dictionary, loadFile, loadList, workspace, type Files } from "./support";

async function definitions(files: Files, fileOptions = {}) {
  const path = Object.keys(files)[0];
  const loaded = await loadList(files, { kind: "glossary", files: [{ path, ...fileOptions }] });
  assert.deepEqual(loaded.problems, []);
  return loaded.lists[0].entries.map(({ term, note, replacements }) => {
    assert.deepEqual(replacements, []);
    return `${term}: ${note}`;
  });
}

describe("a glossary's files", () => {
  const expected = ["tenant: One customer, with up to 1,000 users", "shard: A slice"];
  for (const [name, content] of Object.entries({
    "a.txt": "tenant -> One customer, with up to 1,000 users\nshard -> A slice\n",
    "colons.txt": "tenant: One customer, with up to 1,000 users\nshard: A slice\n",
    "a.csv": 'Term,Definition\ntenant,"One customer, with up to 1,000 users"\nshard,A slice\n',
    "bare.csv": 'tenant,"One customer, with up to 1,000 users"\nshard,A slice\n',
    "status.csv":
      'Term,Status,Definition\ntenant,approved,"One customer, with up to 1,000 users"\n' +
      "client,deprecated,Old\nshard,,A slice\n",
    "unknown.csv":
      'Term,Team,Stands for\ntenant,A,"One customer, with up to 1,000 users"\nshard,B,A slice\n',
    "items.md":
      "# Words\n\n* **tenant**: One [customer][],\n  with up to 1,000 users\n* **shard** - A slice\n",
    "headings.md":
      "# Words\n\nAbout them.\n\n## tenant\n\nOne customer,\nwith up to 1,000 users\n\nMore.\n\n## `shard`\nA slice\n",
    "definitions.md": "tenant\n: One customer, with up to 1,000 users\n\nshard\n: A slice\n",
    "indented.md":
      ":::{glossary}\ntenant\n  One customer,\n  with up to 1,000 users\n\nshard\n  A slice\n:::\n",
    "a.json": '{ "tenant": "One customer, with up to 1,000 users", "shard": "A slice" }',
    "records.yml":
      "- term: tenant\n  definition: One customer, with up to 1,000 users\n" +
      "- term: shard\n  definition: A slice\n",
    "a.md":
      "| Term | Meaning |\n| --- | --- |\n| tenant | One customer, with up to 1,000 users |\n" +
      "| shard | A slice |\n",
  })) {
    it(`give definitions from ${name}`, async () => {
      const options = name === "colons.txt" ? { format: "pairs", delimiter: ":" } : {};
      assert.deepEqual(await definitions({ [name]: content }, options), expected);
    });
  }

  it("give the preferred terms of a TBX file, each with its nearest definition", async () => {
    const term = (text: string, status = "", more = "") =>
      `<tig><term>${text}</term><termNote type="administrativeStatus">${status}</termNote>${more}</tig>`;
    const define = (text: string) => `<descrip type="definition">${text}</descrip>`;
    const tbx = `<martif><text><body>
      <termEntry><descripGrp>${define("Of the <hi>concept</hi>")}</descripGrp>
        <langSet xml:lang="en">${term("tenant", "preferredTerm-admn-sts")}
          ${term("account", "admittedTerm-admn-sts")}${term("client", "deprecatedTerm-admn-sts")}</langSet>
        <langSet xml:lang="de">${define("Der Sprache")}${term("Mandant")}</langSet></termEntry>
      <termEntry><langSet xml:lang="en">${term("shard", "", define("Of the term"))}${term("slice")}</langSet></termEntry>
    </body></text></martif>`;
    assert.deepEqual(await definitions({ "a.tbx": tbx }), [
      "tenant: Of the concept",
      "Mandant: Der Sprache",
      "shard: Of the term",
      "slice: undefined",
    ]);
    assert.deepEqual(await definitions({ "a.tbx": tbx }, { language: "de" }), [
      "Mandant: Der Sprache",
    ]);
  });

  it("are read again when the kind changes, and never give a severity or a fix", async () => {
    const { loader } = workspace({ "a.txt": "tenant -> customer" });
    const terms = [{ term: "shard", replace: "slice", severity: "error" }];
    const fixed = [];
    for (const kind of ["flag", "glossary", "flag"]) {
      const list = { kind, severity: "error", files: ["a.txt"], terms };
      const found = dictionary(await loader.load({ l: list }));
      fixed.push([
        found.fix("a tenant, a shard"),
        ...found.scan("tenant shard").map((hit) => hit.severity),
      ]);
    }
    const flagged = ["a customer, a slice", "error", "error"];
    assert.deepEqual(fixed, [flagged, ["a tenant, a shard", "none", "none"], flagged]);
  });
});

describe("the colour and style of a term", () => {
  it("come from the columns of a table", async () => {
    const loaded = await loadFile(
      "a.csv",
      'Term,Colour,Highlight style\nalpha,#ff0000,"bold, gutter"\nbeta,,\ngamma,ff0000,blinking\n',
    );
    assert.deepEqual(
      loaded.lists[0].entries.map(({ color, style }) => [color, style]),
      [
        ["#ff0000", ["bold", "gutter"]],
        [undefined, undefined],
        [undefined, undefined],
      ],
    );
    assertProblems(loaded, /warning 4 .*Did you mean "#ff0000"/, /warning 4 .*"blinking"/);
  });

  it("follow an edit of the file, and reach inflected forms and patterns", async () => {
    const { loader } = workspace({ "a.json": "[]" });
    for (const color of ["red", "blue"]) {
      const openText = () =>
        JSON.stringify([
          { term: "shard", color },
          { pattern: "T-\\d+", color },
        ]);
      const loaded = await loader.load({ l: { files: ["a.json"], inflect: true } }, { openText });
      const hits = finish(dictionary(loaded).find("two shards in T-12"));
      assert.deepEqual(
        hits.map(({ entry }) => entry.color),
        [color, color],
      );
    }
  });

  it("are checked in the settings", async () => {
    assertProblems(
      await loadList({}, { terms: ["a"], style: "wholeline" }),
      /Did you mean "wholeLine"/,
    );
  });
});

describe("the starter for logs", () => {
  it("marks the level of common formats, and not the words of a message", async () => {
    const loaded = await loadList({}, STARTER_LISTS.find(({ name }) => name === "logs")!.setting);
    assert.deepEqual(loaded.problems, []);
    const levels = (text: string, languageId = "log") =>
      dictionary(loaded)
        .scan(text, { languageId })
        .map(({ start, end }) => text.slice(start, end));
    const lines = {
      "12:00:01 WARNING no error so far, see info": "WARNING",
      "ERROR:root:ERRORS and TERROR": "ERROR",
      "2026/01/02 [error] 7#7: open() failed": "error",
      "[Fri Jan 02] [core:notice] [pid 7] debug mode": "notice",
      'time=12:00 level=warn msg="trace lost"': "warn",
      '{"level":"fatal","msg":"panic"}': "fatal",
      "2026-01-02T12:00:00Z\tinfo\t3 error lines": "info",
      "error: trace lost": "error",
      "12:00 [Debug] args=[error, info]": "Debug",
    };
    assert.deepEqual(levels(Object.keys(lines).join("\n")), Object.values(lines));
    assert.deepEqual(levels("ERROR", "markdown"), []);
  });
});
