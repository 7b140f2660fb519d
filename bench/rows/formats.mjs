import { strToU8, zipSync } from "fflate";
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { wordsOf } from "../support/data.mjs";
import { bestTime, heading, now, row } from "../support/measure.mjs";
import { loadBuilt } from "../support/paths.mjs";
import { DOCUMENTS, pairsOf, paragraphsOf, withReplacements } from "../support/prose.mjs";

const { compile, load } = loadBuilt("library");

const words = wordsOf("prose", 10_000, 5);
const paragraphs = paragraphsOf(1_000_000);
const termsOf = (hits) => hits.map(({ term, replacements }) => `${term} ${replacements}`);

const scoped = compile({ list: { terms: withReplacements(words), scope: ["prose", "comments"] } });
const sample = paragraphs.flat().join("\n");
const expected = termsOf(scoped.scan(sample));

heading("A scan scoped to prose and comments: 1 MB, 10,000 terms", "ms", "Against Markdown");
let markdownTime;
for (const [name, options, write] of DOCUMENTS) {
  const text = write(paragraphs);
  assert.deepEqual(termsOf(scoped.scan(text, options)), expected, `${name} has other hits`);
  const own = bestTime(() => scoped.scan(text, options), 300);
  row(name, [own, own / (markdownTime ??= own)]);
}

const pairs = pairsOf(words);
const lines = (head, write, tail = "") => head + pairs.map(write).join("\n") + tail;

function workbook() {
  const cell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const rows = [["term", "replacement"], ...pairs].map(
    (pair) => `<row>${pair.map(cell).join("")}</row>`,
  );
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const link = (kind, target) =>
    `<Relationships><Relationship Id="a" Type="${type}/${kind}" Target="${target}"/></Relationships>`;
  const files = {
    "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels": link("worksheet", "sheet.xml"),
    "xl/workbook.xml": `<workbook xmlns:r="${type}"><sheets><sheet name="a" r:id="a"/></sheets></workbook>`,
    "xl/sheet.xml": `<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`,
  };
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])),
  );
}

const tbxTerm = (term, status) =>
  `<tig><term>${term}</term><termNote type="administrativeStatus">${status}Term-admn-sts</termNote></tig>`;

/** The same entries in each format: its name, the file's name, and its content. */
const LISTS = [
  ["Text", "a.txt", lines("", ([a, b]) => `${a} -> ${b}`)],
  ["CSV", "a.csv", lines("term,replacement\n", ([a, b]) => `${a},${b}`)],
  ["Excel", "a.xlsx", workbook()],
  [
    "Markdown table",
    "a.md",
    lines("| Avoid | Use instead |\n| - | - |\n", ([a, b]) => `| ${a} | ${b} |`),
  ],
  ["JSON", "a.json", JSON.stringify(Object.fromEntries(pairs), null, 1)],
  ["YAML", "a.yml", lines("", ([a, b]) => `"${a}": ${b}`)],
  ["typos", "_typos.toml", lines("[default.extend-words]\n", ([a, b]) => `${a} = "${b}"`)],
  [
    "Vale rule",
    "Swap.yml",
    lines(
      "extends: substitution\nmessage: Use %s\nignorecase: true\nswap:\n",
      ([a, b]) => `  "${a}": ${b}`,
    ),
  ],
  [
    "TBX",
    "a.tbx",
    lines(
      '<martif type="TBX"><text><body>\n',
      ([a, b]) =>
        `<termEntry><langSet xml:lang="en">${tbxTerm(a, "deprecated")}${tbxTerm(b, "preferred")}</langSet></termEntry>`,
      "</body></text></martif>",
    ),
  ],
];

const folder = mkdtempSync(join(tmpdir(), "termlight-bench-"));
try {
  heading("Loading and compiling 10,000 terms", "ms", "Against text");
  let textTime;
  for (const [name, file, content] of LISTS) {
    writeFileSync(join(folder, file), content);
    let best = Infinity;
    for (let run = 0; run < 3; run++) {
      const start = now();
      const dictionary = await load({ list: { files: [file] } }, { folder });
      best = Math.min(best, now() - start);
      if (run > 0) continue;
      // The formats differ in how they carry case over.
      const [own, wanted] = [termsOf(dictionary.scan(sample)), expected].map((all) =>
        all.join().toLowerCase(),
      );
      assert.ok(own === wanted, `${name} gives other hits`);
    }
    row(name, [best, best / (textTime ??= best)]);
  }
} finally {
  rmSync(folder, { recursive: true });
}
