import type { Task } from "../../base/task";
import { NONE } from "../../automaton/trie";
import { Stops } from "../../automaton/match-ends";
import { startsWord } from "../text/boundaries";
import { LimitError, MAX_TERM_LENGTH } from "../limits";
import { NO_MATCH, type Passage } from "./passage";
import { PhraseFinderBuilder, type PhraseFinder } from "../compile/phrase-finder";
import type { Style } from "../compile/match-settings";
import { isSearchable, keyOf } from "../text/term-key";

const PHRASES_PER_PAUSE = 500;

/** The `allow` phrases of all lists. They are looked for only where a list has a hit to drop. */
export interface AllowedPhrases {
  readonly finder: PhraseFinder;
  readonly phrases: readonly string[];
  /** The `allow` array that each phrase comes from. */
  readonly groups: readonly (readonly string[])[];
}

export function* buildAllowedPhrases(styles: readonly Style[]): Task<AllowedPhrases | undefined> {
  const builder = new PhraseFinderBuilder();
  const phrases: string[] = [];
  const groups: (readonly string[])[] = [];
  const joinsParts = styles.some((style) => style.joinsParts);
  const distinct = new Set(styles.flatMap(({ list, defaults }) => [list.allow, defaults?.allow]));
  for (const group of distinct) {
    for (const phrase of group ?? []) {
      if (phrase.length > MAX_TERM_LENGTH) {
        throw new LimitError(
          `An allowed phrase is over the limit of ${MAX_TERM_LENGTH} characters.`,
        );
      }
      if (!group || !isSearchable(phrase)) continue;
      builder.add(phrase, phrases.length, { joinsParts, endMode: "substring" });
      groups.push(group);
      if (phrases.push(phrase) % PHRASES_PER_PAUSE === 0) yield;
    }
  }
  return phrases.length > 0 ? { finder: yield* builder.build(), phrases, groups } : undefined;
}

/** How far a style has read the candidates, and the occurrence that reaches furthest so far. */
interface Sweep {
  stop: number;
  end: number;
  phrase: string;
  /** The phrases that were folded so far, by number. */
  readonly keys: Map<number, string>;
}

/** The occurrences of allowed phrases in one passage, up to `to`. */
export class Allowances {
  private readonly stops = new Stops();
  private readonly sweeps = new Map<Style, Sweep>();

  constructor(
    private readonly allowed: AllowedPhrases,
    private readonly passage: Passage,
    to: number,
  ) {
    allowed.finder.find(passage.text, 0, to, this.stops);
  }

  /** The phrase around a hit, if any. For each style, starts must be asked for in order. */
  phraseAround(style: Style, start: number, end: number): string | undefined {
    const { positions, outputs, count } = this.stops;
    let sweep = this.sweeps.get(style);
    if (!sweep)
      this.sweeps.set(style, (sweep = { stop: count - 1, end: 0, phrase: "", keys: new Map() }));
    // Candidates are checked only until one covers the hit; the rest wait for a later hit.
    for (; sweep.end < end && sweep.stop >= 0 && positions[sweep.stop] <= start; sweep.stop--) {
      this.extend(sweep, style, outputs[sweep.stop], positions[sweep.stop]);
    }
    return sweep.end >= end ? sweep.phrase : undefined;
  }

  private extend(sweep: Sweep, style: Style, firstPattern: number, start: number): void {
    if (!startsWord(this.passage.text, start, style.startMode)) return;
    const { finder, phrases, groups } = this.allowed;
    const { nextOutput, patternLength } = finder.machine;
    let foundLength = 0;
    for (let pattern = firstPattern; pattern !== NONE; pattern = nextOutput[pattern]) {
      if (patternLength[pattern] < foundLength && !finder.isAbridged) return;
      const number = finder.owners[pattern];
      if (groups[number] !== style.list.allow && groups[number] !== style.defaults?.allow) continue;
      const key = sweep.keys.get(number) ?? keyOf(phrases[number], style.folding, style.joinsParts);
      sweep.keys.set(number, key);
      const end = this.passage.occurrenceEnd(key, style.folding, style, start);
      if (end !== NO_MATCH) foundLength = patternLength[pattern];
      if (end > sweep.end) {
        sweep.end = end;
        sweep.phrase = phrases[number];
      }
    }
  }
}
