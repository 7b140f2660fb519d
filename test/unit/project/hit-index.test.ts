import assert from "node:assert/strict";
import fc from "fast-check";
import { dictionaryOf, folderWith } from "./folder";

const manyFiles = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`d${n % 5}/${n}.md`, "bad"]));

/** Holds back the answer to the next read, after it has taken the file's content. */
function holdNextRead(fileSystem) {
  const readFile = fileSystem.readFile;
  return new Promise<() => void>((held) => {
    fileSystem.readFile = async (path) => {
      fileSystem.readFile = readFile;
      const bytes = await fileSystem.readFile(path);
      await new Promise<void>(held);
      return bytes;
    };
  });
}

describe("hit index", () => {
  it("holds the hits in names, a folder's once, until the name is gone", async () => {
    const { fileSystem, scan, index } = folderWith({
      "bad/a.md": "",
      "bad/so_bad.png": "\0",
      "fine.md": "bad",
    });
    const names = () =>
      [...index.names].map(([path, { isFolder }]) => `${path} ${isFolder}`).sort();
    await scan({}, dictionaryOf({ words: { terms: ["bad"], fileNames: true } }));
    assert.deepEqual(names(), ["/w/bad true", "/w/bad/so_bad.png false"]);
    fileSystem.delete("/w/bad");
    index.applyChanges([{ path: "/w/bad", kind: "deleted" }]);
    await index.whenIdle();
    assert.deepEqual(names(), []);
  });

  it("decodes what it can and says why it skipped the rest", async () => {
    const files = {
      "wide.txt": Buffer.from("\uFEFFbad", "utf16le"),
      "logo.png": Buffer.from("\x89PNG\0\0\0 bad", "latin1"),
      "big.txt": "bad ".repeat(1000),
      "secret.txt": "bad",
      "closed/a.txt": "bad",
    };
    const { fileSystem, scan, counts, skips, index } = folderWith(files, {
      "termlight.maxFileSize": 0.001,
    });
    fileSystem.deny("/w/secret.txt");
    fileSystem.deny("/w/closed");
    fileSystem.link("/w/loop", "/w");
    fileSystem.link("/w/self", "/w/self");
    await scan();
    assert.deepEqual(counts(), { "wide.txt": 1 });
    assert.deepEqual(skips(), {
      "logo.png": "binary",
      "big.txt": "too-large",
      "secret.txt": "unreadable",
      closed: "unreadable",
      loop: "symbolic-link",
      self: "symbolic-link",
    });
    assert.equal(index.skipOf("/w/closed/a.txt")?.reason, "unreadable");
    assert.ok(!fileSystem.reads.includes("/w/big.txt"));
  });

  it("keeps a link to a file current, and does not follow it in Restricted Mode", async () => {
    const open = folderWith({ "a.md": "bad" });
    const restricted = folderWith({ "a.md": "bad" }, {}, { restricted: true });
    for (const { fileSystem, scan, report } of [open, restricted]) {
      fileSystem.link("/w/b.md", "a.md");
      await scan();
      fileSystem.write("/w/a.md", "bad bad");
      await report({ "a.md": "changed" });
    }
    assert.deepEqual(open.counts(), { "a.md": 2, "b.md": 2 });
    assert.deepEqual(restricted.counts(), { "a.md": 2 });
  });

  it("reads only what changed", async () => {
    const { fileSystem, scan, report, counts, events } = folderWith({
      "a.md": "bad",
      "d/b.md": "bad",
      "d/e/c.md": "bad",
    });
    await scan();
    events.length = 0;
    fileSystem.write("/w/d/b.md", "fine");
    assert.deepEqual(await report({ "d/b.md": "changed", d: "changed", ".git/HEAD": "changed" }), [
      "d/b.md",
    ]);
    assert.deepEqual(events, ["/w/d/b.md"]);
    fileSystem.rename("/w/d/e", "/w/f");
    assert.deepEqual(await report({ "d/e": "deleted", f: "created" }), ["f/c.md"]);
    assert.deepEqual(counts(), { "a.md": 1, "f/c.md": 1 });
  });

  it("reads only the files that an edited ignore file lets in", async () => {
    const { fileSystem, scan, report, counts } = folderWith({
      ".gitignore": "x",
      "d/x/a.md": "bad",
      "d/y/a.md": "bad",
      "d/z.md": "bad",
    });
    await scan();
    fileSystem.write("/w/.gitignore", "y");
    const read = await report({ ".gitignore": "changed" });
    assert.deepEqual(
      read.filter((name) => name !== ".gitignore"),
      ["d/x/a.md"],
    );
    assert.deepEqual(counts(), { "d/x/a.md": 1, "d/z.md": 1 });
  });

  it("shows results and progress as it goes", async () => {
    const { scan, index } = folderWith(manyFiles(50));
    const steps: number[][] = [];
    await scan({
      onProgress: ({ checked, total }) => steps.push([checked, total, index.files.size]),
    });
    assert.deepEqual(
      [steps[0], steps.at(-1)],
      [
        [1, 50, 1],
        [50, 50, 50],
      ],
    );
    assert.equal(index.isComplete, true);
  });

  it("keeps nothing stale after a cancelled scan, and does not resume it", async () => {
    const { scan, index, report, fileSystem } = folderWith(manyFiles(200));
    await scan();
    const controller = new AbortController();
    const onProgress = ({ checked }) => checked === 10 && controller.abort();
    await scan(
      { signal: controller.signal, onProgress },
      dictionaryOf({ next: { terms: ["bad"] } }),
    );
    assert.deepEqual(
      [...index.files.values()].map(([hit]) => hit.list.name),
      Array(10).fill("next"),
    );
    assert.equal(index.isComplete, false);
    fileSystem.write("/w/d1/new.md", "bad");
    assert.deepEqual(await report({ "d1/new.md": "created" }), ["d1/new.md"]);
  });

  it("does not let a slow read overwrite a deletion", async () => {
    const { scan, index, fileSystem, counts } = folderWith({ "a.md": "bad" });
    const held = holdNextRead(fileSystem);
    void scan();
    const release = await held;
    fileSystem.delete("/w/a.md");
    index.applyChanges([{ path: "/w/a.md", kind: "deleted" }]);
    release();
    await index.whenIdle();
    assert.deepEqual(counts(), {});
  });

  it("drops a scan that new lists or a clear replaced, without waiting for it", async () => {
    for (const replace of ["scan", "clear"]) {
      const { scan, index, fileSystem, counts } = folderWith({ "a.md": "bad other other" });
      const held = holdNextRead(fileSystem);
      const first = scan();
      const release = await held;
      if (replace === "scan") await scan({}, dictionaryOf({ next: { terms: ["other"] } }));
      else index.clear();
      release();
      await first;
      assert.deepEqual(counts(), replace === "scan" ? { "a.md": 2 } : {});
    }
  });

  it("equals a fresh scan after random changes, reported while it works", async () => {
    const name = fc.constantFrom("a", "b", "a.js", "a.ts", ".gitignore");
    const path = fc
      .tuple(fc.array(fc.constantFrom("a", "b"), { maxLength: 2 }), name)
      .map(([folders, last]) => `/w/${[...folders, last].join("/")}`);
    const step = fc.record({
      action: fc.constantFrom("write", "write", "write", "delete", "rename"),
      path,
      other: path,
      content: fc.constantFrom("bad", "bad bad", "fine", "a\nbad", "*.js\n!a", "b/", "\0\0\0"),
      ticks: fc.nat(60),
    });
    let overlaps = 0;
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 30, size: "max" }),
      async (steps) => {
        const values = { "files.exclude": { "**/*.js": { when: "$(basename).ts" } } };
        const live = folderWith({}, values);
        const { fileSystem, index } = live;
        void live.scan();
        let watched = { isBusy: false };
        for (const { action, path, other, content, ticks } of steps) {
          const before = await fileSystem.stat(path);
          if (watched.isBusy) overlaps++;
          try {
            if (action === "write" && before?.kind !== "directory") {
              fileSystem.write(path, content);
              index.applyChanges([{ path, kind: before ? "changed" : "created" }]);
            } else if (before) {
              index.applyChanges([
                { path, kind: "deleted" },
                { path: other, kind: "created" },
              ]);
              if (action === "rename" && !path.startsWith(`${other}/`) && path !== other) {
                fileSystem.delete(other);
                fileSystem.rename(path, other);
              } else fileSystem.delete(path);
            }
          } catch (error) {
            assert.equal(error.code, "ENOTDIR");
          }
          const current = (watched = { isBusy: true });
          void index.whenIdle().then(() => (current.isBusy = false));
          if (ticks > 50) await index.whenIdle();
          for (let tick = 0; tick < ticks; tick++) await null;
        }
        await index.whenIdle();
        const fresh = folderWith({}, values, { fileSystem });
        await fresh.scan();
        assert.deepEqual([live.counts(), live.skips()], [fresh.counts(), fresh.skips()]);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 300 });
    assert.ok(overlaps > 300, `only ${overlaps} changes came while the index worked`);
  });
});
