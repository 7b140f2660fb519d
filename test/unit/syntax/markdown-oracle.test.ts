import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { parse, type DefaultTreeAdapterTypes } from "parse5";
import { createScopeTracker } from "../../../src/syntax/languages";
import { ROLE, rolesOf, scopeOf } from "../../../src/syntax/marks";
import { finish } from "./support";

// eslint-disable-next-line @typescript-eslint/no-require-imports -- it has no types
const markdownIt = require("markdown-it")({ html: true });

/** `MARKDOWN_STRIDE=1` compares every README. */
const STRIDE = Number(process.env.MARKDOWN_STRIDE ?? 8);
const WORDS =
  /(?<=[ *`["])(?:the|and|for|with|that|this|file|name|value|function|options|node|npm|github)\b/gi;
const NUMBER = /Q(\d+)Q/g;
const CODE = /^(?:code|pre|kbd|samp|tt|script|style)$/;
const TEXT_ATTRIBUTES = /^(?:alt|title|placeholder|aria-label)$/;
const BLOCK_ROLES: [RegExp, number][] = [
  [/^h\d$/, ROLE.heading],
  [/^(?:li|dt|dd)$/, ROLE.listItem],
  [/^t[dh]$/, ROLE.tableCell],
  [/^blockquote$/, ROLE.quote],
];
const BLOCK_BITS = BLOCK_ROLES.reduce((sum, [, role]) => sum | role, 0);

/** The numbered words that the rendered page shows outside code, with their roles. */
function shownWords(numbered: string): Map<number, number> {
  const shown = new Map<number, number>();
  function visit(node: DefaultTreeAdapterTypes.Node, outer: number): void {
    if (CODE.test(node.nodeName)) return;
    const roles = outer | (BLOCK_ROLES.find(([name]) => name.test(node.nodeName))?.[1] ?? 0);
    const attributes = "attrs" in node ? node.attrs : [];
    const texts = attributes.filter(({ name }) => TEXT_ATTRIBUTES.test(name));
    for (const { value } of "value" in node ? [node] : texts) {
      for (const [, number] of value.matchAll(NUMBER)) shown.set(Number(number), roles);
    }
    if ("childNodes" in node) for (const child of node.childNodes) visit(child, roles);
  }
  // A label must find its definition, though their words have different numbers.
  const bare = (label: string | symbol) => String(label).replace(NUMBER, "");
  const references = new Proxy(
    {},
    {
      get: (target, label) => Reflect.get(target, bare(label)),
      set: (target, label, value) => Reflect.set(target, bare(label), value),
    },
  );
  visit(parse(markdownIt.render(numbered, { references })), 0);
  return shown;
}

describe("Markdown scopes", () => {
  it("agree with markdown-it on the READMEs of the installed packages", () => {
    const files = readdirSync("node_modules")
      .map((name) => `node_modules/${name}/README.md`)
      .filter((file) => existsSync(file))
      .filter((_, index) => index % STRIDE === 0);
    const differences: string[] = [];
    let [words, prose] = [0, 0];
    for (const file of files) {
      const text = readFileSync(file, "utf8");
      const places: number[] = [];
      const shown = shownWords(
        text.replace(WORDS, (word, at) => `${word}Q${places.push(at) - 1}Q`),
      );
      const tracker = createScopeTracker("markdown", text);
      finish(tracker.update());
      for (const [number, at] of places.entries()) {
        const mark = tracker.markAt(at);
        const roles = scopeOf(mark) === "prose" ? rolesOf(mark) & BLOCK_BITS : undefined;
        if (roles !== shown.get(number)) differences.push(`${file}: ${text.slice(at, at + 60)}`);
      }
      words += places.length;
      prose += shown.size;
    }
    if (STRIDE === 1) console.log({ files: files.length, words, prose, differences });
    assert.ok(prose > 500 && words > prose, `${prose} of ${words} words are prose`);
    assert.ok(differences.length <= prose / 500, differences.join("\n"));
  }).timeout(60_000);
});
