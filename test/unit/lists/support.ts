import assert from "node:assert/strict";
import { strToU8, zipSync } from "fflate";
import { ListLoader } from "../../../src/lists/loading/loader";
import type { LoadedLists, ListLoadOptions } from "../../../src/lists/model";
import { buildDictionary } from "../../../src/matching/dictionary";
import type { Entry, List } from "../../../src/matching/model";
import { finish } from "../../../src/base/task";
import { MemoryFileSystem } from "../support/memory-file-system";

export type Files = Record<string, string | Uint8Array>;

export const SEED = { seed: 20261220 };

/** A loader for the folder `/w`. Relative names lie inside it. */
export function workspace(files: Files = {}) {
  const absolute = Object.entries(files).map(([name, content]) => [
    name.startsWith("/") ? name : `/w/${name}`,
    content,
  ]);
  const disk = new MemoryFileSystem(Object.fromEntries(absolute));
  return { disk, loader: new ListLoader({ fileSystem: disk, folder: "/w", home: "/home" }) };
}

/** Loads one list, named `l`. */
export function loadList(files: Files, list: object, options?: ListLoadOptions) {
  return workspace(files).loader.load({ l: list }, options);
}

export function loadFile(name: string, content: string | Uint8Array, fileOptions = {}) {
  return loadList({ [name]: content }, { files: [{ path: name, ...fileOptions }] });
}

export function show({ term, replacements }: Entry): string {
  return replacements.length > 0 ? `${term} => ${replacements.join(" | ")}` : term;
}

export function terms({ lists }: Pick<LoadedLists, "lists">): string[] {
  return lists.flatMap((list) => list.entries.map(show));
}

/** The terms of a load that must have had no problems. */
export function cleanTerms(loaded: Pick<LoadedLists, "lists" | "problems">): string[] {
  assert.deepEqual(loaded.problems, []);
  return terms(loaded);
}

/** Each expected problem is matched against `severity line message`. */
export function assertProblems({ problems }: Pick<LoadedLists, "problems">, ...expected: RegExp[]) {
  const shown = problems.map(
    ({ severity, line, message }) => `${severity} ${line ?? "-"} ${message}`,
  );
  assert.equal(shown.length, expected.length, shown.join("\n"));
  shown.forEach((problem, index) => assert.match(problem, expected[index]));
}

export function dictionary({ lists }: { lists: readonly List[] }) {
  return finish(buildDictionary(lists));
}

export function flagged(
  loaded: { lists: readonly List[] },
  text: string,
  languageId = "plaintext",
) {
  return dictionary(loaded)
    .scan(text, { languageId })
    .map(({ start, end }) => text.slice(start, end));
}

/** The parts of a workbook. A cell is its text, or the XML of a cell when that starts with `<`. */
export function workbookParts(sheets: Record<string, string[][]>): Record<string, string> {
  const strings: string[] = [];
  const cell = (text: string, reference: string) => {
    if (text === "" || text.startsWith("<")) return text;
    return `<c r="${reference}" t="s"><v>${strings.push(text) - 1}</v></c>`;
  };
  const row = (cells: string[], index: number) =>
    `<row r="${index + 1}">${cells.map((text, column) => cell(text, "ABCDEF"[column] + (index + 1))).join("")}</row>`;
  const names = Object.keys(sheets);
  const worksheets = names.map((name, index) => [
    `xl/worksheets/sheet${index}.xml`,
    `<worksheet><sheetData>${sheets[name].map(row).join("")}</sheetData></worksheet>`,
  ]);
  return {
    ...Object.fromEntries(worksheets),
    "xl/workbook.xml": `<workbook><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="r${index}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, index) => `<Relationship Id="r${index}" Target="worksheets/sheet${index}.xml"/>`).join("")}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
    "xl/styles.xml":
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  };
}

export function zip(parts: Record<string, string>): Uint8Array {
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])),
  );
}

/** Each set of file keys that a message tells the user to set. */
export function adviceIn(message: string): object[] {
  const key = String.raw`"\w+": (?:\{[^}]*\}|"(?:[^"\\]|\\.)*"|\w+)`;
  const advice = message.matchAll(new RegExp(`set (${key}(?:, ${key})*)`, "g"));
  return [...advice].map(([, keys]) => JSON.parse(`{ ${keys} }`) as object);
}
