import { readFileSync } from "node:fs";
import { join } from "node:path";

const ENDINGS = { python: "py", javascript: "js", typescript: "ts", markdown: "md", html: "html" };

/** The files of a project with a folder for each matching case, and a file without hits in each. */
export function caseTree() {
  const files: Record<string, unknown> = {};
  for (const table of ["matching", "more-matching", "reading", "reports", "fixing"]) {
    const cases = JSON.parse(readFileSync(join(__dirname, `../../cases/${table}.json`), "utf8"));
    for (const [index, { list, text, file, languageId }] of cases.entries()) {
      const folder = `${table}/${index}`;
      files[`${folder}/termlight.json`] = { lists: { own: list } };
      files[`${folder}/${file ?? `a.${ENDINGS[languageId] ?? "txt"}`}`] = text.replace(/[⟦⟧]/g, "");
      files[`${folder}/clear.txt`] = "0\n";
    }
  }
  return files;
}

/** Distinct words that no case holds. */
export function madeUpWords(count: number) {
  const letters = (number: number) => number.toString(10).replace(/\d/g, (d) => "bcdfgklmnp"[d]);
  return Array.from({ length: count }, (_, index) => `zo${letters(index)}ut`);
}
