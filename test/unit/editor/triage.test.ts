import assert from "node:assert/strict";
import { finish } from "../../../src/base/task";
import { Dismissals } from "../../../src/editor/sidebar/dismissals";
import { followHits } from "../../../src/editor/sidebar/follow-hits";
import { buildTree, type HitTree } from "../../../src/editor/sidebar/hit-tree";
import type { PlacedFile } from "../../../src/editor/sidebar/placed-files";
import { GROUPINGS } from "../../../src/editor/sidebar/rows";
import { changedRows, patchTree } from "../../../src/editor/sidebar/tree-patch";
import { cursorAt, step } from "../../../src/editor/sidebar/walk";
import { undoEdits } from "../../../src/lists/editing/undo-edits";
import { applyEdits } from "../../../src/matching/fixes/edits";
import { locateHits } from "../../../src/project/check/located-hits";
import { documentOf } from "../service/support";

const LISTS = { odd: { terms: ["one", "three"] }, even: { terms: ["two"] } };

function fileOf(path: string, text: string) {
  const hits = finish(locateHits(text, documentOf(LISTS, text).live.sourcedHits()));
  const folders = path.split("/");
  return {
    uri: path,
    name: folders.pop(),
    folders,
    key: path,
    hits,
    allHits: hits,
  } as unknown as PlacedFile;
}

describe("following hits through a change", () => {
  const cases: [string, string, string, number[]][] = [
    ["a fix on the same line", "one one one", "1 one one", [-1, 0, 1]],
    ["a fix in the middle", "one one one", "one 1 one", [0, -1, 1]],
    ["a fix among equal lines", "one\none\none", "1\none\none", [-1, 0, 1]],
    ["a new hit above", "a one\nb one", "c one\n\na one\nb one", [1, 2]],
    ["other line ends", "x\none\none\none", "x\r\none\r\none\r\none", [0, 1, 2]],
    ["the last hit gone and the first moved", "a one b\nc one d", "\na one b\nc d", [0, -1]],
    ["lines that swap", "a one b\nlong one d\ntwo", "long one d\na one b\ntwo", [1, 0, 2]],
  ];
  for (const [name, before, after, expected] of cases) {
    it(name, () => {
      const [earlier, later] = [fileOf("a", before).hits, fileOf("a", after).hits];
      const successorOf = finish(followHits(earlier, later));
      assert.deepEqual(
        earlier.map((hit) => later.indexOf(successorOf(hit)!)),
        expected,
      );
    });
  }
});

describe("dismissals", () => {
  it("follow an edit, and are undone one action at a time", () => {
    const [file, edited] = [fileOf("a", "one two three"), fileOf("a", "1 two three")];
    const dismissals = new Dismissals();
    const terms = () =>
      [...(finish(dismissals.in("a", edited.hits))?.keys() ?? [])].map(({ text }) => text);
    for (const hit of file.hits.slice(1)) finish(dismissals.add([{ ...file, hits: [hit] }]));
    assert.deepEqual(terms(), ["two", "three"]);
    assert.equal(dismissals.undo()?.hit, edited.hits[1]);
    assert.deepEqual(terms(), ["two"]);
  });
});

describe("the tree after an action", () => {
  const files = [fileOf("a/x", "one"), fileOf("a/y", "two one\nthree one"), fileOf("z", "two two")];
  const shape = ({ fileRows, roots, count }: HitTree) => [
    count,
    ...[...roots, ...fileRows].map((row) => `${row.id} ${row.count}`).sort(),
  ];

  for (const grouping of GROUPINGS) {
    it(`equals a new one, and goes on as a walk does, when grouped by ${grouping}`, () => {
      const tree = finish(buildTree(files, grouping, "count"));
      let stop = step(tree, undefined, 1);
      for (let left = 7; stop; left--) {
        assert.equal(tree.count, left);
        const walked = step(tree, cursorAt(stop), 1)!;
        const expected = left > 1 ? cursorAt(walked) : undefined;
        const hit = stop.row.file.hits[stop.index];
        const { file } = tree.files.get(String(stop.row.file.uri))!;
        const hits = file.hits.filter((one) => one !== hit);
        stop = finish(patchTree(tree, [{ ...file, hits }], stop)).next;
        assert.deepEqual(stop && cursorAt(stop), expected);
        const rest = [...tree.files.values()]
          .map((one) => one.file)
          .filter((one) => one.hits.length);
        assert.deepEqual(shape(tree), shape(finish(buildTree(rest, grouping))));
      }
      assert.equal(tree.count, 0);
    });
  }
});

describe("a newer tree", () => {
  const { hits } = fileOf("a", "one");
  const treeOf = (...texts: string[]) => {
    const files = texts.map((text, index) => fileOf(`f${index}`, text));
    // Each reading compiles its own lists, as the editor does not.
    for (const hit of files.flatMap((file) => file.hits))
      Object.assign(hit, { list: hits[0].list });
    return finish(buildTree(files, "file"));
  };
  const changed = (...texts: string[]) =>
    finish(changedRows(treeOf("one", "a one"), treeOf(...texts)))?.map(({ file }) => file.name);

  it("renews only the rows that look different, unless rows came or went", () => {
    assert.deepEqual(changed("one", "a one"), []);
    assert.deepEqual(changed("one", "b one"), ["f1"]);
    assert.equal(changed("one", "one one"), undefined);
    assert.equal(changed("one"), undefined);
  });
});

describe("undoing a change to a list", () => {
  const [before, edits] = ["aa\nbb\ncc\ndd\nee\n", [{ start: 6, end: 9, text: "" }]];
  const undone = (current: string) => {
    const undoing = undoEdits(before, edits, current);
    return undoing && applyEdits(current, undoing);
  };

  it("keeps later changes elsewhere, and refuses one at the same place", () => {
    assert.equal(undone("aa\nbb\ndd\nee\n"), before);
    assert.equal(undone("x\naa\nbb\ndd\nee\n"), `x\n${before}`);
    assert.equal(undone("aa\nbb\ndd\nee\nx\n"), `${before}x\n`);
    assert.equal(undone("aa\nee\n"), undefined);
  });
});
