import type { Task } from "../../base/task";
import type { LocatedHit } from "../../project/check/located-hits";
import type { FileHits } from "../model/model";
import type { Dismissals } from "./dismissals";
import { placeOf, reportedPathOf, type FilePlace, type PlacedFile } from "./placed-files";
import type { HitsViewOptions } from "./view-options";

const HITS_PER_STEP = 1000;

/** How many hits the view leaves out, other than by a filter. */
export interface HiddenCounts {
  known: number;
  dismissed: number;
}

/** A file with those of its hits that pass the view's filters. Adds the others to `leftOut`. */
export function* shownHitsOf(
  file: FileHits,
  options: HitsViewOptions,
  dismissals: Dismissals,
  leftOut: HiddenCounts = { known: 0, dismissed: 0 },
): Task<PlacedFile> {
  const place = placeOf(file);
  const passes = filterOf(options, place);
  const dismissed = yield* dismissals.in(file.uri.toString(), file.hits);
  const hits: LocatedHit[] = [];
  for (let index = 0; index < file.hits.length; index++) {
    const hit = file.hits[index];
    if (index % HITS_PER_STEP === 0) yield;
    if (!passes(hit)) continue;
    if (hit.known && !options.showsKnown) leftOut.known++;
    else if (dismissed?.has(hit)) leftOut.dismissed++;
    else hits.push(hit);
  }
  const allHits = file.hits;
  return { ...file, ...place, allHits, hits: hits.length === allHits.length ? allHits : hits };
}

/** The text may occur in a hit's list, term, path or line. */
function filterOf(
  { filter, hiddenLists, hiddenSeverities }: HitsViewOptions,
  place: FilePlace,
): (hit: LocatedHit) => boolean {
  const wanted = filter.toLowerCase();
  const has = (text: string): boolean => text.toLowerCase().includes(wanted);
  const isInPath = !wanted || has(reportedPathOf(place));
  return (hit) => {
    if (hiddenLists.includes(hit.list.name) || hiddenSeverities.includes(hit.severity))
      return false;
    if (isInPath || has(hit.list.name) || has(hit.entry.term)) return true;
    const { before, text, after } = hit.preview();
    return has(before + text + after);
  };
}
