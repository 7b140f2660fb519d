import assert from "node:assert/strict";
import { finish } from "../../../src/base/task";
import { findUnusedDirectives } from "../../../src/matching/directives/unused";
import { dictionaryOf } from "../project/folder";
import { seeded } from "../support/seeded";

const dictionary = dictionaryOf({ words: { terms: ["bad"] }, more: { terms: ["odd"] } });
const unusedIn = (text: string) => finish(findUnusedDirectives(dictionary, text, {}));
const linesOf = (text: string) =>
  unusedIn(text).map(({ start }) => text.slice(0, start).split("\n").length);

describe("unused directives", () => {
  for (const [text, lines] of [
    ["bad # termlight-disable-line\nfine # termlight-disable-line", [2]],
    ["# termlight-disable-next-line more\nbad\n# termlight-disable-next-line", [1, 3]],
    ["# termlight-disable-line -- a bad reason", [1]],
    ["bad\n# termlight-disable-file\n# termlight-disable-file more", [3]],
    ["bad\n# termlight-disable\n# termlight-enable\nbad\n# termlight-enable", [2, 5]],
    ["# termlight-disable\n# termlight-enable words\nodd", []],
    ["Write `termlight-disable-line` there.", []],
  ] as const) {
    it(JSON.stringify(text), () => assert.deepEqual(linesOf(text), lines));
  }

  it("names a list that does not exist", () => {
    const [{ message }] = unusedIn("bad # termlight-disable-line wrods");
    assert.match(message, /silences nothing\. No list in use is named "wrods"\./);
  });

  it("can all be deleted without a change to the hits", () => {
    const random = seeded(3);
    const pick = (...items: string[]) => random.pick(items);
    const kind = () => pick("disable", "enable", "enable", "disable-line", "disable-next-line");
    const line = () =>
      pick("bad", "odd", "", "") + pick("", ` # termlight-${kind()}${pick("", " words", " more")}`);
    const starts = (text: string) => dictionary.scan(text).map(({ start }) => start);
    for (let round = 0; round < 300; round++) {
      const text = Array.from({ length: 8 }, line).join("\n");
      const without = unusedIn(text).reduce(
        (rest, { start, end }) => rest.slice(0, start) + " ".repeat(end - start) + rest.slice(end),
        text,
      );
      assert.deepEqual(starts(without), starts(text), text);
    }
  });
});
