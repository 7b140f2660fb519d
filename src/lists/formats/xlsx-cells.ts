import type { Task } from "../../base/task";
import { toNfc } from "../../base/nfc";
import { toRow } from "./table";
import type { TableRow } from "./table-header";
import { parsePart, type Parts } from "./xlsx-package";
import type { XmlElement } from "./xml";

/** What the cells of all sheets refer to. */
export interface Shared {
  readonly strings: readonly string[];
  /** By style: whether a number is shown as something else, such as a date. */
  readonly isFormatted: readonly boolean[];
}

const PLAIN_FORMATS = new Set(["0", "1", "49"]);
/** A sheet has 16,384 columns, but one cell far out must not make every row that wide. */
const MAX_COLUMNS = 256;
const AS_TEXT = "Format the cell as text and type it again";

export function* readShared(parts: Parts): Task<Shared> {
  const strings: string[] = [];
  let text = "";
  yield* parsePart(parts, "/xl/sharedstrings.xml", {
    text(piece, element) {
      if (isVisibleText(element)) text += piece;
    },
    close({ name }) {
      if (name !== "si") return;
      strings.push(tidyCell(text));
      text = "";
    },
  });
  const plainFormats = new Set(PLAIN_FORMATS);
  const isFormatted: boolean[] = [];
  yield* parsePart(parts, "/xl/styles.xml", {
    open({ name, parent, attributes: { numFmtId = "0", formatCode = "" } }) {
      if (name === "numFmt" && /^(?:general|@|0)$/i.test(formatCode)) plainFormats.add(numFmtId);
      if (name === "xf" && parent?.name === "cellXfs")
        isFormatted.push(!plainFormats.has(numFmtId));
    },
  });
  return { strings, isFormatted };
}

export function* readSheet(parts: Parts, part: string, shared: Shared): Task<TableRow[]> {
  const rows: TableRow[] = [];
  let cells: string[] = [];
  let faults: Map<number, string> | undefined;
  let [line, column, value, hasFormula] = [0, -1, "", false];
  yield* parsePart(parts, part, {
    open({ name, attributes: { r } }) {
      if (name === "row")
        [line, column, cells, faults] = [
          Math.max(0, parseInt(r ?? "")) || line + 1,
          -1,
          [],
          undefined,
        ];
      else if (name === "c") [column, value, hasFormula] = [columnOf(r) ?? column + 1, "", false];
      else if (name === "f") hasFormula = true;
    },
    text(piece, element) {
      if (element.name === "v" || isVisibleText(element)) value += piece;
    },
    close({ name, attributes }) {
      if (name === "c" && column < MAX_COLUMNS && (value !== "" || hasFormula)) {
        const { text, fault } = readCell(value, attributes, shared);
        while (cells.length < column) cells.push("");
        cells[column] = text;
        if (fault !== undefined) (faults ??= new Map()).set(column, fault);
      }
      const row = name === "row" ? toRow(line, cells, faults) : undefined;
      if (row) rows.push(row);
    },
  });
  return rows;
}

function readCell(
  value: string,
  { t: type = "n", s: style }: XmlElement["attributes"],
  shared: Shared,
): { text: string; fault?: string } {
  if (type === "str" || type === "inlineStr") return { text: tidyCell(value) };
  if (value === "")
    return { text: "=", fault: "the cell holds a formula that was never calculated" };
  if (type === "b") return { text: value === "1" ? "TRUE" : "FALSE" };
  if (type === "e") return { text: value, fault: `the cell holds an error. ${AS_TEXT}` };
  if (type === "s") {
    const text = shared.strings[Number(value)] as string | undefined;
    if (text === undefined) throw new Error("the text of a cell is missing");
    return { text };
  }
  return type === "d" || shared.isFormatted[Number(style ?? 0)]
    ? { text: value, fault: `the cell holds a date or a formatted number. ${AS_TEXT}` }
    : { text: Number.isFinite(Number(value)) ? String(Number(value)) : value };
}

/** Japanese cells carry their reading in `rPh`. */
function isVisibleText({ name, parent }: XmlElement): boolean {
  return name === "t" && parent?.name !== "rPh";
}

function tidyCell(text: string): string {
  return toNfc(text)
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, "\n");
}

/** `C7` is column 2. */
function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference ?? "")?.[0];
  return letters === undefined
    ? undefined
    : [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}
