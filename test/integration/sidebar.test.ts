import assert from "node:assert/strict";
import * as vscode from "vscode";
import { cursor, eventually, idle, run } from "./support/extension";
import { exported, sidebarHits } from "./support/reports";
import {
  cleanUp,
  closeAll,
  open,
  replaceText,
  uriOf,
  useLists,
  useTerms,
  write,
} from "./support/workspace";

async function walk(command: string, steps: number) {
  const stops = [];
  while (stops.length < steps) {
    await run(command);
    stops.push(cursor());
  }
  return stops;
}

async function copied() {
  await run("termlight.copy");
  return vscode.env.clipboard.readText();
}

describe("the sidebar", () => {
  beforeEach(async () => {
    await write("walk/f10.txt", "two one");
    await write("walk/f9.txt", "one\nthree");
    await write("walk/sub/z.txt", "two");
    await useLists({ odd: { terms: ["one", "three"] }, even: { terms: ["two"] } });
    await run("termlight.hits.focus");
  });

  afterEach(async () => {
    await run("termlight.groupBy", "file");
    await run("termlight.clearFilter");
    await run("termlight.showWorkspace");
    await run("workbench.view.explorer");
    await cleanUp();
  });

  const byPlace = [
    "z.txt:1:1 two",
    "f9.txt:1:1 one",
    "f9.txt:2:1 three",
    "f10.txt:1:1 two",
    "f10.txt:1:5 one",
  ];
  const orders = {
    file: [0, 1, 2, 3, 4],
    folder: [0, 1, 2, 3, 4],
    list: [0, 3, 1, 2, 4],
    term: [1, 4, 2, 0, 3],
  };
  for (const [grouping, order] of Object.entries(orders)) {
    it(`walks across files in the order of the grouping by ${grouping}, and wraps`, async () => {
      await run("termlight.groupBy", grouping);
      const stops = order.map((index) => byPlace[index]);
      assert.deepEqual(await walk("termlight.nextHit", 6), [...stops, stops[0]]);
      assert.deepEqual(await walk("termlight.previousHit", 5), stops.toReversed());
    });
  }

  it("walks on from the cursor, also while it is hidden and when keys are held", async () => {
    await run("workbench.view.explorer");
    await vscode.window.showTextDocument(uriOf("walk/f9.txt"), {
      selection: new vscode.Range(0, 3, 0, 3),
    });
    await Promise.all([run("termlight.nextHit"), run("termlight.nextHit")]);
    assert.equal(cursor(), "f10.txt:1:1 two");
  });

  it("stays with a term after its hit is fixed", async () => {
    await run("termlight.groupBy", "term");
    await run("termlight.nextHit");
    await replaceText(vscode.window.activeTextEditor!, 0, 3, "1");
    assert.deepEqual(await walk("termlight.nextHit", 1), ["f10.txt:1:5 one"]);
  });

  it("filters by term, list, path and line", async () => {
    const expected = { THREE: 1, even: 2, "sub/": 1, "two one": 2, absent: 0 };
    for (const [filter, count] of Object.entries(expected)) {
      await run("termlight.filter", filter);
      assert.equal((await sidebarHits()).length, count, filter);
    }
  });

  it("filters by severity and list, and walks groups that are sorted by count", async () => {
    await useLists({
      odd: { terms: ["one", "three"] },
      even: { terms: ["two"], severity: "error" },
    });
    await run("termlight.filterBy", { severities: ["error"] });
    assert.deepEqual(await sidebarHits(), ["walk/sub/z.txt:1 two", "walk/f10.txt:1 two"]);
    await run("termlight.filterBy", { lists: ["odd"] });
    assert.equal((await sidebarHits()).length, 3);
    await run("termlight.clearFilter");
    await run("termlight.sortByCount");
    const stops = await walk("termlight.nextHit", 5);
    await run("termlight.sortByName");
    assert.deepEqual(stops, [...byPlace.slice(1), byPlace[0]]);
  });

  it("keeps a dismissed hit out through edits, until undo or a rescan", async () => {
    await run("termlight.filter", "f9");
    await run("termlight.nextHit");
    await run("termlight.dismiss");
    assert.equal(cursor(), "f9.txt:2:1 three");
    await replaceText(vscode.window.activeTextEditor!, 0, 0, "a one more\n");
    assert.deepEqual(await sidebarHits(), ["walk/f9.txt:1 one", "walk/f9.txt:3 three"]);
    await run("termlight.undoDismiss");
    assert.equal(cursor(), "f9.txt:2:1 one");
    await run("termlight.dismiss");
    assert.equal((await sidebarHits()).length, 2);
    await run("termlight.rescan");
    assert.equal((await sidebarHits()).length, 3);
  });

  it("narrows to the current file", async () => {
    await run("termlight.showCurrentFile");
    await vscode.window.showTextDocument(uriOf("walk/sub/z.txt"));
    assert.deepEqual(await sidebarHits(), ["walk/sub/z.txt:1 two"]);
    await vscode.window.showTextDocument(uriOf("walk/f9.txt"), {
      selection: new vscode.Range(0, 0, 0, 0),
    });
    assert.deepEqual(await walk("termlight.nextHit", 3), [byPlace[1], byPlace[2], byPlace[1]]);
    await closeAll();
    assert.deepEqual(await sidebarHits(), []);
  });

  it("follows the cursor onto any page, and keeps the selection through an update", async () => {
    const editor = await open("pages.txt", "one\n".repeat(70_000));
    const path = vscode.workspace.asRelativePath(editor.document.uri);
    editor.selection = new vscode.Selection(69_000, 1, 69_000, 1);
    await eventually(copied, `${path}:69001:1: one`);
    editor.selection = new vscode.Selection(3, 1, 3, 1);
    await eventually(copied, `${path}:4:1: one`);
    await run("termlight.stopFollowingCursor");
    await replaceText(editor, 0, 0, "two\n");
    await eventually(copied, `${path}:5:1: one`);
    await run("termlight.followCursor");
  });

  it("exports Markdown, CSV and JSON, and keeps formulas text", async () => {
    await write("sum.txt", "=SUM |x|");
    await useTerms("=SUM", "|x|");
    await idle();
    assert.match(await exported("csv"), /^\uFEFFfile,line.*\r\nsum.txt,1,1,1,5,'=SUM,words,'=SUM,/);
    assert.match(await exported("md"), /## sum.txt[^]*\| 1 \| 6 \| \\\|x\\\| \|/);
    assert.deepEqual(await sidebarHits(), ["sum.txt:1 =SUM", "sum.txt:1 |x|"]);
  });
});
