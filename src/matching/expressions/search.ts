import { pointAt, splitsPair, widthOf } from "../text/characters";
import { CharacterClasses } from "./character-classes";
import type { Expression, ExpressionNode } from "./expression";
import { Liveness, type LiveSet, type Looks, type Path, type Stretch } from "./liveness";
import { Program } from "./program";

/** Whether the text between two places is short enough for a match, or for a lookaround. */
export type LengthLimit = (start: number, end: number) => boolean;

/** The start and end of the match, then of each group. A group that took no part has none. */
export type Slots = readonly (number | undefined)[];

/** A compiled expression. It learns as it reads, so keep it. */
export class Matcher {
  readonly liveness: Liveness;
  readonly lookarounds: readonly Matcher[];

  static of(root: ExpressionNode): Matcher {
    return new Matcher(new Program(root, new CharacterClasses()));
  }

  private constructor(readonly program: Program) {
    this.liveness = new Liveness(program);
    this.lookarounds = program.lookarounds.map((body) => new Matcher(body));
  }

  pathFrom(first: number, set: LiveSet): Path {
    let path = set.paths?.get(first);
    if (!path) (set.paths ??= new Map()).set(first, (path = this.findPath(first, set)));
    return path;
  }

  private findPath(first: number, { states }: LiveSet): Path {
    const slots: number[] = [];
    // So that a loop takes something or ends.
    const tried = new Set<number>();
    const nextToRead = (state: number): number | undefined => {
      const step = this.program.steps[state];
      if (tried.has(state) || !states.has(state)) return undefined;
      if (step.op === "read" || step.op === "accept") return state;
      tried.add(state);
      for (const next of step.next) {
        const found = nextToRead(next);
        if (found === undefined) continue;
        if (step.op === "save") slots.push(step.slot);
        return found;
      }
      return undefined;
    };
    return { state: nextToRead(first)!, slots };
  }
}

const matchers = new WeakMap<Expression, Matcher>();

export function matcherOf(expression: Expression): Matcher {
  if (!matchers.has(expression)) matchers.set(expression, Matcher.of(expression.root));
  return matchers.get(expression)!;
}

export function holdsMatch(expression: Expression, text: string): boolean {
  return new Search(matcherOf(expression), { text, from: 0, to: text.length }).starts().length > 0;
}

/** The matches of one expression in one stretch of text. */
export class Search {
  private readonly looks: Looks;
  private readonly sets: readonly (LiveSet | undefined)[];
  /** Absent if the whole stretch is within the limit. */
  private readonly fits: LengthLimit | undefined;

  private latest: Slots | undefined;

  constructor(
    private readonly matcher: Matcher,
    private readonly stretch: Stretch,
    limit?: LengthLimit,
  ) {
    this.fits = limit?.(stretch.from, stretch.to) === false ? limit : undefined;
    this.looks = this.findLooks();
    this.sets = matcher.liveness.read(stretch, this.looks);
  }

  /** Every place where a match starts, also inside other matches. */
  starts(isWanted: (start: number) => boolean = () => true): number[] {
    const { sets, fits, stretch } = this;
    const starts: number[] = [];
    for (let index = 0; index < sets.length; index++) {
      if ((sets[index]?.startTier ?? -1) >= 0 && isWanted(stretch.from + index))
        starts.push(stretch.from + index);
    }
    if (!fits || starts.length === 0) return starts;
    const ends = this.matcher.liveness.nearestEnds(sets, stretch.from);
    return starts.filter((start) => {
      const end = ends[start - stretch.from];
      return fits(Math.min(start, end), Math.max(start, end));
    });
  }

  /** The match that a backtracking engine would choose among those within the limit. */
  matchAt(start: number): Slots {
    if (this.latest?.[0] !== start) this.latest = this.findMatch(start);
    return this.latest;
  }

  private findMatch(start: number): Slots {
    const { fits, stretch } = this;
    const to = fits ? this.furthestEnd(start, fits) : stretch.to;
    const slots = this.follow(this.sets, stretch.from, start, to);
    if (slots) return slots;
    const looks = this.looks?.slice(start - stretch.from, to - stretch.from + 1);
    const sets = this.matcher.liveness.read({ text: stretch.text, from: start, to }, looks);
    return this.follow(sets, start, start, to)!;
  }

  /** The matches from left to right, without those that are empty or overlap an earlier one. */
  *all(): Generator<[start: number, end: number, slots: Slots]> {
    let end = 0;
    for (const start of this.starts()) {
      if (start < end) continue;
      const slots = this.matchAt(start);
      end = slots[1]!;
      if (end > start) yield [start, end, slots];
    }
  }

  private findLooks(): Looks {
    const { lookarounds } = this.matcher;
    if (lookarounds.length === 0) return undefined;
    const { from, to } = this.stretch;
    const looks = new Array<string | undefined>(to - from + 1);
    lookarounds.forEach((body, bit) => {
      for (const place of new Search(body, this.stretch, this.fits).starts()) {
        looks[place - from] = `${(looks[place - from] ?? "").padEnd(bit, "0")}1`;
      }
    });
    return looks;
  }

  private furthestEnd(start: number, fits: LengthLimit): number {
    let low = start;
    for (let high = this.stretch.to; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (fits(start, middle)) low = middle;
      else high = middle - 1;
    }
    return splitsPair(this.stretch.text, low) ? low - 1 : low;
  }

  /** Takes the first live branch at each fork. Gives nothing if that leads beyond `to`. */
  private follow(
    sets: readonly (LiveSet | undefined)[],
    origin: number,
    start: number,
    to: number,
  ): Slots | undefined {
    const { steps } = this.matcher.program;
    const slots: (number | undefined)[] = [start, start];
    for (let place = start, state = this.matcher.program.start; place <= to;) {
      if (steps[state].op !== "read") {
        const path = this.matcher.pathFrom(state, sets[place - origin]!);
        for (const slot of path.slots) slots[slot] = place;
        state = path.state;
      }
      const step = steps[state];
      if (step.op === "accept") {
        slots[1] = place;
        return slots;
      }
      state = step.next[0];
      place += widthOf(pointAt(this.stretch.text, place));
    }
    return undefined;
  }
}
