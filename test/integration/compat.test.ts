// The editor's part of test/compat: what the release gave to key bindings and other extensions.
import assert from "node:assert/strict";
import * as vscode from "vscode";
import { commands } from "../compat/recorded/manifest.json";
import { withoutAdditions } from "../compat/support/additions";
import { cleanUpLists, levels } from "./lists/support";
import { cursor, diagnosticsOf, idle, quickFixesAt, run, termlight } from "./support/extension";
import { exported, sidebarHits } from "./support/reports";
import { open, read, root, useLists, write } from "./support/workspace";

function assertAsReleased(actual: unknown, released: unknown) {
  assert.deepEqual(withoutAdditions(JSON.parse(JSON.stringify(actual)), released), released);
}

describe("as released: the extension", () => {
  afterEach(async () => {
    await run("termlight.clearFilter");
    await run("termlight.groupBy", "file");
    await cleanUpLists();
  });

  it("has its commands, its API, its diagnostics and its fixes", async () => {
    const api = await termlight();
    const registered = await vscode.commands.getCommands();
    assert.deepEqual(
      Object.keys(commands).filter((id) => !registered.includes(id)),
      [],
    );

    const entry = { term: "one", replace: ["first"], note: "Why", link: "https://example.com/1" };
    await useLists({ house: { terms: [entry], severity: "error" } });
    const { document } = await open("a.txt", "Take One.");
    await idle();
    const hit = { list: "house", term: "one", severity: "error", replacements: ["First"] };
    assertAsReleased(api.hits(document.uri), [{ ...hit, start: 5, end: 8 }]);

    const [{ range, severity, code }] = await diagnosticsOf(document.uri);
    assert.deepEqual([document.getText(range), severity, code], ["One", 0, "house"]);
    const [fix] = await quickFixesAt(document.uri, 0, 6);
    assert.ok(fix.isPreferred);
    const kind = "source.fixAll.termlight";
    const onSave = await run("vscode.executeCodeActionProvider", document.uri, range, kind);
    assert.equal(onSave.length, 1);
    await run("termlight.fixAll");
    assert.equal(document.getText(), "Take First.");
  });

  it("takes the arguments of the sidebar's commands", async () => {
    await write("a.txt", "two one two");
    await useLists({ house: { terms: ["one", "two"] } });
    await run("termlight.rescan");
    await idle();
    await run("termlight.groupBy", "term");
    await run("termlight.nextHit");
    assert.equal(cursor(), "a.txt:1:5 one");
    await run("termlight.previousHit");
    assert.equal(cursor(), "a.txt:1:9 two");
    await run("termlight.filter", "absent");
    assert.deepEqual(await sidebarHits(), []);
    await run("termlight.clearFilter");
    const hit = { file: "a.txt", line: 1, endLine: 1, list: "house", severity: "warning" };
    assertAsReleased(JSON.parse(await exported("json")), {
      hits: [
        { ...hit, column: 1, endColumn: 4, text: "two", term: "two", replacements: [] },
        { ...hit, column: 5, endColumn: 8, text: "one", term: "one", replacements: [] },
        { ...hit, column: 9, endColumn: 12, text: "two", term: "two", replacements: [] },
      ],
      skipped: [],
      problems: [],
    });
  });

  it("takes the arguments of the list commands", async () => {
    const file = await write("terms.txt", "old\n");
    const house = { list: "house", folder: vscode.workspace.workspaceFolders![0].name };
    await run("termlight.createList", { ...house, term: "one", replace: "1", level: "workspace" });
    await run("termlight.addTerm", { ...house, term: "two", replace: ["2", "II"] });
    await run("termlight.importList", { ...house, file: "terms.txt" });
    await run("termlight.addTerm", { ...house, term: "new", file: "terms.txt" });
    await run("termlight.removeTerm", { ...house, term: "old" });
    await run("termlight.disableList", { ...house, level: "workspace" });
    const lists = { house: { terms: ["one -> 1", "two -> 2, II"], files: ["terms.txt"] } };
    assert.deepEqual(levels(root()).workspace, { house: { ...lists.house, enabled: false } });
    assert.equal(await read(file), "new\n");
    await run("termlight.enableList", house);
    assert.deepEqual(levels(root()).workspace, lists);

    for (const starter of ["inclusive", "wordy", "tasks"])
      await run("termlight.createList", { list: starter, starter });
    const names = Object.keys(levels(root()).workspace);
    assert.deepEqual(names, ["house", "inclusive", "wordy", "tasks"]);
  });
});
