import { isComment, type LineFormat } from "../formats/lines";
import { LINE_READERS } from "../loading/read-list-file";
import { ParsedList, termFault } from "../entries/parsed-list";
import { areSame } from "../entries/reuse";
import { DELETION, type TermLine } from "../entries/term-line";
import { quote } from "../../base/wording";

/** Its message tells the user why a file cannot hold an entry. */
export class UnwritableEntryError extends Error {
  override readonly name = "UnwritableEntryError";

  constructor(term: string, format: LineFormat, reason: string) {
    super(`A ${format} list cannot hold ${quote(term)}: ${reason}.`);
  }
}

/** The entry on a line, exactly as the loader reads it. */
export function parseEntryLine(line: string, format: LineFormat): TermLine | undefined {
  const text = line.trim();
  if (text === "" || isComment(text)) return undefined;
  const out = new ParsedList();
  LINE_READERS[format](out, 1, text);
  return out.entries.at(0);
}

/** The line for an entry, with each gap as one space. Throws unless it reads back as that entry. */
export function formatEntryLine(entry: TermLine, format: LineFormat): string {
  const term = oneLine(entry.term);
  const replacements = entry.replacements.map(oneLine);
  const line = format === "text" ? textLine(term, replacements) : codespellLine(term, replacements);
  const fault = termFault(term);
  const read = parseEntryLine(line, format);
  if (fault === undefined && read?.term === term && areSame(read.replacements, replacements))
    return line;
  throw new UnwritableEntryError(term, format, fault ?? whyNot(term, replacements, format));
}

function textLine(term: string, replacements: readonly string[]): string {
  if (replacements.length === 0) return term;
  return `${term} -> ${replacements.map((text) => text || DELETION).join(", ")}`;
}

function codespellLine(term: string, replacements: readonly string[]): string {
  return `${term}->${replacements.join(", ")}${replacements.length > 1 ? "," : ""}`;
}

function whyNot(term: string, replacements: readonly string[], format: LineFormat): string {
  if (isComment(term)) return "the line would be a comment";
  if (replacements.some((text) => text.includes(","))) return "a comma would split its replacement";
  if (format === "codespell" && (replacements.length === 0 || replacements.includes(""))) {
    return "each entry needs a replacement";
  }
  return /->|→/.test(term) ? "its arrow would end the term" : "it would read back as another entry";
}

function oneLine(text: string): string {
  return text.trim().replace(/[ \t\r\n]+/g, " ");
}
