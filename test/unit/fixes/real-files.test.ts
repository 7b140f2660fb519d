import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { GFM, parser } from "@lezer/markdown";
import ts from "typescript";
import { parseAllDocuments } from "yaml";
import { compile } from "../../../src/library";
import { optionsFor } from "./support";

const MODULES = join(__dirname, "../../../node_modules");
const MAX_FILE_BYTES = 40_000;
/** `FILES=2000` gives a longer run. */
const FILES_OF_A_KIND = Number(process.env.FILES ?? 60);

const dictionary = compile({
  common: {
    terms: [
      "value -> amount",
      "name -> user's label",
      "list -> ordered set",
      "error -> fault",
      "default -> pre-set",
    ],
  },
});

let installed: string[] | undefined;

/** Evenly spread over the packages, with the text before and after Fix All. */
function fixedFiles(ending: RegExp): { path: string; before: string; after: string }[] {
  installed ??= (readdirSync(MODULES, { recursive: true }) as string[]).sort();
  const paths = installed.filter((path) => ending.test(path));
  const stride = Math.max(1, Math.floor(paths.length / FILES_OF_A_KIND));
  return paths
    .filter((_, index) => index % stride === 0)
    .filter((path) => {
      const stat = statSync(join(MODULES, path));
      return stat.isFile() && stat.size <= MAX_FILE_BYTES;
    })
    .map((path) => {
      const before = readFileSync(join(MODULES, path), "utf8");
      const options = optionsFor(path.replaceAll("\\", "/"));
      const after = dictionary.fix(before, options);
      assert.equal(dictionary.fix(after, options), after, `${path} changed twice`);
      return { path, before, after };
    });
}

/** The parser drives TypeScript's scanner, which alone cannot tell a division from a pattern. */
function tokensOf(path: string, text: string): string[] {
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  const tokens: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isJSDoc(node)) return;
    if (ts.isToken(node)) tokens.push(`${node.kind} ${node.getText(source)}`);
    else for (const child of node.getChildren(source)) visit(child);
  };
  visit(source);
  return tokens;
}

const LITERAL_NODE =
  /^(?:InlineCode|FencedCode|CodeBlock|URL|LinkLabel|Autolink|ATXHeading|SetextHeading)/;

/** Every node's kind, with the text of code, of link targets and of headings. */
function structureOf(text: string): string[] {
  const nodes: string[] = [];
  const tree = parser.configure(GFM).parse(text);
  tree.iterate({
    enter({ name, from, to }) {
      nodes.push(LITERAL_NODE.test(name) ? `${name} ${text.slice(from, to)}` : name);
    },
    leave: () => void nodes.push("end"),
  });
  return nodes;
}

function changedLines(files: { before: string; after: string }[]): number {
  return files.reduce((count, { before, after }) => {
    const lines = after.split("\n");
    return count + before.split("\n").filter((line, index) => line !== lines[index]).length;
  }, 0);
}

describe("Fix All on installed packages, with a list of common words", function () {
  this.timeout(FILES_OF_A_KIND * 2_000);

  it("changes many comments of JavaScript and TypeScript, and no token", () => {
    const files = [...fixedFiles(/(?<!\.min)\.[cm]?js$/), ...fixedFiles(/\.ts$/)];
    for (const { path, before, after } of files) {
      if (after !== before) assert.deepEqual(tokensOf(path, after), tokensOf(path, before), path);
    }
    assert.ok(changedLines(files) > 50, `only ${changedLines(files)} lines changed`);
  });

  it("changes no data of JSON and YAML, though they have hits", () => {
    const dataOf = (path: string, text: string): unknown =>
      path.endsWith(".json")
        ? ts.parseConfigFileTextToJson(path, text).config
        : parseAllDocuments(text).map((document) => document.toJS() as unknown);
    for (const ending of [/\.json$/, /\.ya?ml$/]) {
      const files = fixedFiles(ending);
      for (const { path, before, after } of files) {
        assert.deepEqual(dataOf(path, after), dataOf(path, before), path);
      }
      const hits = files.flatMap(({ path, before }) => dictionary.scan(before, optionsFor(path)));
      assert.ok(hits.length > 5, `only ${hits.length} hits in ${ending}`);
    }
  });

  it("changes many paragraphs of Markdown, and no code, link, heading or structure", () => {
    const files = fixedFiles(/\.md$/);
    for (const { path, before, after } of files) {
      if (after !== before) assert.deepEqual(structureOf(after), structureOf(before), path);
    }
    assert.ok(changedLines(files) > 50, `only ${changedLines(files)} lines changed`);
  });
});
