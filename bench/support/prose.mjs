import { textOf } from "./data.mjs";

/** Each word with the next one as its replacement, misspelled so that no fix leaves a hit. */
export const pairsOf = (words) => words.map((word, index) => [word, `${words.at(index - 1)}x`]);

export const withReplacements = (words) => pairsOf(words).map((pair) => pair.join(" -> "));

/** Paragraphs of five wrapped lines, without the signs that some language reads as markup. */
export function paragraphsOf(length) {
  const lines = textOf("prose", length)
    .replace(/[^A-Za-z.,]+/g, " ")
    .match(/[A-Za-z]{2}.{68,}?(?= [A-Za-z]{2})/g);
  return Array.from({ length: lines.length / 5 }, (_, index) =>
    lines.slice(5 * index, 5 * index + 5),
  );
}

const blocks = (write) => (paragraphs) => paragraphs.map(write).join("\n\n");
const plain = blocks((lines) => lines.join("\n"));

/** The same paragraphs as a document: its name, its options, and how it is written. */
export const DOCUMENTS = [
  ["Markdown", { languageId: "markdown" }, plain],
  ["Plain text", { languageId: "plaintext" }, plain],
  ["reStructuredText", { languageId: "restructuredtext" }, plain],
  ["AsciiDoc", { languageId: "asciidoc" }, plain],
  ["LaTeX", { languageId: "latex" }, plain],
  ["Org", { languageId: "org" }, plain],
  ["Typst", { languageId: "typst" }, plain],
  ["HTML", { languageId: "html" }, blocks((lines) => `<p>\n${lines.join("\n")}\n</p>`)],
  [
    "gettext",
    { languageId: "po" },
    blocks((lines, index) => `msgid "${index}"\nmsgstr ""\n"${lines.join(' "\n"')}"`),
  ],
  [
    "Python comments",
    { languageId: "python" },
    blocks((lines) => `# ${lines.join("\n# ")}\nx = 1`),
  ],
  [
    "Notebook",
    { path: "a.ipynb" },
    (paragraphs) => {
      const cell = (lines) => ({
        cell_type: "markdown",
        metadata: {},
        source: lines.map((line) => `${line}\n`),
      });
      return JSON.stringify({ cells: paragraphs.map(cell), metadata: {}, nbformat: 4 }, null, 1);
    },
  ],
];
