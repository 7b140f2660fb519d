import { spellExactly, type Direction } from "./alphabet";
import { toDot, trace, type TraceStep } from "./inspect";
import { BLOCK_LENGTH } from "./lanes";
import { Machine } from "./machine";
import { PlainMatch, type Match } from "./match";
import { MatchEnds } from "./match-ends";
import { finish } from "../base/task";
import { NONE } from "./trie";
import { walk } from "./walk";

export interface AutomatonOptions {
  /** The memory for dense rows, which are faster than sparse ones. Defaults to 40 MiB. */
  readonly denseBytes?: number;
}

/** Finds exact occurrences of many strings in one pass. */
export class Automaton {
  readonly patterns: readonly string[];
  private readonly denseBytes: number | undefined;
  private readonly forward: Machine;
  private backward: Machine | undefined;

  constructor(patterns: readonly string[], { denseBytes }: AutomatonOptions = {}) {
    if (denseBytes !== undefined && !(denseBytes >= 0)) {
      throw new RangeError("denseBytes must be a number of 0 or more.");
    }
    this.patterns = checkedPatterns(patterns);
    this.denseBytes = denseBytes;
    this.forward = this.build("forward");
  }

  /** Every occurrence: by end, then longest first, then by pattern index. */
  findAll(text: string): Match[] {
    const { nextOutput, patternLength } = this.forward;
    const stretches: Match[][] = [];
    this.eachStretch(text, ({ count, positions, outputs }) => {
      const matches: Match[] = [];
      for (let stop = 0; stop < count; stop++) {
        const end = positions[stop] + 1;
        for (let pattern = outputs[stop]; pattern !== NONE; pattern = nextOutput[pattern]) {
          matches.push(new PlainMatch(pattern, end - patternLength[pattern], end));
        }
      }
      stretches.push(matches);
    });
    return ([] as Match[]).concat(...stretches);
  }

  /** The leftmost-longest occurrences, which never overlap. */
  findLongest(text: string): Match[] {
    checkText(text);
    // Read backward, a machine names the longest pattern that starts at each place.
    const machine = (this.backward ??= this.build("backward"));
    const matchEnds = new MatchEnds();
    walk(machine, text, 0, text.length, "backward", matchEnds);
    const matches: Match[] = [];
    for (let stop = matchEnds.count - 1, end = 0; stop >= 0; stop--) {
      const start = matchEnds.positions[stop];
      if (start < end) continue;
      const pattern = matchEnds.outputs[stop];
      end = start + machine.patternLength[pattern];
      matches.push(new PlainMatch(pattern, start, end));
    }
    return matches;
  }

  /** The number of occurrences of each pattern, in time that does not depend on them. */
  count(text: string): number[] {
    const { nextOutput, outputOrder } = this.forward;
    const counts = new Array<number>(this.patterns.length).fill(0);
    this.eachStretch(text, ({ count, outputs }) => {
      for (let stop = 0; stop < count; stop++) counts[outputs[stop]]++;
    });
    for (const pattern of outputOrder) {
      if (nextOutput[pattern] !== NONE) counts[nextOutput[pattern]] += counts[pattern];
    }
    return counts;
  }

  /** What the automaton does at each UTF-16 unit of the text. */
  trace(text: string): TraceStep[] {
    checkText(text);
    return trace(this.forward, this.patterns, text);
  }

  /** The trie with its failure and dictionary-suffix arcs, in Graphviz's DOT language. */
  toDot(): string {
    return toDot(this.forward, this.patterns);
  }

  private build(direction: Direction): Machine {
    return exactMachine(this.patterns, direction, this.denseBytes);
  }

  private eachStretch(text: string, visit: (matchEnds: MatchEnds) => void): void {
    checkText(text);
    const matchEnds = new MatchEnds();
    let code = this.forward.startCode;
    for (let from = 0; from < text.length; from += BLOCK_LENGTH) {
      const to = Math.min(from + BLOCK_LENGTH, text.length);
      code = walk(this.forward, text, from, to, "forward", matchEnds, code);
      visit(matchEnds);
    }
  }
}

export function exactMachine(
  patterns: readonly string[],
  direction: Direction,
  denseBytes?: number,
): Machine {
  const { alphabet, spellings } = spellExactly(patterns, direction);
  return finish(Machine.build(spellings, alphabet, denseBytes));
}

/** A copy of the patterns, so that later changes to the caller's array do no harm. */
export function checkedPatterns(patterns: unknown): string[] {
  if (!Array.isArray(patterns)) throw new TypeError("The patterns must be an array of strings.");
  const copy = Array.from<unknown>(patterns);
  copy.forEach((pattern, index) => {
    if (typeof pattern !== "string") throw new TypeError(`Pattern ${index} is not a string.`);
    if (pattern === "") throw new RangeError(`Pattern ${index} is empty.`);
  });
  return copy as string[];
}

export function checkText(text: unknown): void {
  if (typeof text !== "string") throw new TypeError("The text must be a string.");
}
