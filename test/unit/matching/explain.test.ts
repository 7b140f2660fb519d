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
  [{ scope: ["comments"] }, "// /etc/⟦master⟧", /inside a file path, and the scope is comments/],
  [{ scope: ["comments"] }, "// --⟦master⟧", /inside a command-line flag/],
  [{ scope: ["comments"] }, "// ```\n// ⟦master⟧", /inside an example in a comment/],
  [{ scope: ["prose"] }, "A::\n\n  ⟦master⟧", /inside a literal block/, false, "restructuredtext"],
  [
    { scope: ["headings"] },
    "⟦master⟧",
    /this is prose, and the scope is headings/,
    false,
    "markdown",
  ],
  [{}, "// ⟦master⟧@example.com", /inside an e-mail address, and "ignoreUrls" is on/],
  [{}, "**re**⟦master⟧", /a word that markup splits/, false, "markdown"],
  [{ terms: ["tab"] }, '"\\⟦tab⟧"', /the letter of an escape/],
  [{ terms: ["git -> Git"] }, '"⟦git⟧"', /only corrects case.*does not read as a sentence/],
  [{ terms: ["git -> Git"] }, "// ⟦git⟧-lfs", /only corrects case.*a hyphenated name/],
  [{ terms: ["Web -> web"] }, "// ⟦Web⟧ pages", /starts a sentence/],
  [{ terms: ["a b"] }, "# ⟦a\nb⟧", /edge of a block/, false, "markdown"],
  [{ terms: ["a b"] }, "// ⟦a\nb⟧", /end of a comment/],
  [{ terms: ["a b"], scope: ["code"] }, "⟦a&nbsp;b⟧", /this is prose/, false, "markdown"],
];

describe("explain", () => {
  for (const [list, marked, reason, flagged = false, languageId = "javascript"] of CASES) {
    it(`${JSON.stringify(marked)} gives ${reason}`, () => {
      const { text, spans } = unmark(marked);
      const [[start, end]] = spans;
      const lists = listsOf({ list: { terms: ["master"], ...list } });
      const [explanation] = finish(explain(lists, text, { start, end }, { languageId }));
      assert.match(explanation.reason, reason);
      assert.equal(explanation.flagged, flagged);
    });
  }
});
