import assert from "node:assert/strict";
import { sandbox, WORDS } from "./sandbox";

describe("command-line settings", () => {
  it("reads comments, trailing commas, odd spaces, a byte-order mark and UTF-16", () => {
    const text =
      '// "a"\r\n{\u00A0"termlight.lists": { "__proto__": { "terms": ["bad", /* b */], }, }, }';
    const wide = Buffer.from(`\uFEFF${text}`, "utf16le");
    for (const settings of [text, `\uFEFF${text}`, wide, Buffer.from(wide).swap16()]) {
      assert.deepEqual(sandbox({ "a.md": "bad" }, settings).check().found, ["a.md:1:1 __proto__"]);
    }
  });

  it("reads nested keys and blocks for several languages", () => {
    const settings = {
      termlight: { lists: { a: { terms: ["bad"] } } },
      "termlight.lists.b": { terms: ["bad"], languages: ["python"] },
      "[python]": { "termlight.enabled": true },
      "[markdown][python]": { "termlight.enabled": false },
    };
    const { found } = sandbox({ "a.md": "bad", "a.py": "bad" }, settings).check();
    assert.deepEqual(found, ["a.py:1:1 a", "a.py:1:1 b"]);
  });

  it("resolves paths from the folder of --config, and checks the working directory", () => {
    const config = {
      "termlight.lists": { ci: { files: ["t.txt"] } },
      "termlight.exclude": ["old"],
    };
    const files = {
      "x/ci/c.json": config,
      "x/ci/t.txt": "worse",
      "x/ci/old/a.md": "worse",
      "old/a.md": "worse",
    };
    const { check } = sandbox({ ...files, "a.md": "bad worse" });
    assert.deepEqual(check("--config x/ci/c.json").found, ["a.md:1:5 ci"]);
  });

  it("makes a list of each --list, with or without settings", () => {
    const files = { "t[1].txt": "worse", "words.csv": "worst", "a.md": "bad worse worst" };
    assert.deepEqual(sandbox(files, null).check("--list t[1].txt").found, ["a.md:1:5 t[1]"]);
    const { found } = sandbox(files).check("--list words.csv a.md");
    assert.deepEqual(found, ["a.md:1:1 words", "a.md:1:11 words.csv"]);
  });

  it("gives each folder of a .code-workspace its own lists over the shared ones", () => {
    const { check } = sandbox(
      {
        "w.code-workspace": {
          folders: [{ path: "a/in" }, { path: "a" }, { path: "b" }],
          settings: WORDS,
        },
        "a/in/.vscode/settings.json": { "termlight.lists": { own: { terms: ["worse"] } } },
        "b/.vscode/settings.json": { "termlight.lists": { words: { caseSensitive: true } } },
        ...Object.fromEntries(
          ["a", "a/in", "b", "c"].map((name) => [`${name}/x.md`, "Bad worse bad"]),
        ),
      },
      null,
    );
    const inFolders = [
      "a/in/x.md:1:1 words",
      "a/in/x.md:1:5 own",
      "a/in/x.md:1:11 words",
      "a/x.md:1:1 words",
      "a/x.md:1:11 words",
      "b/x.md:1:11 words",
    ];
    assert.deepEqual(check("--config w.code-workspace").found, inFolders);
    assert.deepEqual(check("--config w.code-workspace .").found.slice(0, -2), inFolders);
  });

  it("warns of a misspelt setting, on its line", () => {
    const { status, stderr } = sandbox({ "a.md": "" }, { "termlight.exlude": [], ...WORDS }).run(
      "check",
    );
    assert.equal(
      stderr,
      '.vscode/settings.json:2: warning: "termlight.exlude" is not a known setting. Did you mean "termlight.exclude"?\n',
    );
    assert.equal(status, 0);
  });
});

describe("termlight lists", () => {
  const lists = {
    a: { terms: ["x", { pattern: "y(" }], files: ["t.txt"] },
    off: { terms: ["z"], enabled: false },
  };

  it("shows sources, term counts and problems", () => {
    const { run } = sandbox({ "t.txt": "p\nq" }, { "termlight.lists": lists });
    const { status, stdout } = run("lists");
    assert.ok(
      stdout.startsWith(
        "a: 3 terms\n  settings: 1 term\n  t.txt (text): 2 terms\noff: switched off\n",
      ),
      stdout,
    );
    assert.match(stdout, /\n\.vscode\/settings\.json:\d+: warning: .*y\(/);
    assert.equal(status, 0);
    assert.deepEqual(JSON.parse(run("lists --format json").stdout).lists[0], {
      name: "a",
      enabled: true,
      termCount: 3,
      sources: [
        { format: "settings", termCount: 1 },
        { file: "t.txt", format: "text", termCount: 2 },
      ],
    });
  });

  it("exits with 2 when a list cannot be read", () => {
    const { status, stderr } = sandbox({}, { "termlight.lists": lists }).run("lists");
    assert.match(stderr, /error: .*t\.txt/);
    assert.equal(status, 2);
  });
});
