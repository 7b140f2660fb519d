import assert from "node:assert/strict";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CacheFolder, cacheLocation } from "../../../src/cli/cache/cache-folder";
import { DiskProject } from "../../../src/disk/disk-project";
import { resolveNativePath } from "../../../src/disk/node-file-system";
import { outlineOf } from "../../../src/matching/compile/stored-entries";
import { seeded } from "../support/seeded";
import { caseTree, madeUpWords } from "./case-tree";
import { sandbox } from "./sandbox";

const WORDS = madeUpWords(1_200);
const LONG_LIST = `${WORDS.map((word) => `${word} -> ${word}x`).join("\n")}\nbad -> good\n`;
const SETTINGS = { "termlight.lists": { long: { files: ["lists/*.txt"] } } };
const isPosix = process.platform !== "win32";

function project(files: Record<string, unknown> = {}, settings: unknown = SETTINGS) {
  const box = sandbox(
    { "lists/a.txt": LONG_LIST, "a.md": "bad, sad, Zobut\n", ...files },
    settings,
  );
  const folder = box.path("cache");
  const run = (args = "", cache = folder) => {
    const env = { TERMLIGHT_CACHE_DIR: cache, TERMLIGHT_THREADS: "1" };
    const { status, stdout, stderr } = box.run(`check --verbose ${args}`, { env });
    return { status, stdout, stderr: stderr.replace(/^Checked \d+% .*\n/gm, "") };
  };
  const stored = () => fs.readdirSync(folder).map((name) => join(folder, name));
  return { ...box, folder, run, stored };
}

describe("the cache of the command line", () => {
  it("gives the same report off, cold and warm for every case, from inside the project", () => {
    const settings = { "termlight.lists": { long: { files: ["lists/a.txt"] } } };
    const { run, folder, stored } = project(caseTree(), settings);
    const expected = run("--format sarif --no-cache");
    assert.ok(JSON.parse(expected.stdout).runs[0].results.length > 300);
    assert.equal(fs.existsSync(folder), false);
    assert.deepEqual(run("--format sarif"), expected);
    const files = stored().map((path) => fs.statSync(path));
    assert.deepEqual(run("--format sarif"), expected);
    assert.deepEqual(
      stored().map((path) => fs.statSync(path).mtimeMs),
      files.map(({ mtimeMs }) => mtimeMs),
    );
    if (!isPosix) return;
    assert.equal(fs.statSync(folder).mode & 0o777, 0o700);
    assert.deepEqual([...new Set(files.map(({ mode }) => mode & 0o777))], [0o600]);
  });

  it("sees an edit that keeps the size and the time, a new file and a changed option", () => {
    const { run, path, write } = project();
    const list = path("lists/a.txt");
    fs.utimesSync(list, 1e9, 1e9);
    assert.match(run().stdout, /a\.md:1:1:/);
    write("lists/a.txt", LONG_LIST.replace("\nbad ->", "\nsad ->"));
    fs.utimesSync(list, 1e9, 1e9);
    assert.deepEqual(run().stdout.match(/^a\.md:\d+:\d+/gm), ["a.md:1:6", "a.md:1:11"]);
    write("lists/b.txt", "bad\n");
    assert.match(run().stdout, /3 hits/);
    const long = { files: ["lists/*.txt"], caseSensitive: true };
    write(".vscode/settings.json", JSON.stringify({ "termlight.lists": { long } }));
    assert.match(run().stdout, /2 hits/);
  });

  it("does without files that are damaged, and without a folder that it cannot make", () => {
    const { run, stored, path } = project();
    const expected = run();
    assert.equal(stored().length, 4);
    const flipped = (bytes: Buffer) => bytes.map((byte, at) => (at % 97 === 96 ? ~byte : byte));
    for (const damage of [flipped, (bytes: Buffer) => bytes.subarray(0, bytes.length - 1)]) {
      for (const file of stored()) fs.writeFileSync(file, damage(fs.readFileSync(file)));
      assert.deepEqual(run(), expected);
    }
    fs.rmSync(path("cache"), { recursive: true });
    assert.deepEqual(run("", path("a.md/cache")), expected);
  });

  it("finds the same entries, problems and hits in random long lists", async () => {
    const { below, pick, text } = seeded(19);
    const pieces = ["ab", "Ab", "é", "e\u0301", "ß", "ss", " ", "-", "_", "box", "я", "😀", "\\n"];
    const maybe = (values: unknown[]) => pick([undefined, ...values]);
    for (let round = 0; round < 6; round++) {
      const term = () => text(pieces, 1 + below(4)).trim() || "ab";
      const terms = [...WORDS, ...Array.from({ length: 60 }, term)];
      const rows = terms.map((one) => [one, pick(["", "fine"]), pick(["", "", "Why"])].join(","));
      const options = () => ({
        match: maybe(["identifier", "substring"]),
        caseSensitive: maybe([true]),
        ignoreAccents: maybe([true]),
        inflect: maybe([true]),
        exclude: maybe([["b.md"]]),
      });
      const lists = {
        first: { terms: [term(), { pattern: "\\w+ssя" }], ...options() },
        long: { files: ["long.csv", "more.json"], ...options() },
      };
      const box = sandbox(
        {
          "long.csv": `term,replacement,note\n${rows.join("\n")}`,
          "more.json": { flagWords: ["boxab->crate"] },
        },
        { "termlight.lists": lists },
      );
      const sample = `${text([...pieces, " ", " "], 600)} ${pick(WORDS)} boxab`;
      const load = async (store?: CacheFolder) => {
        const workingDirectory = resolveNativePath(box.path("."));
        const opened = await DiskProject.open({ workingDirectory, store });
        const { dictionary, lists: loaded } = await opened.checkerIn(workingDirectory);
        const hits = ["a.md", "b.md"].map((path) => dictionary.scan(sample, { path }));
        assert.ok(hits[0].length > 0);
        assert.equal(Boolean(outlineOf(loaded.lists[1].entries)), Boolean(store));
        const entries = loaded.lists[1].entries.map((entry) => ({ ...entry }));
        const { problems, summaries, watch } = loaded;
        const all = [hits, entries, problems, summaries, watch, [...loaded.files]];
        return JSON.parse(JSON.stringify(all));
      };
      const expected = await load();
      const store = new CacheFolder(box.path("cache"), "build");
      assert.deepEqual(await load(store), expected);
      store.write = () => assert.fail("A warm load writes nothing.");
      assert.deepEqual(await load(store), expected);
    }
  });
});

describe("CacheFolder", () => {
  let path: string;
  beforeEach(() => (path = fs.mkdtempSync(join(tmpdir(), "termlight-folder-"))));
  afterEach(() => fs.rmSync(path, { recursive: true }));
  const stored = { value: "value", blocks: [Buffer.alloc(1_000, 7)] };

  it("gives nothing to another build", () => {
    new CacheFolder(path, "one").write("key", stored);
    assert.deepEqual(new CacheFolder(path, "one").read("key"), stored);
    assert.equal(new CacheFolder(path, "two").read("key"), undefined);
  });

  it("drops the oldest of its own files to stay within its size", () => {
    fs.writeFileSync(join(path, "notes.txt"), "x".repeat(9_000));
    const cache = new CacheFolder(path, "", 3_500);
    for (const key of "abcde") {
      const before = fs.readdirSync(path);
      cache.write(key, stored);
      const added = fs.readdirSync(path).find((name) => !before.includes(name))!;
      fs.utimesSync(join(path, added), key.charCodeAt(0), key.charCodeAt(0));
    }
    assert.deepEqual(
      [..."abcde"].filter((key) => cache.read(key)),
      ["c", "d", "e"],
    );
    assert.ok(fs.existsSync(join(path, "notes.txt")));
  });

  it("neither reads nor writes a folder that others can enter", function () {
    if (!isPosix) this.skip();
    new CacheFolder(path, "").write("old", stored);
    fs.chmodSync(path, 0o777);
    const cache = new CacheFolder(path, "");
    cache.write("new", stored);
    assert.deepEqual([cache.read("old"), fs.readdirSync(path).length], [undefined, 1]);
  });

  it("lies where the system keeps caches", () => {
    const other = join(path, "other");
    assert.equal(cacheLocation({ HOME: path }, "linux"), join(path, ".cache/termlight"));
    assert.equal(cacheLocation({ HOME: path }, "darwin"), join(path, "Library/Caches/termlight"));
    assert.equal(cacheLocation({ LOCALAPPDATA: path }, "win32"), join(path, "termlight"));
    assert.equal(cacheLocation({ XDG_CACHE_HOME: other }, "linux"), join(other, "termlight"));
    assert.equal(cacheLocation({ HOME: path, TERMLIGHT_CACHE_DIR: other }), other);
    assert.equal(cacheLocation({ HOME: other, XDG_CACHE_HOME: "relative" }, "linux"), undefined);
  });
});
