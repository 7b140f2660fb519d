import assert from "node:assert/strict";
import * as vscode from "vscode";
import { utf16 } from "./support/bytes";
import { commandLineHits, editorHits } from "./support/command-line";
import { eventually } from "./support/extension";
import { cleanUp, configure, uriOf, write } from "./support/workspace";

const FILES = {
  "terms/words.csv": "Term;Use instead;Note\nwhitelist;allowlist;Say what it does\nold model;;\n",
  ".gitignore": "built/\n",
  "built/out.txt": "whitelist",
  "node_modules/package/index.js": "// whitelist",
  "drafts/skipped.md": "whitelist",
  "logo.png": Uint8Array.of(0x89, 0x50, 0, 0, ...new TextEncoder().encode(" whitelist ")),
  "notes.md": "😀 Whitelist `todo` the old\nmodel.\n\n> old\n> model, STRASSE, 黑名单\n",
  "mixed.txt": "\ufeffwhitelist\r\nthe old\rmodel\nwhitelist\r\n",
  "wide.txt": Uint8Array.from(utf16("\ufeffone\r\nStraße whitelist")),
  "src/app.ts": 'const ipMaster = "// todo"; // TODO\n// termlight-disable-next-line\nmaster();\n',
  "src/tool": "#!/usr/bin/env python3\ntodo = 1  # todo\n",
  "src/page.tpl": "<!-- todo --> todo",
};

describe("The command line and the editor @node", () => {
  afterEach(cleanUp);

  it("give identical hits on one workspace, with the files closed and open", async () => {
    for (const [path, content] of Object.entries(FILES)) await write(path, content);
    await configure({
      "files.associations": { "*.tpl": "html" },
      "termlight.lists": {
        words: { files: ["terms/*.csv"], terms: ["straße", "黑名单"], exclude: ["drafts/**"] },
        parts: { terms: ["master -> main"], match: "identifier", severity: "error" },
        tasks: { terms: ["todo"], scope: ["comments"], severity: "none" },
      },
    });
    const expected = await commandLineHits();
    assert.equal(expected.length, 14);
    await eventually(editorHits, expected);

    for (const path of Object.keys(FILES).filter((path) => /^(src|[a-z]+\.(md|txt))/.test(path))) {
      await vscode.window.showTextDocument(uriOf(path), { preview: false });
    }
    await eventually(editorHits, expected);
  });
});
