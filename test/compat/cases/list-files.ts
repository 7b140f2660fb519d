import { strToU8, zipSync } from "fflate";
import type { Files } from "../support/product";

export interface ListFileCase {
  readonly files: Files;
  /** The list's `files`. The default is the first of `files`. */
  readonly named?: readonly unknown[];
}

export const SAMPLE =
  "The Whitelist and the blacklist cost man hours.\nWe basically utilize teh javascript, café.\n";

function workbook(rows: string[][]): Uint8Array {
  const cell = (text: string) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const data = rows.map((row, index) => `<row r="${index + 1}">${row.map(cell).join("")}</row>`);
  const types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const link = (type: string, target: string) =>
    `<Relationships><Relationship Id="r1" Type="${types}/${type}" Target="${target}"/>` +
    "</Relationships>";
  return zipSync({
    "_rels/.rels": strToU8(link("officeDocument", "xl/workbook.xml")),
    "xl/workbook.xml": strToU8(
      `<workbook xmlns:r="${types}"><sheets><sheet name="English" r:id="r1"/></sheets></workbook>`,
    ),
    "xl/_rels/workbook.xml.rels": strToU8(link("worksheet", "worksheets/sheet1.xml")),
    "xl/worksheets/sheet1.xml": strToU8(
      `<worksheet><sheetData>${data.join("")}</sheetData></worksheet>`,
    ),
  });
}

const tbxTerm = (term: string, status: string) =>
  `<tig><term>${term}</term>` +
  `<termNote type="administrativeStatus">${status}Term-admn-sts</termNote></tig>`;
const tbxLanguage = (language: string, avoided: string, preferred: string) =>
  `<langSet xml:lang="${language}">` +
  `${tbxTerm(avoided, "deprecated")}${tbxTerm(preferred, "preferred")}</langSet>`;
const glossary =
  '<?xml version="1.0"?><martif type="TBX"><text><body><termEntry id="1">' +
  tbxLanguage("en-US", "whitelist", "allowlist") +
  tbxLanguage("fr", "café", "bistro") +
  "</termEntry></body></text></martif>";

const file = (name: string, content: string | Uint8Array, options?: object): ListFileCase => ({
  files: { [name]: content },
  named: [options ? { path: name, ...options } : name],
});

export const listFileCases: Record<string, ListFileCase> = {
  text: file("t.txt", '# Ours\nman hours\nwhitelist -> allowlist, allow list\nbasically -> ""\n'),
  "text in UTF-16": file("t.txt", Buffer.from("\ufeffcafé → bar\r\nutilize\r\n", "utf16le")),
  "text with encoding": file("t.txt", Buffer.from("café\n", "latin1"), { encoding: "windows1252" }),
  "text with format": file("t.csv", "javascript, café\n", { format: "text" }),
  CSV: file(
    "t.csv",
    "Term,Use instead,Note,Severity,Link\n" +
      'whitelist,"allowlist, allow list",Why,error,https://example.com/w\nbasically,(remove),,,\n',
  ),
  "TSV without a header": file("t.tsv", "whitelist\tallowlist\nutilize\tuse\n"),
  "CSV with columns, header and delimiter": file("t.csv", "use;utilize;Shorter\n", {
    columns: { term: 2, replace: 1, note: 3 },
    header: false,
    delimiter: ";",
  }),
  "a workbook": file(
    "t.xlsx",
    workbook([
      ["Old name", "New name"],
      ["whitelist", "allowlist"],
    ]),
    { sheet: "English", columns: { term: "Old name", replace: 2 } },
  ),
  "a JSON array": file("t.json", '["man hours", { "pattern": "(white|black)list", "note": "N" }]'),
  "a JSON object": file("t.jsonc", '// Ours\n{ "utilize": ["use"], "basically": "", "teh": null }'),
  "terms and allow in a termlight.json": file(
    "termlight.json",
    '{ "terms": ["whitelist", "blacklist"], "allow": ["the blacklist"] }',
  ),
  YAML: file("t.yaml", "- man hours\n- term: utilize\n  replace: [use]\n  severity: hint\n"),
  "Vale substitution": file(
    "Words.yml",
    "extends: substitution\nmessage: Use '%s' for '%s'.\nlevel: suggestion\nignorecase: true\n" +
      "link: https://example.com/v\nswap:\n  utili[sz]e: use|apply\n  whitelist: allowlist\n",
  ),
  "Vale existence": file(
    "Weasel.yml",
    "extends: existence\nmessage: Drop '%s'.\nlevel: error\ntokens:\n  - basically\n  - whitelist\n",
  ),
  "a Vale vocabulary": {
    files: { "House/accept.txt": "JavaScript\n", "House/reject.txt": "[Bb]lacklist\n" },
    named: ["House"],
  },
  woke: file(
    ".woke.yaml",
    "rules:\n  - name: list\n    terms: [whitelist, black]\n    alternatives: [allowlist]\n" +
      "    note: Why\n  - name: man\n    terms: [man, hour]\n    severity: warning\n" +
      "    options:\n      word_boundary: true\n",
  ),
  cspell: {
    files: {
      "cspell.json": '{ "import": ["./more.json"], "flagWords": ["teh->the", "blacklist"] }',
      "more.json": '{ "version": "0.2", "suggestWords": ["utilize: use"], "words": ["!café"] }',
    },
  },
  "a cspell dictionary": file("words.txt", "javascript\n!teh\n", { format: "cspell" }),
  codespell: file("dictionary.txt", "teh->the\nutilize->use, apply,\nbasically->mainly, vague\n"),
  prh: file(
    "prh.yml",
    "version: 1\nrules:\n  - expected: JavaScript\n  - expected: use\n" +
      "    pattern: /utili[sz]e/\n    prh: Shorter\n",
  ),
  TBX: file("t.tbx", glossary),
  "TBX with language": file("t.tbx", glossary, { language: "en" }),
};
