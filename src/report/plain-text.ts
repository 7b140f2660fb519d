import { counted } from "../base/wording";
import type { LocatedHit } from "../project/check/located-hits";
import type { Report } from "./model";

// eslint-disable-next-line no-control-regex -- these are what it is meant to find
const CONTROLS = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Shows line breaks, terminal escapes and direction overrides as `\uXXXX`. Tabs stay. */
export function printable(text: string): string {
  // Looking first is several times faster than a replace that finds nothing.
  return text.search(CONTROLS) < 0 ? text : text.replace(CONTROLS, unicodeEscape);
}

/** Keeps GitHub Actions and Azure Pipelines from reading a line as a command. */
export function withoutCommands(line: string): string {
  if (!line.includes("::") && !line.includes("##")) return line;
  return line.replace(/:(?=:)(?<=^\s*:)|#(?=#(?:vso)?\[)/g, unicodeEscape);
}

/** One line that is safe in a terminal and in a CI log. */
export function logSafe(text: string): string {
  return withoutCommands(printable(text));
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function oneLine(text: string): string {
  return text.replace(/[\r\n]\s*/g, " ");
}

/** The message with the entry's note, and the cell if the hit is in a notebook. */
export function fullMessage(hit: LocatedHit): string {
  const { note } = hit.entry;
  const message = note ? `${hit.message} ${note}` : hit.message;
  if (hit.in) return `${message} (in the name)`;
  return hit.cell ? `${message} (cell ${hit.cell})` : message;
}

export function place({ file, line }: { file?: string; line?: number }): string {
  if (file === undefined) return "";
  return line === undefined ? `${file}: ` : `${file}:${line}: `;
}

export function countHits({ files, known }: Report): string {
  const flagged = files.filter(({ hits }) => hits.length > 0);
  const total = flagged.reduce((sum, { hits }) => sum + hits.length, 0);
  const noun = known ? "new hit" : "hit";
  if (total === 0) return `No ${noun}s`;
  return `${counted(total, noun)} in ${counted(flagged.length, "file")}`;
}

/** Empty without a baseline. */
export function countKnown({ known }: Report): string {
  if (known === undefined) return "";
  return `${counted(known, "known hit")} ${known === 1 ? "remains" : "remain"}`;
}
