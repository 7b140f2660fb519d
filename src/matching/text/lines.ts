import { isLineBreak } from "./characters";

const PIECE_LENGTH = 256;

/** The index after the last line break between `from` and `to`, or -1 if there is none. */
export function lineStartWithin(text: string, from: number, to: number): number {
  // Searching forward is native and quick; only the piece that has a break is read backward.
  for (let end = to, length = PIECE_LENGTH; end > from; end -= length, length *= 2) {
    if (!hasLineBreak(text.slice(Math.max(from, end - length), end))) continue;
    while (!isLineBreak(text.charCodeAt(end - 1))) end--;
    return end;
  }
  return -1;
}

export function hasLineBreak(text: string): boolean {
  return text.includes("\n") || text.includes("\r");
}

/** The start of each line that begins after `from` and up to `to`. */
export function lineStartsWithin(text: string, from: number, to: number): number[] {
  // One character more shows whether a final CR is half of a CRLF.
  return Array.from(
    text.slice(from, to + 1).matchAll(/\r\n?|\n/g),
    (lineBreak) => from + lineBreak.index + lineBreak[0].length,
  ).filter((start) => start <= to);
}
