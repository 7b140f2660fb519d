import { pointAt, stepBack } from "../text/characters";
import { type CharacterClass, edgeHolds, SORT_COUNT } from "./character-classes";
import { ACCEPT, type Program } from "./program";

/** Past this many remembered states or sets, the cache starts over. Time stays linear. */
const MAX_CACHED_STATES = 500_000;
const MAX_CACHED_SETS = 10_000;
/** The source of a tier whose matches end at this very place. */
const HERE = -1;

/** The states from which a match can be finished at some place: a state of a lazy DFA. */
export interface LiveSet {
  /** The states by how near their nearest end is, the nearest first. */
  readonly tiers: readonly (readonly number[])[];
  /** For each tier, the tier of the set before that has the same end, or `HERE`. */
  readonly sources: readonly number[];
  /** The tier of the program's start, or -1 if no match starts here. */
  readonly startTier: number;
  readonly states: ReadonlySet<number>;
  /** By the character that is read, the sort of the one beyond it, and whether a match may end. */
  readonly next: (LiveSet | undefined)[];
  /** The same where some lookaround holds. */
  nextWithLooks: Map<string, LiveSet> | undefined;
  /** By the state that they start from. */
  paths: Map<number, Path> | undefined;
}

/** The preferred way to the next state that reads or accepts, and the slots that it saves. */
export interface Path {
  readonly state: number;
  readonly slots: readonly number[];
}

/** For each place of a stretch, which lookarounds hold: a character "0" or "1" for each. */
export type Looks = readonly (string | undefined)[] | undefined;

/** A stretch of a text. Edges at its ends still see the characters outside. */
export interface Stretch {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

/** Reads a text against the direction of a program, from where matches end to where they start. */
export class Liveness {
  private sets = new Map<string, LiveSet>();
  private cachedStates = 0;
  private empty: LiveSet;

  constructor(readonly program: Program) {
    this.empty = this.setOf([], []);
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
        (holding === undefined ? set.next[symbolOf(taken, beyond, true)] : undefined) ??
        this.follow(set, taken, beyond, true, holding);
      sets[place - from] = set;
      taken = beyond;
      place += point > 0xffff ? 2 * step : step;
    }
    return sets;
  }

  /** From what `read` gave, where the shortest match from each place ends. */
  nearestEnds(sets: readonly (LiveSet | undefined)[], from: number): Int32Array {
    const nearest = new Int32Array(sets.length);
    let ends = new Int32Array(this.program.steps.length);
    let before = new Int32Array(ends.length);
    const step = this.program.readsLeftward ? 1 : -1;
    for (let index = step > 0 ? 0 : sets.length - 1; index >= 0 && index < sets.length;) {
      const set = sets[index];
      if (set) {
        const spare = before;
        before = ends;
        ends = spare;
        const { sources, startTier } = set;
        for (let tier = 0; tier < sources.length; tier++) {
          ends[tier] = sources[tier] === HERE ? from + index : before[sources[tier]];
        }
        if (startTier >= 0) nearest[index] = ends[startTier];
      }
      index += step;
    }
    return nearest;
  }

  /**
   * Stretches that hold every match that ends in one of the ascending `zones` and is no longer
   * than `longest`. Reads leftward from each zone only while a match is still possible, which is
   * seldom more than a word. For a program without lookarounds.
   */
  narrow(zones: readonly Stretch[], longest: number): Stretch[] {
    const { classes } = this.program;
    const found: Stretch[] = [];
    for (let zone = zones.length - 1; zone >= 0;) {
      const { text, to } = zones[zone];
      let zoneStart = zones[zone--].from;
      let set = this.empty;
      let taken = classes.of(pointAt(text, to));
      let from = -1;
      for (let place = to; place >= 0 && place >= zoneStart - longest;) {
        while (zone >= 0 && place <= zones[zone].to) zoneStart = zones[zone--].from;
        const mayEnd = place >= zoneStart;
        const point = pointBefore(text, place);
        const beyond = classes.of(point);
        set = set.next[symbolOf(taken, beyond, mayEnd)] ?? this.follow(set, taken, beyond, mayEnd);
        if (set.startTier >= 0) from = place;
        else if (set.sources.length === 0) break;
        taken = beyond;
        place -= point > 0xffff ? 2 : 1;
      }
      if (from >= 0) found.push({ text, from, to });
    }
    return found.reverse();
  }

  private follow(
    set: LiveSet,
    taken: CharacterClass,
    beyond: CharacterClass,
    mayEnd: boolean,
    holding?: string,
  ): LiveSet {
    const symbol = symbolOf(taken, beyond, mayEnd);
    if (holding === undefined) {
      return (set.next[symbol] = this.advance(set, taken, beyond.sort, mayEnd, ""));
    }
    const known = (set.nextWithLooks ??= new Map<string, LiveSet>());
    const key = `${holding} ${symbol}`;
    if (!known.has(key)) known.set(key, this.advance(set, taken, beyond.sort, mayEnd, holding));
    return known.get(key)!;
  }

  /** The live set at a place, given the one on the other side of the character `taken`. */
  private advance(
    after: LiveSet,
    taken: CharacterClass,
    beyond: number,
    mayEnd: boolean,
    holding: string,
  ): LiveSet {
    const { steps, previous, readsLeftward } = this.program;
    const [left, right] = readsLeftward ? [taken.sort, beyond] : [beyond, taken.sort];
    const seen = new Set<number>();
    const tiers: number[][] = [];
    const sources: number[] = [];
    const addTier = (tier: number[], source: number): void => {
      for (const live of tier) {
        for (const state of previous[live]) {
          const step = steps[state];
          if (step.op === "read" || seen.has(state)) continue;
          if (step.op === "edge" && !edgeHolds(step.edge, left, right)) continue;
          if (step.op === "look" && (holding[step.bit] === "1") === step.isNegated) continue;
          seen.add(state);
          tier.push(state);
        }
      }
      if (tier.length === 0) return;
      tiers.push(tier.sort((a, b) => a - b));
      sources.push(source);
    };
    const takes = (state: number): boolean => {
      const step = steps[state];
      return step.op === "read" && taken.isIn[step.set];
    };
    if (mayEnd) addTier([ACCEPT], HERE);
    after.tiers.forEach((tier, source) => {
      addTier(
        tier.flatMap((live) => previous[live].filter(takes)),
        source,
      );
    });
    return this.setOf(tiers, sources);
  }

  private setOf(tiers: readonly (readonly number[])[], sources: readonly number[]): LiveSet {
    if (this.cachedStates > MAX_CACHED_STATES || this.sets.size > MAX_CACHED_SETS) {
      this.sets = new Map();
      this.cachedStates = 0;
      this.empty = this.setOf([], []);
    }
    const key = `${tiers.join(" ")};${sources.join()}`;
    let set = this.sets.get(key);
    if (!set) {
      const states = new Set(tiers.flat());
      const startTier = tiers.findIndex((tier) => tier.includes(this.program.start));
      set = {
        tiers,
        sources,
        startTier,
        states,
        next: [],
        nextWithLooks: undefined,
        paths: undefined,
      };
      this.sets.set(key, set);
      this.cachedStates += states.size;
    }
    return set;
  }
}

function symbolOf(taken: CharacterClass, beyond: CharacterClass, mayEnd: boolean): number {
  return (taken.number * SORT_COUNT + beyond.sort) * 2 + (mayEnd ? 1 : 0);
}

function pointBefore(text: string, place: number): number {
  if (place <= 0) return 0;
  const unit = text.charCodeAt(place - 1);
  return unit < 0xdc00 ? unit : pointAt(text, stepBack(text, place));
}
