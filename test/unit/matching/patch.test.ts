import assert from "node:assert/strict";
import { finish } from "../../../src/base/task";
import { seeded } from "../support/seeded";
import { build } from "./support";

describe("a patched dictionary", () => {
  const random = seeded(85);
  const entry = () => ({
    term: random.text([..."abc", "ab ", "é"], 1 + random.below(4)),
    replacements: [],
  });
  const text = random.text([..."abcAB  é"], 400);

  it("equals a fresh one after each change, and leaves the one before valid", () => {
    let lists = ["word", "substring", "identifier"].map((match) => ({
      name: match,
      match,
      entries: Array.from({ length: 200 }, entry),
    }));
    let dictionary = build(lists);
    let patched = 0;
    for (let step = 0; step < 200; step++) {
      const changed = random.below(lists.length);
      lists = lists.map((list, index) => {
        if (index !== changed) return list;
        const added = Array.from({ length: random.below(3) }, entry);
        const entries = list.entries.toSpliced(
          random.below(list.entries.length),
          random.below(3),
          ...added,
        );
        return { ...list, entries, caseSensitive: random.below(4) === 0 };
      });
      const previous = dictionary;
      const before = JSON.stringify(previous.scan(text));
      dictionary = build(lists, previous);
      patched += Number(dictionary.isPatched);
      if (random.below(25) === 0) {
        finish(dictionary.merge());
        assert.equal(dictionary.isPatched, false);
      }
      assert.equal(JSON.stringify(dictionary.scan(text)), JSON.stringify(build(lists).scan(text)));
      assert.equal(JSON.stringify(previous.scan(text)), before);
    }
    assert.ok(patched > 150);
  });

  it("is built anew when most of it changed", () => {
    const list = (prefix) => ({
      name: "list",
      entries: Array.from({ length: 3_000 }, (_, index) => ({
        term: prefix + index,
        replacements: [],
      })),
    });
    const dictionary = build([list("b")], build([list("a")]));
    assert.equal(dictionary.isPatched, false);
    assert.deepEqual(
      dictionary.scan("a7 b7").map(({ term }) => term),
      ["b7"],
    );
  });
});
