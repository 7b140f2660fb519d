import type { Position, Range } from "vscode-languageserver/node";
import { countBelow } from "../base/binary-search";
import type { Span, TextEdit } from "../matching/model";

/** How many units of a column a code point takes. Offsets count in UTF-16. */
const WIDTHS = {
  "utf-8": (point: number) => (point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4),
  "utf-16": undefined,
  "utf-32": () => 1,
};

export type PositionEncoding = keyof typeof WIDTHS;

export function isPositionEncoding(name: unknown): name is PositionEncoding {
  return typeof name === "string" && Object.hasOwn(WIDTHS, name);
}

/** A text that converts between offsets and the lines and columns of the protocol. */
export class PositionedText {
  private starts: number[];
  private readonly width?: (point: number) => number;
  /** The last answer. Hits are asked for in order, so a long line is counted once. */
  private last?: Position & { readonly offset: number };

  constructor(
    public text: string,
    encoding: PositionEncoding,
  ) {
    this.starts = [0, ...lineStartsIn(text, 0, text.length)];
    this.width = WIDTHS[encoding];
  }

  edit({ start, end, text: inserted }: TextEdit): void {
    const text = (this.text = this.text.slice(0, start) + inserted + this.text.slice(end));
    const shift = inserted.length - (end - start);
    // An edit can join or part the two halves of a CRLF, so the unit before it is read too.
    const before = this.starts.slice(0, Math.max(1, countBelow(this.starts, start)));
    const within = lineStartsIn(text, Math.max(0, start - 1), end + shift);
    const after = this.starts.slice(countBelow(this.starts, end + 1)).map((one) => one + shift);
    this.starts = before.concat(within, after);
    this.last = undefined;
  }

  /** A place past the end of its line, or of the text, is that end. */
  offsetAt({ line, character }: Position): number {
    const { text, starts, width } = this;
    if (line >= starts.length) return text.length;
    const end = this.endOf(line);
    if (!width) return Math.min(starts[line] + character, end);
    let offset = starts[line];
    for (let column = 0; offset < end;) {
      const point = text.codePointAt(offset)!;
      column += width(point);
      if (column > character) break;
      offset += point > 0xffff ? 2 : 1;
    }
    return offset;
  }

  positionAt(offset: number): Position {
    const { text, starts, width, last } = this;
    const line = countBelow(starts, offset + 1) - 1;
    if (!width) return { line, character: offset - starts[line] };
    const resumes = last?.line === line && last.offset <= offset;
    let [at, character] = resumes ? [last.offset, last.character] : [starts[line], 0];
    while (at < Math.min(offset, text.length)) {
      const point = text.codePointAt(at)!;
      character += width(point);
      at += point > 0xffff ? 2 : 1;
    }
    this.last = { line, character, offset: at };
    return { line, character };
  }

  spanOf(range: Range): Span {
    const [one, other] = [this.offsetAt(range.start), this.offsetAt(range.end)];
    return { start: Math.min(one, other), end: Math.max(one, other) };
  }

  rangeOf({ start, end }: Span): Range {
    const from = this.positionAt(start);
    // The next span may start before this one ends.
    const { last } = this;
    const to = this.positionAt(end);
    this.last = last;
    return { start: from, end: to };
  }

  private endOf(line: number): number {
    const next = this.starts.at(line + 1);
    if (next === undefined) return this.text.length;
    return next - (next >= 2 && this.text.startsWith("\r\n", next - 2) ? 2 : 1);
  }
}

/** The offsets after the line breaks whose last unit lies from `start` to before `end`. */
function lineStartsIn(text: string, start: number, end: number): number[] {
  const starts: number[] = [];
  for (let at = start; at < end; at++) {
    const unit = text.charCodeAt(at);
    if (unit === 10 || (unit === 13 && text.charCodeAt(at + 1) !== 10)) starts.push(at + 1);
  }
  return starts;
}
