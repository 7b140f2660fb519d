import { finish } from "../../base/task";
import { scopeOf } from "../../syntax/marks";
import type { ScopeTracker } from "../../syntax/scope";
import type { CompiledLists } from "../compile/compiled-lists";
import type { DocumentOptions, Span } from "../model";
import type { HitFactory } from "../scan/chunk-scanner";
import { scanText } from "../scan/full-scan";
import { mayOverlapHit } from "../scan/may-overlap";
import type { Site } from "./site";
import type { Draft } from "./writing/draft";

/** How much of the text on each side of a fix is scanned with it. */
const CONTEXT_LENGTH = 80;

/** Whether a hit of any list would hold a part of what a fix writes, or span what it deletes. */
export function leavesHit(
  compiled: CompiledLists,
  { document, start: hitStart }: Site,
  { start, end, head, body, tail }: Draft,
  options: DocumentOptions,
): boolean {
  const before = document.behind(start, CONTEXT_LENGTH) + head;
  const text = before + body + tail + document.ahead(end, CONTEXT_LENGTH);
  const [bodyStart, bodyEnd] = [before.length, before.length + body.length];
  const span = { start: bodyStart, end: bodyEnd };
  if (!mayOverlapHit(compiled, text, options.languageId ?? "plaintext", span)) return false;
  const from = start - (before.length - head.length);
  // The new text has the marks of the old, which saves parsing the document for each fix.
  const markAt = (offset: number): number =>
    document.scopes.markAt(
      offset < bodyStart
        ? Math.min(from + offset, hitStart)
        : offset < bodyEnd
          ? hitStart
          : Math.max(hitStart, end + offset - bodyEnd - tail.length),
    );
  const scopes: ScopeTracker = {
    edit() {},
    // eslint-disable-next-line require-yield -- there is nothing to parse
    *update() {
      return undefined;
    },
    markAt,
    marksIn: (from, to) =>
      Uint16Array.from({ length: to - from }, (_, index) => markAt(from + index)),
    scopeAt: (offset) => scopeOf(markAt(offset)),
  };
  const spanOf: HitFactory<Span> = (_entry, start, end, _text, shift) => ({
    start: start + shift,
    end: end + shift,
  });
  return finish(scanText(compiled, text, options, spanOf, scopes)).some(
    (hit) => hit.start < bodyEnd && hit.end > bodyStart,
  );
}
