import assert from "node:assert/strict";
import * as fs from "node:fs";
import { needsProgram, repository, sandbox } from "./sandbox";

const FILE = ".termlight-baseline.json";
const FIRST = "The first paragraph has a bad word in it,\nand then goes on.\n";
const SECOND = "A second one ends with something bad.\n";

describe("termlight baseline", () => {
  describe("in a git repository", () => {
    needsProgram("git");

    it("takes a project from red to green, and only a new hit makes it red again", () => {
      const box = repository({ "a.md": `${FIRST}\n${SECOND}`, "b.md": "Quite bad too.\n" });
      assert.equal(box.run("check").status, 1);
      assert.equal(
        box.run("baseline").stdout,
        `${FILE} holds 3 known hits (3 added, 0 dropped).\n`,
      );
      box.commit();
      const green = box.run("check");
      assert.equal(green.stdout, "No new hits. 3 known hits remain. Checked 2 files.\n");
      assert.equal(green.status, 0);
      assert.equal(box.check("--no-baseline").found.length, 3);

      const wrapped = "> The first\n> paragraph has a\n> bad\n> word in it, and then goes on.\n";
      box.write("a.md", `# Title\n\n${SECOND}\n${wrapped}`.replaceAll("\n", "\r\n"));
      box.git("mv", "b.md", "moved é.md");
      assert.equal(box.run("check").status, 0);
      assert.equal(box.run(["check", "moved é.md"]).status, 0);

      box.write("a.md", `Here is a bad start.\n\n${SECOND}\n${wrapped}`);
      const red = box.check();
      assert.deepEqual([red.status, red.found, red.known], [1, ["a.md:1:11 words"], 3]);

      const size = box.read(FILE).length;
      box.write("a.md", `Here is a bad start.\n\n${wrapped}`);
      assert.match(box.run("baseline --prune").stdout, /holds 2 known hits \(1 dropped\)/);
      assert.ok(box.read(FILE).length < size);
      assert.deepEqual(Object.keys(JSON.parse(String(box.read(FILE))).files), [
        "a.md",
        "moved é.md",
      ]);
      assert.deepEqual(box.check().found, ["a.md:1:11 words"]);

      assert.match(box.run("check --fix").stdout, /Fixed 3 hits in 2 files/);
    });

    it("merges the work of two branches", () => {
      const box = repository({ "a.md": `${FIRST}\n${SECOND}`, "b.md": `${FIRST}\n${SECOND}` });
      box.run("baseline");
      box.commit();
      for (const [branch, file] of [
        ["one", "a.md"],
        ["two", "b.md"],
      ]) {
        box.git("switch", "--create", branch, "main");
        box.write(file, FIRST);
        box.run("baseline --prune");
        box.commit();
      }
      box.git("merge", "--no-edit", "one");
      assert.match(box.run("baseline").stdout, /holds 2 known hits \(unchanged\)/);
    });
  });

  it("changes only the entries of files that it checked, or that are gone", () => {
    const box = sandbox({ "a.md": FIRST, "b.md": SECOND, "c.md": "Very bad.\n" });
    box.run("baseline");
    box.write("b.md", "Fixed.\n");
    box.write("d.md", "Another bad one.\n");
    fs.rmSync(box.path("c.md"));
    box.run("baseline a.md");
    assert.deepEqual(Object.keys(JSON.parse(String(box.read(FILE))).files), ["a.md", "b.md"]);
  });

  it("lies beside the top configuration, from wherever it is run", () => {
    const config = { lists: { words: { terms: ["bad"] } } };
    const files = { "termlight.json": config, "p/termlight.json": {}, "p/docs/a.md": FIRST };
    const box = sandbox(files, null);
    assert.equal(box.run("baseline", { cwd: "p/docs" }).status, 0);
    assert.match(String(box.read(FILE)), /"p\/docs\/a\.md"/);
    for (const cwd of [".", "p"]) assert.equal(box.run("check", { cwd }).status, 0);
    const piped = box.run("check --stdin-filename p/docs/a.md", { input: FIRST });
    assert.equal(piped.status, 0);
    assert.match(box.run(`check ${FILE}`).stderr, /skipped: the baseline/);
  });

  it("takes a copy of a file for new, and one renamed file for one", () => {
    const box = sandbox({ "a.md": FIRST });
    box.run("baseline");
    box.write("b.md", FIRST);
    box.write("c.md", FIRST);
    assert.equal(box.check().found.length, 2);
    fs.rmSync(box.path("a.md"));
    assert.deepEqual(box.check().found, ["c.md:1:27 words"]);
  });

  it("names what is wrong with a damaged file, and leaves it alone", () => {
    const box = sandbox({ "a.md": FIRST });
    const conflict = '{\n  "version": 1,\n<<<<<<< HEAD\n=======\n>>>>>>> other\n}\n';
    box.write(FILE, conflict);
    for (const command of ["check", "check --fix", "baseline", "baseline --prune"]) {
      const { status, stderr } = box.run(command);
      assert.equal(status, 2);
      assert.match(stderr, /^\.termlight-baseline\.json:3: error: .* merge conflict markers/);
    }
    assert.deepEqual([String(box.read(FILE)), String(box.read("a.md"))], [conflict, FIRST]);
    assert.equal(box.run("check --no-baseline").status, 1);
  });

  it("writes nothing while a list is broken", () => {
    const lists = { words: { terms: ["bad"] }, more: { files: ["missing.txt"] } };
    const box = sandbox({ "a.md": FIRST }, { "termlight.lists": lists });
    assert.equal(box.run("baseline").status, 2);
    assert.ok(!fs.existsSync(box.path(FILE)));
  });
});

describe("fileNames", () => {
  const lists = {
    names: { terms: ["bad -> good"], fileNames: true, scope: ["prose"] },
    text: { terms: ["notes"] },
  };
  const files = {
    "bad-docs/notes.md": "Fine.\n",
    "bad-docs/my_bad.md": "So bad.\n",
    "badge.md": "Fine.\n",
    "img/BadLogo.png": Uint8Array.of(0, 1, 2),
  };

  it("flags each file and folder once, and never fixes a name", () => {
    const box = sandbox(files, { "termlight.lists": lists });
    const places = (args: string) => box.check(args).hits.map((hit) => `${hit.file} ${hit.in}`);
    const names = ["bad-docs path", "bad-docs/my_bad.md path", "img/BadLogo.png path"];
    assert.deepEqual(places(""), names.toSpliced(2, 0, "bad-docs/my_bad.md undefined"));
    assert.deepEqual(places("--fix --unsafe-fixes"), names);
    assert.equal(String(box.read("bad-docs/my_bad.md")), "So good.\n");
  });

  it("is part of the baseline", () => {
    const box = sandbox(files, { "termlight.lists": lists });
    box.run("baseline");
    box.write("bad-docs/bad.txt", "");
    const { found, known } = box.check();
    assert.deepEqual([found, known], [["bad-docs/bad.txt:1:1 names"], 4]);
  });

  it("keeps the hits of a file that was renamed outside the paths of a run", () => {
    const box = sandbox({ "a/old.md": FIRST, "a/gone.md": SECOND, "b/c.md": "Quite bad too.\n" });
    box.run("baseline");
    fs.renameSync(box.path("a/old.md"), box.path("a/new.md"));
    fs.rmSync(box.path("a/gone.md"));
    assert.match(box.run("baseline --prune", { cwd: "b" }).stdout, /2 known hits \(1 dropped\)/);
    const { found, known } = box.check();
    assert.deepEqual([found, known], [[], 2]);
  });

  it("knows a notebook's hits after its cells move and it is saved anew, but not a copy", () => {
    const notebook = (texts: string[], indent: number, inLines: boolean): string => {
      const cells = texts.map((text) => ({
        cell_type: "markdown",
        metadata: {},
        source: inLines ? text.split(/(?<=\n)/) : text,
      }));
      return JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 4 }, null, indent);
    };
    const box = sandbox({ "n.ipynb": notebook([FIRST, SECOND], 1, true) });
    assert.match(box.run("baseline").stdout, /holds 2 known hits/);
    const wrapped = FIRST.replace("a bad ", "a\nbad\n");
    fs.rmSync(box.path("n.ipynb"));
    box.write("m.ipynb", notebook(["# Title", SECOND, wrapped], 0, false));
    const moved = box.check();
    assert.deepEqual([moved.found, moved.known], [[], 2]);
    box.write("m.ipynb", notebook([SECOND, wrapped, SECOND], 2, true));
    const copied = box.check();
    assert.deepEqual([copied.hits.map(({ cell }) => cell), copied.known], [[3], 2]);
  });
});
