import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { sandbox } from "../cli/sandbox";
import {
  applied,
  at,
  caret,
  LITERALS,
  placesOf,
  PROJECT,
  startServer,
  stopServers,
} from "./client";

describe("the language server", function () {
  afterEach(stopServers);

  for (const [encoding, column] of Object.entries({ "utf-8": 8, "utf-16": 5, "utf-32": 4 })) {
    it(`counts columns in ${encoding}, both ways`, async () => {
      const server = startServer(PROJECT, ["lsp", "--stdio"]);
      const general = { positionEncodings: ["utf-7", encoding, "utf-16"] };
      assert.equal((await server.initialize({ general })).positionEncoding, encoding);
      server.open("a.md", "one\r\n😀 é bad\r\n");
      assert.deepEqual(placesOf(await server.pushed("a.md", 1)), [`1:${column}-${column + 3}`]);
      server.change(
        "a.md",
        { range: caret(1, column), text: "whilst " },
        { range: caret(0, 99), text: " bad" },
        { range: caret(99, 0), text: "bad" },
      );
      const expected = [
        "0:4-7",
        `1:${column}-${column + 6}`,
        `1:${column + 7}-${column + 10}`,
        "2:0-3",
      ];
      assert.deepEqual(placesOf(await server.pushed("a.md", 4)), expected);
      server.change("a.md", { text: "bad" });
      await server.pushed("a.md", 1);
      server.close("a.md");
      await server.pushed("a.md", 0);
    });
  }

  it("lets a client pull, pushes it nothing twice, and tells it when to ask again", async () => {
    const server = startServer();
    const workspace = { diagnostics: { refreshSupport: true } };
    assert.ok(
      (await server.initialize({ textDocument: { diagnostic: {} }, workspace })).diagnosticProvider,
    );
    server.open("a.md", "bad news");
    const [{ source, code, severity }] = await server.pull("a.md");
    assert.deepEqual([source, code, severity], ["termlight", "words", 2]);
    server.received.length = 0;
    server.box.write("terms.txt", "news\n");
    await server.until(() =>
      server.received.some(({ method }) => method === "workspace/diagnostic/refresh"),
    );
    assert.deepEqual(placesOf(await server.pull("a.md")), ["0:4-8"]);
    assert.equal(server.published("a.md"), undefined);
  });

  it("pushes to a Neovim that cannot be told to pull again", async () => {
    const server = startServer();
    const offered = await server.initialize(
      { textDocument: { diagnostic: {} } },
      { clientInfo: { name: "Neovim" } },
    );
    assert.equal(offered.diagnosticProvider, undefined);
    server.open("a.md", "bad");
    await server.pushed("a.md", 1);
  });

  it("writes a hover in Markdown only for a client that shows it", async () => {
    const terms = [{ term: "bad", note: "See *[this]* a_b" }];
    const hover = async (capabilities: object) => {
      const server = startServer({ "termlight.json": { lists: { words: { terms } } } });
      await server.initialize(capabilities);
      server.open("a.md", "so bad");
      const ask = (position) =>
        server.request("textDocument/hover", server.about("a.md", { position }));
      assert.equal(await ask(at(0, 0)), null);
      return (await ask(at(0, 4))).contents;
    };
    const [rich, plain] = await Promise.all([
      hover({ textDocument: { hover: { contentFormat: ["markdown"] } } }),
      hover({}),
    ]);
    assert.deepEqual([rich.kind, plain.kind], ["markdown", "plaintext"]);
    assert.ok(rich.value.includes("**words**") && rich.value.includes("\\*\\[this"), rich.value);
    assert.ok(
      plain.value.includes("list words.") && plain.value.includes("See *[this]* a_b"),
      plain.value,
    );
  });

  it("goes to a term in a list file, in termlight.json and in the settings", async () => {
    const server = startServer({
      ...PROJECT,
      "termlight.json":
        '{ "lists": { "words": { "files": ["terms.txt"] },\n"own": { "terms": ["x", "two"] } } }',
      ".vscode/settings.json": '{\n\n"termlight.lists": { "old": { "terms": ["three"] } } }',
    });
    await server.initialize({
      textDocument: LITERALS,
      window: { showDocument: { support: true } },
    });
    server.open("a.md", "bad\ntwo\nthree\nnone");
    const definition = async (line: number) =>
      (
        await server.request(
          "textDocument/definition",
          server.about("a.md", { position: at(line, 1) }),
        )
      )?.map(({ uri, range }) => [uri, range.start]);
    assert.deepEqual(await definition(0), [[server.uri("terms.txt"), at(1, 0)]]);
    assert.deepEqual(await definition(1), [[server.uri("termlight.json"), at(1, 24)]]);
    assert.deepEqual(await definition(2), [[server.uri(".vscode/settings.json"), at(2, 40)]]);
    assert.equal(await definition(3), undefined);
    const { command } = (await server.actions("a.md", caret(0, 1))).find(({ title }) =>
      title.startsWith("Go to"),
    );
    await server.request("workspace/executeCommand", command);
    assert.equal(
      server.received.find(({ method }) => method === "window/showDocument").params.uri,
      server.uri("terms.txt"),
    );
  });

  it("gives whole edits to a client that neither resolves nor applies any", async () => {
    const server = startServer();
    await server.initialize({ textDocument: LITERALS });
    const text = "bad = 1\r\n# 😀 bad, whilst\r\n";
    server.open("a.py", text, "python");
    const actions = await server.actions("a.py", caret(1, 6));
    const result = (title: RegExp) =>
      applied(text, actions.find((one) => title.test(one.title)).edit);
    assert.ok(actions.every(({ edit, command }) => edit && !command));
    assert.equal(result(/^Replace .bad/), "bad = 1\r\n# 😀 good, whilst\r\n");
    const ignoring = result(/on this line/);
    assert.doesNotMatch(ignoring, /[^\r]\n/);
    for (const only of ["source", "source.fixAll", "source.fixAll.termlight"]) {
      const [fixAll, ...others] = await server.actions("a.py", caret(0, 0), [only]);
      assert.deepEqual([fixAll.kind, others], ["source.fixAll.termlight", []]);
      assert.equal(applied(text, fixAll.edit), "bad = 1\r\n# 😀 good, while\r\n");
    }
    assert.deepEqual(await server.actions("a.py", caret(1, 6), ["refactor", "source.fix"]), []);
    server.change("a.py", { text: ignoring });
    assert.deepEqual(placesOf(await server.pull("a.py")), ["0:0-3"]);
  });

  describe("in a long document", () => {
    const text = `bad\n\n${"fine text\n".repeat(6000)}\nbad\n`;
    const fixed = text.replaceAll("bad", "good");
    const replaceAll = async (capabilities: object) => {
      const server = startServer();
      await server.initialize(capabilities);
      server.open("a.md", text);
      const actions = await server.actions("a.md", caret(0, 1));
      return { server, action: actions.find(({ title }) => title.startsWith("Replace all")) };
    };

    it("resolves an action later, but not after an edit", async () => {
      const codeAction = {
        ...LITERALS.codeAction,
        dataSupport: true,
        resolveSupport: { properties: ["edit"] },
      };
      const { server, action } = await replaceAll({
        textDocument: { codeAction },
        workspace: { workspaceEdit: { documentChanges: true } },
      });
      assert.equal(action.edit, undefined);
      const { edit } = await server.request("codeAction/resolve", action);
      assert.equal(edit.documentChanges[0].textDocument.version, 1);
      assert.equal(applied(text, edit), fixed);
      server.change("a.md", { range: caret(0, 0), text: "x " });
      assert.equal((await server.exchange("codeAction/resolve", action)).error.code, -32801);
    });

    it("uses a command for a client that takes only those", async () => {
      const { server, action } = await replaceAll({ workspace: { applyEdit: true } });
      await server.request("workspace/executeCommand", action);
      const { params } = server.received.find(({ method }) => method === "workspace/applyEdit");
      assert.equal(applied(text, params.edit), fixed);
    });

    it("drops a request that is cancelled or overtaken by an edit", async () => {
      const server = startServer();
      await server.initialize({ textDocument: LITERALS });
      server.open("a.md", "It is bad.\n\n".repeat(40_000));
      const params = server.about("a.md", { range: caret(0, 0), context: { only: ["source"] } });
      const cancelled = server.exchange("textDocument/codeAction", params);
      server.notify("$/cancelRequest", { id: cancelled.id });
      assert.equal((await cancelled).error.code, -32800);
      const overtaken = server.exchange("textDocument/codeAction", params);
      server.change("a.md", { text: "bad" });
      assert.equal((await overtaken).error.code, -32801);
      await server.pushed("a.md", 1);
    });
  });

  it("answers each bad request with an error, and goes on", async () => {
    const server = startServer();
    const codeOf = async (method: string, params?: unknown) =>
      (await server.exchange(method, params)).error?.code;
    assert.equal(await codeOf("textDocument/hover", {}), -32002);
    assert.equal(await codeOf("initialize"), -32602);
    await server.initialize();
    assert.equal(await codeOf("initialize", { capabilities: {} }), -32600);
    server.open("a.md", "bad");
    for (const body of ["{ not JSON", "null", "[]", '{"id":"x"}']) server.sendRaw(body);
    for (const method of [
      "$/cancelRequest",
      "textDocument/didOpen",
      "textDocument/didChange",
      "workspace/didChangeWorkspaceFolders",
      "nothing",
    ]) {
      server.notify(method);
      server.notify(method, {});
    }
    server.change("a.md", { text: "" }, { range: caret(-1, 0), text: "" });
    assert.equal(await codeOf("nothing"), -32601);
    for (const method of ["hover", "definition", "codeAction", "diagnostic"])
      assert.equal(await codeOf(`textDocument/${method}`, {}), -32602, method);
    assert.equal(
      await codeOf("textDocument/hover", server.about("a.md", { position: at(0.5, -1) })),
      -32602,
    );
    assert.equal(await codeOf("workspace/executeCommand", { command: "rm" }), -32602);
    assert.equal(await codeOf("codeAction/resolve", { title: "", data: 1 }), -32602);
    assert.equal(
      await server.request("textDocument/hover", server.about("closed.md", { position: at(0, 0) })),
      null,
    );
    const unmatched = server.received.filter(({ id }) => id === null || id === "x");
    assert.deepEqual(
      unmatched.map(({ error }) => error.code),
      [-32700, -32600, -32600, -32600],
    );
    assert.deepEqual(placesOf(await server.pull("a.md")), ["0:0-3"]);
    assert.equal(await server.request("shutdown"), null);
    assert.equal(await codeOf("textDocument/diagnostic", server.about("a.md")), -32600);
    server.notify("exit");
    assert.equal(await server.exited, 0);
  });

  it("is not loaded by another command", () => {
    const spy = 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));';
    const box = sandbox({ "spy.cjs": spy });
    const env = { NODE_OPTIONS: "--require ./spy.cjs" };
    assert.match(box.run("lsp", { env, input: "" }).stderr, /server\.js$/m);
    assert.doesNotMatch(box.run("check", { env }).stderr, /server\.js$/m);
  });

  it("exits when its input ends, or its client's process does", async () => {
    const editor = spawn(process.execPath, ["--eval", "process.stdin.resume()"]);
    const [closed, orphan] = [startServer(), startServer()];
    await Promise.all([
      closed.initialize({}, { processId: process.pid }),
      orphan.initialize({}, { processId: editor.pid }),
    ]);
    closed.child.stdin.end();
    editor.stdin.end();
    assert.deepEqual(await Promise.all([closed.exited, orphan.exited]), [1, 1]);
  });
});
