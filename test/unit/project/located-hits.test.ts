import assert from "node:assert/strict";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { finish } from "../../../src/base/task";
import { decodeDocument } from "../../../src/project/check/document-text";
import { findInChunks } from "../../../src/project/check/document-hits";
import { locateHits } from "../../../src/project/check/located-hits";
import { previewAt } from "../../../src/project/check/preview";
import { dictionaryOf } from "./folder";

describe("document text", () => {
  const textOf = (text: string | Buffer, encoding = "utf8") => {
    const document = finish(decodeDocument(Buffer.from(text), encoding));
    return { ...document, text: document.chunks.join("") };
  };

  it("drops the byte-order mark and unifies line ends as VS Code does", () => {
    assert.equal(textOf("\uFEFFa\r\nb").text, "a\r\nb");
    assert.equal(textOf("a\rb\r").text, "a\r\nb\r\n");
    assert.equal(textOf("a\r\nb\nc").text, "a\nb\nc");
    assert.equal(textOf("a\r\nb\nc\rd").text, "a\r\nb\r\nc\r\nd");
  });

  it("splits neither a character nor a CRLF in a large file", () => {
    for (let padding = 0; padding < 5; padding++) {
      const text = "x".repeat(padding) + "€\r\n".repeat(60_000);
      assert.ok(textOf(`${text}\n`).text === `${text}\r\n`);
    }
  });

  it("tells invalid UTF-8 from a replacement character in the text", () => {
    assert.equal(textOf(Buffer.from("café", "latin1")).isInvalidUtf8, true);
    assert.equal(textOf("caf\uFFFD").isInvalidUtf8, false);
    assert.equal(textOf(Buffer.from("café", "latin1"), "windows1252").text, "café");
  });
});

describe("located hits", () => {
  const dictionary = dictionaryOf({
    a: { terms: ["bad", "bad very bad"] },
    b: { terms: ["very"] },
  });
  const locate = (text: string) => finish(locateHits(text, finish(dictionary.find(text))));

  it("agree with plain counting, and preview as an open document does", () => {
    const piece = fc.constantFrom(
      "bad ",
      "very ",
      "bad very\nbad ",
      "\n",
      "\t",
      "😀".repeat(59),
      "x ",
    );
    const texts = fc.tuple(
      fc.array(piece, { size: "medium" }),
      fc.constantFrom("\n", "\r\n"),
      fc.constantFrom(1, 1, 1, 20),
    );
    const property = fc.property(texts, ([pieces, lineEnd, times]) => {
      const text = pieces.join("").replaceAll("\n", lineEnd).repeat(times);
      const position = (offset: number) => {
        const lines = text.slice(0, offset).split("\n");
        return [lines.length - 1, lines.at(-1)!.length];
      };
      for (const hit of locate(text)) {
        assert.deepEqual(
          [hit.line, hit.column, hit.endLine, hit.endColumn, hit.text],
          [...position(hit.start), ...position(hit.end), text.slice(hit.start, hit.end)],
        );
        assert.deepEqual(hit.preview(), previewAt(text, hit));
      }
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });

  it("are the same for a text too large to be joined", () => {
    const text = `bad very\nbad ${"x ".repeat(249)}\n`.repeat(4500);
    const { chunks } = finish(decodeDocument(Buffer.from(text), "utf8"));
    const large = finish(findInChunks(dictionary, chunks, {}));
    const show = (hits) => hits.map((hit) => [hit.start, hit.line, hit.column, hit.preview()]);
    assert.notEqual(typeof large.text, "string");
    assert.deepEqual(show(finish(locateHits(large.text, large.hits))), show(locate(text)));
  });

  it("cut a long line short, between characters", () => {
    const [hit] = locate(`${"😀".repeat(500)} bad ${"😀".repeat(500)}`);
    assert.deepEqual(hit.preview(4), {
      before: "…😀 ",
      text: "bad",
      after: ` ${"😀".repeat(59)}…`,
    });
    assert.deepEqual(locate("  a bad b \r\nc")[0].preview(), {
      before: "a ",
      text: "bad",
      after: " b",
    });
  });

  it("do not keep their file's text alive", () => {
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc");
    const used = () => (collect(), process.memoryUsage().heapUsed);
    const before = used();
    const kept = Array.from({ length: 40 }, (_, n) =>
      locate(`${n} bad ${"filler ".repeat(70_000)}`),
    );
    assert.ok(used() - before < 5_000_000, "20 MB of text is still referenced");
    assert.equal(kept.flat().length, 40);
  });
});
