import assert from "node:assert/strict";
import { finish } from "../../../src/base/task";
import { applyEdits } from "../../../src/matching/fixes/edits";
import { requestedEdits } from "../../../src/service/deferred-edits";
import { documentDiagnostics, skipDiagnostics } from "../../../src/service/diagnostics";
import { planFixAll } from "../../../src/service/edit-plans";
import { hoverAt } from "../../../src/service/hover";
import { quickFixesIn } from "../../../src/service/quick-fixes";
import { documentOf } from "./support";

const CAP = { count: 2, cause: "the cap", advice: "Look elsewhere." };

describe("service: diagnostics", () => {
  it("give each hit's place, severity, message and list, but not for severity none", () => {
    const lists = {
      loud: { terms: ["one -> 1"], severity: "error" },
      quiet: { terms: ["two"], severity: "none" },
    } as const;
    const found = finish(documentDiagnostics(documentOf(lists, "two one"), CAP));
    assert.deepEqual(
      found.map(({ place, severity, message, code }) => [place.start, severity, message, code]),
      [[4, "error", 'Use "1" instead of "one".', "loud"]],
    );
  });

  it("end in a note at the first hit past the cap", () => {
    const document = documentOf({ words: { terms: ["one"] } }, "one one one one");
    const found = finish(documentDiagnostics(document, CAP));
    assert.deepEqual(
      found.map(({ place, code }) => [place.start, code]),
      [
        [0, "words"],
        [4, "words"],
        [8, undefined],
      ],
    );
    assert.match(found[2].message, /only 2 of the 4 hits .*\(the cap\)\. Look elsewhere\.$/);
  });

  it("tell of a file that could not be checked", () => {
    const [note] = skipDiagnostics({ reason: "check-failed", detail: "too many hits" });
    assert.match(note.message, /not checked.*too many hits/);
  });
});

describe("service: hover", () => {
  it("prefers the hit under the offset to the one that ends there", () => {
    const document = documentOf({ words: { terms: ["ab", "cd"], match: "substring" } }, "abcd e");
    assert.deepEqual(
      [2, 4, 5].map((offset) => hoverAt(document, offset)?.start),
      [2, 2, undefined],
    );
  });

  it("repeats nothing of the diagnostic beside it, and links its offers", () => {
    const terms = [{ term: "one", replace: ["1"], note: "Too long" }];
    const document = documentOf({ words: { terms, message: "Too long: {text}" } }, "It is one.");
    const offers: string[] = [];
    const addressOf = ({ title }: { title: string }) => `go:${offers.push(title)}`;
    const [section] = hoverAt(document, 7, { showsDiagnostic: () => true, addressOf })!.sections;
    assert.equal(
      section.replace(/ "[^"]*"\)/g, ")"),
      "Replace with [**1**](go:1) · [Ignore here](go:2) · [Go to definition](go:3)",
    );
    assert.equal(offers[1], 'Ignore list "words" on this line');
  });

  it("writes a note as text", () => {
    const document = documentOf({ words: { terms: [{ term: "one", note: "<b>*x*" }] } }, "one");
    assert.ok(hoverAt(document, 0)?.sections[0].includes("\\<b\\>\\*x\\*"));
  });
});

describe("service: quick fixes", () => {
  const text = "The Blacklist entry.\nThe blacklist.\n";
  const document = documentOf({ words: { terms: ["blacklist -> denylist, blocklist"] } }, text);
  const fixes = quickFixesIn(document, { start: 5, end: 5 });

  function textAfter(title: RegExp) {
    const fix = fixes.find((one) => title.test(one.title));
    assert.ok(fix && !("action" in fix));
    if ("edits" in fix) return applyEdits(text, fix.edits);
    const request = JSON.parse(JSON.stringify(fix.request));
    return applyEdits(text, finish(requestedEdits(document, request)));
  }

  it("come in the order of their reach", () => {
    const kinds = fixes.map((fix) =>
      "edits" in fix ? "here" : "request" in fix ? fix.request.kind : fix.action.kind,
    );
    assert.deepEqual(
      kinds.filter((kind, index) => kind !== kinds[index - 1]),
      ["here", "replaceTerm", "ignore", "goToEntry", "allowPhrase"],
    );
  });

  it("replace one hit, or every hit of the term", () => {
    assert.equal(textAfter(/^Replace ".*Blocklist/), "The Blocklist entry.\nThe blacklist.\n");
    assert.equal(textAfter(/^Replace all.*denylist/), "The Denylist entry.\nThe denylist.\n");
  });

  it("ignore a line", () => {
    assert.equal(textAfter(/this line/), `# termlight-disable-next-line words\n${text}`);
  });
});

describe("service: Fix All", () => {
  it("gives the same edits across its pauses", () => {
    const text = "We utilize it.\n".repeat(4500);
    const { edits } = finish(
      planFixAll(documentOf({ words: { terms: ["utilize -> use"] } }, text)),
    );
    assert.equal(applyEdits(text, edits), "We use it.\n".repeat(4500));
  });
});
