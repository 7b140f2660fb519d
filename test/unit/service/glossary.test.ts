import assert from "node:assert/strict";
import { finish } from "../../../src/base/task";
import { inlineLists } from "../../../src/lists/loading/inline-lists";
import { documentDiagnostics } from "../../../src/service/diagnostics";
import { completeTerms, glossaryHitsAt } from "../../../src/service/glossary";
import { hoverAt } from "../../../src/service/hover";
import { inlayHintsIn } from "../../../src/service/inlay-hints";
import { inlineMarkdown } from "../../../src/service/markdown-text";
import { quickFixesIn } from "../../../src/service/quick-fixes";
import { documentOf } from "./support";

const LISTS = {
  words: {
    kind: "glossary",
    inflect: true,
    languages: ["plaintext"],
    terms: ["tenant -> One *paying* customer, as in `org_id`", "service level", "iPad", "étude"],
  },
  banned: { terms: ["whitelist -> allowlist", "tentative", 'very -> ""'] },
} as const;

describe("a glossary", () => {
  const document = documentOf(LISTS, "Two tenants");

  it("explains a term, and has no diagnostic and no quick fix for it", () => {
    assert.deepEqual(hoverAt(document, 5)?.sections, [
      "**tenant** · words\n\nOne *paying* customer, as in `org_id`",
    ]);
    assert.deepEqual(
      glossaryHitsAt(document, 5).map(({ entry }) => entry.position),
      [0],
    );
    assert.deepEqual(
      finish(documentDiagnostics(document, { count: 9, cause: "", advice: "" })),
      [],
    );
    assert.deepEqual(quickFixesIn(document, { start: 5, end: 5 }), []);
  });

  it("completes its own terms from all that was typed of them", () => {
    const { lists } = inlineLists(LISTS);
    const completed = (before: string, languageId = "plaintext") =>
      finish(completeTerms(lists, { languageId }, before)).map(
        ({ start, text }) => before.slice(0, start) + text,
      );
    assert.deepEqual(completed("a ten"), ["a tenant"]);
    assert.deepEqual(completed("(Service le"), ["(Service level"]);
    assert.deepEqual(completed("Ip"), ["iPad"]);
    assert.deepEqual(completed("etu"), ["étude"]);
    assert.deepEqual(completed("often"), []);
    assert.deepEqual(completed("a ten", "python"), []);
    assert.equal(completed("").length, 4);
  });

  for (const [note, markdown] of Object.entries({
    "**a** _b_ `<c> [d](e)`": "**a** _b_ `<c> [d](e)`",
    "<img src=x> ![a](b) [c](command:d)": "\\<img src=x\\> !\\[a\\](b) \\[c\\](command:d)",
    "`a <b>": "\\`a \\<b\\>",
    "\\`<b>`": "\\\\`<b>`",
    "``a ` <b>``": "a \\` \\<b\\>",
    "`a\n<b>`": "\\`a  \n\\<b\\>\\`",
    "# a\n* b\n***\n2 \\* 3": "\\# a  \n\\* b  \n\\***  \n2 \\* 3",
    "https://a.example $(bug)": "https\\://a.example \\$(bug)",
  })) {
    it(`keeps only emphasis and code of ${JSON.stringify(note)}`, () => {
      assert.equal(inlineMarkdown(note), markdown);
    });
  }
});

describe("inlay hints", () => {
  it("give the replacement as it is written, with the edit that applies it", () => {
    const text = "A tenant has a Whitelist, a tentative and very long one.";
    const document = documentOf(LISTS, text);
    const hints = inlayHintsIn(document, { start: 0, end: text.length });
    assert.deepEqual(
      hints.map(({ offset, written }) => [offset, written]),
      [
        [24, "Allowlist"],
        [46, ""],
      ],
    );
    const { start, end, text: written } = hints[0].edit;
    assert.match(text.slice(0, start) + written + text.slice(end), /^A tenant has an Allowlist,/);
    assert.deepEqual(inlayHintsIn({ ...document, isKnown: () => true }, { start: 0, end: 50 }), []);
  });
});
