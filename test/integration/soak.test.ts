import assert from "node:assert/strict";
import * as vscode from "vscode";
import { seeded } from "../unit/support/seeded";
import { commandLineHits, editorHits } from "./support/command-line";
import { eventually, run } from "./support/extension";
import { cleanUp, configure, replaceText, uriOf, write } from "./support/workspace";

const { window, workspace } = vscode;

const STEPS = 400;
const TERMS = ["whitelist -> allowlist", "old model", "master", "straße", "黑名单", "todo"];
const PIECES = [
  ..."whitelist |old |model |ipMaster |STRASSE |黑名单|todo |plain |words ".split("|"),
  ...["\n", "\n", "// ", "/* ", "*/ ", "`", '"', "https://", " termlight-disable-line\n"],
];

describe("A long run of mixed changes @node", () => {
  afterEach(cleanUp);

  it("ends with the hits of the command line", async function () {
    this.timeout(600_000);
    const random = seeded(8);
    const someTerms = () => TERMS.filter(() => random.below(4) > 0).concat("model");
    const setLists = () =>
      configure({
        "termlight.lists": {
          filed: { files: ["terms.txt"], match: random.pick(["word", "identifier", "substring"]) },
          scoped: { terms: someTerms(), scope: [random.pick(["comments", "prose", "code"])] },
        },
      });
    let files: string[] = [];
    let names = 0;
    const newPath = () =>
      `${random.pick(["a", "b", "a/c"])}/${names++}.${random.pick(["md", "txt", "c"])}`;
    const isOpen = (path) =>
      workspace.textDocuments.some(({ uri }) => uri.path === uriOf(path).path);
    const create = async () => {
      files.push(newPath());
      await write(files.at(-1), random.text(PIECES, 40));
    };
    const show = () => window.showTextDocument(uriOf(random.pick(files)), { preview: false });
    const type = async () => {
      const editor = await show();
      for (let edits = 1 + random.below(3); edits > 0; edits--) {
        const { length } = editor.document.getText();
        const start = random.below(length + 1);
        await replaceText(
          editor,
          start,
          Math.min(length, start + random.below(4)),
          random.pick(PIECES),
        );
      }
    };
    const applyEdit = async (change) => {
      await workspace.saveAll();
      const edit = new vscode.WorkspaceEdit();
      change(edit);
      assert.ok(await workspace.applyEdit(edit));
    };

    const actions = [
      ...Array.from({ length: 6 }, () => type),
      () => show().then(() => run("undo")),
      () => show().then(() => run("redo")),
      () => show().then(({ document }) => document.save()),
      () => show().then(() => run("workbench.action.revertAndCloseActiveEditor")),
      create,
      create,
      async () => {
        // Writing under an open editor would end in a save conflict.
        const path = random.pick(files);
        const content = random.text(PIECES, 40);
        if (!isOpen(path)) await write(path, content);
      },
      () => {
        const index = random.below(files.length);
        const from = files[index];
        files[index] = newPath();
        return applyEdit((edit) => edit.renameFile(uriOf(from), uriOf(files[index])));
      },
      async () => {
        const doomed = random.pick(files);
        await create();
        files = files.filter((path) => path !== doomed);
        await applyEdit((edit) => edit.deleteFile(uriOf(doomed)));
      },
      () => write("terms.txt", someTerms().join("\n")),
      () => write(".gitignore", random.pick(["", "*.c", "b/", "a/c/"])),
      setLists,
    ];

    await write("terms.txt", TERMS.join("\n"));
    await setLists();
    await create();
    for (let step = 0; step < STEPS; step++) await random.pick(actions)();

    // An open file is checked even when it is ignored, so the comparison needs none to be.
    await write(".gitignore", "");
    await workspace.saveAll();
    const expected = await commandLineHits();
    assert.ok(expected.length > 100, `only ${expected.length} hits are left to compare`);
    await eventually(editorHits, expected);
    await run("workbench.action.closeAllEditors");
    await eventually(editorHits, expected);
  });
});
