import assert from "node:assert/strict";
import { finish } from "../../../src/base/task";
import { explain } from "../../../src/matching/explain";
import { listsOf, unmark } from "./support";

const CASES = [
  [{}, "the ⟦Master⟧", /"Master" matches the term "master"/, true],
  [{}, "the mas⟦⟧ter", /matches the term/, true],
  [{}, "⟦other⟧ master", /No term/],
  [{ languages: ["python"] }, "⟦master⟧", /"languages" leaves this file out/],
  [{}, "re⟦master⟧ed", /no word boundary/],
  [{ caseSensitive: true }, "⟦Master⟧", /case-sensitive/],
  [{}, "⟦mastér⟧", /"ignoreAccents" is off/],
  [{ allow: ["master key"] }, "⟦master⟧ key", /allowed phrase "master key"/],
  [{ terms: ["master -> master copy"] }, "⟦master⟧ copy", /own replacement "master copy"/],
  [{}, "https://x.test/⟦master⟧", /inside a URL/],
  [{ scope: ["comments"] }, "let ⟦master⟧", /this is code, and the scope is comments/],
  [{}, "\n// termlight-disable-next-line\n⟦master⟧", /termlight-disable-next-line on line 2/],
  [
    {},
    "// termlight-disable list\n// termlight-disable x\n⟦master⟧",
    /termlight-disable on line 1/,
  ],
  [{}, "⟦master⟧\n\n// termlight-disable-file", /termlight-disable-file on line 3/],
  [{}, "// termlight-enable -- ⟦master⟧", /part of a directive/],
  [{ terms: ["a b", "b master"] }, "a b ⟦master⟧", /overlaps an earlier hit/],
];

describe("explain", () => {
  for (const [list, marked, reason, flagged = false] of CASES) {
    it(`${JSON.stringify(marked)} gives ${reason}`, () => {
      const { text, spans } = unmark(marked);
      const [[start, end]] = spans;
      const lists = listsOf({ list: { terms: ["master"], ...list } });
      const [explanation] = finish(
        explain(lists, text, { start, end }, { languageId: "javascript" }),
      );
      assert.match(explanation.reason, reason);
      assert.equal(explanation.flagged, flagged);
    });
  }
});
