// Plans for the hits that a person chose in a view, rather than for all of a document.
import type { Task } from "../base/task";
import { isTaken, type FixAllOptions, type FixAllResult } from "../matching/fixes/fix-all";
import type { SourcedHit, TextEdit } from "../matching/model";
import type { ServiceDocument } from "./document";

export interface UnsafeEdit extends TextEdit {
  readonly reason: string;
}

/** Any of the `unsafe` edits may be applied together with `edits`: none of them touch. */
export interface SortedFixes extends FixAllResult {
  readonly unsafe: readonly UnsafeEdit[];
}

export function onlyThese(hits: readonly SourcedHit[]): FixAllOptions["only"] {
  const keys = new Set(hits.map(({ start, list }) => `${start}\n${list.name}`));
  return ({ list }, start) => keys.has(`${start}\n${list.name}`);
}

/** What Fix All does to some hits, given by start, and the first fix of each that it leaves. */
export function* planSortedFixes(
  { live }: ServiceDocument,
  hits: readonly SourcedHit[],
): Task<SortedFixes> {
  const { edits, count } = yield* live.fixAll({ only: onlyThese(hits) });
  yield* live.prepareFixes();
  const unsafe: UnsafeEdit[] = [];
  let next = 0;
  for (const hit of hits) {
    yield;
    const fix = hit.list.fix === "never" ? undefined : live.fixer().fixOf(hit);
    if (fix?.reason === undefined || isTaken(hit, fix, false)) continue;
    const { edit } = fix.choices[0];
    while (next < edits.length && edits[next].end < edit.start) next++;
    const isFree =
      (edits.at(next)?.start ?? Infinity) > edit.end && (unsafe.at(-1)?.end ?? -1) < edit.start;
    if (isFree) unsafe.push({ ...edit, reason: fix.reason });
  }
  return { edits, count, unsafe };
}

/** Fixes hits that were picked one by one, safe or not. `choice` settles between replacements. */
export function planPickedFixes(
  { live }: ServiceDocument,
  hits: readonly SourcedHit[],
  choice?: string,
): Task<FixAllResult> {
  return live.fixAll({
    only: onlyThese(hits),
    choose(hit, fixer) {
      const choices = fixer.fixOf(hit)?.choices ?? [];
      return choices.length === 1 ? choices[0] : choices.find((one) => one.replacement === choice);
    },
  });
}
