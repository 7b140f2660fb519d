import type { Span, TextEdit } from "../matching/model";
import { fixOf, type ServiceDocument } from "./document";

/** More than a screen holds. */
const MAX_HINTS = 500;

export interface PlainInlayHint {
  /** The end of the hit. */
  readonly offset: number;
  /** The first replacement as it would be written. Empty for a deletion. */
  readonly written: string;
  readonly edit: TextEdit;
  /** Why the fix is unsafe. */
  readonly reason?: string;
}

/** The replacement of each new hit in a span. Run `live.prepareFixes` first to parse in slices. */
export function inlayHintsIn({ live, isKnown }: ServiceDocument, span: Span): PlainInlayHint[] {
  const hints: PlainInlayHint[] = [];
  for (const hit of live.sourcedHits(span.start, span.end, 20 * MAX_HINTS)) {
    const fix = isKnown?.(hit) ? undefined : fixOf(live, hit);
    if (!fix) continue;
    const { written, edit } = fix.choices[0];
    if (hints.push({ offset: hit.end, written, edit, reason: fix.reason }) === MAX_HINTS) break;
  }
  return hints;
}
