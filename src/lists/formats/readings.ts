// The one way to choose between the readings of a file whose shape is not stated.
import { type FileOptions, ReadError, type ParsedList } from "../entries/parsed-list";
import { optionsText } from "../entries/guesses";

export interface ScoredShape {
  /** From 0 to 1: the share of the file that makes sense when it is read this way. */
  readonly score: number;
  /** Completes "Read …". */
  readonly description: string;
  /** The keys that choose this reading. */
  readonly options: FileOptions;
  /** The documented reading, which is no guess and wins a tie. */
  readonly isUsual?: boolean;
}

/** Scores closer than this are about equally likely. */
const MARGIN = 0.25;
/** Below this, a reading is not worth a word. */
const PLAUSIBLE = 0.3;

/**
 * The usual reading stays unless another clearly beats it, with a warning if one comes close.
 * Any other winner is recorded as a guess. Throws when two of those are about equally likely.
 */
export function chooseReading<Candidate extends ScoredShape>(
  out: ParsedList,
  line: number,
  candidates: readonly Candidate[],
): Candidate {
  const usual = candidates.find(({ isUsual }) => isUsual);
  const others = candidates.filter((one) => one !== usual).sort((a, b) => b.score - a.score);
  const [best, second] = [others.at(0), others.at(1)];
  if (!best || (usual && best.score < PLAUSIBLE)) return usual!;
  if (usual && best.score < usual.score + MARGIN) {
    if (best.score > usual.score - MARGIN) {
      out.warn(
        line,
        `Read ${usual.description}. If that is right, set ${optionsText(usual.options)} for this file. To read ${best.description}, set ${optionsText(best.options)}.`,
      );
    }
    return usual;
  }
  if (second && second.score >= PLAUSIBLE && best.score < second.score + MARGIN) {
    const choices = [best, second].map(
      ({ description, options }) => `To read ${description}, set ${optionsText(options)}.`,
    );
    throw new ReadError(`The file is ambiguous. ${choices.join(" ")}`, line, [best, second]);
  }
  out.guess(line, best.description, best.options, usual?.options);
  return best;
}

/** The mean of a judgement over some items; 0 for none. */
export function shareOf<Item>(
  items: readonly Item[],
  judge: (item: Item) => boolean | number,
): number {
  return items.reduce((sum, item) => sum + Number(judge(item)), 0) / (items.length || 1);
}

/** A shape is judged by all of a file's items, or by this many from all over it. */
export const SAMPLE_SIZE = 2000;

export function sampleOf<Item>(items: readonly Item[]): readonly Item[] {
  if (items.length <= SAMPLE_SIZE) return items;
  const step = items.length / SAMPLE_SIZE;
  return Array.from({ length: SAMPLE_SIZE }, (_, index) => items[Math.floor(index * step)]);
}
