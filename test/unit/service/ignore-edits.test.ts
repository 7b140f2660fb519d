import assert from "node:assert/strict";
import { ignoreEdits } from "../../../src/service/ignore-edits";
import { compile } from "../../../src/library";
import { applyEdits } from "../../../src/matching/fixes/edits";
import { finish } from "../../../src/base/task";

const LINE = "termlight-disable-line w";
const NEXT = "termlight-disable-next-line w";
const FILE = "termlight-disable-file w";
const OFF = "termlight-disable w";
const ON = "termlight-enable w";

/** In each case the text to be inserted stands between ⟦ and ⟧, and the hit is `bad`. */
type Cases = Record<string, [languageId: string, text: string]>;

const LINE_CASES: Cases = {
  "an indented line": ["typescript", `{\n⟦\t// ${NEXT}\n⟧\tbad();\n}`],
  "the first line": ["css", `⟦/* ${NEXT} */\n⟧.bad {}`],
  "plain text": ["plaintext", `a\n⟦# ${NEXT}\n⟧bad`],
  "a language without a grammar": ["erlang", `a.\n⟦% ${NEXT}\n⟧bad.`],
  "a batch file": ["bat", `@echo off\n⟦REM ${NEXT}\n⟧echo bad`],
  "a line under a directive for another list": [
    "go",
    "// termlight-disable-next-line ⟦w, ⟧x -- why\nbad()",
  ],
  "a line with a directive for another list": ["python", "bad()  # termlight-disable-line ⟦w, ⟧x"],
  "a line under another tool's directive": [
    "typescript",
    `// @ts-expect-error\nbad();⟦ // ${LINE}⟧\n`,
  ],
  "a block comment": ["java", `/**\n * a\n⟦ * ${NEXT}\n⟧ * bad\n */`],
  "an HTML comment": ["html", `<!--\n⟦  ${NEXT}\n⟧  bad\n-->`],
  "an MDX paragraph": ["mdx", `One.\n\nA bad⟦ {/* ${LINE} */}⟧\nday.`],
  "an MDX heading": ["mdx", `One.\n\n⟦{/* ${NEXT} */}\n⟧# A bad day`],
  "an MDX import": ["mdx", `import bad from "a";⟦ // ${LINE}⟧\n\nText.`],
  "an MDX tag": ["mdx", `⟦{/* ${OFF} */}\n⟧<A\n  title="bad"\n/>\n⟦{/* ${ON} */}\n⟧Text.`],
  "an Astro script": ["astro", `---\n⟦// ${NEXT}\n⟧bad();\n---\n`],
  "a template literal": ["javascript", `⟦// ${OFF}\n⟧x = \`\nbad\nmore\`;\n⟦// ${ON}\n⟧y;`],
  "the last line of a string": ["javascript", `x = \`\nbad\`;⟦ // ${LINE}⟧\n`],
  "a docstring": [
    "python",
    `def f():\n⟦    # ${OFF}\n⟧    """A\n    bad\n    """\n⟦    # ${ON}\n⟧    pass`,
  ],
  "a heredoc": ["shellscript", `⟦# ${OFF}\n⟧cat <<E\nbad\nE⟦\n# ${ON}⟧`],
  "a continued command": ["shellscript", `⟦# ${OFF}\n⟧a \\\n  bad \\\n  c\n⟦# ${ON}\n⟧d`],
  "a continued Dockerfile line": ["dockerfile", `⟦# ${OFF}\n⟧RUN a \\\n  bad\n⟦# ${ON}\n⟧USER b`],
  "a YAML block scalar": [
    "yaml",
    `a:\n⟦  # ${OFF}\n⟧  b: |\n    bad: x\n    more\n⟦  # ${ON}\n⟧c: 1`,
  ],
  "a wrapped YAML value": ["yaml", `⟦# ${OFF}\n⟧a: one\n  bad\n  two\n⟦# ${ON}\n⟧b: 1`],
  "JSX children": ["javascriptreact", `x = <p>\n⟦  {/* ${NEXT} */}\n⟧  bad\n</p>;`],
  "wrapped JSX text": [
    "javascriptreact",
    `x = <p>\n⟦  {/* ${OFF} */}\n⟧  a\n  bad\n  b\n⟦  {/* ${ON} */}\n⟧</p>;`,
  ],
  "a JSX attribute": [
    "typescriptreact",
    `x = <p>\n  <a\n⟦    // ${NEXT}\n⟧    b="bad"\n  />\n</p>;`,
  ],
  "code after JSX": ["javascriptreact", `⟦// ${OFF}\n⟧x = \`\nbad\n\`;\n⟦// ${ON}\n⟧y = <p/>;`],
  "an HTML attribute": ["html", `<p>\n⟦<!-- ${OFF} -->\n⟧<a\n  b="bad"\n>\n⟦<!-- ${ON} -->\n⟧</a>`],
  "a script element": ["html", `<script>\n⟦// ${NEXT}\n⟧bad();\n</script>`],
  "an XML declaration": ["xml", `<?xml version="1.0"?><bad/>⟦ <!-- ${LINE} -->⟧\n`],
  "PHP's opening line": ["php", `<?php bad();⟦ // ${LINE}⟧\n`],
  "a reStructuredText paragraph": [
    "restructuredtext",
    `a\n\n⟦.. ${OFF}\n\n⟧b\nbad\n\n⟦.. ${ON}\n\n⟧c`,
  ],
  "a reStructuredText literal block": [
    "restructuredtext",
    `⟦.. ${OFF}\n\n⟧a::\n\n  bad\n\n  b\n\n⟦.. ${ON}\n\n⟧c`,
  ],
  "a title under its label": [
    "restructuredtext",
    `⟦.. ${OFF}\n\n⟧.. _a:\n\nbad\n===\n\n⟦.. ${ON}\n\n⟧c`,
  ],
  "a reStructuredText list with gaps": [
    "restructuredtext",
    `⟦.. ${OFF}\n\n⟧1. a\n\n2. bad\n\n3. c\n\n⟦.. ${ON}\n\n⟧d`,
  ],
  "a definition list": [
    "restructuredtext",
    `⟦.. ${OFF}\n\n⟧a\n  b\n\nbad\n  c\n\nd\n  e\n\n⟦.. ${ON}\n\n⟧f`,
  ],
  "a field list with gaps": [
    "restructuredtext",
    `x\n\n⟦.. ${OFF}\n\n⟧:a: b\n\n:c: bad\n\n:d: e\n\n⟦.. ${ON}\n\n⟧f`,
  ],
  "a list table": [
    "restructuredtext",
    `⟦.. ${OFF}\n\n⟧.. list-table::\n\n   * - bad\n\n   * - c\n\n⟦.. ${ON}\n\n⟧d`,
  ],
  "an Org paragraph": ["org", `* H\n⟦# ${OFF}\n⟧a\nbad\nb\n⟦# ${ON}\n⟧\nc`],
  "a named Org table": ["org", `⟦# ${OFF}\n⟧#+NAME: a\n| bad |\n| c |\n⟦# ${ON}\n⟧* H`],
  "a translation": ["po", `⟦# ${OFF}\n⟧msgid "a"\nmsgstr "bad"\n⟦# ${ON}\n⟧\nmsgid "b"`],
  "a recipe": ["makefile", `all:\n\ta\n⟦# ${NEXT}\n⟧\tbad`],
  "a variable of several lines": ["makefile", `⟦# ${OFF}\n⟧define A\nbad\nb\nendef\n⟦# ${ON}\n⟧a:`],
  "an Elixir docstring": ["elixir", `⟦# ${OFF}\n⟧@doc """\nbad\n"""\n⟦# ${ON}\n⟧def a`],
  "an AsciiDoc paragraph": ["asciidoc", `a\n⟦// ${NEXT}\n⟧bad`],
  "an AsciiDoc listing": ["asciidoc", `⟦// ${OFF}\n⟧----\nbad\n----\n⟦// ${ON}\n⟧a`],
  "a LaTeX paragraph": ["latex", `a\n⟦% ${NEXT}\n⟧bad`],
  "verbatim LaTeX": ["latex", `⟦% ${OFF}\n⟧\\begin{verbatim}\nbad\n\\end{verbatim}\n⟦% ${ON}\n⟧a`],
  "a Markdown paragraph": ["markdown", `a\nbad⟦ <!-- ${LINE} -->⟧  \nb`],
  "a Markdown heading": ["markdown", `⟦<!-- ${NEXT} -->\n⟧# bad`],
  "a Markdown table": ["markdown", `| bad⟦ <!-- ${LINE} -->⟧ |\n| - |`],
  "a Markdown fence": [
    "markdown",
    `a\n\n⟦<!-- ${OFF} -->\n⟧~~~js\nbad\n~~~\n⟦<!-- ${ON} -->\n⟧\nb`,
  ],
  "a fence in a quote": [
    "markdown",
    `⟦> <!-- ${OFF} -->\n⟧> ~~~\n> bad\n> ~~~\n⟦> <!-- ${ON} -->\n⟧> b`,
  ],
  "front matter": ["markdown", `---\n⟦# ${NEXT}\n⟧title: bad\n---\n`],
};

const FILE_CASES: Cases = {
  code: ["go", `⟦// ${FILE}\n\n⟧package bad`],
  "a shebang and a coding line": ["python", `#!/bin/python\n# coding: latin-1\n⟦# ${FILE}\n⟧\nbad`],
  "a coding line under a comment": ["python", `# a\n# coding: latin-1\n⟦# ${FILE}\n⟧\nbad`],
  "only a shebang": ["shellscript", `#!/bin/bad⟦\n# ${FILE}⟧`],
  "an XML declaration": ["xml", `<?xml version="1.0"?>\n⟦<!-- ${FILE} -->\n\n⟧<bad/>`],
  "a doctype": ["html", `<!DOCTYPE html>\n⟦<!-- ${FILE} -->\n\n⟧<p>bad`],
  "a charset": ["css", `@charset "utf-8";\n⟦/* ${FILE} */\n\n⟧.bad {}`],
  "a parser directive": ["dockerfile", `# syntax=a\n⟦# ${FILE}\n\n⟧FROM bad`],
  PHP: ["php", `<?php\n⟦// ${FILE}\n\n⟧bad();`],
  "front matter": ["markdown", `---\na: bad\n---\n⟦<!-- ${FILE} -->\n\n⟧b`],
  "only front matter": ["markdown", `---\na: bad\n---⟦\n<!-- ${FILE} -->⟧`],
};

function ignore(languageId: string, text: string, reach: "line" | "file", listName = "w") {
  const dictionary = compile({ [listName]: { terms: ["bad"] } });
  const [{ start: offset }] = dictionary.scan(text, { languageId });
  const result = applyEdits(
    text,
    finish(ignoreEdits({ text, languageId, offset, listName, reach })),
  );
  return { result, hits: dictionary.scan(result, { languageId }) };
}

for (const [reach, cases] of [
  ["line", LINE_CASES],
  ["file", FILE_CASES],
] as const) {
  describe(`ignoring a ${reach}`, () => {
    for (const [name, [languageId, marked]] of Object.entries(cases)) {
      it(`suits ${name}`, () => {
        const outcome = ignore(languageId, marked.replace(/⟦[^⟧]*⟧/g, ""), reach);
        assert.deepEqual(outcome, { result: marked.replace(/[⟦⟧]/g, ""), hits: [] });
      });
    }
  });
}

describe("ignoring a list", () => {
  it("lets no list name end the comment", () => {
    const { result, hits } = ignore("css", ".bad {}", "line", "a */ b\n-->");
    assert.deepEqual([hits, result.split("*/").length, result.split("\n").length], [[], 2, 2]);
  });

  it("changes nothing where no comment can go", () => {
    assert.equal(ignore("shellscript", "#!/bin/bad\n", "line").result, "#!/bin/bad\n");
  });
});
