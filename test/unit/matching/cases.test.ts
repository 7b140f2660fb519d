import assert from "node:assert/strict";
import cases from "../../cases/matching.json";
import moreCases from "../../cases/more-matching.json";
import { dictionaryOf, spansOf, unmark } from "./support";

/**
 * In the middle of a text twice as long lie a seam of lanes and of the live document's chunks, a
 * seam of the walk's blocks, and a seam of the full scan's chunks.
 */
const SEAMS = [2_048, 16_384, 32_768];
const padding = (length) => `${"0 ".repeat(length).slice(0, length - 2)}\n\n`;

describe("matching cases", () => {
  for (const { name, list, languageId, text: marked, fixed, unsafeFixed } of [
    ...cases,
    ...moreCases,
  ]) {
    describe(name, () => {
      const { text, spans } = unmark(marked);
      const options = { languageId };
      let dictionary;
      before(() => (dictionary = dictionaryOf({ list })));

      it("in a full scan", () => {
        assert.deepEqual(spansOf(dictionary.scan(text, options)), spans);
        if (fixed !== undefined) assert.equal(dictionary.fix(text, options), fixed);
        if (unsafeFixed !== undefined)
          assert.equal(dictionary.fix(text, { ...options, unsafe: true }), unsafeFixed);
      });

      it("typed one character at a time", () => {
        const live = dictionary.open("", options);
        for (let index = 0; index < text.length; index++) {
          live.edit(index, index, text[index]);
          assert.deepEqual(live.hits(), dictionary.scan(text.slice(0, index + 1), options));
        }
        assert.deepEqual(spansOf(live.hits()), spans);
      });

      it("across every kind of seam in a large document", () => {
        for (const seam of SEAMS) {
          // Scoped lists parse the padding, so they try fewer places at the far seam.
          const stride = list.scope && seam > SEAMS[0] ? 7 : 1;
          for (let cut = 0; cut <= text.length; cut += stride) {
            const before = seam - cut;
            const large = `${padding(before)}${text}\n\n${padding(seam + cut - text.length - 2)}`;
            const expected = spans.map(([start, end]) => [start + before, end + before]);
            assert.deepEqual(spansOf(dictionary.scan(large, options)), expected);
            if (seam > SEAMS[0]) continue;
            assert.deepEqual(spansOf(dictionary.open(large, options).hits()), expected);
          }
        }
      });
    });
  }
});
