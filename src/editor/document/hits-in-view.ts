import * as vscode from "vscode";
import type { LiveText } from "../../matching/live/live-document";
import type { SourcedHit, Span } from "../../matching/model";
import { toSpan } from "../support/ranges";

/** Up to here every hit is drawn, so that none appears late when scrolling. */
export const FEW_HITS = 500;
/** VS Code draws no more of a line that does not wrap. */
const DRAWN_LINE_LENGTH = 10_000;
const MAX_MARGIN = 20_000;
/** About how many hits are drawn to each side of the view. Each one delays the next frame. */
const MARGIN_HITS = { typing: 30, scrolling: 250 };

export type Occasion = keyof typeof MARGIN_HITS;

/** The hits that an editor shows or is about to: a number that does not grow with the document. */
export function hitsInView(
  editor: vscode.TextEditor,
  live: LiveText,
  occasion: Occasion,
): SourcedHit[] {
  if (live.count <= FEW_HITS) return live.sourcedHits();
  const margin = Math.ceil(
    Math.min(MAX_MARGIN, (live.length / live.count) * MARGIN_HITS[occasion]),
  );
  const { document, selection, visibleRanges } = editor;
  // A jump moves the cursor before the view follows.
  const spans = [...visibleRanges, new vscode.Range(selection.active, selection.active)]
    .flatMap((range) => drawnSpans(document, range))
    .sort((a, b) => a.start - b.start);
  const hits: SourcedHit[] = [];
  let covered = -1;
  for (const span of spans) {
    const start = Math.max(0, covered, span.start - margin);
    const end = Math.min(live.length, span.end + margin);
    if (end <= start) continue;
    for (const hit of live.sourcedHits(start, end)) if (hit.start > covered) hits.push(hit);
    covered = end;
  }
  return hits;
}

function drawnSpans(document: vscode.TextDocument, range: vscode.Range): Span[] {
  const whole = toSpan(document, range);
  if (whole.end - whole.start <= 5 * DRAWN_LINE_LENGTH) return [whole];
  const spans: Span[] = [];
  for (let line = range.start.line; line <= range.end.line; line++) {
    const start = Math.max(whole.start, document.offsetAt(new vscode.Position(line, 0)));
    const end = document.offsetAt(new vscode.Position(line + 1, 0));
    spans.push({ start, end: Math.min(end, start + DRAWN_LINE_LENGTH) });
  }
  return spans;
}
