import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { constants, deflateRawSync } from "node:zlib";
import { Zip, ZipPassThrough } from "fflate";
import { inlineLists } from "../../../src/lists/loading/inline-lists";
import {
  MAX_LIST_FILE_BYTES,
  MAX_LIST_FILES,
  MAX_UNPACKED_BYTES,
  MEGABYTE,
} from "../../../src/lists/limits";
import { assertProblems, cleanTerms, loadFile, loadList, terms, workspace } from "./support";

const numbered = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index));

describe("list limits", () => {
  for (const [name, separator] of [
    ["a.txt", " -> "],
    ["a.csv", ","],
  ]) {
    it(`loads 1,000,000 terms from ${name} in a heap of 512 MB`, () => {
      const script = `
        const text = Array.from({ length: 1e6 }, (_, n) => "w" + n + "${separator}x" + n).join("\\n");
        require("./support").loadFile("${name}", text).then(({ lists, problems }) =>
          console.log(lists[0].entries.length + " " + lists[0].entries.at(-1).term + " " + problems.length));`;
      const flags = ["--max-old-space-size=512", "--require", "tsx/cjs", "--eval", script];
      const output = execFileSync(process.execPath, flags, { cwd: __dirname, timeout: 180_000 });
      assert.equal(output.toString().trim(), "1000000 w999999 0");
    });
  }

  it("refuses more than 5,000,000 terms, in a file and over all lists", async () => {
    assertProblems(
      await loadFile("a.txt", "a\n".repeat(5_000_001)),
      /^error .*limit of 5,000,000 terms/,
    );
    const list = { files: ["a.txt"] };
    const loaded = await workspace({ "a.txt": "a\n".repeat(2_500_001) }).loader.load({
      one: list,
      two: list,
    });
    assertProblems(loaded, /^error .*List "two".*limit of 5,000,000 terms/);
    assert.equal(loaded.lists.length, 1);
  });

  it("skips a term past 10,000 characters", async () => {
    const loaded = await loadFile("a.txt", `${"a".repeat(10_000)}\n${"b".repeat(10_001)}`);
    assertProblems(loaded, /^warning 2 .*limit of 10,000 characters/);
    assert.equal(terms(loaded).length, 1);
  });

  it("refuses a large file without reading it", async () => {
    const { disk, loader } = workspace({ "a.txt": new Uint8Array(MAX_LIST_FILE_BYTES + 1) });
    assertProblems(await loader.load({ l: { files: ["a.txt"] } }), /^error .*limit of 128 MB/);
    assert.deepEqual(disk.reads, []);
  });

  it("refuses a workbook that unpacks past the limit without declaring its size", async () => {
    const pieces: Uint8Array[] = [];
    const archive = new Zip((_, piece) => pieces.push(piece));
    const sheet = Object.assign(new ZipPassThrough("xl/worksheets/sheet1.xml"), { compression: 8 });
    archive.add(sheet);
    const block = deflateRawSync(new Uint8Array(MEGABYTE), { finishFlush: constants.Z_FULL_FLUSH });
    for (let size = 0; size <= MAX_UNPACKED_BYTES; size += MEGABYTE) sheet.push(block);
    sheet.push(deflateRawSync(""), true);
    archive.end();
    assertProblems(await loadFile("a.xlsx", Buffer.concat(pieces)), /^error .*limit of 256 MB/);
  });

  for (const [name, text] of [
    ["a.json", "[".repeat(1_000_000)],
    ["a.yml", "[".repeat(1_000_000)],
    ["b.yml", "- ".repeat(1_000_000)],
    ["a.tbx", `<tbx>${"<a>".repeat(1_000_000)}`],
  ]) {
    it(`refuses deep nesting in ${name}`, async () => {
      assertProblems(await loadFile(name, text), /^error 1 .*limit of 100 levels/);
    });
  }

  it("refuses YAML aliases that multiply", async () => {
    const levels = numbered(30, (n) => `k${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`);
    assertProblems(
      await loadFile("a.yml", `k0: &a0 [x]\n${levels.join("\n")}`),
      /^error \d+ .*limit of 1,000,000 values/,
    );
  });

  it("refuses patterns that together expand too far", () => {
    const items = numbered(1001, (n) => `${n}x\\d{3}`).map((pattern) => ({ pattern }));
    assertProblems(
      inlineLists({ l: { terms: items } }),
      /^error .*limit of 1,000,000 expanded terms/,
    );
  });

  it("follows 32 imports in a chain, and no more", async () => {
    const chain = (length: number) =>
      Object.fromEntries(
        numbered(
          length + 1,
          (n) => `version: 1\nrules: [A${n}]\nimports: [${n < length ? `${n + 1}.yml` : ""}]`,
        ).map((text, n) => [`${n}.yml`, text]),
      );
    assert.equal(cleanTerms(await loadList(chain(32), { files: ["0.yml"] })).length, 33);
    assertProblems(await loadList(chain(33), { files: ["0.yml"] }), /^error 3 .*limit of 32 files/);
  });

  it("refuses a glob with too many files", async () => {
    const files = Object.fromEntries(
      numbered(MAX_LIST_FILES + 1, (n) => `${n}.txt`).map((name) => [name, "a"]),
    );
    assertProblems(await loadList(files, { files: ["*.txt"] }), /^error .*limit of 10,000 files/);
  });

  it("caps the problems of a file, and counts the rest", async () => {
    const skipped = await loadFile("a.txt", "\u200b\n".repeat(2000));
    const conflicts = await loadFile(
      "a.txt",
      numbered(2000, (n) => `w${n} -> a\nw${n} -> b`).join("\n"),
    );
    for (const { problems } of [skipped, conflicts]) {
      assert.equal(problems.length, 501);
      assert.match(problems[500].message, /^1,500 more .* not shown/);
    }
  });
});

describe("lists that could blow up", () => {
  const wrappers: Record<string, (text: string) => string> = {
    "a.txt": (text) => `a${text}b`,
    "reject.txt": (text) => `a${text}b`,
    "a.csv": (text) => `a${text}b`,
    "a.json": (text) => JSON.stringify([`a${text}b`]),
    "a.yml": (text) => `- 'a${text}b'`,
  };
  for (const [name, wrap] of Object.entries(wrappers)) {
    it(`${name} with one line of megabytes`, async () => {
      for (const filler of ["a", " ", "_", "\u0301\u0323", '"', "->"]) {
        assertProblems(await loadFile(name, wrap(filler.repeat(MEGABYTE))), /limit of/);
      }
    });
  }

  it("one term with 100,000 different replacements", async () => {
    assertProblems(
      await loadFile("a.txt", numbered(100_000, (n) => `a -> w${n}`).join("\n")),
      /^warning 2 .*conflicting/,
    );
  });
});
