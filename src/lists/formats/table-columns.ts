// Which column holds what: by the `columns` option, else by name, else by content.
import { type FileOptions, ReadError, type ParsedList } from "../entries/parsed-list";
import { COLUMN_ROLES, type ColumnRole } from "../schema/setting-types";
import { quote, quoteAll } from "../../base/wording";
import { contentOf } from "./column-contents";
import { hintOf, type Role, roleOf } from "./column-names";
import { chooseReading, type ScoredShape, shareOf } from "./readings";
import { isSameName, type TableRow } from "./table-header";
import { isUnwantedStatus } from "./table-status";
import { isLink, isNumber, isSentence } from "./value-kinds";

/** Column indexes by role. */
export interface Columns extends Record<Exclude<ColumnRole, "term">, readonly number[]> {
  readonly term: number;
  /** Without a header or a `columns` option, every cell after the term is a replacement. */
  readonly replacesToEnd: boolean;
  readonly holdsPatterns: boolean;
}

type Roles = readonly (Role | undefined)[];

const MAX_JUDGED_COLUMNS = 40;
const NO_REPLACEMENTS = /except|allow|ignor|variant|alias|form|flag|case|boundar|scope|mode|kind/i;
const CONTENTS: Record<string, string> = {
  replace: "replacements",
  status: "statuses",
  severity: "severities",
};

/** `isMarked` says that the format, and no setting, makes the first row a header. */
export function chooseColumns(
  header: TableRow | undefined,
  rows: readonly TableRow[],
  out: ParsedList,
  isMarked: boolean,
): Columns {
  const names = header?.cells ?? [];
  const chosen = chosenColumns(header, out);
  const isChosen = (role: Role | undefined): boolean =>
    out.options.columns?.[role as ColumnRole] !== undefined;
  const width = Math.max(
    names.length,
    ...rows.map(({ cells }) => cells.length),
    ...[...chosen.keys()].map((at) => at + 1),
  );
  const byName = names.map(roleOf);
  let roles: Roles = Array.from({ length: Math.min(width, 1000) }, (_, index) => {
    const named = byName[index];
    // Naming the term column has always meant that every row is flagged.
    const isSetAside = isChosen(named) || (named === "status" && isChosen("term"));
    return chosen.get(index) ?? (isSetAside ? "other" : named);
  });
  const line = header?.line ?? rows[0].line;
  const judge = new ColumnJudge(out, line, names, rows);
  const hasNames = byName.some((role, index) => role && !chosen.has(index));
  const namesOthers = COLUMN_ROLES.some((role) => role !== "term" && isChosen(role));
  const isStated = out.options.header === true && !isMarked && !isChosen("term");
  const isPositional = !header || (isStated && !hasNames && !names.some(hintOf));
  if (isPositional) {
    if (!isChosen("term")) roles = roles.with(firstColumn(rows, out), "term");
    const read = namesOthers || isChosen("term") ? undefined : judge.typeUnnamed(roles);
    return toColumns(read ?? roles, names, !read && !namesOthers);
  }
  if (indexesOf(roles, "term").length !== 1) roles = judge.findTerm(roles, namesOthers);
  else if (chosen.size === 0) roles = judge.completeNamed(roles);
  const status = byName.findIndex((role, index) => role === "status" && roles[index] === "other");
  if (status >= 0 && isChosen("term") && !isChosen("status")) {
    out.inform(
      line,
      `The column ${quote(names[status])} is not read, so every row is flagged. To leave approved terms alone, add "status": ${status + 1} to "columns".`,
    );
  }
  return toColumns(roles, names, false);
}

/** Scores the roles of the columns that no name or option explains. */
class ColumnJudge {
  constructor(
    private readonly out: ParsedList,
    private readonly line: number,
    private readonly names: readonly string[],
    private readonly rows: readonly TableRow[],
  ) {}

  /** Without names, cells after the term are replacements unless their content says otherwise. */
  typeUnnamed(roles: Roles): Roles | undefined {
    const term = roles.indexOf("term");
    const contents = roles.map((role, index) =>
      role || index < term ? undefined : this.contentAt(term, index),
    );
    const score = Math.max(0, ...contents.map((content) => content?.score ?? 0));
    const plain = roles.map((role, index) => role ?? (index > term ? "replace" : undefined));
    const typed = plain.map((role, at) => (contents[at]?.score ? contents[at].role : role));
    const { isUsual } = chooseReading(this.out, this.line, [
      { ...this.reading(plain, 1 - score), isUsual: true },
      { ...this.reading(typed, score), isUsual: false },
    ]);
    return isUsual ? undefined : typed;
  }

  findTerm(roles: Roles, isRestNamed: boolean): Roles {
    const named = indexesOf(roles, "term");
    const open = [...roles.keys()].slice(0, MAX_JUDGED_COLUMNS).filter((index) => {
      const isOpen =
        !roles[index] || (roles[index] === "other" && hintOf(this.name(index)) === "term");
      return isOpen && this.termShare(index) > 0.45;
    });
    const candidates = (named.length > 0 ? named : open).slice(0, 10).map((index, order) => {
      const hint = hintOf(this.name(index));
      const isRival = open.some((other) => hintOf(this.name(other)) === "term");
      const byPlace = order === 0 && !isRival ? 0.6 : 0.25;
      const score = named.length > 0 ? 0.5 : hint ? (hint === "term" ? 0.9 : 0.1) : byPlace;
      // Beside "Avoid", a column "Term" holds what to write.
      const rest = roles.map((role, at) => {
        if (at === index || role !== "term") return at === index ? "term" : role;
        return /^(?:term|word|phrase)s?$/i.test(this.name(at)) ? "replace" : "other";
      });
      return this.reading(isRestNamed ? rest : this.fill(rest, true), score);
    });
    if (candidates.length > 0) return chooseReading(this.out, this.line, candidates).roles;
    throw new ReadError(
      `None of the columns ${quoteAll(this.names.filter(Boolean))} seems to hold terms to flag. Name it with the "columns" option for this file, as in "columns": { "term": 1 }.`,
      this.line,
    );
  }

  /** The term column has a telling name. Others may still hold replacements or statuses. */
  completeNamed(roles: Roles): Roles {
    const filled = this.fill(roles, false);
    if (filled.some((role, index) => role !== roles[index])) {
      return chooseReading(this.out, this.line, [this.reading(filled, 1)]).roles;
    }
    const unread = [...this.names.keys()].filter((index) => !roles[index] && this.names[index]);
    if (this.out.options.kind === "glossary") return this.findDefinition(roles, unread);
    if (unread.length > 0 && !roles.includes("replace")) {
      this.out.warn(
        this.line,
        `Did not read the columns ${quoteAll(unread.map((index) => this.names[index]))}. If one holds replacements, name it with the "columns" option.`,
      );
    }
    return roles;
  }

  /** Whatever its name, the column with the most text explains the terms. */
  private findDefinition(roles: Roles, unread: readonly number[]): Roles {
    if (roles.includes("note") || unread.length === 0) return roles;
    const lengths = unread.map((index) =>
      this.rows.reduce((sum, { cells }) => sum + (cells[index]?.length ?? 0), 0),
    );
    return roles.with(unread[lengths.indexOf(Math.max(...lengths))], "note");
  }

  /** Where names are unknown throughout, the first plain column after the term replaces it. */
  private fill(roles: Roles, areNamesUnknown: boolean): Roles {
    const term = roles.indexOf("term");
    const filled = roles.map((role, index) => {
      const content = role ? undefined : this.contentAt(term, index);
      if (!content || content.score < 0.6) return role;
      const isNew = content.role === "status" && !roles.includes("status");
      return isNew || (areNamesUnknown && content.role !== "status") ? content.role : role;
    });
    if (filled.includes("replace")) return filled;
    const free = [...filled.keys()].filter((index) => !filled[index] && this.termShare(index) > 0);
    const replace =
      free.find((index) => hintOf(this.name(index)) === "replace") ??
      (areNamesUnknown
        ? free.find((index) => index === term + 1 && !NO_REPLACEMENTS.test(this.name(index)))
        : undefined);
    return replace === undefined ? filled : filled.with(replace, "replace");
  }

  private reading(roles: Roles, score: number): ScoredShape & { roles: Roles } {
    const columns: Record<string, unknown> = {};
    const parts: string[] = [];
    for (const role of COLUMN_ROLES) {
      const all = indexesOf(roles, role).map((index) => this.label(index));
      const labels = role === "replace" || role === "note" ? all : all.slice(0, 1);
      if (labels.length > 0 || role === "replace")
        columns[role] = labels.length === 1 ? labels[0] : labels;
      const shown = labels.map((one) => (typeof one === "string" ? quote(one) : `column ${one}`));
      if (labels.length > 0)
        parts.push(`${shown.join(" and ")} as ${CONTENTS[role] ?? `${role}s`}`);
    }
    const options: FileOptions = { columns };
    return { roles, score, options, description: parts.join(", ") };
  }

  private name(index: number): string {
    return this.names[index] ?? "";
  }

  private label(index: number): string | number {
    const name = this.name(index);
    const isOwn = name && this.names.findIndex((other) => isSameName(other, name)) === index;
    return isOwn && name.length < 60 ? name : index + 1;
  }

  private contentAt(term: number, index: number): ReturnType<typeof contentOf> {
    if (index >= MAX_JUDGED_COLUMNS) return undefined;
    return contentOf(this.rows.map(({ cells }) => [cells[term] ?? "", cells[index] ?? ""]));
  }

  private termShare(index: number): number {
    return shareOf(this.rows, ({ cells, arrays }) => {
      const cell = arrays?.get(index)?.[0] ?? cells[index] ?? "";
      const isOther =
        isNumber(cell) || isLink(cell) || isSentence(cell) || /^(?:true|false)$/i.test(cell);
      return cell !== "" && !isOther && (isUnwantedStatus(cell) === undefined || 0.4);
    });
  }
}

/** The `columns` option that reads a table in the same way. */
export function columnsOption(columns: Columns, rows: readonly TableRow[]): FileOptions["columns"] {
  const width = Math.min(MAX_JUDGED_COLUMNS, Math.max(0, ...rows.map(({ cells }) => cells.length)));
  const rest = [...Array(width).keys()].slice(columns.term + 1);
  const all = { ...columns, term: [columns.term], ...(columns.replacesToEnd && { replace: rest }) };
  const filled = COLUMN_ROLES.filter((role) => all[role].length > 0 || role === "replace");
  return Object.fromEntries(
    filled.map((role) => {
      const numbers = all[role].map((index) => index + 1);
      const isSeveral = numbers.length !== 1 && (role === "replace" || role === "note");
      return [role, isSeveral ? numbers : numbers[0]];
    }),
  );
}

function toColumns(roles: Roles, names: readonly string[], replacesToEnd: boolean): Columns {
  const term = roles.indexOf("term");
  const byRole = Object.fromEntries(COLUMN_ROLES.map((role) => [role, indexesOf(roles, role)]));
  const holdsPatterns = /^(?:pattern|regexp?)(?:e?s)?$/i.test(names[term] ?? "");
  return { ...(byRole as Record<ColumnRole, number[]>), term, replacesToEnd, holdsPatterns };
}

function indexesOf(roles: Roles, role: Role): number[] {
  return [...roles.keys()].filter((index) => roles[index] === role);
}

/** A table may start in column B. */
function firstColumn(rows: readonly TableRow[], out: ParsedList): number {
  if (rows.length === 0) return 0;
  const first = Math.min(999, ...rows.map(({ cells }) => cells.findIndex((cell) => cell !== "")));
  if (numbersRows(rows.slice(0, 10), first)) {
    out.warn(
      rows[0].line,
      `Read the numbers in column ${first + 1} as the terms, though they may be row numbers. Name the term column with the "columns" option, as in "columns": { "term": ${first + 2} }.`,
    );
  }
  return first;
}

/** Whether a column counts up, from the start or one by one, beside cells that could be terms. */
function numbersRows(rows: readonly TableRow[], column: number): boolean {
  const numbers = rows.map(({ cells }) => Number(/^#?(\d+)[.)]?$/.exec(cells[column] ?? "")?.[1]));
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]);
  const counts =
    numbers[0] <= 1
      ? steps.every((step) => step > 0)
      : steps.length > 0 && steps.every((step) => step === 1);
  return counts && rows.some(({ cells }) => cells.slice(column + 1).some(Boolean));
}

/** The roles that the `columns` option gives, by index. */
function chosenColumns(header: TableRow | undefined, out: ParsedList): Map<number, ColumnRole> {
  const chosen = new Map<number, ColumnRole>();
  for (const role of COLUMN_ROLES.toReversed()) {
    for (const column of [out.options.columns?.[role] ?? []].flat()) {
      if (typeof column === "number") {
        chosen.set(Math.min(column, 1000) - 1, role);
        continue;
      }
      if (!header)
        throw new ReadError('Without a header, the "columns" option takes numbers, not names.');
      const index = header.cells.findIndex((cell) => isSameName(cell, column));
      if (index >= 0) chosen.set(index, role);
      else if (role === "term") {
        const found = quoteAll(header.cells);
        throw new ReadError(
          `The "columns" option names ${quote(column)}, but there are only ${found}.`,
          header.line,
        );
      }
    }
  }
  return chosen;
}
