import type { Task } from "../base/task";
import type { CompiledDictionary } from "../matching/dictionary";
import type { HitFix } from "../matching/fixes/fixer";
import type { LiveText } from "../matching/live/live-document";
import type { DocumentOptions, SourcedHit } from "../matching/model";
import type { Checker } from "../project/checker";
import type { Skip } from "../project/walk/skips";

const LONGEST_STEP = 65_536;
const HITS_PER_STEP = 500;

/** All that the service knows of an open document. Its host keeps `live` equal to the text. */
export interface ServiceDocument {
  readonly live: LiveText;
  readonly languageId: string;
  /** Whether the baseline holds a hit. Such a hit gets no diagnostic. */
  readonly isKnown?: HitFilter;
  /** A commit message from which git will strip no comment, so a directive would be committed. */
  readonly keepsComments?: boolean;
  /** What `live` was opened from. With it, unused directives get a diagnostic. */
  readonly checkedWith?: {
    readonly dictionary: CompiledDictionary;
    readonly options: DocumentOptions;
  };
}

export type HitFilter = (hit: SourcedHit) => boolean;

/** Why an open document is not checked, whatever its text. */
export function skipOpenDocument(
  { dictionary, selection }: Checker,
  path: string | undefined,
  languageId: string,
): Skip | undefined {
  if (dictionary.lists.length === 0) return { reason: "no-list" };
  return selection.skipDocument(path, languageId);
}

/** Parses nothing for a hit without a replacement. */
export function fixOf(live: LiveText, hit: SourcedHit): HitFix | undefined {
  return hit.replacements.length > 0 ? live.fixer().fixOf(hit) : undefined;
}

/** The first hits that pass a test. The caller drops the task if the text changes. */
export function* collectHits(
  live: LiveText,
  accepts: HitFilter = () => true,
  limit = Infinity,
): Task<SourcedHit[]> {
  const hits: SourcedHit[] = [];
  const step = Math.min(LONGEST_STEP, Math.ceil((live.length / (live.count + 1)) * HITS_PER_STEP));
  for (let start = 0; start < live.length && hits.length < limit; start += step) {
    for (const hit of live.sourcedHits(start, start + step)) {
      const startsHere = hit.start >= start && hit.start < start + step;
      if (startsHere && hits.length < limit && accepts(hit)) hits.push(hit);
    }
    yield;
  }
  return hits;
}
