import type { Task } from "../base/task";
import { fixAllEdits } from "../matching/fixes/edits";
import type { SourcedHit, TextEdit, TextSource } from "../matching/model";
import { collectHits, type HitFilter, type ServiceDocument } from "./document";

const HITS_PER_STEP = 2000;

export type EditPlanner = (text: TextSource, hits: SourcedHit[]) => TextEdit[];

/** The edits of Fix All. */
export function planFixAll(document: ServiceDocument): Task<TextEdit[]> {
  return planEdits(document, (hit) => hit.replacements.length === 1, fixAllEdits);
}

/** Edits for the hits that pass a test. Pauses only between hits that cannot affect each other. */
export function* planEdits(
  { live }: ServiceDocument,
  accepts: HitFilter,
  plan: EditPlanner,
): Task<TextEdit[]> {
  const hits = yield* collectHits(live, accepts);
  const edits: TextEdit[] = [];
  let [first, reach] = [0, 0];
  for (let index = 0; index < hits.length; index++) {
    reach = Math.max(reach, hits[index].end);
    const next = hits.at(index + 1);
    if (next && (index - first < HITS_PER_STEP || next.start <= reach + 1)) continue;
    for (const edit of plan(live, hits.slice(first, index + 1))) edits.push(edit);
    first = index + 1;
    yield;
  }
  return edits;
}
