import assert from "node:assert/strict";
import * as vscode from "vscode";
import {
  applyAction,
  applyQuickFix,
  diagnosticsOf,
  eventually,
  hoverAt,
  idle,
  quickFixesAt,
  run,
  termsIn,
} from "./support/extension";
import {
  cleanUp,
  configure,
  open,
  read,
  replaceText,
  useLists,
  useTerms,
  write,
} from "./support/workspace";

describe("quick fixes", () => {
  afterEach(cleanUp);

  it("offer each replacement in the case of the hit, the first preferred", async () => {
    await useTerms("blacklist -> denylist, blocklist");
    const { document } = await open("a.txt", "A Blacklist.");
    const actions = (await quickFixesAt(document.uri, 0, 4)).filter(({ title }) =>
      title.startsWith('Replace "'),
    );
    assert.deepEqual(
      actions.map(({ title, isPreferred }) => [title, Boolean(isPreferred)]),
      [
        ['Replace "Blacklist" with "Denylist"', true],
        ['Replace "Blacklist" with "Blocklist"', false],
      ],
    );
    await applyAction(actions[1]);
    assert.equal(document.getText(), "A Blocklist.");
  });

  it("work past the diagnostics cap and for severity none", async () => {
    await useLists({
      a: { terms: ["one -> 1"] },
      b: { terms: [{ term: "very", replace: [""] }], severity: "none" },
    });
    await configure({ "termlight.maxProblemsPerFile": 1 });
    const { document } = await open("a.txt", "one one one very good");
    await applyQuickFix(document.uri, 0, 13, /^Delete "very"/);
    await applyQuickFix(document.uri, 0, 9, /^Replace "one"/);
    assert.equal(document.getText(), "one one 1 good");
  });

  it("replace a term throughout the file in one undo step", async () => {
    await useLists({
      words: { terms: ["whitelist -> safe list, allow list", "one -> 1"], match: "identifier" },
    });
    const text = "Whitelist one ipWhitelist IP_WHITELIST";
    const { document } = await open("a.txt", text);
    await applyQuickFix(document.uri, 0, 1, /^Replace all.*allow list/);
    assert.equal(document.getText(), "Allow list one ipAllowList IP_ALLOW_LIST");
    await run("undo");
    assert.equal(document.getText(), text);
  });

  it("ignore a line and a file in the language's comments, keeping the line ends", async () => {
    await useTerms("one");
    const { document } = await open(
      "a.py",
      "#!/usr/bin/env python\r\nif x:\r\n    one = 1\r\none = 2\r\n",
    );
    await applyQuickFix(document.uri, 2, 5, /on this line/);
    assert.deepEqual(await termsIn(document.uri), ["one"]);
    await applyQuickFix(document.uri, 4, 1, /^Ignore.*in this file/);
    assert.deepEqual(await termsIn(document.uri), []);
    assert.deepEqual(document.getText().split("\r\n"), [
      "#!/usr/bin/env python",
      "# termlight-disable-file words",
      "",
      "if x:",
      "    # termlight-disable-next-line words",
      "    one = 1",
      "one = 2",
      "",
    ]);
  });

  it("offer no comment in a language that has none", async () => {
    await useTerms("one");
    const { document } = await open("a.json", '["one"]');
    assert.deepEqual(await termsIn(document.uri), ["one"]);
    assert.ok(
      (await quickFixesAt(document.uri, 0, 3)).every(({ title }) => !title.startsWith("Ignore")),
    );
  });

  it("put no directive into text that changed meanwhile", async () => {
    await useTerms("one");
    const editor = await open("a.py", "x\none");
    const { command } = (await quickFixesAt(editor.document.uri, 1, 1)).find(({ title }) =>
      title.includes("this line"),
    )!;
    await replaceText(editor, 0, 0, "\n\n");
    await run(command!.command, ...command!.arguments!);
    assert.equal(editor.document.getText(), "\n\nx\none");
  });
});

describe("unsafe fixes", () => {
  const CODE = "let whitelist = 1; // a whitelist\nuse(whitelist);\n";
  const disposables: vscode.Disposable[] = [];
  beforeEach(() => useTerms("whitelist -> allow list", "stuff -> be specific"));
  afterEach(async () => {
    for (const disposable of disposables.splice(0)) disposable.dispose();
    await cleanUp();
  });

  it("are left by Fix All, explained in the hover, and offered as quick fixes", async () => {
    const { document } = await open("a.rs", `${CODE}// stuff`);
    await run("termlight.fixAll");
    assert.equal(document.lineAt(0).text, "let whitelist = 1; // an allow list");
    assert.match((await hoverAt(document.uri, 0, 6))[0].value, /Unsafe fix: inside code/);
    // The diagnostic stands beside the hover, which does not repeat it.
    assert.match((await diagnosticsOf(document.uri)).at(-1)!.message, /be specific/);
    assert.doesNotMatch((await hoverAt(document.uri, 2, 4))[0].value, /be specific/);
    assert.ok(
      (await quickFixesAt(document.uri, 2, 4)).every(({ title }) => !title.startsWith("Replace")),
    );
    await applyQuickFix(document.uri, 0, 6, /^Replace "whitelist" with "allow_list"/);
    assert.equal(document.lineAt(0).text, "let allow_list = 1; // an allow list");
  });

  it("ask the rename provider only when Rename is chosen, and show a preview", async () => {
    const asked: string[] = [];
    disposables.push(
      vscode.languages.registerRenameProvider("rust", {
        provideRenameEdits({ uri }, _position, newName) {
          asked.push(newName);
          const edit = new vscode.WorkspaceEdit();
          for (const line of [0, 1])
            edit.replace(uri, new vscode.Range(line, 4, line, 13), newName);
          return edit;
        },
      }),
    );
    const { document } = await open("a.rs", CODE);
    const renameAt = async (column: number) =>
      (await quickFixesAt(document.uri, 0, column)).find(({ title }) => title === "Rename symbol…");
    const action = await renameAt(6);
    assert.deepEqual([await renameAt(28), asked], [undefined, []]);
    for (const [answer, expected] of [
      ["refactorPreview.discard", CODE],
      ["refactorPreview.apply", "let allow_list = 1; // a whitelist\nuse(allow_list);\n"],
    ]) {
      let isDone = false;
      const renamed = applyAction(action!).finally(() => (isDone = true));
      await eventually(async () => {
        await run(answer);
        return isDone;
      }, true);
      await renamed;
      assert.equal(document.getText(), expected);
    }
    assert.deepEqual(asked, ["allow_list", "allow_list"]);
  });

  it("edit nothing when the provider refuses, or there is none", async () => {
    const { document } = await open("a.rs", CODE);
    await applyQuickFix(document.uri, 0, 6, /^Rename symbol/);
    let refusals = 0;
    disposables.push(
      vscode.languages.registerRenameProvider("rust", {
        prepareRename() {
          refusals++;
          throw new Error("It is defined in a library.");
        },
        provideRenameEdits: () => assert.fail("asked after a refusal"),
      }),
    );
    await applyQuickFix(document.uri, 0, 6, /^Rename symbol/);
    assert.deepEqual([document.getText(), refusals], [CODE, 1]);
  });
});

describe("Fix All", () => {
  beforeEach(() => useTerms("one -> 1", "two -> 2, II", "three"));
  afterEach(cleanUp);

  it("fixes the hits that have one replacement, in one undo step", async () => {
    const { document } = await open("a.txt", "one two three\none");
    await run("termlight.fixAll");
    assert.equal(document.getText(), "1 two three\n1");
    await run("undo");
    assert.equal(document.getText(), "one two three\none");
  });

  it("fixes tens of thousands of hits", async () => {
    const { document } = await open("a.txt", "one two, one\n".repeat(20_000));
    await run("termlight.fixAll");
    assert.ok(document.getText() === "1 two, 1\n".repeat(20_000));
  });

  it("runs on save only when asked to", async () => {
    const editor = await open("a.txt", "");
    await replaceText(editor, 0, 0, "one two");
    await run("workbench.action.files.save");
    assert.equal(await read(editor.document.uri), "one two");
    await configure({ "editor.codeActionsOnSave": { "source.fixAll.termlight": "explicit" } });
    await replaceText(editor, 0, 0, "one ");
    await run("workbench.action.files.save");
    assert.equal(await read(editor.document.uri), "1 1 two");
  });

  it("fits the text as it is when the action is applied", async () => {
    const editor = await open("a.txt", "one");
    const range = new vscode.Range(0, 0, 0, 0);
    const [action] = await run<vscode.CodeAction[]>(
      "vscode.executeCodeActionProvider",
      editor.document.uri,
      range,
      "source.fixAll.termlight",
    );
    await replaceText(editor, 0, 0, "not ");
    await applyAction(action);
    assert.equal(editor.document.getText(), "not 1");
  });

  it("damages nothing when the user types meanwhile", async () => {
    const editor = await open("a.txt", "one and\n".repeat(30_000));
    await idle();
    const events: string[] = [];
    const listener = vscode.workspace.onDidChangeTextDocument(({ contentChanges }) => {
      if (contentChanges[0]?.text.startsWith("t")) events.push("typed");
    });
    // The key is on its way to the window when Fix All starts on the text without it.
    const typed = run("type", { text: "typed " });
    events.push("started");
    await Promise.all([typed, run("termlight.fixAll").then(() => events.push("ended"))]);
    listener.dispose();
    assert.deepEqual(events, ["started", "typed", "ended"]);
    const fixedOrRefused = ["1", "one"].map((word) => `typed ${`${word} and\n`.repeat(30_000)}`);
    assert.ok(fixedOrRefused.includes(editor.document.getText()));
  });
});

describe("Replace Term in Workspace", () => {
  afterEach(cleanUp);

  it("changes open and unopened files once the preview is accepted", async () => {
    const unopened = await write("replace/b.txt", "WHITELIST, one");
    await useTerms("whitelist -> allowlist", "one -> 1");
    const { document } = await open("a.txt", "Whitelist");
    async function replaceAndAnswer(answer: string) {
      let isDone = false;
      const replaced = run("termlight.replaceTerm").finally(() => (isDone = true));
      // Each command does nothing until its picker or its preview is there.
      await eventually(async () => {
        await run("workbench.action.acceptSelectedQuickOpenItem");
        await run(answer);
        return isDone;
      }, true);
      await replaced;
    }
    await replaceAndAnswer("refactorPreview.discard");
    assert.equal(document.getText(), "Whitelist");
    await vscode.window.showTextDocument(document);
    await replaceAndAnswer("refactorPreview.apply");
    assert.equal(document.getText(), "Allowlist");
    assert.equal((await vscode.workspace.openTextDocument(unopened)).getText(), "ALLOWLIST, one");
  });
});
