import assert from "node:assert/strict";
import * as fs from "node:fs";
import fc from "fast-check";
import { fixedBytes } from "../../../src/cli/fixing/fixed-bytes";
import { replaceFile } from "../../../src/disk/replace-file";
import { finish } from "../../../src/base/task";
import { checkBytes, type CheckedFile } from "../../../src/project/check/file-check";
import { dictionaryOf, folderWith } from "../project/folder";
import { sandbox } from "./sandbox";

const latin1 = (text: string) => Buffer.from(text, "latin1");
const terms = (...items: unknown[]) => ({ "termlight.lists": { words: { terms: items } } });

describe("termlight check --fix", () => {
  it("keeps encoding, byte-order mark and line ends", () => {
    const forms = (word: string) => ({
      "bom.txt": Buffer.from(`\uFEFFé ${word}\r\n`),
      "two-boms.txt": Buffer.from(`\uFEFF\uFEFF${word}`),
      "mixed.txt": Buffer.from(`${word}\r${word}\n\r\n${word}\r\n${word}`),
      "le.txt": Buffer.from(`\uFEFF😀\uD800 ${word}\r\n`, "utf16le"),
      "be.txt": Buffer.from(`a ${word}\n`, "utf16le").swap16(),
      "invalid.txt": latin1(`caf\xe9 \xf0\x9f${word}\xff ${word}\xc3`),
    });
    const { run, read } = sandbox(forms("bad"));
    const { status, stdout } = run("check --fix");
    for (const [name, bytes] of Object.entries(forms("good")))
      assert.deepEqual(read(name), bytes, name);
    assert.deepEqual(
      [status, stdout],
      [0, "Fixed 10 hits in 6 files. No hits. Checked 6 files.\n"],
    );
  });

  it("changes no byte outside the hits, whatever lies around them", () => {
    const words = {
      utf8: ["c3a974c3a9", "été"],
      shiftjis: ["88ab82a2", "悪い"],
      gb18030: ["bbb5", "坏"],
      windows1252: ["e974e9", "été"],
    };
    const noise = fc.array(fc.constantFrom(10, 13, 32, 0x81, 0x87, 0x90, 0xa9, 0xe2, 0xf0, 0xff));
    for (const [encoding, [hex, term]] of Object.entries(words)) {
      const { selection } = folderWith({}, { "files.encoding": encoding });
      const dictionary = dictionaryOf({ a: { terms: [`${term} -> OK`], match: "substring" } });
      const property = fc.property(fc.array(noise, { minLength: 1 }), (gaps) => {
        // A lead byte in a legacy encoding would take the first byte of the word.
        const after = encoding === "utf8" ? [] : [32];
        const gap = (bytes: number[]) => Buffer.from([32, ...bytes, ...after]);
        const around = (word: Buffer) => Buffer.concat(gaps.flatMap((bytes) => [gap(bytes), word]));
        const file = finish(
          checkBytes(selection, dictionary, "/w/a", around(Buffer.from(hex, "hex"))),
        );
        const { hits } = file as CheckedFile;
        const edits = hits.map(({ start, end }) => ({ start, end, text: "OK" }));
        assert.deepEqual(
          Buffer.from(fixedBytes(file as CheckedFile, edits)),
          around(Buffer.from("OK")),
        );
      });
      fc.assert(property, { seed: 6, numRuns: 200 });
    }
  });

  it("reports the hits that remain, where they now are", () => {
    const { check, read } = sandbox(
      { "a.md": "bad very poor" },
      terms("bad -> better", "poor -> a, b", { term: "very", replace: [""] }),
    );
    const { status, found } = check("--fix");
    assert.deepEqual([String(read("a.md")), found, status], ["better poor", ["a.md:1:8 words"], 1]);
  });

  it("keeps permissions and links, and fixes a file once", function () {
    if (process.platform === "win32") this.skip();
    const { run, read, path } = sandbox({ "b.sh": "# one" }, terms("one -> two"));
    fs.chmodSync(path("b.sh"), 0o751);
    fs.symlinkSync("b.sh", path("a.sh"));
    assert.match(run("check --fix").stdout, /^Fixed 1 hit in 1 file/);
    assert.deepEqual(
      [String(read("b.sh")), fs.statSync(path("b.sh")).mode & 0o777],
      ["# two", 0o751],
    );
    assert.equal(fs.readlinkSync(path("a.sh")), "b.sh");
    assert.deepEqual(fs.readdirSync(path(".")).sort(), [".vscode", "a.sh", "b.sh"]);
  });

  it("never rewrites a list, even through a link", function () {
    if (process.platform === "win32") this.skip();
    const { run, read, path } = sandbox({ "d/t.txt": "bad -> good", "a.md": "bad" }, null);
    fs.symlinkSync("d/t.txt", path("list.txt"));
    fs.symlinkSync("d/t.txt", path("other.txt"));
    fs.symlinkSync("d", path("e"));
    run("check --fix --list list.txt . e");
    assert.deepEqual([String(read("d/t.txt")), String(read("a.md"))], ["bad -> good", "good"]);
  });

  it("leaves a read-only file whole, and fixes the others", () => {
    const { check, read, path } = sandbox({ "a.md": "bad", "b.md": "bad" });
    fs.chmodSync(path("a.md"), 0o444);
    const { status, found, stderr } = check("--fix");
    assert.deepEqual(
      [status, found, String(read("a.md")), String(read("b.md"))],
      [2, ["a.md:1:1 words"], "bad", "good"],
    );
    assert.equal(stderr, "a.md: error: Not fixed. The file is read-only.\n");
  });

  it("leaves a file whole that changed meanwhile", () => {
    const { read, path } = sandbox({ "a.md": "new" }, null);
    assert.throws(() => replaceFile(path("a.md"), latin1("old"), latin1("fix")), /changed/);
    assert.deepEqual([String(read("a.md")), fs.readdirSync(path("."))], ["new", ["a.md"]]);
  });

  it("leaves a file whole when its encoding cannot hold the replacement, or is unknown", () => {
    for (const [encoding, message] of [
      ["windows1252", /cannot hold "好"/],
      ["utf8", /files\.encoding.*好/],
    ] as const) {
      const { run, read } = sandbox(
        { "a.md": latin1("é bad") },
        { ...terms("bad -> 好"), "files.encoding": encoding },
      );
      const { status, stderr } = run("check --fix");
      assert.match(stderr, message);
      assert.deepEqual([status, read("a.md")], [2, latin1("é bad")]);
    }
  });

  it("fixes nothing while a list is broken", () => {
    const { run, read } = sandbox({ "a.md": "bad" });
    assert.equal(run("check --fix --list missing.txt").status, 2);
    assert.equal(String(read("a.md")), "bad");
  });

  it("filters standard input, and passes it on even after a failure", () => {
    const { run } = sandbox({});
    const input = latin1("\xe9 bad\r\n");
    const fixed = run("check --fix --stdin-filename a.md --format json", { input });
    assert.deepEqual(
      [fixed.status, fixed.bytes, JSON.parse(fixed.stderr).hits],
      [0, latin1("\xe9 good\r\n"), []],
    );
    const failed = run("check - --fix --config missing.json", { input });
    assert.deepEqual([failed.status, failed.bytes], [2, input]);
  });
});
