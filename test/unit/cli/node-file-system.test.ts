import assert from "node:assert/strict";
import { fromNativePath, toNativePath } from "../../../src/disk/node-file-system";

describe("native paths", () => {
  it("convert both ways on Windows", () => {
    for (const [native, path] of [
      ["c:\\work\\a.txt", "/c:/work/a.txt"],
      ["c:\\", "/c:"],
      ["\\\\server\\share\\a.txt", "//server/share/a.txt"],
    ]) {
      assert.equal(fromNativePath(native, "win32"), path);
      assert.equal(toNativePath(path, "win32"), native);
    }
    assert.equal(fromNativePath("\\\\?\\C:\\a", "win32"), "/c:/a");
    assert.equal(fromNativePath("\\\\?\\UNC\\server\\share", "win32"), "//server/share");
  });

  it("keep a backslash in a name elsewhere", () => {
    assert.equal(fromNativePath("//a/b\\c/", "linux"), "/a/b\\c");
  });
});
