import type { Task } from "../../base/task";
import { countLineBreaks } from "../loading/tidy-text";
import { ParsedList } from "../entries/parsed-list";
import { spliceParsedList } from "../entries/reuse";
import { SAMPLE_SIZE, sampleOf } from "./readings";

/** Reads one trimmed line that is neither empty nor a comment. */
export type LineReader = (out: ParsedList, position: number, line: string) => void;

/** The formats with one entry a line, which can be reread and edited line by line. */
export type LineFormat = "text" | "codespell";

const COMPARED_AT_ONCE = 4096;

export function isLineFormat(format: string): format is LineFormat {
  return format === "text" || format === "codespell";
}

/** `#` alone or before a space starts a comment, so `C#` and `#hashtag` are terms. */
export function isComment(line: string): boolean {
  return line.startsWith("#") && line.slice(1, 2).trim() === "";
}

/** Other tools also take `#A remark` and `// a remark` for comments. */
export function isLooseComment(line: string): boolean {
  return isComment(line) || /^(?:#[^\s,;]* |##|; |\/\/(?: |$))/.test(line);
}

export function* readLines(text: string, out: ParsedList, read: LineReader, firstLine = 1): Task {
  for (let start = 0, position = firstLine; start < text.length; position++) {
    const end = lineEnd(text, start);
    const line = text.slice(start, end).trim();
    if (line !== "" && !isComment(line)) read(out, position, line);
    start = end;
    if (out.isDue()) yield;
  }
}

/** The trimmed lines of a text that are neither empty nor comments, or some from all over it. */
export function sampleLines(text: string): string[] {
  const stride = text.length > 40 * SAMPLE_SIZE ? Math.floor(text.length / SAMPLE_SIZE) : 0;
  const lines: string[] = [];
  for (let start = 0; start < text.length; start = lineEnd(text, start + stride)) {
    const line = text.slice(start, Math.min(lineEnd(text, start), start + 1000)).trim();
    if (line !== "" && !isLooseComment(line)) lines.push(line);
  }
  return [...sampleOf(lines)];
}

/** Reads only the lines that differ from an earlier text, whose reading has all its remarks. */
export function* rereadLines(
  text: string,
  oldText: string,
  old: ParsedList,
  read: LineReader,
): Task<ParsedList> {
  const most = Math.min(text.length, oldText.length);
  const head = sharedLength(most, (from, to) => text.slice(from, to) === oldText.slice(from, to));
  const start = head === 0 ? 0 : text.lastIndexOf("\n", head - 1) + 1;
  const fromEnd = (whole: string, from: number, to: number): string =>
    whole.slice(whole.length - to, whole.length - from);
  const tail = sharedLength(
    most - start,
    (from, to) => fromEnd(text, from, to) === fromEnd(oldText, from, to),
  );
  const end = lineEnd(text, text.length - tail);
  const oldEnd = oldText.length - (text.length - end);

  const firstLine = 1 + countLineBreaks(text, 0, start);
  const oldBreaks = countLineBreaks(oldText, start, oldEnd);
  const firstKept = end < text.length ? firstLine + oldBreaks : Infinity;
  const shift = countLineBreaks(text, start, end) - oldBreaks;

  const changed = new ParsedList(old.file, old.options);
  yield* readLines(text.slice(start, end), changed, read, firstLine);
  return spliceParsedList(old, changed, firstLine, firstKept, shift);
}

/** The offset after the line break that follows `offset`. */
function lineEnd(text: string, offset: number): number {
  return text.indexOf("\n", offset) + 1 || text.length;
}

/** Whole blocks compare as fast as memory can be read. */
function sharedLength(most: number, isEqual: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let step = COMPARED_AT_ONCE; step >= 1; step /= 8) {
    while (length + step <= most && isEqual(length, length + step)) length += step;
  }
  return length;
}
