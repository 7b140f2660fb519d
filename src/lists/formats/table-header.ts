import { toNfc } from "../../base/nfc";
import { ReadError, type ParsedList } from "../entries/parsed-list";
import { quote, quoteAll } from "../../base/wording";
import { hintOf, type Role, roleOf, simplifyName } from "./column-names";
import { chooseReading, shareOf } from "./readings";
import { isLink, isNumber, isRespelling } from "./value-kinds";

/** A row with at least one cell that is not empty. Cells are trimmed. */
export interface TableRow {
  readonly line: number;
  readonly cells: readonly string[];
  /** By column: why a workbook's cell is not the text that was typed. */
  readonly faults?: ReadonlyMap<number, string>;
  /** A line break in a cell was put there, and separates terms. */
  readonly hasItemLines?: boolean;
  /** By column: the items of a cell that was an array, which are not split further. */
  readonly arrays?: ReadonlyMap<number, readonly string[]>;
}

/** A header is looked for in this many rows. */
export const HEAD_ROWS = 10;

const SAY_WHICH = 'Set "header" to true or false for this file, or name its "columns".';

/** The index of the header among the first rows, if there is one. Warns where that is a guess. */
export function findHeader(all: readonly TableRow[], out: ParsedList): number | undefined {
  const rows = all.slice(0, HEAD_ROWS);
  const { header, columns = {} } = out.options;
  if (header === false || rows.length === 0) return undefined;
  const names = Object.values(columns)
    .flat()
    .filter((column) => typeof column === "string");
  if (names.length > 0) return findNamedHeader(rows, names);
  const certain = findCertainHeader(rows);
  if (certain !== undefined) return certain;
  if (header)
    return Math.max(
      0,
      rows.slice(0, 2).findIndex((row) => filled(row).length > 1),
    );

  const doubtful = rows.find((row, index) => mayBeHeader(row, index, rows));
  const first = filled(rows[0]);
  if (doubtful === rows[0] && first.some(roleOf) && first.every(isCapitalised)) return 0;
  // A title may stand above a header whose names are not known.
  const top = rows.findIndex((row) => filled(row).length > 1);
  const isUnderTitle = top === 1 && isCapitalised(first[0]);
  const score = top === 0 || isUnderTitle ? headerScore(rows[top], all.slice(top + 1)) : 0;
  if (score > 0.65) {
    const names = quoteAll(filled(rows[top]));
    chooseReading(out, rows[top].line, [
      { score: 1 - score, description: "no header", options: { header: false }, isUsual: true },
      { score, description: `${names} as a header`, options: { header: true } },
    ]);
    return top;
  }
  if (!doubtful) return undefined;
  out.warn(
    doubtful.line,
    `Read ${quoteAll(filled(doubtful))} as an entry, though it may be a header or a title. ${SAY_WHICH}`,
  );
  return undefined;
}

/** From 0 to 1: how much a row of unknown names differs from the rows below it. */
function headerScore(row: TableRow, below: readonly TableRow[]): number {
  const cells = filled(row);
  const isName = (cell: string): boolean => cell.length <= 40 && !isNumber(cell) && !isLink(cell);
  if (below.length === 0 || !cells.every(isName) || isRespelling(cells[0], cells[1])) return 0;
  const standsOut = (has: (cells: string[]) => boolean): boolean =>
    has(cells) && shareOf(below, (next) => has(filled(next))) < 0.1;
  const isNamed = (cell: string): boolean => (roleOf(cell) ?? hintOf(cell)) !== undefined;
  const isData = (cell = ""): boolean => isNumber(cell) || isLink(cell);
  const lastWord = (cell: string): string | undefined => simplifyName(cell).split(" ").at(-1);
  const evidence = [
    // An entry can look like this too, so it takes a telling name as well.
    0.35 * Number(standsOut((all) => all.every(isIdentifier) || all.every(isCapitalised))),
    // Or a third identifier, where an entry would have its note.
    0.35 * Number(standsOut((all) => all.length > 2 && all.every(isIdentifier))),
    0.7 *
      Number(
        standsOut(
          (all) => all.length > 1 && all.every((cell) => isNamed(cell) && !cell.includes(" ")),
        ),
      ),
    0.7 * Number(standsOut((all) => all.every((cell) => /^[a-z]{2}[-_][A-Z]{2}$/.test(cell)))),
    0.7 *
      Number(row.cells.some((cell, at) => cell && below.every((next) => isData(next.cells[at])))),
    0.35 * Number(cells.some(isNamed)),
    0.1 * Number(cells.every(isNamed)),
    0.25 * Number(new Set(cells.map(lastWord)).size === 1),
  ];
  return Math.min(
    1,
    evidence.reduce((sum, weight) => sum + weight),
  );
}

/** A row of known names that is the first, or has only a title above it. */
export function findCertainHeader(rows: readonly TableRow[]): number | undefined {
  const knownNames = rows.map((row, index) =>
    isCertain(row, rows.slice(0, index)) ? rolesOf(row).size : 0,
  );
  // A title such as "Banned terms" is also a fine header for a single column.
  const wide = knownNames.findIndex((count) => count > 1);
  const index = wide >= 0 ? wide : knownNames.indexOf(1);
  return index < 0 ? undefined : index;
}

export function isSameName(a: string, b: string): boolean {
  const tidy = (name: string): string => toNfc(name).replace(/\s+/g, " ").trim().toLowerCase();
  return tidy(a) === tidy(b);
}

function findNamedHeader(rows: readonly TableRow[], names: readonly string[]): number {
  const missing = rows.map((row) =>
    names.filter((name) => !row.cells.some((cell) => isSameName(cell, name))),
  );
  const best = missing.reduce((a, b, index) => (b.length < missing[a].length ? index : a), 0);
  if (missing[best].length === 0) return best;
  const found = quoteAll(filled(rows[best]));
  throw new ReadError(
    `The "columns" option names ${quote(missing[best][0])}, but the header has ${found}.`,
    rows[best].line,
  );
}

function isCertain(row: TableRow, above: readonly TableRow[]): boolean {
  const roles = rolesOf(row);
  const cells = filled(row);
  const previous = above.at(-1);
  if (!previous) {
    // `trem,term` is a row of a list of typos, and `term,owner` is a header.
    if (cells.length === 1) return roles.has("term") && isNoun(cells[0]);
    return roles.size > 1 || (roleOf(cells[0]) === "term" && isNoun(cells[0]));
  }
  const isSetApart = row.line > previous.line + 1 && above.length <= 3;
  // In a list without a header, `old,new` may well follow a term that has no replacement.
  const isUnderTitle = above.every((title) => {
    const texts = filled(title);
    return texts.length === 1 && (cells.every(isNoun) || !/^\p{Ll}/u.test(texts[0]));
  });
  if (cells.length === 1) {
    const isUnderPhrase =
      above.length === 1 && isCapitalised(previous.cells[0]) && previous.cells[0].includes(" ");
    return roles.has("term") && isNoun(cells[0]) && isUnderTitle && (isSetApart || isUnderPhrase);
  }
  const isWider = above.every((title) => filled(title).length < cells.length);
  return (
    roles.has("term") &&
    roles.size > 1 &&
    (roles.size > 2 || isSetApart || isUnderTitle || (isWider && cells.every(isCapitalised)))
  );
}

/** Words such as `bad`, `old` and `not` name a column only beside other names. */
function isNoun(cell: string): boolean {
  return !/^(?:bad|wrong|old|not|from|find|flag|original|obsolete|instead of|mot)$/.test(cell);
}

function mayBeHeader(row: TableRow, index: number, rows: readonly TableRow[]): boolean {
  const roles = rolesOf(row);
  if (index > 0)
    return (
      roles.has("term") &&
      (roles.size > 1 || (index < 3 && /^(?:term|word|phrase)s?$/i.test(row.cells[0])))
    );
  const cells = filled(row);
  if (cells.length < 2) {
    const isSetApart = rows.slice(1, 4).some((next, before) => next.line > row.line + before + 1);
    return (
      isSetApart && isCapitalised(cells[0]) && rows.slice(3).some((next) => filled(next).length > 1)
    );
  }
  const standsOut = [isCapitalised, isIdentifier].some(
    (looks) =>
      cells.every(looks) &&
      rows.length > 2 &&
      !rows.slice(1).some((next) => filled(next).every(looks)),
  );
  return (
    standsOut ||
    cells.some(
      (cell) =>
        roleOf(cell) &&
        (isCapitalised(cell) || /^(?:term|word|repl|sugg|prefer|alt|note|use )/.test(cell)),
    )
  );
}

function rolesOf(row: TableRow): Set<Role> {
  return new Set(
    filled(row)
      .map(roleOf)
      .filter((role) => role !== undefined),
  );
}

function filled(row: TableRow): string[] {
  return row.cells.slice(0, 200).filter((cell) => cell !== "");
}

function isCapitalised(cell: string): boolean {
  return /^\p{Lu}/u.test(cell);
}

function isIdentifier(cell: string): boolean {
  return cell.length <= 40 && /^\w+$/.test(cell) && /[a-z]_\w|[a-z][A-Z]/.test(cell);
}
