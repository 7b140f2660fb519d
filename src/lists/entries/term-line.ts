import { MAX_ENTRY_LENGTH } from "../limits";
import { type EntryDetails, NO_REPLACEMENTS, type ParsedList } from "./parsed-list";
import { addPlainEntry } from "./plain-entries";
import { formatCount, quote } from "../../base/wording";

/** How a line writes the replacement that deletes the hit. */
export const DELETION = '""';

const OTHER_ARROW = /[=–—]>|[⇒⟶⟹➔➜➝➞➡⇨↦]/;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

export interface TermLine {
  readonly term: string;
  readonly replacements: readonly string[];
}

/** The two sides of a trimmed line's first arrow, when there is text on both. */
export function splitAtArrow(line: string): [left: string, right: string] | undefined {
  const arrow = line.includes("->") ? "->" : "→";
  const start = line.indexOf(arrow);
  const end = start + arrow.length;
  return start > 0 && end < line.length ? [line.slice(0, start), line.slice(end)] : undefined;
}

/** Reads `term` or `term -> a, b`. */
export function parseTermLine(text: string): TermLine {
  const line = text.trim();
  const sides = splitAtArrow(line);
  if (!sides) return { term: line, replacements: NO_REPLACEMENTS };
  return { term: sides[0].trimEnd(), replacements: splitReplacements(sides[1]) };
}

/** As `parseTermLine`, and warns of an arrow that does not split the line as it seems to. */
export function readTermLine(out: ParsedList, position: number, text: string): TermLine {
  const sides = out.options.kind === "glossary" ? splitAtArrow(text.trim()) : undefined;
  // The commas of a definition separate nothing.
  if (sides) return { term: sides[0].trimEnd(), replacements: [sides[1].trim()] };
  const parsed = parseTermLine(text);
  if (hasFalseArrow(text.trim())) {
    const advice = 'Only a plain "->" separates a term from its replacements.';
    out.warn(position, `Read ${quote(text.trim())} as the term ${quote(parsed.term)}. ${advice}`);
  }
  return parsed;
}

function hasFalseArrow(line: string): boolean {
  const sides = splitAtArrow(line);
  // `-->`, `<->` and `->>` leave a piece of themselves on one side.
  if (sides) return /[-<]$/.test(sides[0]) || sides[1].startsWith(">");
  const start = line.search(OTHER_ARROW);
  return (
    start > 0 &&
    [line.slice(0, start), line.slice(start)].every((side) => WORD_CHARACTER.test(side))
  );
}

export function splitReplacements(text: string, separator: string | RegExp = ","): string[] {
  return text
    .split(separator)
    .map((part) => part.trim())
    .filter((part) => part !== "")
    .map((part) => (part === DELETION ? "" : part));
}

export function addTermLine(
  out: ParsedList,
  position: number,
  line: string,
  details?: EntryDetails,
): void {
  if (!fitsEntry(out, position, line)) return;
  const { term, replacements } = readTermLine(out, position, line);
  addPlainEntry(out, position, term, replacements, details);
}

/** Warns of a line or a cell that is too long to be taken apart. */
export function fitsEntry(out: ParsedList, position: number, text: string): boolean {
  if (text.length <= MAX_ENTRY_LENGTH) return true;
  const limit = `the limit of ${formatCount(MAX_ENTRY_LENGTH)} characters for one entry`;
  out.warn(position, `Skipped ${quote(text)}: it is longer than ${limit}.`);
  return false;
}
