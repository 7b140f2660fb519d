import { pointAt, stepBack } from "../text/characters";
import { type CharacterClass, edgeHolds, SORT_COUNT, sortOf } from "./character-classes";
import { ACCEPT, type Program } from "./program";

/** Past this many remembered states, the cache starts over. Time stays linear. */
const MAX_CACHED_STATES = 200_000;
const MAX_CACHED_SETS = 5_000;

/** The states from which a match can be finished at some place: a state of a lazy DFA. */
export interface LiveSet {
  /** In ascending order. */
  readonly states: readonly number[];
  readonly holdsStart: boolean;
  /** By the class of the character that is read and the sort of the one beyond it. */
  readonly next: (LiveSet | undefined)[];
  /** The same where some lookaround holds. */
  readonly nextWithLooks: Map<string, LiveSet>;
}

/** For each place of a stretch, which lookarounds hold: a character "0" or "1" for each. */
export type Looks = readonly (string | undefined)[] | undefined;

/** A stretch of a text. Edges at its ends still see the characters outside. */
export interface Stretch {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

/** States, the one nearest to the end of a match first, and where that end is. */
interface Threads {
  readonly states: readonly number[];
  readonly ends: readonly number[];
}

/** Reads a text against the direction of a program, from where matches end to where they start. */
export class Liveness {
  private sets = new Map<string, LiveSet>();
  private cachedStates = 0;
  private empty: LiveSet;
  private readonly seen: Float64Array;
  private round = 0;

  constructor(readonly program: Program) {
    this.empty = this.setOf([]);
    this.seen = new Float64Array(program.steps.length);
  }

  /** The live set at each place from `from` to `to`. The middle of a surrogate pair has none. */
  read({ text, from, to }: Stretch, looks: Looks): (LiveSet | undefined)[] {
    const { classes, readsLeftward } = this.program;
    const sets = new Array<LiveSet | undefined>(to - from + 1);
    const step = readsLeftward ? 1 : -1;
    let set = this.empty;
    let place = readsLeftward ? from : to;
    let taken = classes.of(readsLeftward ? pointBefore(text, place) : pointAt(text, place));
    while (place >= from && place <= to) {
      const point = readsLeftward ? pointAt(text, place) : pointBefore(text, place);
      const beyond = classes.of(point);
      const holding = looks?.[place - from];
      set =
        (holding === undefined ? set.next[taken.number * SORT_COUNT + beyond.sort] : undefined) ??
        this.follow(set, taken, beyond.sort, holding);
      sets[place - from] = set;
      taken = beyond;
      place += point > 0xffff ? 2 * step : step;
    }
    return sets;
  }

  /** Where the shortest match from each place ends, or -1. Slower than `read`, as it has no cache. */
  nearestEnds({ text, from, to }: Stretch, looks: Looks): Int32Array {
    const { classes, readsLeftward, start } = this.program;
    const nearest = new Int32Array(to - from + 1).fill(-1);
    let threads: Threads = { states: [], ends: [] };
    for (let place = readsLeftward ? from : to; place >= from && place <= to;) {
      const [left, right] = [pointBefore(text, place), pointAt(text, place)];
      const taken = classes.of(readsLeftward ? left : right);
      const beyond = readsLeftward ? right : left;
      threads = this.advance(threads, taken, sortOf(beyond), looks?.[place - from], place);
      nearest[place - from] = threads.ends[threads.states.indexOf(start)] ?? -1;
      place += (beyond > 0xffff ? 2 : 1) * (readsLeftward ? 1 : -1);
    }
    return nearest;
  }

  private follow(set: LiveSet, taken: CharacterClass, beyond: number, holding?: string): LiveSet {
    const symbol = taken.number * SORT_COUNT + beyond;
    const key = `${holding} ${symbol}`;
    const known = set.nextWithLooks.get(key);
    if (known) return known;
    const { states } = this.advance({ states: set.states, ends: [] }, taken, beyond, holding, 0);
    const next = this.setOf(states.toSorted((a, b) => a - b));
    if (holding === undefined) set.next[symbol] = next;
    else set.nextWithLooks.set(key, next);
    return next;
  }

  private setOf(states: readonly number[]): LiveSet {
    if (this.cachedStates > MAX_CACHED_STATES || this.sets.size > MAX_CACHED_SETS) {
      this.sets = new Map();
      this.cachedStates = 0;
      this.empty = this.setOf([]);
    }
    const key = states.join();
    let set = this.sets.get(key);
    if (!set) {
      const holdsStart = states.includes(this.program.start);
      this.sets.set(key, (set = { states, holdsStart, next: [], nextWithLooks: new Map() }));
      this.cachedStates += states.length;
    }
    return set;
  }

  /** The threads at `place`, given those on the other side of the character `taken`. */
  private advance(
    after: Threads,
    taken: CharacterClass,
    beyond: number,
    holding: string | undefined,
    place: number,
  ): Threads {
    const { steps, previous, readsLeftward } = this.program;
    const [left, right] = readsLeftward ? [taken.sort, beyond] : [beyond, taken.sort];
    const { seen } = this;
    const round = ++this.round;
    const states: number[] = [];
    const ends: number[] = [];
    const revive = (first: number, end: number): void => {
      for (let index = states.push(first) - 1; index < states.length; index++) {
        ends.push(end);
        for (const state of previous[states[index]]) {
          const step = steps[state];
          if (step.op === "read" || seen[state] === round) continue;
          if (step.op === "edge" && !edgeHolds(step.edge, left, right)) continue;
          if (step.op === "look" && (holding?.[step.bit] === "1") === step.isNegated) continue;
          seen[state] = round;
          states.push(state);
        }
      }
    };
    revive(ACCEPT, place);
    after.states.forEach((live, index) => {
      for (const state of previous[live]) {
        const step = steps[state];
        if (step.op === "read" && taken.isIn[step.set]) revive(state, after.ends[index]);
      }
    });
    return { states, ends };
  }
}

export function isLive({ states }: LiveSet, state: number): boolean {
  let low = 0;
  for (let high = states.length; low < high;) {
    const middle = (low + high) >> 1;
    if (states[middle] < state) low = middle + 1;
    else high = middle;
  }
  return states[low] === state;
}

function pointBefore(text: string, place: number): number {
  if (place <= 0) return 0;
  const unit = text.charCodeAt(place - 1);
  return unit < 0xdc00 ? unit : pointAt(text, stepBack(text, place));
}
