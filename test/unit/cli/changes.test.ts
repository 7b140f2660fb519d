import assert from "node:assert/strict";
import * as fs from "node:fs";
import { delimiter } from "node:path";
import { pathToFileURL } from "node:url";
import { needsProgram, repository, sandbox } from "./sandbox";

const OLD = "An old bad line.\n\nSome more\nlines that\nstay as\nthey are.\n";

describe("--since and --staged", () => {
  needsProgram("git");

  it("reports the lines changed since the merge base, committed or not", () => {
    const names = ["a b é.md", "crlf.md", "moved.md", "plain.md", "same.md"];
    const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
    const files = Object.fromEntries(names.map((name) => [name, `${OLD}${name}\n`]));
    const box = repository({ ...files, "wide.txt": utf16(OLD), ".gitignore": "ignored.md\n" });
    assert.equal(box.run("check --since main").status, 0);
    box.git("switch", "--create", "topic");
    box.git("switch", "main");
    box.write("same.md", "Fixed on main.\n");
    box.commit();
    box.git("switch", "topic");
    box.write("a b é.md", `${OLD}++ b/bad\n\nA bad one.\n`);
    box.git("mv", "moved.md", "renamed.md");
    box.commit();
    box.write("renamed.md", `${OLD}moved.md\nNow bad.\n`);
    box.write("crlf.md", `${OLD}Also bad.\n`.replaceAll("\n", "\r\n"));
    box.write("wide.txt", utf16(`${OLD}Wide bad.\n`));
    fs.renameSync(box.path("plain.md"), box.path("untracked move.md"));
    box.write("sub/new.md", "All bad.\n");
    box.write("ignored.md", "bad\n");
    const index = box.read(".git/index");
    assert.deepEqual(
      box.check("--since main").hits.map(({ file, line }) => `${file}:${line}`),
      ["a b é.md:7", "a b é.md:9", "crlf.md:7", "renamed.md:8", "sub/new.md:1", "wide.txt:7"],
    );
    assert.deepEqual(box.check("--since main", { cwd: "sub" }).found, ["new.md:1:5 words"]);
    assert.deepEqual(box.read(".git/index"), index);
  });

  it("fixes only the reported hits, also when a fix moves the others", () => {
    const lists = { words: { terms: ["bad -> good", "in order to -> to", "odd"] } };
    const box = repository({ "a.md": "bad odd line\n" }, { "termlight.lists": lists });
    box.write("a.md", "Go in order to see a bad, odd one.\nbad odd line\n");
    assert.deepEqual(box.check("--since HEAD --fix").found, ["a.md:1:19 words"]);
    assert.equal(String(box.read("a.md")), "Go to see a good, odd one.\nbad odd line\n");
  });

  it("checks what is staged, and fixes no file whose working copy differs", () => {
    const box = repository({ "a.md": OLD, "b.md": OLD, "c.md": OLD });
    for (const name of ["a.md", "b.md", "gone.md"]) box.write(name, `${OLD}A bad one.\n`);
    box.git("add", "--all");
    box.write("a.md", `New first line, bad.\n${OLD}`);
    box.write("c.md", `${OLD}Unstaged and bad.\n`);
    fs.rmSync(box.path("gone.md"));
    const index = box.read(".git/index");
    const places = (args: string) => box.check(args).hits.map((hit) => `${hit.file}:${hit.line}`);
    assert.deepEqual(places("--staged"), ["a.md:7", "b.md:7", "gone.md:1", "gone.md:7"]);

    const { status, stdout, stderr } = box.run("check --staged --fix a.md b.md");
    assert.equal(status, 1);
    assert.match(stdout, /a\.md:7:3[^]*Stage them/);
    assert.match(stderr, /a\.md: warning: Not fixed, because the working copy differs/);
    assert.equal(String(box.read("a.md")), `New first line, bad.\n${OLD}`);
    assert.equal(String(box.read("b.md")), `${OLD}A good one.\n`);
    assert.deepEqual(box.read(".git/index"), index);
  });

  it("checks the first commit's files, and a commit message", () => {
    const box = sandbox({ "a.md": "So bad.\n" });
    box.git("init");
    box.git("add", "a.md");
    assert.deepEqual(box.check("--staged").found, ["a.md:1:4 words"]);
    box.write(".git/COMMIT_EDITMSG", "Fix a bad thing\n\n# a bad comment\n");
    assert.deepEqual(box.check(".git/COMMIT_EDITMSG").found, [".git/COMMIT_EDITMSG:1:7 words"]);
  });

  it("reports a name only if it is new", () => {
    const lists = { words: { terms: ["bad"], fileNames: true } };
    const box = repository({ "bad/bad.md": "One.\n" }, { "termlight.lists": lists });
    box.write("bad/bad.md", "Two.\n");
    box.write("bad/bad too/a.md", "Three.\n");
    assert.deepEqual(box.check("--since HEAD").found, ["bad/bad too:1:1 words"]);
  });

  it("says what to do when git cannot answer", () => {
    const box = repository({ "a.md": OLD });
    const failure = (args: string, options = {}) => {
      const { status, stderr } = box.run(`check ${args}`, options);
      assert.equal(status, 2);
      return stderr;
    };
    assert.match(failure("--since nowhere"), /no commit "nowhere".*git fetch/);
    assert.match(failure("--since=--output=written"), /no commit "--output=written"/);
    assert.ok(!fs.existsSync(box.path("written")));
    assert.match(failure("--staged", { env: { PATH: "" } }), /not on PATH\. Install git/);
    assert.match(sandbox({}).run("check --staged").stderr, /inside a git repository/);

    for (const branch of ["one", "two"]) {
      box.git("switch", "--create", branch, "main");
      box.write("a.md", branch);
      box.commit();
    }
    box.git("clone", "--depth=1", "--no-single-branch", pathToFileURL(box.path(".")).href, "thin");
    assert.match(failure("--since origin/one", { cwd: "thin" }), /shallow clone.*--unshallow/);
  });

  it("runs no program of the repository", function () {
    if (process.platform === "win32") this.skip();
    const box = repository({ "a.md": OLD, ".gitattributes": "*.md diff=own\n" });
    fs.writeFileSync(box.path("git"), `#!/bin/sh\ntouch "${box.path("ran")}"\n`, { mode: 0o755 });
    for (const key of ["core.fsmonitor", "diff.external", "diff.own.textconv"])
      box.git("config", key, box.path("git"));
    box.write("a.md", `${OLD}A bad one.\n`);
    const env = { PATH: [".", "", box.path("."), process.env.PATH].join(delimiter) };
    assert.deepEqual(box.check("--since HEAD a.md", { env }).found, ["a.md:7:3 words"]);
    assert.deepEqual(box.check("--staged", { env }).found, []);
    assert.ok(!fs.existsSync(box.path("ran")));
  });

  for (const [name, kind] of [
    ["own", "clean"],
    ["a=b", "clean"],
    ["own", "process"],
  ]) {
    it(`runs no filter.${name}.${kind}, and still knows which files are unchanged`, function () {
      if (process.platform === "win32") this.skip();
      const box = repository({ ".gitattributes": `*.md filter=${name}\n` });
      box.git("config", `filter.${name}.clean`, "tr a-z A-Z");
      // Git distrusts a time that is not older than the index, and compares the content.
      const later = new Date(Date.now() + 3_600_000);
      for (const file of ["same.md", "edited.md"]) {
        box.write(file, "A bad one.\n");
        fs.utimesSync(box.path(file), later, later);
      }
      box.commit();
      box.git("config", `filter.${name}.${kind}`, `touch "${box.path("ran")}"; cat`);
      box.git("config", `filter.${name}.required`, "true");
      box.write("edited.md", "So bad.\n");
      assert.deepEqual(box.check("--since HEAD").found, ["edited.md:1:4 words"]);
      assert.equal(box.check("--staged").status, 0);
      assert.ok(!fs.existsSync(box.path("ran")));
    });
  }

  it("lets a partial clone fetch, but not through a program that it names", function () {
    if (process.platform === "win32") this.skip();
    const box = repository({ "a.md": OLD });
    box.write("a.md", `${OLD}A bad one.\n`);
    box.commit();
    box.git("config", "uploadpack.allowFilter", "true");
    box.git("clone", "--filter=blob:none", pathToFileURL(box.path(".")).href, "part");
    const key = "remote.origin.uploadpack";
    box.git("-C", "part", "config", key, `touch "${box.path("ran")}"; git-upload-pack`);
    const { status, stderr } = box.run("check --since HEAD~", { cwd: "part" });
    assert.deepEqual([status, fs.existsSync(box.path("ran"))], [2, false]);
    assert.match(stderr, /names a program in "remote\.origin\.uploadpack"/);
    box.git("-C", "part", "config", "--unset", key);
    assert.deepEqual(box.check("--since HEAD~", { cwd: "part" }).found, ["a.md:7:3 words"]);
  });

  it("finds the changed line where git counts lines in another way", () => {
    const files = (last: string) => ({
      "cr.md": `One\rtwo bad\rthree bad\n${last}\nOld bad.\n`,
      "wide.md": Buffer.from(`\ufeff上 上\nOld bad.\n${last}\nOld bad.\nOld bad.\n`, "utf16le"),
    });
    const box = repository(files("Fine."));
    for (const [name, content] of Object.entries(files("So bad."))) box.write(name, content);
    assert.deepEqual(box.check("--since HEAD").found, ["cr.md:4:4 words", "wide.md:3:4 words"]);
  });

  it("does not blame a merge in progress for the lines of the other branch", () => {
    const box = repository({ "a.md": "Fine.\n" });
    box.git("branch", "mine");
    box.write("b.md", "Their bad line.\n");
    box.commit();
    box.git("switch", "mine");
    box.write("c.md", "Fine.\n");
    box.commit();
    box.git("merge", "--no-commit", "main");
    box.write("b.md", "Their bad line.\nMy bad line.\n");
    box.git("add", "b.md");
    for (const flags of ["--staged", "--since main"])
      assert.deepEqual(box.check(flags).found, ["b.md:2:4 words"]);
  });
});
