import assert from "node:assert/strict";
import fc from "fast-check";
import { buildTree, type HitTree } from "../../../src/editor/sidebar/hit-tree";
import { childRows, hitRowAt, parentOf } from "../../../src/editor/sidebar/pages";
import type { PlacedFile } from "../../../src/editor/sidebar/placed-files";
import { GROUPINGS, type Row } from "../../../src/editor/sidebar/rows";
import { compare, nameKey, sortByKey } from "../../../src/editor/sidebar/sorting";
import { finish } from "../../../src/base/task";

function file(path: string, hitCount: number) {
  const folders = path.split("/");
  const hits = Array.from({ length: hitCount }, (_, start) => ({
    start,
    list: { name: `list ${start % 2}` },
    entry: { term: `term ${start % 3}` },
  }));
  return { uri: path, name: folders.pop(), folders, key: path, hits } as unknown as PlacedFile;
}

function* rowsUnder(tree: HitTree, parent?: Row): Generator<[Row, Row | undefined]> {
  const children = childRows(tree, parent);
  assert.ok(children.length <= 500);
  for (const child of children) {
    yield [child, parent];
    yield* rowsUnder(tree, child);
  }
}

describe("the rows of the hits view", () => {
  const files = [
    file("a/b/large", 70_000),
    ...Array.from({ length: 600 }, (_, index) => file(`a/c/${index}`, 2)),
  ];

  for (const grouping of GROUPINGS) {
    it(`hold every hit once, in pages, when grouped by ${grouping}`, () => {
      const tree = finish(buildTree(files, grouping));
      const rows = [...rowsUnder(tree)];
      assert.equal(new Set(rows.map(([row]) => row.id)).size, rows.length);
      assert.equal(rows.filter(([row]) => row.kind === "hit").length, 71_200);
      assert.equal(
        tree.roots.reduce((sum, row) => sum + row.count, 0),
        71_200,
      );
      for (const [row, parent] of rows.filter(
        ([{ kind }], index) => kind !== "hit" || index % 97 === 0,
      )) {
        assert.equal(parentOf(tree, row)?.id, parent?.id);
        if (row.kind === "hit")
          assert.equal(hitRowAt(row.parent, row.parent.file.hits.indexOf(row.hit)).id, row.id);
      }
    });
  }

  it("join folders that hold only one other", () => {
    const tree = finish(buildTree([file("a/b/c/x", 1), file("a/b/y", 1)], "folder"));
    const folders = [...rowsUnder(tree)].flatMap(([row]) =>
      row.kind === "folder" ? [[row.names.join("/"), row.count]] : [],
    );
    assert.deepEqual(folders, [
      ["a/b", 2],
      ["c", 1],
    ]);
  });
});

describe("sorting", () => {
  it("orders names as people do", () => {
    const names = ["a", "a b", "B", "é", "f2", "f10"];
    assert.deepEqual(
      names.toReversed().sort((a, b) => compare(nameKey(a), nameKey(b))),
      names,
    );
  });

  it("agrees with the built-in sort", () => {
    const items = fc
      .sample(fc.string(), { numRuns: 10_000, seed: 1 })
      .map((key, index) => ({ key, index }));
    assert.deepEqual(
      finish(sortByKey(items)),
      items.toSorted((a, b) => compare(a.key, b.key)),
    );
  });
});
