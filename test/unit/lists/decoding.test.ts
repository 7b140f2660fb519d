import assert from "node:assert/strict";
import fc from "fast-check";
import { chooseEncoding, decode, encode, isBinary } from "../../../src/base/decoding";
import { decodeUtf8 } from "../../../src/lists/loading/utf8-blocks";
import { finish } from "../../../src/base/task";
import { assertProblems, cleanTerms, loadFile, loadList, SEED, terms } from "./support";

const bytes = (text: string, name: string, bomLength = 0) => encode(text, { name, bomLength });

describe("decoding", () => {
  for (const text of ["plain\n", "слово", "禁止\n用語\n"]) {
    for (const name of ["utf16le", "utf16be"]) {
      it(`recognises ${JSON.stringify(text)} in ${name} without a mark`, () => {
        const saved = bytes(text, name);
        assert.equal(decode(saved, chooseEncoding(saved)), text);
        assert.equal(isBinary(saved), false);
      });
    }
  }

  it("tells binary files from text", () => {
    assert.equal(
      isBinary(Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13)),
      true,
    );
    assert.equal(isBinary(bytes("term\nwhitelist\0\nman hours\ncafé\n", "utf8")), true);
    assert.equal(isBinary(bytes("some words\n\0more", "utf8")), true);
  });

  it("reads the upper half of Windows-1252", () => {
    assert.equal(decode(Uint8Array.of(0x80, 0x92), { name: "windows1252", bomLength: 0 }), "€’");
  });

  it("refuses to write what an encoding cannot hold", () => {
    assert.throws(() => bytes("日", "windows1252"), /cannot hold/);
  });
});

describe("lists as people save them", () => {
  const expected = ["café crème => café | thé", "man hours", "C#"];
  /** `·` marks where stray spaces may stand. */
  const samples = {
    "a.txt": "# Terms\n·café crème· -> ·café·, thé·\n\n·man hours·\nC#\n",
    "a.csv": 'Term,Use instead\n·café crème·,·"café, thé"·\n·man hours·,\nC#,\n',
    "a.json": '[\n"·café crème· -> café, thé",\n{ "term": "·man hours·" },\n"C#"\n]\n',
    "a.yml": '- café crème· -> café, thé·\n- "·man hours·"\n- C#\n',
  };
  const forms: Record<string, (text: string) => string | Uint8Array> = {
    "UTF-8": (text) => text,
    "UTF-8 with a mark": (text) => bytes(text, "utf8", 3),
    "UTF-16 LE": (text) => bytes(text, "utf16le", 2),
    "UTF-16 BE": (text) => bytes(text, "utf16be", 2),
    "UTF-16 LE without a mark": (text) => bytes(text, "utf16le"),
    "UTF-16 BE without a mark": (text) => bytes(text, "utf16be"),
    CRLF: (text) => text.replaceAll("\n", "\r\n"),
    CR: (text) => text.replaceAll("\n", "\r"),
    "no final newline": (text) => text.trimEnd(),
    NFD: (text) => text.normalize("NFD"),
    "an arrow character": (text) => text.replaceAll("->", "→"),
  };

  for (const [name, sample] of Object.entries(samples)) {
    const clean = sample.replaceAll("·", "");
    for (const [form, save] of Object.entries(forms)) {
      it(`${name} in ${form}`, async () => {
        assert.deepEqual(cleanTerms(await loadFile(name, save(clean))), expected);
      });
    }

    it(`${name} with spaces and no-break spaces`, async () => {
      for (const space of [" ", "\u00a0"]) {
        assert.deepEqual(cleanTerms(await loadFile(name, sample.replaceAll("·", space))), expected);
      }
    });

    it(`${name} with a duplicate`, async () => {
      const doubled = clean.replace(/^.*crème.*\n/m, "$&$&");
      assert.deepEqual(cleanTerms(await loadFile(name, doubled)), [expected[0], ...expected]);
    });

    it(`${name} in Windows-1252, with a notice`, async () => {
      const loaded = await loadFile(name, bytes(clean, "windows1252"));
      assert.deepEqual(terms(loaded), expected);
      assertProblems(loaded, /^warning [12] .*Windows-1252.*"encoding"/);
    });
  }

  it("prefers valid UTF-8, then the file's encoding, then files.encoding", async () => {
    const files = {
      "a.txt": bytes("禁止", "shiftjis"),
      "b.txt": bytes("слово", "windows1251"),
      "c.txt": "é",
    };
    const list = { files: [{ path: "a.txt", encoding: "Shift_JIS" }, "b.txt", "c.txt"] };
    assert.deepEqual(cleanTerms(await loadList(files, list, { encoding: "windows1251" })), [
      "禁止",
      "слово",
      "é",
    ]);
  });

  it("keeps the UTF-8 lines of a file with one line in Windows-1252", async () => {
    const loaded = await loadFile(
      "a.txt",
      Buffer.concat([bytes("café\n", "utf8"), bytes("thé", "windows1252")]),
    );
    assert.deepEqual(terms(loaded), ["café", "thé"]);
    assertProblems(loaded, /^warning 2 .*Windows-1252/);
  });

  it("reads a list inside a Markdown fence", async () => {
    assert.deepEqual(cleanTerms(await loadFile("a.csv", "```csv\na,b\n```\n")), ["a => b"]);
  });

  it("decodes a changed file as it would a new one", () => {
    const edit = fc.tuple(
      fc.nat(),
      fc.constantFrom(0, 1, 5, 40_000),
      fc.constantFrom("", "\n", "\r", "x", "\u0301", "y\n".repeat(20_000)),
    );
    const property = fc.property(fc.array(edit, { minLength: 5 }), (edits) => {
      let text = "e\u0301 日\r\n".repeat(12_000);
      let decoded = finish(decodeUtf8(bytes(text, "utf8")))!;
      for (const [at, removed, inserted] of edits) {
        // Edits land near the edges of the first blocks, and of the text.
        const edges = decoded.blocks.map((_, index) => index * 3641 * 6).concat(text.length);
        const start = Math.max(0, edges[at % edges.length] - (at % 7));
        text = text.slice(0, start) + inserted + text.slice(start + removed);
        decoded = finish(decodeUtf8(bytes(text, "utf8"), decoded))!;
        assert.ok(decoded.text === text.replace(/\r(?!\n)/g, "\n").normalize());
      }
    });
    fc.assert(property, { ...SEED, numRuns: 30 });
  });

  it("names damaged bytes, binary files and old Office files", async () => {
    assertProblems(
      await loadFile("a.txt", Uint8Array.of(0xef, 0xbb, 0xbf, 97, 10, 98, 0xe9)),
      /^warning 2 .*not valid utf8/,
    );
    assertProblems(
      await loadFile("a.txt", Uint8Array.of(97, 0, 0, 1, 0, 0, 0)),
      /^error 1 .*NUL character/,
    );
    assertProblems(
      await loadFile("a.xls", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0)),
      /^error 1 .*\.xlsx or CSV/,
    );
  });

  it("keeps characters and line ends whole across the pieces of a large file", async () => {
    const loaded = await loadFile("a.txt", "é日😀x\r\n".normalize("NFD").repeat(200_000));
    assert.deepEqual([...new Set(cleanTerms(loaded))], ["é日😀x"]);
    assert.equal(loaded.lists[0].entries.at(-1)!.position, 200_000);
  });
});
