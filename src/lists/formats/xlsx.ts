import type { Task } from "../../base/task";
import { resolvePath } from "../../base/paths";
import { ReadError, type ParsedList } from "../entries/parsed-list";
import { describe, quote, quoteAll } from "../../base/wording";
import { readRows } from "./table";
import { findCertainHeader, HEAD_ROWS, isSameName, type TableRow } from "./table-header";
import { readShared, readSheet } from "./xlsx-cells";
import { damaged, parsePart, type Parts, unpack } from "./xlsx-package";

interface Sheet {
  readonly name: string;
  readonly part: string;
  readonly isHidden: boolean;
}

/** Reads the chosen sheet, else the first with a header, else the first with anything in it. */
export function* readWorkbook(bytes: Uint8Array, out: ParsedList): Task {
  const parts = yield* unpack(bytes);
  if (!parts.has("/xl/workbook.xml")) {
    throw new ReadError(
      "The file is an archive, but not an Excel workbook. Save it as .xlsx or CSV.",
    );
  }
  const shared = yield* readShared(parts);
  const filled: { name: string; rows: TableRow[] }[] = [];
  const sheets = yield* listSheets(parts);
  const names = sheets.filter(({ isHidden }) => !isHidden).map(({ name }) => name);
  for (const { name, part } of candidates(sheets, out.options.sheet)) {
    out.sheets ??= { names, chosen: name };
    if (!parts.has(part)) throw damaged(`the sheet ${quote(name)} is missing`);
    const rows = yield* readSheet(parts, part, shared);
    if (rows.length > 0) filled.push({ name, rows });
  }
  if (filled.length === 0) return;
  const hasTable = ({ rows }: { rows: TableRow[] }): boolean =>
    (findCertainHeader(rows.slice(0, HEAD_ROWS)) ?? Infinity) < rows.length - 1;
  const chosen = filled.find(hasTable) ?? filled[0];
  out.sheets = { names, chosen: chosen.name };
  const others = filled.filter((sheet) => sheet !== chosen).map(({ name }) => name);
  if (others.length > 0) {
    out.warn(
      1,
      `Read the sheet ${quote(chosen.name)}, and not ${quoteAll(others)}. Choose one with the "sheet" option for this file.`,
    );
  }
  yield* readRows(chosen.rows, out);
}

function candidates(sheets: readonly Sheet[], wanted: string | number | undefined): Sheet[] {
  if (wanted === undefined) return sheets.filter(({ isHidden }) => !isHidden);
  const sheet =
    typeof wanted === "number"
      ? sheets.at(wanted - 1)
      : sheets.find(({ name }) => isSameName(name, wanted));
  if (sheet) return [sheet];
  throw new ReadError(
    `The "sheet" option is ${describe(wanted)}, but the sheets are ${quoteAll(sheets.map(({ name }) => name))}.`,
  );
}

function* listSheets(parts: Parts): Task<Sheet[]> {
  const targets = new Map<string | undefined, string>();
  yield* parsePart(parts, "/xl/_rels/workbook.xml.rels", {
    open({ attributes: { Id, Target } }) {
      if (Target !== undefined) targets.set(Id, resolvePath("/xl", Target).toLowerCase());
    },
  });
  // By part, so that no sheet is parsed twice.
  const sheets = new Map<string, Sheet>();
  yield* parsePart(parts, "/xl/workbook.xml", {
    open({ name, attributes }) {
      if (name !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const part = targets.get(id) ?? "";
      if (part.includes("/chartsheets/")) return;
      sheets.set(part, {
        name: attributes.name ?? "",
        part,
        isHidden: /hidden/i.test(attributes.state ?? ""),
      });
    },
  });
  return [...sheets.values()];
}
