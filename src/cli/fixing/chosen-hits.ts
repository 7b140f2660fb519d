import { countBelow } from "../../base/sorted";
import type { HitChoice } from "../../matching/fixes/fix-all";
import type { SourcedHit } from "../../matching/model";

/** Knows some hits again after edits. Within one list they come by start and do not overlap. */
export function choiceOfHits(hits: readonly SourcedHit[]): HitChoice {
  const byList = new Map<string, { starts: number[]; ends: number[] }>();
  for (const { list, start, end } of hits) {
    const own = byList.get(list.name) ?? { starts: [], ends: [] };
    own.starts.push(start);
    own.ends.push(end);
    byList.set(list.name, own);
  }
  return ({ list }, original) => {
    const own = byList.get(list.name);
    return own !== undefined && own.starts[countBelow(own.ends, original.start + 1)] < original.end;
  };
}
