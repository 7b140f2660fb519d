import assert from "node:assert/strict";
import {
  boundLooks,
  keyOfLook,
  lookOf,
  MAX_LOOKS,
  type Look,
} from "../../../src/editor/document/looks";
import {
  freeSlot,
  readToggled,
  toggledList,
  toggledSetting,
} from "../../../src/editor/model/toggled-list";
import { inlineLists } from "../../../src/lists/loading/inline-lists";
import { finish } from "../../../src/base/task";
import type { List } from "../../../src/matching/model";
import { dictionary } from "../lists/support";

function drawn(lists: readonly List[], text: string): string[] {
  return finish(dictionary({ lists }).find(text)).map(
    (hit) =>
      `${text.slice(hit.start, hit.end)} ${keyOfLook(
        lookOf(
          lists.map(({ name }) => name),
          hit,
        ),
      )}`,
  );
}

describe("the look of a hit", () => {
  it("takes each key from the term, else the list, else the palette", () => {
    const { lists } = inlineLists({
      one: {
        color: "red",
        style: ["text", "bold"],
        terms: ["a", { term: "b", color: "blue" }, { term: "c", style: "gutter" }],
      },
      two: { kind: "glossary", terms: ["d"] },
      three: { color: "red;}*{display:none", style: [], terms: ["e"] },
    });
    assert.deepEqual(drawn(lists, "a b c d e"), [
      "a red;bold,text",
      "b blue;bold,text",
      "c red;gutter",
      "d termlight.list2Foreground;quiet",
      "e termlight.list3Foreground;background",
    ]);
  });

  const thousand = (make: (index: number) => Look) =>
    Array.from({ length: 1000 }, (_, index) => make(index));
  const hex = (index: number) =>
    `#${((index * 2654435761) % 0x1000000).toString(16).padStart(6, "0")}`;
  const styles = [
    "background",
    "bold",
    "gutter",
    "strikethrough",
    "text",
    "underline",
    "wholeLine",
  ] as const;

  it("stays exact while there are few", () => {
    const looks = thousand((index) => ({ color: hex(index % MAX_LOOKS), styles: ["text"] }));
    assert.deepEqual(boundLooks(looks), looks);
  });

  it("is rounded to a near colour among a thousand", () => {
    const looks = thousand((index) => ({ color: hex(index), styles: ["text"] }));
    const bounded = boundLooks(looks);
    assert.ok(new Set(bounded.map(keyOfLook)).size <= MAX_LOOKS);
    for (const [index, { color }] of bounded.entries()) {
      const channel = (of: string, at: number) => parseInt(of.slice(at, at + 2), 16);
      for (const at of [1, 3, 5])
        assert.ok(Math.abs(channel(color, at) - channel(hex(index), at)) <= 43);
    }
  });

  it("is one of few, whatever the colours and styles", () => {
    const looks = thousand((index) => ({
      color: index % 2 ? `hsl(${index} 50% 50%)` : hex(index),
      styles: styles.filter((_, bit) => ((index % 127) + 1) & (1 << bit)),
    }));
    assert.ok(new Set(boundLooks(looks).map(keyOfLook)).size <= MAX_LOOKS);
  });
});

describe("toggled highlights", () => {
  const items = [
    { text: "cat", isWord: true, slot: 0 },
    { text: "3fa9", isWord: false, slot: 7 },
    { text: "$el", isWord: true, slot: 2 },
  ];

  it("mark words whole and selections anywhere, and do the same once saved", () => {
    const text = "Cat concat https://a.example/cat 77e03fa9c2d14b5e8f6a90b1c3d5e7f9 $el $elm";
    const before = drawn([toggledList("l", items)], text);
    assert.deepEqual(
      before.map((one) => one.split(" ")[0]),
      ["Cat", "cat", "3fa9", "$el"],
    );
    assert.equal(before[2], "3fa9 termlight.list2Foreground;background,bold,underline");
    const saved = inlineLists({ l: toggledSetting(items) });
    assert.deepEqual(saved.problems, []);
    assert.deepEqual(drawn(saved.lists, text), before);
  });

  it("take the first free colour, after those of the lists", () => {
    const slots: typeof items = [];
    for (let count = 0; count < 7; count++)
      slots.push({ text: "a", isWord: true, slot: freeSlot(slots, 2) });
    assert.deepEqual(
      slots.map(({ slot }) => slot),
      [2, 3, 4, 5, 0, 1, 8],
    );
    assert.equal(freeSlot(slots.toSpliced(1, 1), 2), 3);
  });

  it("keep what is usable of a damaged state", () => {
    assert.deepEqual(readToggled([null, { text: " ", slot: 0 }, { text: "a" }, items[0]]), [
      items[0],
    ]);
    assert.deepEqual(readToggled("cat"), []);
  });
});
