import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import fc from "fast-check";
import type { FileSystem } from "../../../src/base/file-system";
import { relativePath } from "../../../src/base/paths";
import { fromNativePath, nodeFileSystem } from "../../../src/disk/node-file-system";
import { readSettings } from "../../../src/project/config/settings";
import { FileSelection } from "../../../src/project/walk/file-selection";
import { listFolder } from "../../../src/project/walk/folder-listing";
import { rulesAbove, type IgnoreRules } from "../../../src/project/walk/ignore-rules";

const RUNS = Number(process.env.GIT_WALK_RUNS ?? 40);

describe("the walk, beside git", function () {
  this.timeout(RUNS * 1500);
  let root: string;
  let environment: Record<string, string | undefined>;
  let touched: string[];
  let details: string[];

  function reset() {
    if (root) fs.rmSync(root, { recursive: true, force: true });
    root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "termlight-git-")));
    environment = { PATH: process.env.PATH, HOME: join(root, "home"), GIT_CONFIG_NOSYSTEM: "1" };
    touched = [];
    details = [];
    write({ "home/.gitconfig": "[user]\nname = A\nemail = a@example.com\n" });
  }

  before(function () {
    if (spawnSync("git", ["--version"]).status !== 0) this.skip();
  });
  beforeEach(reset);
  after(() => root && fs.rmSync(root, { recursive: true, force: true }));

  function write(files: Record<string, string>) {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(dirname(join(root, name)), { recursive: true });
      fs.appendFileSync(join(root, name), text);
    }
  }

  const create = (...names: string[]) => write(Object.fromEntries(names.map((n) => [n, "x"])));

  function git(folder: string, ...args: string[]) {
    const cwd = join(root, folder);
    fs.mkdirSync(cwd, { recursive: true });
    const options = { cwd, env: environment, stdio: "pipe" } as const;
    return String(execFileSync("git", ["--literal-pathspecs", ...args], options));
  }

  function listed(folder: string) {
    return git(folder, "ls-files", "-coz", "--exclude-standard").split("\0").slice(0, -1).sort();
  }

  async function walked(workspace: string, { start = workspace, restricted = false } = {}) {
    const fileSystem: FileSystem = {
      ...nodeFileSystem,
      environment,
      stat: (path) => (touched.push(path), nodeFileSystem.stat(path)),
      readFile: (path) => (touched.push(path), nodeFileSystem.readFile(path)),
    };
    const [folder, first] = [workspace, start].map((name) => fromNativePath(join(root, name)));
    const { settings } = readSettings(() => undefined);
    const selection = new FileSelection({ fileSystem, folder, settings, restricted });
    const found: string[] = [];
    const walk = async (path: string, outer: IgnoreRules) => {
      const { entries, rules } = await listFolder(selection, path, outer);
      for (const entry of entries) {
        if (entry.skip) details.push(entry.skip.detail);
        else if (entry.isFolder) await walk(entry.path, rules);
        else found.push(relativePath(first, entry.path));
      }
    };
    await walk(first, await rulesAbove(selection.setup, first));
    return found.sort();
  }

  async function assertAgrees(folder: string, expected: string[]) {
    assert.deepEqual(listed(folder), expected);
    assert.deepEqual(await walked(folder), expected);
  }

  it("lists the same files in random trees under random rules", async () => {
    const FOLDERS = ["a", "b", "ab", "d.x", "ж"];
    const NAMES = ["c", "c.x", "ca.y", "E.X", "[c]", "#c", "!c", "c c", "-", "я", "c1", "cc.x"];
    const folder = fc.array(fc.constantFrom(...FOLDERS), { maxLength: 3 });
    const file = fc.tuple(folder, fc.constantFrom(...NAMES)).map((path) => path.flat().join("/"));
    const wild = String.raw`* * A AB C* *.X *.X ** ** *** ? ?? *.x *.? c* *c*x *a* [a-c] [!a]* [^c] [c-a] []c] [a-]
      [[:alpha:]][[:digit:]] [[:no:]] [c \[c] \#c \!c c\ \c e.x [\-] [я]? {a,b} . [a/]b`;
    const name = fc.constantFrom(...FOLDERS, ...FOLDERS, ...NAMES, ...wild.split(/\s+/));
    const line = fc
      .tuple(
        fc.constantFrom("", "", "", "!", "!", "/", "!/", "**/"),
        fc.oneof(
          name,
          fc.array(name, { minLength: 1, maxLength: 4 }).map((n) => n.join("/")),
        ),
        fc.constantFrom("", "", "", "", "/", "/", "  ", "\\ ", "\r", "/**"),
      )
      .map((parts) => parts.join(""));
    const rules = fc.array(line, { maxLength: 5 }).map((lines) => `${lines.join("\n")}\n`);
    const trees = fc.record({
      files: fc.uniqueArray(fc.tuple(file, fc.nat(4)), {
        minLength: 40,
        maxLength: 60,
        selector: ([path]) => path,
      }),
      ignoreFiles: fc.array(fc.tuple(folder, rules), { minLength: 1, maxLength: 6 }),
      excludes: fc.tuple(rules, rules),
      version: fc.constantFrom("2", "3", "4"),
      hash: fc.constantFrom("sha1", "sha256"),
      isSplit: fc.boolean(),
      ignoresCase: fc.boolean(),
    });
    const property = fc.asyncProperty(trees, async (tree) => {
      reset();
      git("r", "init", `--object-format=${tree.hash}`);
      create(...tree.files.map(([path]) => `r/${path}`));
      for (const [path, text] of tree.ignoreFiles)
        write({ [join("r", ...path, ".gitignore")]: text });
      write({
        "r/.git/info/exclude": tree.excludes[0],
        "home/.config/git/ignore": tree.excludes[1],
        "r/.git/config": `[core]\nignoreCase = ${tree.ignoresCase}\n`,
      });
      const [kept, dropped] = [0, 1].map((lot) =>
        tree.files.filter(([, own]) => own === lot).map(([path]) => path),
      );
      // An intent to add needs the longer flags of version 3.
      git("r", "add", tree.version === "2" ? "-f" : "-fN", "--", ...kept, ...dropped);
      const split = tree.isSplit ? ["--split-index"] : [];
      git("r", "update-index", "--index-version", tree.version, ...split);
      git(
        "r",
        "-c",
        "splitIndex.maxPercentChange=100",
        "update-index",
        "--force-remove",
        "--",
        ...dropped,
      );

      const expected = listed("r");
      assert.deepEqual(await walked("r"), expected);
      const untracked = expected.find((path) => path.includes("/") && !kept.includes(path));
      if (untracked === undefined) return;
      const inner = join("r", dirname(untracked));
      assert.deepEqual(await walked(inner), listed(inner));
      assert.deepEqual(await walked("r", { start: inner }), listed(inner));
    });
    await fc.assert(property, { seed: 20261224, numRuns: RUNS, endOnFailure: true });
  });

  it("finds core.excludesFile through includes, conditions and the environment", async () => {
    git("r", "init", "--initial-branch=topic/a");
    create("r/a", "r/b", "r/c", "r/d");
    write({ "home/a #1": "a", "home/b": "b", c: "c", "home/d": "d" });
    write({ "home/.gitconfig": '[Core] ; note\n\tExcludesFile = "~/a #"\\\n1 # note\n' });
    await assertAgrees("r", ["b", "c", "d"]);
    write({
      "home/.gitconfig":
        '[includeIf "gitdir:r/"]\npath = one\n[includeIf "gitdir:q/"]\npath = two\n',
      "home/one": "[core]\nexcludesfile = ~/b",
      "home/two": "[core]\nexcludesfile = ../c",
    });
    await assertAgrees("r", ["a", "c", "d"]);
    write({ "r/.git/config": '[includeIf "onbranch:topic/"]\npath = ~/two\n' });
    await assertAgrees("r", ["a", "b", "d"]);
    environment.GIT_CONFIG_COUNT = "1";
    environment.GIT_CONFIG_KEY_0 = "core.excludesFile";
    environment.GIT_CONFIG_VALUE_0 = "~/d";
    await assertAgrees("r", ["a", "b", "c"]);
  });

  it("gives a worktree its own index and the shared excludes", async () => {
    git("r", "init");
    git("r", "commit", "--allow-empty", "-m", "First");
    git("r", "worktree", "add", "../w");
    write({ "r/.git/info/exclude": "*.log\n" });
    create("w/a.log", "w/b.log", "w/c");
    git("w", "add", "-f", "a.log");
    await assertAgrees("w", ["a.log", "c"]);
  });

  it("walks submodules and nested repositories by their own rules", async () => {
    for (const folder of ["r", "r/vendor/sub", "r/vendor/clone", "r/nested"]) {
      git(folder, "init");
      create(`${folder}/a.log`, `${folder}/b.tmp`, `${folder}/c.bak`);
      write({ [`${folder}/.git/info/exclude`]: folder === "r" ? "*.log\nvendor\n" : "*.tmp\n" });
    }
    git("r/vendor/sub", "commit", "--allow-empty", "-m", "First");
    git("r", "submodule", "add", "-f", "./vendor/sub", "vendor/sub");
    git("r", "submodule", "absorbgitdirs");
    write({ "r/.ignore": "*.bak\n.*" });
    assert.deepEqual(await walked("r"), ["b.tmp", "nested/a.log", "vendor/sub/a.log"]);
  });

  it("checks a workspace or a named folder that is ignored", async () => {
    git("r", "init");
    write({ "r/.gitignore": "*\n*.log", "r/w/.gitignore": "b\n.*" });
    create("r/w/a.log", "r/w/b", "r/w/d/c");
    assert.deepEqual(await walked("r/w"), ["a.log", "d/c"]);
    assert.deepEqual(await walked("r", { start: "r/w" }), ["d/c"]);
  });

  it("reads nothing above the workspace outside a repository, or in Restricted Mode", async () => {
    write({ "r/.gitignore": "a", "home/.config/git/ignore": "b" });
    create("r/w/a", "r/w/b");
    assert.deepEqual(await walked("r/w"), ["a", "b"]);
    git("r", "init");
    await assertAgrees("r/w", []);
    for (const [workspace, expected] of [
      ["r/w", ["a", "b"]],
      ["r", [".gitignore", "w/b"]],
    ] as const) {
      touched = [];
      assert.deepEqual(await walked(workspace, { restricted: true }), expected);
      const inside = fromNativePath(join(root, workspace));
      assert.deepEqual(
        touched.filter((path) => !path.startsWith(inside)),
        [],
      );
    }
  });

  it("follows a linked workspace to its repository", async () => {
    git("r", "init");
    write({ "r/.gitignore": "/w/a" });
    create("r/w/a", "r/w/b");
    fs.symlinkSync(join(root, "r/w"), join(root, "link"), "junction");
    await assertAgrees("link", ["b"]);
  });

  it("says so when a damaged index hides which files are tracked", async () => {
    git("r", "init");
    write({ "r/.git/info/exclude": "a\n" });
    create("r/a", "r/b");
    git("r", "add", "-f", "a");
    fs.truncateSync(join(root, "r/.git/index"), 40);
    assert.deepEqual(await walked("r"), ["b"]);
    assert.ok(
      details.includes("a in .git/info/exclude; git's index could not be read: it is cut short"),
    );
  });

  it("is not slowed by a pattern with many stars", async () => {
    const name = `${"a/".repeat(30)}${"a".repeat(60)}`;
    write({ "r/.gitignore": `.*\n${"*a".repeat(30)}*b\n${"**/a/".repeat(15)}b` });
    create(`r/${name}`);
    assert.deepEqual(await walked("r"), [name]);
  });
});
