import assert from "node:assert/strict";
import { compile, type ListSetting } from "../../../src/library";
import { Languages } from "../../../src/project/languages/languages";
import reading from "../../cases/reading.json";
import reports from "../../cases/reports.json";
import { spansOf, unmark } from "../matching/support";
import { sandbox } from "./sandbox";

const CASES = [...reading, ...reports].map(({ name, list, file, text }, index) => ({
  name,
  list: list as ListSetting,
  folder: `case${index}`,
  path: `case${index}/${file}`,
  ...unmark(text),
}));

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split("\n");
  return `${lines.length}:${lines[lines.length - 1].length + 1}`;
}

describe("reading cases", () => {
  const languages = new Languages(new Map());
  let reported;

  // One run checks them all: each case has a folder, and a list for that folder alone.
  before(() => {
    const files = Object.fromEntries(CASES.map(({ path, text }) => [path, text]));
    const lists = CASES.map(({ folder, list }) => [folder, { ...list, include: [`${folder}/**`] }]);
    reported = sandbox(files, { "termlight.lists": Object.fromEntries(lists) }).check().hits;
  });

  for (const { name, list, path, text, spans } of CASES) {
    it(`${name}, in the library`, () => {
      const options = { path, languageId: languages.byPath(`/${path}`) };
      const dictionary = compile({ list });
      assert.deepEqual(spansOf(dictionary.scan(text, options)), spans);
      const live = dictionary.open("", options);
      for (let index = 0; index < text.length; index += 3) {
        live.edit(index, index, text.slice(index, index + 3));
        live.hits();
      }
      assert.deepEqual(spansOf(live.hits()), spans);
    });

    it(`${name}, on the command line`, () => {
      assert.deepEqual(
        reported
          .filter((hit) => hit.file === path)
          .map((hit) => [`${hit.line}:${hit.column}`, `${hit.endLine}:${hit.endColumn}`]),
        spans.map((span) => span.map((offset) => placeOf(text, offset))),
      );
    });
  }
});

describe("a file in UTF-32", () => {
  const utf32 = (text: string, write: "writeUInt32LE" | "writeUInt32BE"): Buffer => {
    const points = Array.from(text, (character) => character.codePointAt(0) as number);
    const bytes = Buffer.alloc(4 * points.length);
    points.forEach((point, index) => bytes[write](point, 4 * index));
    return bytes;
  };
  const filesWith = (word: string) => ({
    "be-marked.txt": utf32(`\uFEFF😀\nA ${word} day\n`, "writeUInt32BE"),
    "be.txt": utf32(`中\nA ${word} day\n`, "writeUInt32BE"),
    "le-marked.txt": utf32(`\uFEFF${"😀 ".repeat(40_000)}\r\nA ${word} day`, "writeUInt32LE"),
    "le.txt": utf32(`一\nA ${word} day\n`, "writeUInt32LE"),
  });

  it("is checked and fixed, in either byte order and with or without a mark", () => {
    const project = sandbox(filesWith("bad"));
    const fixed = Object.entries(filesWith("good"));
    assert.deepEqual(
      project.check().found,
      fixed.map(([name]) => `${name}:2:3 words`),
    );
    project.run("check --fix");
    for (const [name, bytes] of fixed) assert.ok(project.read(name).equals(bytes), name);
  });
});
