import assert from "node:assert/strict";
import * as vscode from "vscode";
import { hoverAt, quickFixesAt, run } from "./support/extension";
import { cleanUp, configure, open, useLists, useTerms } from "./support/workspace";

describe("hover", () => {
  afterEach(cleanUp);

  it("names the list, the reason, the replacements and the link", async () => {
    const entry = { term: "whitelist", replace: ["allowlist", "safe list"], note: "It is unclear" };
    await useLists({
      style: {
        terms: [entry],
        severity: "none",
        message: "Avoid {text}",
        link: "https://example.com/{term}",
      },
    });
    const { document } = await open("a.txt", "A Whitelist here");
    const [{ value }] = await hoverAt(document.uri, 0, 4);
    for (const part of [
      "**style**",
      "Avoid Whitelist",
      "It is unclear",
      "[**Allowlist**](command:",
      "[**Safe list**](command:",
      "(https://example.com/whitelist)",
    ]) {
      assert.ok(value.includes(part), `${part} is not in ${value}`);
    }
    assert.deepEqual(await hoverAt(document.uri, 0, 14), []);
  });

  it("keeps the user's text as text", async () => {
    const markup = "[x](command:foo) <img src=x> $(zap) **b** https://example.com me@example.com";
    await useLists({
      [markup]: { terms: [{ term: "one", replace: [markup], note: `# ${markup}\n---` }] },
    });
    const { document } = await open("a.txt", "one");
    const [hover] = await hoverAt(document.uri, 0, 1);
    assert.deepEqual(hover.isTrusted, { enabledCommands: ["termlight.internal.followHoverLink"] });
    assert.ok(!hover.supportHtml && !hover.supportThemeIcons);
    assert.doesNotMatch(hover.value, /https:\/\/|me@/);
    await configure({ "markdown.preview.linkify": false });
    const html = await run<string>("markdown.api.render", hover.value);
    assert.deepEqual([...new Set(html.match(/(?<=<)\w+/g))].sort(), ["a", "br", "p", "strong"]);
    for (const [, address] of html.matchAll(/<a href="([^"]*)"/g))
      assert.match(address, /^command:termlight\.internal\.followHoverLink\?%5B\d+%5D$/);
    for (const { title } of await quickFixesAt(document.uri, 0, 1))
      assert.doesNotMatch(title, /[$\]]\(/);
  });
});

describe("Explain Selection", () => {
  afterEach(cleanUp);

  function explain(editor: vscode.TextEditor, start: number, end: number) {
    editor.selection = new vscode.Selection(0, start, 0, end);
    return run<string>("termlight.explain");
  }

  it("says why text is flagged, and why not", async () => {
    await useLists({
      words: { terms: ["master"], allow: ["master key"] },
      off: { enabled: false },
    });
    const editor = await open("a.txt", "master, master key, masterful");
    assert.match(
      await explain(editor, 2, 2),
      /^"master" is flagged\. List "words".*List "off" is turned off/,
    );
    assert.match(await explain(editor, 8, 14), /not flagged.*master key/);
    assert.match(await explain(editor, 20, 26), /not flagged.*(boundary|word)/);
  });

  it("names the setting that leaves the file out", async () => {
    await useTerms("one");
    await configure({ "termlight.exclude": ["**/*.txt"] });
    assert.match(await explain(await open("a.txt", "one"), 0, 3), /termlight\.exclude/);
  });
});
