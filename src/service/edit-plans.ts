import type { Task } from "../base/task";
import type { FixAllResult } from "../matching/fixes/fix-all";
import type { Span } from "../matching/model";
import type { ServiceDocument } from "./document";

/** The edits of Fix All: the safe fixes, and the unsafe ones of lists that ask for them. */
export function planFixAll({ live }: ServiceDocument): Task<FixAllResult> {
  return live.fixAll({});
}

/**
 * Does in small steps the parsing that a hover or the quick fixes of a span need. Without it, they
 * do it at once.
 */
export function* prepareFixesIn({ live }: ServiceDocument, { start, end }: Span): Task {
  const hits = live.sourcedHits(start, end, 16);
  if (hits.some(({ replacements }) => replacements.length > 0)) yield* live.prepareFixes();
}
