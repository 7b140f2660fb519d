import assert from "node:assert/strict";
import { withoutAdditions } from "./support/additions";

describe("the comparison with the release", () => {
  const released = { hits: [{ line: 1, note: "Why" }] };

  it("passes over new fields", () => {
    const now = { hits: [{ line: 1, note: "Why", rule: "a" }], summary: {} };
    assert.deepEqual(withoutAdditions(now, released), released);
  });

  it("notices a changed value, a lost field and another number of items", () => {
    const [hit] = released.hits;
    for (const hits of [[{ ...hit, line: 2 }], [{ line: 1 }], [hit, hit], []])
      assert.notDeepEqual(withoutAdditions({ hits }, released), released);
  });
});
