// A folder in memory lets a test hold one read, so that the second event is sure to fall inside
// the first.
import assert from "node:assert/strict";
import * as vscode from "vscode";
import { diagnosticsOf, eventually, idle, run, termlight, termsIn } from "../support/extension";
import { MemoryProvider } from "../support/memory-provider";
import { sidebarHits } from "../support/reports";
import {
  cleanUp,
  closeAll,
  configure,
  replaceText,
  uriOf,
  useTerms,
  write,
} from "../support/workspace";
import { withFolder } from "./support";

const setList = (words: object) => configure({ "termlight.lists": { words } });

async function termCounts() {
  const counts: Record<string, number> = {};
  for (const hit of await sidebarHits()) {
    const term = hit.split(" ")[1];
    counts[term] = (counts[term] ?? 0) + 1;
  }
  return counts;
}

describe("races", () => {
  let provider: MemoryProvider;
  let registration: vscode.Disposable;
  let folder: vscode.Uri;
  let folderCount = 0;

  async function writeTree(name: string) {
    for (let index = 0; index < 20; index++)
      await write(`${name}/${index % 4}/${index}.txt`, "one two", folder);
  }

  /** Runs `meanwhile` while the read of `path` that `start` leads to is waiting. */
  async function duringRead(path: string, start: () => unknown, meanwhile: () => unknown) {
    const { reached, release } = provider.holdRead(uriOf(path, folder));
    try {
      await Promise.all([reached, start()]);
      await meanwhile();
    } finally {
      release();
    }
  }

  beforeEach(async () => {
    provider = new MemoryProvider();
    registration = vscode.workspace.registerFileSystemProvider("memory", provider, {
      isCaseSensitive: true,
    });
    folder = vscode.Uri.parse(`memory://host/race${++folderCount}`);
    await run("termlight.hits.focus");
  });

  afterEach(async () => {
    registration.dispose();
    await run("workbench.view.explorer");
    await cleanUp();
  });

  it("ends with the last settings when they change during scans", async () => {
    await writeTree("tree");
    await configure({ "termlight.problems": "workspace" });
    await withFolder(folder, async () => {
      await duringRead(
        "tree/0/0.txt",
        () => setList({ terms: ["one"] }),
        async () => {
          for (const term of ["none", "one", "two"]) await setList({ terms: [term] });
        },
      );
      assert.deepEqual(await termCounts(), { two: 20 });
      const diagnostics = await diagnosticsOf(uriOf("tree/0/0.txt", folder));
      assert.deepEqual(
        diagnostics.map(({ range }) => range.start.character),
        [4],
      );
    });
  });

  it("forgets files that are closed or deleted during a scan", async () => {
    await writeTree("kept");
    await writeTree("deleted");
    const closed = await write("closed.txt", "", folder);
    await withFolder(folder, async () => {
      await replaceText(await vscode.window.showTextDocument(closed), 0, 0, "one ".repeat(50_000));
      await duringRead(
        "deleted/0/0.txt",
        () => setList({ terms: ["one"] }),
        async () => {
          await vscode.workspace.fs.delete(uriOf("deleted", folder), { recursive: true });
          await closeAll();
        },
      );
      await eventually(termCounts, { one: 20 });
      assert.deepEqual(await diagnosticsOf(closed), []);
    });
  });

  it("stops a scan that is under way, and starts it again", async () => {
    await writeTree("tree");
    await withFolder(folder, async () => {
      await duringRead(
        "tree/0/0.txt",
        () => setList({ terms: ["one"] }),
        () => run("termlight.stopScan"),
      );
      assert.ok((await sidebarHits()).length < 20);
      await run("termlight.rescan");
      assert.deepEqual(await termCounts(), { one: 20 });
    });
  });

  it("keeps the edits that are made while a list is read and compiled", async () => {
    const terms = Array.from({ length: 300_000 }, (_, index) => `w${index}x`);
    await write("many-terms.txt", terms.join("\n"), folder);
    const uri = await write("a.txt", "old", folder);
    await useTerms("old");
    await withFolder(folder, async () => {
      const editor = await vscode.window.showTextDocument(uri);
      const api = await termlight();
      const typed: string[] = [];
      const type = () => {
        typed.unshift(terms[typed.length * 997]);
        return replaceText(editor, 0, 0, `${typed[0]} `);
      };
      const isInForce = () => api.hits(uri).some(({ term }) => term !== "old");
      await duringRead("many-terms.txt", () => setList({ files: ["many-terms.txt"] }), type);
      await type();
      assert.ok(!isInForce(), "the compile ended before the edit");
      while (!isInForce() && typed.length < 20) await type();
      assert.deepEqual(await termsIn(uri), typed);
      assert.equal((await diagnosticsOf(uri)).length, typed.length);
    });
  });

  it("leaves problems only on the last tab when others are left before they load", async () => {
    const files = await Promise.all(
      [1, 2, 3, 4, 5].map((count) => write(`${count}.txt`, "one ".repeat(count), folder)),
    );
    await useTerms("one");
    await withFolder(folder, async () => {
      await idle();
      const show = (uri: vscode.Uri) => run("vscode.open", uri, { preview: true });
      let slow: Thenable<unknown> | undefined;
      await duringRead(
        "1.txt",
        () => void (slow = show(files[0])),
        () => Promise.all([...files.slice(1), ...files.slice(1)].map(show)),
      );
      await slow;
      await vscode.window.showTextDocument(files[2]);
      await run("workbench.action.closeOtherEditors");
      await idle();
      assert.deepEqual(
        files.map((uri) => vscode.languages.getDiagnostics(uri).length),
        [0, 0, 3, 0, 0],
      );
      assert.deepEqual(await termCounts(), { one: 15 });
    });
  });
});
