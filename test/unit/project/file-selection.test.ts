import assert from "node:assert/strict";
import { dictionaryOf, folderWith } from "./folder";

const bad = (...names: string[]) => Object.fromEntries(names.map((name) => [name, "bad"]));

async function scanned(...args: Parameters<typeof folderWith>) {
  const folder = folderWith(...args);
  await folder.scan();
  return { checked: Object.keys(folder.counts()).sort(), skips: folder.skips() };
}

describe("file selection", () => {
  it("gives a reason for everything it leaves out by default", async () => {
    const files = bad("a.md", ".github/b.yml", ".git/x", "p/node_modules/x/y.js", "yarn.lock");
    const more = bad("a.min.js", ".vscode/settings.json", "a.code-workspace", "t.txt", "in/a.md");
    const setup = { listFiles: new Set(["/w/t.txt"]), workspaceFolders: ["/", "/w", "/w/in"] };
    assert.deepEqual(await scanned({ ...files, ...more }, {}, setup), {
      checked: [".github/b.yml", "a.md"],
      skips: {
        ".git": "excluded",
        "p/node_modules": "excluded",
        "yarn.lock": "excluded",
        "a.min.js": "excluded",
        ".vscode/settings.json": "settings-file",
        "a.code-workspace": "settings-file",
        "t.txt": "list-file",
        in: "nested-folder",
      },
    });
  });

  it("does not enter a folder that termlight.include cannot reach", async () => {
    const files = bad("docs/a/b.md", "docs/c.js", "src/d.md", "guide/e.js");
    assert.deepEqual(await scanned(files, { "termlight.include": ["./docs/**/*.md", "guide/"] }), {
      checked: ["docs/a/b.md", "guide/e.js"],
      skips: { "docs/c.js": "not-included", src: "not-included" },
    });
  });

  it("follows files.exclude with its sibling clause", async () => {
    const hidden = { "**/*.js": { when: "$(basename).ts" }, out: true };
    const files = bad("a.b.js", "a.b.ts", "c.js", "out/d.md", "x/out/e.md");
    assert.deepEqual(await scanned(files, { "files.exclude": hidden }), {
      checked: ["a.b.ts", "c.js", "x/out/e.md"],
      skips: { "a.b.js": "hidden", out: "hidden" },
    });
  });

  it("lets a deeper ignore file, and .ignore, override", async () => {
    const files = {
      ".gitignore": "\uFEFF*.log\r\nb[u]ild*/\r\n/top.md\r\nkept.md\r\n",
      ".ignore": "!kept.md",
      "sub/.gitignore": "!keep.log\n!build*/\nlocal.md",
      ...bad("a.log", "A.LOG", "top.md", "kept.md", "local.md", "build/a.md", "...", "sub/top.md"),
      ...bad("sub/keep.log", "sub/local.md", "sub/build[1]/a.md", "sub/build[1]/b.log"),
    };
    assert.deepEqual((await scanned(files)).checked, [
      "...",
      "A.LOG",
      "kept.md",
      "local.md",
      "sub/build[1]/a.md",
      "sub/keep.log",
      "sub/top.md",
    ]);
    assert.equal((await scanned(files, { "termlight.useIgnoreFiles": false })).checked.length, 12);
  });

  it("follows a change to the rules of the repository", async () => {
    const folder = folderWith({ ...bad("a.md", "d/b.md"), ".git/info/exclude": "a.md" });
    await folder.scan();
    assert.deepEqual(folder.counts(), { "d/b.md": 1 });
    folder.fileSystem.write("/w/.git/info/exclude", "b.md");
    await folder.report({ ".git/info/exclude": "changed" });
    assert.deepEqual(folder.counts(), { "a.md": 1 });
  });

  it("follows termlight.enabled for each language, also one told by the first line", async () => {
    const values = { "termlight.enabled": false, "[python]": { "termlight.enabled": true } };
    assert.deepEqual(
      await scanned({ ...bad("a.md", "b.py", "c"), d: "#!/bin/python\nbad" }, values),
      {
        checked: ["b.py", "d"],
        skips: { "a.md": "disabled", c: "disabled" },
      },
    );
  });

  it("does not read a file to which no list applies", async () => {
    const folder = folderWith(bad("a.md", "b.py"));
    await folder.scan({}, dictionaryOf({ words: { terms: ["bad"], languages: ["markdown"] } }));
    assert.deepEqual(folder.skips(), { "b.py": "no-list" });
    assert.deepEqual(folder.fileSystem.reads, ["/w/a.md"]);
  });

  it("applies termlight.exclude to open files, inside the folder or not", () => {
    const { selection } = folderWith({}, { "files.exclude": { "*.md": true } });
    const paths = ["/w/node_modules/a/b.md", "/other/node_modules/b.md", "/w/a.md", undefined];
    const reasons = paths.map((path) => selection.skipDocument(path, "markdown")?.reason);
    assert.deepEqual(reasons, ["excluded", "excluded", undefined, undefined]);
  });
});
