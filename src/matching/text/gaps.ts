import { INVISIBLE, isLineBreak, pointAt, SPACE, traitsOf, widthOf } from "./characters";
import { lineStartWithin } from "./lines";

export const MAX_GAP_LENGTH = 200;

const MARKER = /(?:>[ \t]?){0,7}>|;{1,4}|\/\/[/!]?|#{1,4}|--|\/?\*/y;
const WRAP = new RegExp(String.raw`[\r\n]\s*(?:${MARKER.source})(?=\s)`, "g");
const MARKDOWN_LANGUAGES = new Set(["markdown", "mdx"]);

/** The continuation marker that a line begins with, or `""`. */
export function markerOfLine(text: string, lineStart: number): string {
  let index = lineStart;
  while (isBlank(pointAt(text, index))) index += widthOf(pointAt(text, index));
  const marker = markerAt(text, index);
  return marker === "/*" ? "*" : withoutSpaces(marker);
}

/** The text of a hit with a plain space for each gap. */
export function onOneLine(hit: string): string {
  return hit.replace(WRAP, " ").replace(/\s+/g, " ");
}

/** Measures the gaps between the words of a phrase in one piece of a document. */
export class Gaps {
  private readonly isMarkdown: boolean;

  /** `firstMarker` is that of the line in which the text starts, unless the line starts with it. */
  constructor(
    private readonly text: string,
    languageId: string,
    private readonly firstMarker: string | undefined,
  ) {
    this.isMarkdown = MARKDOWN_LANGUAGES.has(languageId);
  }

  /** Where the gap at `start` ends, or -1. `next` is the unit that the phrase goes on with. */
  end(start: number, next: number): number {
    const { text } = this;
    let index = start;
    let length = 0;
    let lineBreak = -1;
    let beforeMarker = -1;
    for (;;) {
      const point = pointAt(text, index);
      const traits = traitsOf(point);
      if (traits & INVISIBLE) {
        index += widthOf(point);
        continue;
      }
      let width = 1;
      if (isLineBreak(point)) {
        if (lineBreak >= 0) break;
        lineBreak = index;
        if (text.startsWith("\r\n", index)) width = 2;
      } else if (!(traits & SPACE)) {
        width = lineBreak >= 0 && beforeMarker < 0 ? this.markerLength(lineBreak, index) : 0;
        if (width === 0) break;
        beforeMarker = index;
      }
      if (length + width > MAX_GAP_LENGTH) break;
      index += width;
      length += width;
    }
    // What looked like a marker may be the next word of the phrase, as in `old #tag`.
    if (
      beforeMarker >= 0 &&
      pointAt(text, beforeMarker) === next &&
      pointAt(text, index) !== next
    ) {
      return beforeMarker;
    }
    return length > 0 ? index : -1;
  }

  private markerLength(lineBreak: number, index: number): number {
    const marker = markerAt(this.text, index);
    if (marker === "" || (this.isMarkdown && !marker.startsWith(">"))) return 0;
    const lineStart = lineStartWithin(this.text, 0, lineBreak);
    const above =
      lineStart < 0
        ? (this.firstMarker ?? markerOfLine(this.text, 0))
        : markerOfLine(this.text, lineStart);
    return above.startsWith(withoutSpaces(marker)) ? marker.length : 0;
  }
}

function markerAt(text: string, index: number): string {
  MARKER.lastIndex = index;
  return MARKER.exec(text)?.[0] ?? "";
}

function isBlank(point: number): boolean {
  return (traitsOf(point) & (SPACE | INVISIBLE)) !== 0 && !isLineBreak(point);
}

function withoutSpaces(marker: string): string {
  return marker.replace(/[ \t]/g, "");
}
