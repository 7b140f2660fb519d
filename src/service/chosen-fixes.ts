// Plans for the hits that a person chose in a view, rather than for all of a document.
import { firstIndex } from "../base/binary-search";
import type { Task } from "../base/task";
import { isTaken, type FixAllResult, type HitChoice } from "../matching/fixes/fix-all";
import type { SourcedHit, TextEdit } from "../matching/model";
import type { ServiceDocument } from "./document";

export interface UnsafeEdit extends TextEdit {
  readonly reason: string;
}

/** Any of the `unsafe` edits may be applied together with `edits`: none of them touch. */
export interface SortedFixes extends FixAllResult {
  readonly unsafe: readonly UnsafeEdit[];
}

/** Takes some hits, given by start, and those of their list that their fixes leave. */
export function onlyThese(hits: readonly SourcedHit[]): HitChoice {
  const starts = new Map<string, number[]>();
  for (const { list, start } of hits) {
    if (!starts.get(list.name)?.push(start)) starts.set(list.name, [start]);
  }
  return ({ list }, original) => {
    const own = starts.get(list.name) ?? [];
    return (own.at(firstIndex(own, (start) => start >= original.start)) ?? Infinity) < original.end;
  };
}

/** What Fix All does to some hits, given by start, and the first fix of each that it leaves. */
export function* planSortedFixes(
  { live }: ServiceDocument,
  hits: readonly SourcedHit[],
): Task<SortedFixes> {
  const only = hits.length < live.count ? onlyThese(hits) : undefined;
  const { edits, count } = yield* live.fixAll({ only });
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
