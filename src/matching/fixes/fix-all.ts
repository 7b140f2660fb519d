import type { Task } from "../../base/task";
import type { Entry, SourcedHit, Span, TextEdit } from "../model";
import { applyEdits, composeEdits, growthOf, spansBefore } from "./edits";
import type { FixChoice, Fixer, HitFix } from "./fixer";

/** Far more than the fixes of one sentence need. Each round costs a scan. */
const MAX_ROUNDS = 64;
const HITS_PER_STEP = 64;
/** Fixes that lie closer than this, with no word between them, may depend on each other. */
const NEIGHBOUR_REACH = 16;

/** Gets a hit of any round, and where its text stood before the first. */
export type HitChoice = (hit: SourcedHit, original: Span) => boolean;

export interface FixAllOptions {
  /** Leaves the other hits alone. */
  readonly only?: HitChoice;
  /** Also takes the unsafe fixes that have one replacement. */
  readonly unsafe?: boolean;
  /** Decides in place of the hits' safety. What it writes is final, even if that is a hit. */
  readonly choose?: (hit: SourcedHit, fixer: Fixer, text: string) => FixChoice | undefined;
}

export interface FixAllResult {
  /** By start, and without overlaps. */
  readonly edits: TextEdit[];
  /** The number of hits that they fix. */
  readonly count: number;
}

/** Gives the hits and the fixes of each version of one document. */
export interface Examiner {
  find(text: string): Task<SourcedHit[]>;
  fixer(text: string): Fixer;
}

interface TracedEdit extends TextEdit {
  /** The entries whose fixes left a hit in this text. */
  readonly entries: readonly string[];
}

/**
 * Fixes in rounds until nothing is left, so that a second Fix All changes nothing. Of two fixes
 * that touch, a round takes the first, and the next round sees the other in its new sentence.
 * Entries that undo each other (`a -> b`, `b -> a`) are left out.
 */
export function* fixAll(
  text: string,
  examiner: Examiner,
  options: FixAllOptions,
): Task<FixAllResult> {
  const circular = new Set<string>();
  let [current, edits, count] = [text, [] as TracedEdit[], 0];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const known = circular.size;
    const found = yield* takeRound(current, edits, examiner, options, circular);
    if (circular.size > known) {
      [current, edits, count, round] = [text, [], 0, -1];
    } else if (found.edits.length === 0) {
      break;
    } else {
      edits = composeEdits(edits, found.edits, current, (edit, parts) => ({
        ...edit,
        entries: [...new Set(parts.flatMap(({ entries }) => entries))],
      }));
      current = applyEdits(current, found.edits);
      count += found.count;
    }
  }
  return { edits: edits.map(({ start, end, text }) => ({ start, end, text })), count };
}

/** Whether Fix All takes a fix. */
export function isTaken(
  { list }: Pick<SourcedHit, "list">,
  fix: Pick<HitFix, "safety" | "isBulk">,
  unsafe: boolean,
): boolean {
  return fix.isBulk && (fix.safety === "safe" || unsafe || list.fix === "unsafe");
}

function bulkChoice(hit: SourcedHit, fixer: Fixer, unsafe: boolean): FixChoice | undefined {
  const fix = hit.replacements.length === 1 ? fixer.fixOf(hit) : undefined;
  return fix && isTaken(hit, fix, unsafe) ? fix.choices[0] : undefined;
}

function* takeRound(
  text: string,
  earlier: readonly TracedEdit[],
  examiner: Examiner,
  { choose, only, unsafe = false }: FixAllOptions,
  circular: Set<string>,
): Task<{ edits: TracedEdit[]; count: number }> {
  const hits = yield* examiner.find(text);
  const fixer = examiner.fixer(text);
  if (hits.some(({ replacements }) => choose ?? replacements.length === 1)) yield* fixer.prepare();
  const edits: TracedEdit[] = [];
  const before = spansBefore(earlier);
  let [count, busyUntil, next, shift] = [0, 0, 0, 0];
  for (const [index, hit] of hits.entries()) {
    if (index % HITS_PER_STEP === 0) yield;
    if (hit.start < busyUntil || only?.(hit, before(hit)) === false) continue;
    const choice = choose ? choose(hit, fixer, text) : bulkChoice(hit, fixer, unsafe);
    if (!choice) continue;
    const { edit } = choice;
    const name = nameOf(hit.list.name, hit.entry);
    if (circular.has(name) || edit.text === text.slice(edit.start, edit.end)) continue;
    busyUntil = hit.end;
    if (areNeighbours(text, edits.at(-1), edit)) continue;

    while (
      next < earlier.length &&
      earlier[next].end + shift + growthOf(earlier[next]) <= hit.start
    ) {
      shift += growthOf(earlier[next++]);
    }
    const isRewrite = next < earlier.length && earlier[next].start + shift < hit.end;
    const writers = isRewrite ? earlier[next].entries : [];
    if (choose && writers.length > 0) continue;
    // Fixes that shorten the text cannot go on for ever.
    if (writers.includes(name) && growthOf(edit) >= 0) {
      for (const writer of writers) circular.add(writer);
    }
    if (writers.length === 0) count++;
    edits.push({ ...edit, entries: choice.leavesHit ? [name] : [] });
  }
  return { edits, count };
}

/** Entries of patterns are made anew by each scan, so their identity tells nothing. */
function nameOf(list: string, { file, position, term }: Entry): string {
  return `${list}\n${file ?? ""}\n${position ?? term}`;
}

function areNeighbours(text: string, first: TextEdit | undefined, second: TextEdit): boolean {
  if (!first || second.start - first.end > NEIGHBOUR_REACH) return false;
  return second.start <= first.end || !/[\p{L}\p{N}]/u.test(text.slice(first.end, second.start));
}
