import assert from "node:assert/strict";
import { renameSync, rmSync, symlinkSync } from "node:fs";
import { at, caret, LIST_FILE, placesOf, PROJECT, startServer, stopServers } from "./client";

const inline = (...terms: string[]) => ({ lists: { words: { terms } } });

describe("the language server's projects", function () {
  afterEach(stopServers);

  it("follows the lists on disk, with no help from the client", async () => {
    const server = startServer({});
    const { box } = server;
    await server.initialize();
    server.open("docs/a.md", "one two three four");
    await server.pushed("docs/a.md", 0);
    assert.ok(server.received.some(({ params }) => /^No list/.test(params?.message)));
    box.write("termlight.json", JSON.stringify({ lists: { words: { files: ["new/*.txt"] } } }));
    await server.pushed("termlight.json", 1);
    box.write("new/a.txt", "one\n");
    await server.pushed("docs/a.md", 1);
    await server.pushed("termlight.json", 0);
    box.write("new/b.txt", "two\n");
    await server.pushed("docs/a.md", 2);
    box.write("saved", "two\nsix\nfour\n");
    renameSync(box.path("saved"), box.path("new/b.txt"));
    await server.pushed("docs/a.md", 3);
    box.write("docs/termlight.json", JSON.stringify({ lists: { more: { terms: ["three"] } } }));
    await server.pushed("docs/a.md", 4);
    rmSync(box.path("termlight.json"));
    await server.pushed("docs/a.md", 1);
  });

  it("reads an open list as it is typed, until it is closed or written by another program", async () => {
    const server = startServer();
    await server.initialize();
    server.open("a.md", "bad news today");
    server.open("terms.txt", PROJECT["terms.txt"], "text");
    await server.pushed("a.md", 1);
    server.change("terms.txt", { range: caret(0, 0), text: "news\n" });
    await server.pushed("a.md", 2);
    assert.deepEqual(await server.pull("terms.txt"), []);
    server.box.write("terms.txt", "bad\nnews\ntoday\n");
    await server.pushed("a.md", 3);
    server.change("terms.txt", { text: "other\n" });
    await server.pushed("a.md", 0);
    server.close("terms.txt");
    await server.pushed("a.md", 3);
  });

  it("shows a problem on its own file, and outlives broken settings", async () => {
    const server = startServer({
      ...PROJECT,
      "terms.txt": "bad -> good\n\nbad -> fine\n",
      ".vscode/settings.json": "{\n oops",
    });
    await server.initialize();
    assert.deepEqual((await server.pushed("terms.txt", 1))[0].range.start, at(2, 0));
    assert.match((await server.pushed(".vscode/settings.json", 1))[0].message, /not valid JSON/);
    server.open("a.md", "bad");
    await server.pushed("a.md", 1);
    server.box.write("terms.txt", "bad\n");
    await server.pushed("terms.txt", 0);
  });

  it("keeps workspace folders apart, as they come and go", async () => {
    const server = startServer({
      "a/termlight.json": inline("one"),
      "b/termlight.json": inline("two"),
      "c/termlight.json": inline("six"),
    });
    await server.initialize({ workspace: { workspaceFolders: true } }, { folders: ["a", "b"] });
    const names = ["a/x.md", "b/x.md", "c/deep/x.md", "untitled:1"];
    for (const name of names) server.open(name, "one two six");
    const all = async () => (await Promise.all(names.map(server.pull))).map(placesOf);
    assert.deepEqual(await all(), [["0:0-3"], ["0:4-7"], [], ["0:0-3"]]);
    const event = {
      added: [{ uri: server.uri("c"), name: "c" }],
      removed: [{ uri: server.uri("a"), name: "a" }],
    };
    server.notify("workspace/didChangeWorkspaceFolders", { event });
    await server.pushed("c/deep/x.md", 1);
    assert.deepEqual(await all(), [["0:0-3"], ["0:4-7"], ["0:8-11"], ["0:4-7"]]);
  });

  for (const folders of [["repo"], []]) {
    for (const trusted of [true, "true", undefined]) {
      it(`reads outside ${folders.length ? "the folder" : "a lone file's repository"} only if trusted is true, here ${JSON.stringify(trusted)}`, async () => {
        const lists = {
          own: { terms: ["own"] },
          up: { files: ["../up.txt"] },
          link: { files: ["link.txt"] },
        };
        const server = startServer({
          ".vscode/settings.json": { "termlight.lists": { above: { terms: ["above"] } } },
          "up.txt": "up\n",
          "linked.txt": "linked\n",
          "base.json": inline("base"),
          "repo/.git/HEAD": "ref: refs/heads/main\n",
          "repo/termlight.json": { extends: "../base.json", lists },
        });
        symlinkSync(server.box.path("linked.txt"), server.box.path("repo/link.txt"));
        await server.initialize({}, { folders, initializationOptions: { trusted } });
        server.open("repo/docs/a.md", "own up linked base above");
        assert.equal((await server.pull("repo/docs/a.md")).length, trusted === true ? 5 : 1);
        const refusals = await server.pull("repo/termlight.json");
        assert.equal(refusals.length, trusted === true ? 0 : 3);
        for (const { message } of refusals) assert.match(message, /"trusted"/);
      });
    }
  }

  it("answers in the client's spelling of a URI, also through a link", async () => {
    const server = startServer({
      "real é+/termlight.json": LIST_FILE,
      "real é+/terms.txt": "bad\n",
    });
    symlinkSync(server.box.path("real é+"), server.box.path("link"));
    await server.initialize({}, { folders: [], rootUri: `${server.uri("link")}/` });
    const top = server.uri(".");
    const names = ["link/100%.md", "link/a#b.md", "real%20%c3%a9%2b/%61.md", "real é+/b.md"];
    for (const uri of [...names.map((name) => `${top}/${name}`), "file://", "scratch://x/y.md"]) {
      server.open(uri, "bad");
      await server.pushed(uri, 1);
    }
    const [{ uri }] = await server.request(
      "textDocument/definition",
      server.about("file://", { position: at(0, 0) }),
    );
    assert.equal(uri, server.uri("link/terms.txt"));
  });

  it("reports neither known hits nor glossary terms, and still explains them", async () => {
    const lists = {
      ...LIST_FILE.lists,
      terms: { kind: "glossary", terms: [{ term: "shard", note: "A part." }] },
    };
    const text = "An old bad shard.\n";
    const server = startServer({ ...PROJECT, "termlight.json": { lists }, "a.md": text });
    await server.initialize();
    server.open("a.md", text);
    assert.deepEqual(placesOf(await server.pushed("a.md", 1)), ["0:7-10"]);
    assert.equal(server.box.run("baseline").status, 0);
    await server.pushed("a.md", 0);
    server.change("a.md", { range: caret(0, 0), text: "Something bad and new.\n\n" });
    assert.deepEqual(placesOf(await server.pushed("a.md", 1)), ["0:10-13"]);
    const hover = async (position) =>
      (await server.request("textDocument/hover", server.about("a.md", { position }))).contents
        .value;
    assert.match(await hover(at(2, 8)), /good/);
    assert.match(await hover(at(2, 12)), /A part\./);
    const typed = server.about("a.md", { position: at(2, 13) });
    const { items } = await server.request("textDocument/completion", typed);
    const range = { start: at(2, 11), end: at(2, 13) };
    assert.deepEqual(
      items.map(({ textEdit }) => textEdit),
      [{ range, newText: "shard" }],
    );
  });

  it("checks a commit message as a lone file, and the name and directives of a file", async () => {
    const lists = { words: { terms: ["bad"], fileNames: true } };
    const server = startServer({ "termlight.json": { lists }, ".git/HEAD": "" });
    await server.initialize({}, { folders: [] });
    server.open(".git/COMMIT_EDITMSG", "Drop bad code\n# a bad comment\n", "gitcommit");
    assert.deepEqual(placesOf(await server.pull(".git/COMMIT_EDITMSG")), ["0:5-8"]);
    server.open("bad-notes.md", "<!-- termlight-disable-next-line -->\nFine.\n");
    const [name, unused] = await server.pull("bad-notes.md");
    assert.match(name.message, /in the name/);
    assert.deepEqual([unused.code, unused.tags], ["unused-directive", [1]]);
  });

  it("knows the language ids of other editors", async () => {
    const ids = {
      rst: "restructuredtext",
      sh: "shellscript",
      tex: "latex",
      gitcommit: "git-commit",
      cs: "csharp",
      text: "plaintext",
      "c++-ts": "cpp",
      zig: "zig",
    };
    const lists = Object.fromEntries(
      [...Object.values(ids), "mdx", "markdown", "python"].map((id) => [
        id,
        { terms: ["bad"], languages: [id] },
      ]),
    );
    const server = startServer({ "termlight.json": { lists } });
    await server.initialize();
    const rows = [
      ...Object.entries(ids).map(([id, ours]) => [`file-${ours}`, id, ours]),
      ["a.md", "text", "markdown"],
      ["a.mdx", "markdown", "mdx"],
      ["b.md", "python", "python"],
      ["a.py", "", "python"],
    ];
    for (const [name, id, ours] of rows) {
      server.open(name, "bad\n", id);
      assert.deepEqual(
        (await server.pull(name)).map(({ code }) => code),
        [ours],
        name,
      );
    }
  });
});
