import { countBelow } from "../../base/binary-search";
import type { HitChoice } from "../../matching/fixes/fix-all";
import { hitSource } from "../../matching/messages";
import type { SourcedHit } from "../../matching/model";

/** Knows some hits again after edits. Within one list and rule they come by start and do not overlap. */
export function choiceOfHits(hits: readonly SourcedHit[]): HitChoice {
  const byList = new Map<string, { starts: number[]; ends: number[] }>();
  for (const hit of hits) {
    const { start, end } = hit;
    const own = byList.get(hitSource(hit)) ?? { starts: [], ends: [] };
    own.starts.push(start);
    own.ends.push(end);
    byList.set(hitSource(hit), own);
  }
  return (hit, original) => {
    const own = byList.get(hitSource(hit));
    return own !== undefined && own.starts[countBelow(own.ends, original.start + 1)] < original.end;
  };
}
