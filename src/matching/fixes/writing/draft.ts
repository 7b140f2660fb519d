import type { Span, TextEdit } from "../../model";
import type { Site } from "../site";

/**
 * An edit in the making. It replaces its span with `head + body + tail`: `body` stands for the hit,
 * and the other two for the neighbours that the edit has taken in.
 */
export interface Draft extends Span {
  readonly head: string;
  readonly body: string;
  readonly tail: string;
  /** What could not be mended with certainty. It makes the fix unsafe. */
  readonly doubt?: string;
  /** Adds what takes long to work out, and is needed only if the edit is made. */
  readonly complete?: () => Draft;
}

export function draftOf({ start, end }: Span, body: string): Draft {
  return { start, end, head: "", body, tail: "" };
}

export function editOf({ start, end, head, body, tail }: Draft): TextEdit {
  return { start, end, text: head + body + tail };
}

/** Also replaces a span that lies wholly before or after the draft. */
export function including({ document }: Site, draft: Draft, { start, end, text }: TextEdit): Draft {
  return end <= draft.start
    ? { ...draft, start, head: text + document.text.slice(end, draft.start) + draft.head }
    : { ...draft, end, tail: draft.tail + document.text.slice(draft.end, start) + text };
}

export function doubted(draft: Draft, doubt: string): Draft {
  return { ...draft, doubt: draft.doubt ?? doubt };
}

/** The text of a span around the draft, once the draft is applied. */
export function appliedIn(
  { document: { text } }: Site,
  draft: Draft,
  { start, end }: Span,
): string {
  return text.slice(start, draft.start) + editOf(draft).text + text.slice(draft.end, end);
}
