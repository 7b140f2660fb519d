import assert from "node:assert/strict";
import { finish } from "../../../src/base/task";
import { applyEdits } from "../../../src/matching/fixes/edits";
import { planPickedFixes, planSortedFixes } from "../../../src/service/chosen-fixes";
import { planIgnores } from "../../../src/service/chosen-ignores";
import { documentOf } from "./support";

describe("service: fixes of chosen hits", () => {
  const lists = {
    words: { terms: ["utilize -> use", "big -> large, huge"] },
    kept: { terms: ["colour -> color"], fix: "never" },
  } as const;
  const text = "# We utilize it, and utilize a big colour.\nutilize = 1\n";
  const document = documentOf(lists, text, "python");
  const hits = document.live.sourcedHits();

  it("are sorted into safe and unsafe, and leave the other hits alone", () => {
    const { edits, unsafe } = finish(planSortedFixes(document, hits.slice(1)));
    assert.equal(applyEdits(text, edits), text.replace("and utilize", "and use"));
    assert.equal(
      applyEdits(text, unsafe),
      "# We utilize it, and utilize a large colour.\nuse = 1\n",
    );
  });

  it("are made when picked one by one, with the chosen replacement", () => {
    const { edits } = finish(planPickedFixes(document, [hits[2], hits[4]], "huge"));
    assert.equal(applyEdits(text, edits), "# We utilize it, and utilize a huge colour.\nuse = 1\n");
  });
});

describe("service: ignoring chosen hits", () => {
  const lists = { a: { terms: ["one"] }, b: { terms: ["two"] } };
  const text = "one = two + one\nx = one\ny = two\n";

  function ignored(count: number, takesFile: boolean) {
    const document = documentOf(lists, text, "python");
    const hits = document.live.sourcedHits().slice(0, count);
    const plan = finish(planIgnores(document, hits, takesFile));
    const result = applyEdits(text, plan.edits);
    assert.equal(plan.count, count);
    assert.equal(documentOf(lists, result, "python").live.count, 5 - count);
    return result.match(/#.*/g);
  }

  it("gives a line one directive for all its lists", () => {
    assert.deepEqual(ignored(3, false), ["# termlight-disable-next-line b, a"]);
  });

  it("switches a list off for the file only if all its hits are chosen", () => {
    assert.deepEqual(ignored(4, true), [
      "# termlight-disable-file a",
      "# termlight-disable-next-line b",
    ]);
  });
});
