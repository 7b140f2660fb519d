import assert from "node:assert/strict";
import { posix } from "node:path";
import { ListError, load, openProject, type FileHit } from "../../../src/library";
import { describeHit, MONOREPO_FILES, MONOREPO_HITS, MONOREPO_SETTINGS } from "../project/monorepo";
import { sandbox } from "./sandbox";

const monorepo = () => sandbox(MONOREPO_FILES, MONOREPO_SETTINGS);
const repository = (files: Record<string, unknown>) => sandbox({ ".git/HEAD": "", ...files }, null);
const BAD = { lists: { words: { terms: ["bad -> good"] } } };

describe("a monorepo with termlight.json", () => {
  for (const [cwd, path] of [
    [".", ""],
    ["packages/lib/docs", "../../.."],
    ["packages/app", ""],
  ]) {
    it(`gives its hits from the command line in ${cwd}`, () => {
      const { hits, problems } = monorepo().check(path, { cwd });
      const found = hits.map((hit) => describeHit(posix.join(cwd, hit.file), hit));
      const folder = posix.join(cwd, path);
      const expected = MONOREPO_HITS.filter((hit) => folder === "." || hit.startsWith(folder));
      assert.deepEqual([found.sort(), problems], [expected, []]);
    });
  }

  it("gives the same hits through the library, from the disk and for a text", async () => {
    const project = await openProject({ folder: monorepo().path("packages") });
    const found: string[] = [];
    for (const [file, text] of Object.entries(MONOREPO_FILES)) {
      const { hits } = await project.check(`../${file}`);
      assert.deepEqual((await project.check(`../${file}`, text)).hits, hits, file);
      found.push(...hits.map((hit) => describeHit(file, hit)));
    }
    assert.deepEqual(found.sort(), MONOREPO_HITS);
    assert.equal((await project.check("../generated/a.md")).skipped, "excluded");
    assert.equal((await project.dictionaryFor("app/new.md")).fix("whitelist"), "allowlist");
    assert.equal((await project.dictionaryFor("app/build/a.md")).fix("whitelist"), "whitelist");
  });

  it("fixes no list, also one that only another package names", () => {
    const { run, read } = repository({
      "termlight.json": BAD,
      "a/banned.txt": "bad\n",
      "a/text.md": "bad\n",
      "z/termlight.json": { lists: { more: { files: ["../a/banned.txt"] } } },
    });
    run("check --fix a/banned.txt");
    run("check --fix", { cwd: "a" });
    run("check --fix");
    assert.deepEqual([read("a/banned.txt"), read("a/text.md")].map(String), ["bad\n", "good\n"]);
  });

  it("is not read by --config or load(), which use only what they are given", async () => {
    const { check, path } = monorepo();
    const lists = (config: string) =>
      check(`--config ${config} packages/app/a.md`).hits.map((hit) => hit.list);
    assert.deepEqual(lists(".vscode/settings.json"), ["editor"]);
    assert.deepEqual(lists("termlight.json"), ["house", "wordy", "brand"]);
    assert.deepEqual(lists("shared/base.json"), ["wordy"]);
    const dictionary = await load({ own: { terms: ["x"] } }, { folder: path(".") });
    assert.equal(dictionary.scan("whitelist x").length, 1);
  });

  it("tells what is in force for a file, and where it is set", () => {
    const { run } = monorepo();
    const { stdout, status } = run("lists packages/app/a.md");
    for (const line of [
      "packages/app/a.md: markdown, utf8",
      "  shared/base.json (through termlight.json)",
      '  exclude: ["build"] (from packages/app/termlight.json)',
      "  .vscode/settings.json: 1 term",
      "  node_modules/@acme/terms/termlight.json: 1 term",
      '  severity: "information" (from packages/app/termlight.json)',
      "wordy: switched off",
      '  Not used for this file, because of "include".',
    ])
      assert.ok(stdout.split("\n").includes(line), `${line}\n${stdout}`);
    assert.equal(status, 0);
    const { file } = JSON.parse(run("lists generated/a.md --format json").stdout);
    assert.equal(file.skipped, "matched by termlight.exclude");
    assert.match(run("lists").stdout, /^house \(in packages\/lib\): 1 term$/m);
  });
});

describe("termlight.json on the command line", () => {
  it("fails with the place of an error, and fixes nothing", async () => {
    const { run, read, path } = repository({
      "termlight.json": BAD,
      "a.md": "bad",
      "b/termlight.json": '{\n  "extends": "./gone.json"\n}',
    });
    const { status, stderr } = run("check --fix");
    assert.match(stderr, /^b\/termlight.json:2: error: Cannot extend ".\/gone.json". The file/);
    assert.deepEqual([status, String(read("a.md"))], [2, "bad"]);
    const project = await openProject({ folder: path(".") });
    await assert.rejects(project.check("b/a.md", "bad"), ListError);
    assert.equal((await project.check("a.md")).hits.length, 1);
  });

  it("gives the library the hits in the names of a file and its folders", async () => {
    const config = { lists: { words: { terms: ["bad"], fileNames: true } } };
    const files = { "termlight.json": config, "bad/so_bad.md": "bad", "bad.png": "\0" };
    const { path } = repository(files);
    const project = await openProject({ folder: path(".") });
    const places = (hits: FileHit[]) => hits.map((hit) => `${hit.in ?? "text"} ${hit.start}`);
    for (const text of [undefined, "bad"]) {
      const { hits, folders } = await project.check("bad/so_bad.md", text);
      assert.deepEqual(places(hits), ["path 3", "text 0"]);
      assert.equal(hits[0].fix, undefined);
      assert.deepEqual(
        folders?.map((one) => [one.path, places(one.hits)]),
        [[path("bad"), ["path 0"]]],
      );
    }
    const { hits, skipped, folders } = await project.check("bad.png");
    assert.deepEqual([places(hits), skipped, folders], [["path 0"], "binary", undefined]);
  });

  it("stays a list file when --list names it", () => {
    const { check } = repository({ "termlight.json": { bad: "good" }, "a.md": "bad" });
    const { found, problems } = check("--list termlight.json");
    assert.deepEqual([found, problems], [["a.md:1:1 termlight"], []]);
  });

  it("needs no file at the top, and lets a commit touch only a package that is off", () => {
    const { check } = repository({
      "a/termlight.json": BAD,
      "a/off/termlight.json": { enabled: false },
      ...{ "a/a.md": "bad", "a/off/a.md": "bad", "b.md": "bad" },
    });
    assert.deepEqual(check().found, ["a/a.md:1:1 words"]);
    assert.equal(check("a/off/a.md").status, 0);
    assert.equal(check("--stdin-filename a/new.md", { input: "bad" }).found.length, 1);
  });
});

describe("termlight init", () => {
  it("takes the list files that it finds, and nothing that only sounds like one", () => {
    const { run, read, check } = repository({
      "docs/terms.csv": "term,replacement\nbad,good\n",
      ".woke.yaml": "rules:\n  - name: a\n    terms: [worse]\n",
      "styles/House/Terms.yml": "extends: existence\nmessage: No\ntokens: [worst]\n",
      "styles/House/Other.yml": "extends: existence\nmessage: No\ntokens: [awful]\n",
      "docs/glossary.txt": "API\nSDK\n",
      "legal/terms.txt": "By using this site you agree to all of what follows here.\n",
      "a.md": "bad worse API",
    });
    assert.equal(run("init").status, 0);
    assert.deepEqual(JSON.parse(String(read("termlight.json"))).lists, {
      woke: { files: [".woke.yaml"] },
      terms: { files: ["docs/terms.csv"] },
      House: { files: ["styles/House"] },
    });
    assert.equal(check().found.length, 2);
  });

  it("starts from a starter otherwise, and never overwrites", () => {
    const { run, read, check } = repository({ "a.md": "whitelist" });
    assert.match(run("init --starter nope").stderr, /must be one of "inclusive"/);
    assert.equal(run("init").status, 0);
    assert.deepEqual(check().found, ["a.md:1:1 inclusive"]);
    const written = read("termlight.json");
    assert.equal(run("init").status, 2);
    assert.deepEqual(read("termlight.json"), written);
  });
});
