import type { Task } from "../../base/task";
import { NONE } from "../../automaton/trie";
import { MatchEnds } from "../../automaton/match-ends";
import { startsWord } from "../text/boundaries";
import { findCandidates } from "./candidate-starts";
import { LimitError, MAX_TERM_LENGTH } from "../limits";
import { NO_MATCH, type Passage } from "./passage";
import { PhraseFinderBuilder, type PhraseFinder } from "../compile/phrase-finder";
import type { MatchSettings } from "../compile/match-settings";
import { isSearchable, keyOf } from "../text/term-key";

const PHRASES_PER_PAUSE = 500;

/** The `allow` phrases of all lists. They are looked for only where a list has a hit to drop. */
export interface AllowedPhrases {
  readonly finder: PhraseFinder;
  readonly phrases: readonly string[];
  /** The `allow` array that each phrase comes from. */
  readonly groups: readonly (readonly string[])[];
}

export function* buildAllowedPhrases(
  allSettings: readonly MatchSettings[],
): Task<AllowedPhrases | undefined> {
  const builder = new PhraseFinderBuilder();
  const phrases: string[] = [];
  const groups: (readonly string[])[] = [];
  const joinsParts = allSettings.some((settings) => settings.joinsParts);
  const distinct = new Set(
    allSettings.flatMap(({ list, defaults }) => [list.allow, defaults?.allow]),
  );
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

/** How far one `MatchSettings` has read the candidates, and the occurrence that reaches furthest so far. */
interface Sweep {
  stop: number;
  end: number;
  phrase: string;
  /** The phrases that were folded so far, by number. */
  readonly keys: Map<number, string>;
}

/** The occurrences of allowed phrases in one passage, up to `to`. */
export class Allowances {
  private readonly matchEnds = new MatchEnds();
  private readonly sweeps = new Map<MatchSettings, Sweep>();

  constructor(
    private readonly allowed: AllowedPhrases,
    private readonly passage: Passage,
    to: number,
  ) {
    findCandidates(allowed.finder, passage, 0, to, this.matchEnds);
  }

  /** The phrase around a hit, if any. For the same settings, starts must be asked for in order. */
  phraseAround(settings: MatchSettings, start: number, end: number): string | undefined {
    const { positions, outputs, count } = this.matchEnds;
    let sweep = this.sweeps.get(settings);
    if (!sweep)
      this.sweeps.set(settings, (sweep = { stop: count - 1, end: 0, phrase: "", keys: new Map() }));
    // Candidates are checked only until one covers the hit; the rest wait for a later hit.
    for (; sweep.end < end && sweep.stop >= 0 && positions[sweep.stop] <= start; sweep.stop--) {
      this.extend(sweep, settings, outputs[sweep.stop], positions[sweep.stop]);
    }
    return sweep.end >= end ? sweep.phrase : undefined;
  }

  private extend(sweep: Sweep, settings: MatchSettings, firstPattern: number, start: number): void {
    if (!startsWord(this.passage.text, start, settings.startMode)) return;
    const { finder, phrases, groups } = this.allowed;
    const { nextOutput, patternLength } = finder.machine;
    let foundLength = 0;
    for (let pattern = firstPattern; pattern !== NONE; pattern = nextOutput[pattern]) {
      if (patternLength[pattern] < foundLength && !finder.isAbridged) return;
      const number = finder.owners[pattern];
      if (groups[number] !== settings.list.allow && groups[number] !== settings.defaults?.allow)
        continue;
      const key =
        sweep.keys.get(number) ?? keyOf(phrases[number], settings.folding, settings.joinsParts);
      sweep.keys.set(number, key);
      const end = this.passage.occurrenceEnd(key, settings.folding, settings, start);
      if (end !== NO_MATCH) foundLength = patternLength[pattern];
      if (end > sweep.end) {
        sweep.end = end;
        sweep.phrase = phrases[number];
      }
    }
  }
}
