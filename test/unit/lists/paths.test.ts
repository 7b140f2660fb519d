import assert from "node:assert/strict";
import { escapeGlob, globMatcher, splitGlob, treeMatcher } from "../../../src/base/globs";
import { listOptions } from "../../../src/lists/schema/list-options";
import { dirname, extension, isInside, relativePath, resolvePath } from "../../../src/base/paths";

describe("paths", () => {
  it("resolves dots, drives and network shares", () => {
    assert.equal(resolvePath("/w/a", "../b/./c//d"), "/w/b/c/d");
    assert.equal(resolvePath("/w", "../../.."), "/");
    assert.equal(resolvePath("/w", "C:/lists/a.txt"), "/c:/lists/a.txt");
    assert.equal(resolvePath("//server/share", "a"), "//server/share/a");
  });

  it("relates paths by whole names", () => {
    assert.equal(isInside("/w", "/work"), false);
    assert.equal(isInside("/", "/work"), true);
    assert.deepEqual(
      ["/w/a", "/w/a/b", "/w/ab", "/w", "/x"].map((path) => relativePath("/w/a", path)),
      ["", "b", "../ab", "..", "../../x"],
    );
    assert.deepEqual(
      [dirname("/a"), extension("/a.b/.woke"), extension("/A.CSV")],
      ["/", "", ".csv"],
    );
  });
});

describe("globs", () => {
  for (const [glob, path, expected] of [
    ["*.md", "a.md", true],
    ["*.md", "docs/a.md", false],
    ["**/*.{md,txt}", ".github/.a.txt", true],
    ["./docs/", "docs", true],
    ["docs\\*.md", "docs/a.md", true],
    ["app/(shop)/*", "app/(shop)/a", true],
    ["c++/**", "c++/a/b", true],
    ["[!a]b", "ab", false],
    ["!a", "b", false],
    ["{**/*.md,**/*.txt}", "a.txt", true],
    ["{**/*.md,**/*.txt}", "a.js", false],
    ["**/*.{md}", "docs/a.md", true],
    ["{docs/**,**/b/}", "b", true],
    ["{docs/**,b}", "docs2", false],
    ["a/{**/b,c}/*", "a/b/x", true],
    ["{a,{**/b,c}}", "b", true],
    ["**.md", "docs/a/b.md", true],
    ["app/[id]/*", "app/[id]/a", true],
    ["a{b", "a", false],
    [escapeGlob("[id]{a}*.txt"), "[id]{a}*.txt", true],
  ] as const) {
    it(`${glob} ${expected ? "matches" : "does not match"} ${path}`, () => {
      assert.equal(globMatcher([glob])(path), expected);
    });
  }

  it("takes the files under a matching folder", () => {
    assert.deepEqual(["docs/a/b.md", "docs2/b.md"].map(treeMatcher(["docs"])), [true, false]);
  });

  it("applies a list's globs however a document's path is spelt", () => {
    const { excludes } = listOptions("l", { include: ["docs/**"], exclude: ["docs/old"] }, []);
    for (const path of ["./docs/a.md", "docs\\a.md", "src/../docs//a.md"]) {
      assert.equal(excludes!({ path }), undefined, path);
    }
    assert.equal(excludes!({ path: "./docs/./old/a.md" }), "exclude");
    for (const path of ["../docs/a.md", "../../docs/a.md", "docs/../a.md"]) {
      assert.equal(excludes!({ path }), "include", path);
    }
  });

  it("splits off the plain folders", () => {
    assert.deepEqual(splitGlob("a/b/*/c.txt"), { base: "a/b", glob: "*/c.txt" });
  });
});
