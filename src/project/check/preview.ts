import { onOneLine } from "../../matching/text/gaps";
import type { Span, TextSource } from "../../matching/model";

/** The most that a preview shows on each side of a hit. */
export const PREVIEW_CONTEXT = 120;

/** A hit within its line, on one line. A side that was cut short ends in `…`. */
export interface Preview {
  readonly before: string;
  readonly text: string;
  readonly after: string;
}

/** Reads only a few characters around the hit, so it suits an open document of any size. */
export function previewAt(text: TextSource, hit: Span, maxBefore = PREVIEW_CONTEXT): Preview {
  const reach = Math.min(maxBefore, PREVIEW_CONTEXT);
  const left = text.slice(Math.max(0, hit.start - reach - 1), hit.start);
  const right = text.slice(hit.end, Math.min(text.length, hit.end + PREVIEW_CONTEXT + 1));
  const before = left.slice(left.lastIndexOf("\n") + 1);
  const lineEnd = right.search(/[\r\n]/);
  const after = lineEnd < 0 ? right : right.slice(0, lineEnd);
  return {
    before:
      before.length > reach
        ? `…${before.slice(1).replace(/^[\uDC00-\uDFFF]/, "")}`
        : before.trimStart(),
    text: onOneLine(text.slice(hit.start, hit.end)),
    after:
      after.length > PREVIEW_CONTEXT
        ? `${after.slice(0, -1).replace(/[\uD800-\uDBFF]$/, "")}…`
        : after.trimEnd(),
  };
}
