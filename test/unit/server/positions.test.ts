import assert from "node:assert/strict";
import { PositionedText } from "../../../src/server/positioned-text";
import { pathOfUri } from "../../../src/server/uris";
import { seeded } from "../support/seeded";

const LENGTHS = {
  "utf-8": (text: string) => Buffer.byteLength(text),
  "utf-16": (text: string) => text.length,
  "utf-32": (text: string) => [...text].length,
};

describe("places in the protocol", () => {
  for (const [encoding, lengthOf] of Object.entries(LENGTHS)) {
    it(`agree with a fresh count after any edit, in ${encoding}`, () => {
      const { below, pick } = seeded(18);
      const content = new PositionedText("", encoding as keyof typeof LENGTHS);
      for (let round = 0; round < 1500; round++) {
        const points = [...content.text];
        const from = below(points.length + 1);
        const [start, end] = [from, from + below(4)].map(
          (count) => points.slice(0, count).join("").length,
        );
        const text = Array.from({ length: below(points.length > 30 ? 2 : 5) }, () =>
          pick([..."\r\n\r\naé€😀"]),
        ).join("");
        content.edit({ start, end, text });
        let before = "";
        for (const point of content.text.match(/\r\n|[^]|$/gu)) {
          const lines = before.split(/\r\n|\r|\n/);
          const position = { line: lines.length - 1, character: lengthOf(lines.at(-1)) };
          assert.deepEqual(content.positionAt(before.length), position);
          assert.equal(content.offsetAt(position), before.length);
          if (/^[\r\n]|^$/.test(point))
            assert.equal(content.offsetAt({ ...position, character: 999 }), before.length);
          before += point;
        }
      }
    });
  }

  it("reads the URIs of Windows", () => {
    for (const uri of ["file:///c%3A/a%20b", "file:///C:/a b", "file:/c:/a%20b/"])
      assert.equal(pathOfUri(uri, "win32"), "/c:/a b");
    assert.equal(pathOfUri("file://host/share/a", "win32"), "//host/share/a");
    assert.equal(pathOfUri("file://host/share/a", "linux"), undefined);
  });
});
