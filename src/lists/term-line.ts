import { formatCount, MAX_ENTRY_LENGTH } from "./limits";
import { type EntryDetails, NO_REPLACEMENTS, type Reading } from "./reading";
import { quote } from "./wording";

/** How a line writes the replacement that deletes the hit. */
export const DELETION = '""';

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

export function splitReplacements(text: string, separator: string | RegExp = ","): string[] {
  return text
    .split(separator)
    .map((part) => part.trim())
    .filter((part) => part !== "")
    .map((part) => (part === DELETION ? "" : part));
}

export function addTermLine(
  out: Reading,
  position: number,
  line: string,
  details?: EntryDetails,
): void {
  if (!fitsEntry(out, position, line)) return;
  const { term, replacements } = parseTermLine(line);
  out.add(position, term, replacements, details);
}

/** Warns of a line or a cell that is too long to be taken apart. */
export function fitsEntry(out: Reading, position: number, text: string): boolean {
  if (text.length <= MAX_ENTRY_LENGTH) return true;
  const limit = `the limit of ${formatCount(MAX_ENTRY_LENGTH)} characters for one entry`;
  out.warn(position, `Skipped ${quote(text)}: it is longer than ${limit}.`);
  return false;
}
