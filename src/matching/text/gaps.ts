import { INVISIBLE, isLineBreak, pointAt, SPACE, traitsOf, widthOf } from "./characters";
import type { DocumentMarks } from "./document-marks";
import { inlineMarkupOf, MAX_MARKUP_LENGTH } from "./inline-markup";
import { lineStartWithin } from "./lines";

export const MAX_GAP_LENGTH = 200;

const MARKER =
  /(?:>[ \t]?){0,7}>|;{1,4}|\/\/[/!]?|#\.(?= )|#{1,4}|--|\+|\/?\*|%{1,4}|::|REM(?= )|rem(?= )/y;
const WRAP = new RegExp(String.raw`[\r\n]\s*(?:${MARKER.source})(?=\s)`, "g");
/** The languages that differ from the others in which markers carry a phrase on. */
const OWN_MARKERS = new Map([
  ...["markdown", "mdx"].map((id) => [id, /^>/] as const),
  ...["latex", "tex", "bibtex", "erlang"].map((id) => [id, /^%/] as const),
  ["bat", /^[:Rr]/],
  ["diff", /^[+#>]/],
]);
const USUAL_MARKERS = /^[^%:Rr+]/;
const OPENING_SIGNS = /(?:\*{1,3}|_{1,2})(?=\p{L})|%(?=[\r\n])/uy;
const CLOSING_SIGNS = /(?:\*{1,3}|_{1,2})(?=\s)/y;
/** A term that has one of these next to a gap spells the end of a comment or a string itself. */
const DELIMITER = /["'`/>}#;*<{%-]/;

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
  /** How much more markup the phrase at hand may cross. */
  private markupLeft = MAX_MARKUP_LENGTH;
  private readonly markers: RegExp;
  private readonly markupFirsts: string;
  /** In a table that only spaces lay out, even a single one can part two cells. */
  private readonly hasSpacedCells: boolean;

  /** `firstMarker` is that of the line in which the text starts, unless the line starts with it. */
  constructor(
    private readonly text: string,
    private readonly marks: DocumentMarks,
    private readonly firstMarker: string | undefined,
  ) {
    const { languageId } = marks;
    this.markers = OWN_MARKERS.get(languageId) ?? USUAL_MARKERS;
    this.markupFirsts = inlineMarkupOf(languageId)?.firsts ?? "";
    this.hasSpacedCells = languageId === "restructuredtext";
  }

  startPhrase(): void {
    this.markupLeft = MAX_MARKUP_LENGTH;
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
        const markupEnd = point === next && length > 0 ? index : this.markupEnd(index);
        if (markupEnd > index) {
          // In a translation, two escaped line breaks are a blank line.
          if (text.startsWith("\\n", index)) {
            if (lineBreak >= 0 || text.startsWith("\\n", index + 2)) break;
            lineBreak = index;
          }
          if (!this.marks.isHidden(index)) length++;
          index = markupEnd;
          continue;
        }
        width = lineBreak >= 0 && beforeMarker < 0 ? this.markerLength(lineBreak, index) : 0;
        if (width === 0) {
          const signs = point === next ? 0 : this.unmarkedSignsAt(index, length > 0);
          if (signs === 0 || (this.markupLeft -= signs) < 0) break;
          index += signs;
          continue;
        }
        beforeMarker = index;
      }
      if (length + width > MAX_GAP_LENGTH) break;
      index += width;
      length += width;
    }
    if (length === 0) return -1;
    // What looked like a marker may be the next word of the phrase, as in `old #tag`.
    const isWord =
      beforeMarker >= 0 && pointAt(text, beforeMarker) === next && pointAt(text, index) !== next;
    const end = isWord ? beforeMarker : index;
    const mayLeave = lineBreak >= 0 || this.hasSpacedCells;
    return mayLeave && this.leavesBlock(start, end) ? -1 : end;
  }

  /** The end of the markup at `index` that takes no room between two characters, if any. */
  hiddenEnd(index: number): number {
    const end = this.markupEnd(index);
    return end > index && this.marks.kindAt(index) !== "space" ? end : index;
  }

  /** The end of one piece of inline markup, or `index` if none starts there. */
  private markupEnd(index: number): number {
    const { text, marks } = this;
    if (index >= text.length || !this.markupFirsts.includes(text[index])) return index;
    const kind = marks.kindAt(index);
    if (kind !== "space" && kind !== "wrap" && !marks.isHidden(index)) return index;
    let end = index;
    while (end < text.length && marks.kindAt(end) === kind) {
      if (++end - index > this.markupLeft) return index;
    }
    this.markupLeft -= end - index;
    return end;
  }

  /** The length of emphasis marks in a comment, or of a `%` that only ends a line of LaTeX. */
  private unmarkedSignsAt(index: number, isAfterSpace: boolean): number {
    const { text, marks } = this;
    const signs = isAfterSpace ? OPENING_SIGNS : CLOSING_SIGNS;
    signs.lastIndex = index;
    const found = signs.exec(text)?.[0];
    if (found === undefined || (found === "%" && !this.markers.test(found))) return 0;
    return marks.kindAt(index) === "comments" ? found.length : 0;
  }

  /** Whether a gap runs over the edge of a block, or the end of a comment or a string. */
  private leavesBlock(start: number, end: number): boolean {
    const { text, marks } = this;
    if (start === 0 || end >= text.length) return false;
    const last = start - 1;
    if (marks.isBlockEdge(last) && DELIMITER.test(text[last])) return false;
    if (marks.isBlockEdge(end) && !/[\p{L}\p{N}]/u.test(text[end])) return false;
    // To a document, each line of a comment is a block.
    if (marks.scopeAt(last) === "comments" && marks.scopeAt(end) === "comments") return false;
    for (let index = start; index < end; index++) if (marks.isBlockEdge(index)) return true;
    if (DELIMITER.test(text[last]) || DELIMITER.test(text[end])) return false;
    return marks.scopeAt(last) !== marks.scopeAt(end);
  }

  private markerLength(lineBreak: number, index: number): number {
    const marker = markerAt(this.text, index);
    if (!this.markers.test(marker)) return 0;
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
