import assert from "node:assert/strict";
import fc from "fast-check";
import type { FileSystem } from "../../../src/base/file-system";
import { ListLoader } from "../../../src/lists/loading/loader";
import type { LoadedLists } from "../../../src/lists/model";
import { assertProblems, cleanTerms, loadFile, loadList, SEED, terms, workspace } from "./support";

describe("finding list files", () => {
  const files = {
    "t/a.txt": "a",
    "t/b.csv": "b",
    "t/~$b.csv": "lock",
    "t/LICENSE": "no",
    "t/d/c.txt": "c",
    "t/node_modules/n.txt": "n",
    "[id].txt": "id",
    "/home/h.txt": "h",
  };

  for (const [path, expected] of [
    ["t/a.txt", ["a"]],
    [".\\t\\a.txt", ["a"]],
    ["${workspaceFolder}/t/*.csv", ["b"]],
    ["t/**/*.txt", ["a", "c"]],
    ["t/{a.txt,d/c.txt}", ["a", "c"]],
    ["t", ["a", "b"]],
    ["t/*", ["a", "b"]],
    ["[id].txt", ["id"]],
    ["~/h.txt", ["h"]],
    ["/home/*.txt", ["h"]],
    ["../home/h.txt", ["h"]],
  ] as const) {
    it(`reads ${path}`, async () => {
      assert.deepEqual(cleanTerms(await loadList(files, { files: [path] })), expected);
    });
  }

  it("reports each path that gives nothing, and loads the rest", async () => {
    const loaded = await loadList(files, {
      files: ["no/x.txt", "t/*.tbx", "https://example.com/a.txt", "${env:X}/a", "t/a.txt", "t/a.*"],
    });
    assertProblems(
      loaded,
      /^error .*"files\[0\]".*"no\/x.txt".*does not exist/,
      /No list file matches/,
      /not URLs/,
      /Only ~/,
    );
    assert.deepEqual(terms(loaded), ["a"]);
    assert.deepEqual(loaded.watch.slice(0, 2), [
      { base: "/w", glob: "no/x.txt" },
      { base: "/w/t", glob: "*.tbx" },
    ]);
  });

  it("says when there is no folder to start from", async () => {
    const loader = new ListLoader({ fileSystem: workspace(files).disk });
    assertProblems(
      await loader.load({ l: { files: ["a.txt", "~/h.txt"] } }),
      /needs an open folder/,
      /no home folder/,
    );
  });

  it("survives a link loop and an unreadable file", async () => {
    const { disk, loader } = workspace(files);
    disk.link("/w/t/d/loop", "/w/t");
    disk.deny("/w/t/a.txt");
    const loaded = await loader.load({ l: { files: ["t/**/*.txt"] } });
    assertProblems(loaded, /^error 1 .*EACCES/);
    assert.deepEqual(terms(loaded), ["c"]);
  });

  it("summarises every list, and knows the files of one that is off", async () => {
    const { disk, loader } = workspace(files);
    const loaded = await loader.load({
      on: { terms: ["x"], files: ["t/b.csv"] },
      off: { enabled: false, files: ["t/a.txt", "none"] },
    });
    assert.deepEqual(cleanTerms(loaded), ["x", "b"]);
    assert.deepEqual(loaded.summaries, [
      {
        name: "on",
        enabled: true,
        termCount: 2,
        sources: [
          { format: "settings", termCount: 1 },
          { file: "/w/t/b.csv", format: "csv", termCount: 1 },
        ],
      },
      { name: "off", enabled: false, termCount: 0, sources: [] },
    ]);
    assert.ok(loaded.files.has("/w/t/a.txt"));
    assert.deepEqual(disk.reads, ["/w/t/b.csv"]);
  });
});

describe("Restricted Mode", () => {
  function linked() {
    const { disk, loader } = workspace({
      "in.txt": "in",
      "prh.yml": "version: 1\nimports: [../home/out.yml]",
      "cspell.json":
        '{ "dictionaries": ["d"], "dictionaryDefinitions": [{ "name": "d", "path": "~/out.txt" }] }',
      "/home/out.txt": "out",
      "/home/out.yml": "rules: [Out]",
      "/w2/out.txt": "out",
    });
    disk.link("/w/file.txt", "/home/out.txt");
    disk.link("/w/folder", "/home");
    disk.link("/w/inner.txt", "in.txt");
    return { disk, loader };
  }
  const confineTo = ["/w"];

  for (const path of [
    "~/out.txt",
    "/home/out.txt",
    "../w2/out.txt",
    "/home/*.txt",
    "file.txt",
    "fil*.txt",
    "folder/out.txt",
    "folder/*.txt",
    "folder",
    "prh.yml",
    "cspell.json",
  ]) {
    it(`does not read outside through ${path}, also after a trusted load`, async () => {
      const { disk, loader } = linked();
      assert.ok(
        (await loader.load({ l: { files: [path] } })).problems.every(
          ({ severity }) => severity !== "error",
        ),
      );
      disk.reads.length = 0;
      const loaded = await loader.load({ l: { files: [path] } }, { confineTo });
      assertProblems(loaded, /^error .*Restricted Mode/);
      assert.deepEqual(terms(loaded), []);
      assert.deepEqual(
        disk.reads.filter((read) => read !== "/w/prh.yml" && read !== "/w/cspell.json"),
        [],
      );
      assert.deepEqual(
        loaded.watch.filter(({ base }) => base !== "/w"),
        [],
      );
    });
  }

  it("follows a link that stays inside only where the host can resolve it", async () => {
    const { disk, loader } = linked();
    const setting = { l: { files: ["inner.txt"] } };
    assert.deepEqual(cleanTerms(await loader.load(setting, { confineTo })), ["in"]);
    const fileSystem: FileSystem = {
      readFile: (path) => disk.readFile(path),
      readDirectory: (path) => disk.readDirectory(path),
      stat: (path) => disk.stat(path),
    };
    assertProblems(
      await new ListLoader({ fileSystem, folder: "/w" }).load(setting, { confineTo }),
      /Restricted Mode/,
    );
  });
});

describe("reloading", () => {
  it("keeps the last good version while a file does not parse, but not once it is gone", async () => {
    const { disk, loader } = workspace({ "a.json": '["a"]' });
    const load = () => loader.load({ l: { files: ["a.json"] } });
    await load();
    disk.write("/w/a.json", '["a",\n"b');
    for (const loaded of [await load(), await load()]) {
      assertProblems(loaded, /^error 2 .*last good version/);
      assert.deepEqual(terms(loaded), ["a"]);
    }
    disk.write("/w/a.json", '["b"]');
    assert.deepEqual(cleanTerms(await load()), ["b"]);
    disk.delete("/w/a.json");
    assert.deepEqual(terms(await load()), []);
  });

  it("prefers an open editor's text, unless the editor misread the bytes", async () => {
    const load = (text: string) =>
      loadList({ "a.txt": "café" }, { files: ["a.txt"] }, { openText: () => text });
    assert.deepEqual(terms(await load("typed\r\n")), ["typed"]);
    assert.deepEqual(terms(await load("caf\uFFFD")), ["café"]);
  });

  it("gives the same list while nothing changes, and the same entries when an option does", async () => {
    const { loader } = workspace({ "a.csv": "a,b" });
    const load = async (more = {}) =>
      (await loader.load({ l: { terms: ["x", { pattern: "y(?!z)" }], files: ["a.csv"], ...more } }))
        .lists[0];
    const first = await load();
    assert.equal(await load(), first);
    const changed = await load({ severity: "error" });
    assert.equal(changed.severity, "error");
    assert.equal(changed.entries, first.entries);
  });

  for (const [name, write] of Object.entries({
    "a.txt": (words: string[]) => words.join("\n"),
    "a.csv": (words: string[]) => words.join("\n"),
    "a.json": (words: string[]) => JSON.stringify(words, null, 1),
  })) {
    it(`keeps the other entries of ${name} when a line is added`, async () => {
      const { disk, loader } = workspace({ [name]: write(["p", "q", "r"]) });
      const load = async () => (await loader.load({ l: { files: [name] } })).lists[0].entries;
      const [p, , r] = await load();
      const line = r.position!;
      disk.write(`/w/${name}`, write(["p", "x", "q", "r"]));
      const after = await load();
      assert.ok(after[0] === p && after[3] === r);
      assert.equal(r.position, line + 1);
    });
  }

  it("equals a fresh load after any edits to a text list", async () => {
    const piece = fc.constantFrom(
      "a",
      "b",
      "A",
      "\n",
      "\n",
      "\r\n",
      " -> x",
      " -> y",
      "# ",
      " ",
      "\u200b\n",
      "a -> z\n",
    );
    const edit = fc.tuple(fc.nat(), fc.nat(6), fc.array(piece, { maxLength: 6 }));
    const view = ({ lists, problems }: LoadedLists) => ({ entries: lists[0].entries, problems });
    const property = fc.asyncProperty(
      fc.array(edit, { minLength: 4, maxLength: 20 }),
      async (edits) => {
        const { disk, loader } = workspace();
        let text = "";
        for (const [at, removed, pieces] of edits) {
          const start = at % (text.length + 1);
          text = text.slice(0, start) + pieces.join("") + text.slice(start + removed);
          disk.write("/w/a.txt", text);
          assert.deepEqual(
            view(await loader.load({ l: { files: ["a.txt"] } })),
            view(await loadFile("a.txt", text)),
          );
        }
      },
    );
    await fc.assert(property, { ...SEED, numRuns: 300 });
  });

  it("equals a fresh load after any edits to the terms in the settings", async () => {
    const item = fc.constantFrom<unknown>(
      "a -> x",
      "a -> y",
      "b",
      7,
      { term: "b" },
      { pattern: "[cC]d?" },
    );
    const edit = fc.tuple(fc.nat(8), fc.nat(2), fc.array(item, { maxLength: 3 }), fc.nat(5));
    const property = fc.asyncProperty(fc.array(edit, { minLength: 4 }), async (edits) => {
      const { loader } = workspace();
      let items: unknown[] = [];
      for (const [at, removed, added, mode] of edits) {
        items = structuredClone(items.toSpliced(at, removed, ...added));
        const list = { terms: items, caseSensitive: mode === 0 };
        assert.deepEqual(await loader.load({ l: list }), await loadList({}, list));
      }
    });
    await fc.assert(property, { ...SEED, numRuns: 200 });
  });

  it("rejects on abort, and is right afterwards", async () => {
    const text = Array.from({ length: 100_000 }, (_, index) => `w${index} -> x`).join("\n");
    const { loader } = workspace({ "a.txt": `${text}\nw0 -> y` });
    const setting = { l: { files: ["a.txt"] } };
    for (let round = 0; round < 3; round++) {
      const controller = new AbortController();
      setImmediate(() => controller.abort());
      await assert.rejects(loader.load(setting, { signal: controller.signal }), {
        name: "AbortError",
      });
    }
    const [one, two] = await Promise.all([loader.load(setting), loader.load(setting)]);
    assert.equal(one.lists[0], two.lists[0]);
    assertProblems(two, /^warning 100001 "w0" has conflicting/);
  });
});

describe("conflicting replacements", () => {
  it("warns at the later entry and names the earlier", async () => {
    const files = {
      "a.txt": "teh -> the\nx -> p, q\nX -> q, P\nx\nfoo -> c",
      "b.txt": "\nTEH -> tea",
    };
    assertProblems(
      await loadList(files, { terms: ["foo -> b"], files: ["a.txt", "b.txt"] }),
      /^warning 5 "foo" .*"c" here, but "b" in terms\[0\]/,
      /^warning 2 "TEH" .* on line 1 of a.txt/,
    );
  });

  it("keeps apart what a case-sensitive list keeps apart", async () => {
    assertProblems(await loadList({}, { terms: ["us -> we", "US -> USA"], caseSensitive: true }));
  });
});
