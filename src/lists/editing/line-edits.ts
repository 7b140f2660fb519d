import type { Span, TextEdit } from "../../matching/model";
import { termKey } from "../../matching/text/term-key";
import { detectLayout } from "../formats/detection";
import { ParsedList, ReadError } from "../entries/parsed-list";
import { chooseLineLayout } from "../formats/line-layouts";
import type { LineFormat } from "../formats/lines";
import type { TermLine } from "../entries/term-line";
import { formatEntryLine, parseEntryLine, UnwritableEntryError } from "./entry-line";

export interface LineList {
  readonly path: string;
  /** As the editor or the disk has it, with its own line ends. */
  readonly text: string;
  readonly format: LineFormat;
  /** Whether the settings name the format, so that no new line can change how the file is read. */
  readonly isFormatSet?: boolean;
}

type Equality = Parameters<typeof termKey>[1];

/** Appends an entry with the file's line ends. Throws an `UnwritableEntryError` if it cannot. */
export function addEntryEdit(list: LineList, entry: TermLine): TextEdit {
  const { path, text, format } = list;
  const line = formatEntryLine(entry, format);
  const lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const endsLine = text === "" || text === "\uFEFF" || /[\r\n]/.test(text.slice(-1));
  const added = endsLine ? line + lineBreak : lineBreak + line;
  if (!list.isFormatSet && layoutOf(path, (text + added).replace(/\r\n?/g, "\n")) !== format) {
    const reason = `the file would then be read in another format, unless its "format" is set to "${format}"`;
    throw new UnwritableEntryError(entry.term, format, reason);
  }
  return { start: text.length, end: text.length, text: added };
}

function layoutOf(path: string, text: string): string | undefined {
  try {
    return chooseLineLayout(detectLayout(path, text, undefined), text, new ParsedList(path)).layout;
  } catch (error) {
    if (error instanceof ReadError) return undefined;
    throw error;
  }
}

/** The lines that list a term, each with its line break. `equality` holds the list's own keys. */
export function findEntryLines(
  { text, format }: LineList,
  term: string,
  equality: Equality = {},
): Span[] {
  const key = termKey(term, equality);
  const spans: Span[] = [];
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+(?:\r\n?|\n)?/g)) {
    const entry = parseEntryLine(line, format);
    const start = index === 0 && line.startsWith("\uFEFF") ? 1 : index;
    if (entry && termKey(entry.term, equality) === key)
      spans.push({ start, end: index + line.length });
  }
  return spans;
}

/** Deletes every line that lists a term, and nothing else. In order; empty when there is none. */
export function removeEntryEdits(list: LineList, term: string, equality?: Equality): TextEdit[] {
  return findEntryLines(list, term, equality).map((span) => ({ ...span, text: "" }));
}
