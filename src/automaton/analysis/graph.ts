import { checkedPatterns, exactMachine } from "../automaton";
import type { Machine } from "../machine";
import { NONE } from "../trie";

/** For the functions whose work doubles with each pattern. */
export const MAX_REQUIRED_PATTERNS = 16;
/** For the tables of the dynamic programs. */
export const MAX_TABLE_CELLS = 100_000_000;

/** The automaton as a graph with one edge for each state and letter. The root is state 0. */
export class Graph {
  readonly letters: readonly string[];
  readonly stateCount: number;
  /** At `state * letters.length + letter`. */
  readonly targets: Int32Array;
  private readonly machine: Machine;

  constructor(patterns: readonly string[], alphabet: string) {
    if (typeof alphabet !== "string") throw new TypeError("The alphabet must be a string.");
    const machine = (this.machine = exactMachine(checkedPatterns(patterns), "forward"));
    this.letters = [...new Set(alphabet)];
    this.stateCount = machine.trie.stateCount;
    this.targets = new Int32Array(checkedCells(this.stateCount * this.letters.length));
    for (let state = 0; state < this.stateCount; state++) {
      this.letters.forEach((letter, index) => {
        this.targets[state * this.letters.length + index] = follow(machine, state, letter);
      });
    }
  }

  /** The state after each letter, in the order of the alphabet. */
  successors(state: number): Int32Array {
    return this.targets.subarray(state * this.letters.length, (state + 1) * this.letters.length);
  }

  /** For each state, the sum over all patterns that end in it, also through suffix links. */
  sums(valueOf: (pattern: number) => number): number[] {
    const { outputOrder, nextOutput, firstOutput } = this.machine;
    const chains = new Float64Array(nextOutput.length);
    const sumFrom = (pattern: number): number => (pattern === NONE ? 0 : chains[pattern]);
    for (const pattern of outputOrder.toReversed()) {
      chains[pattern] = valueOf(pattern) + sumFrom(nextOutput[pattern]);
    }
    return Array.from(firstOutput, sumFrom);
  }
}

export function follow(machine: Machine, state: number, text: string): number {
  let code = machine.codeOf(state);
  for (let index = 0; index < text.length; index++) {
    code = machine.step(code, machine.alphabet.classes[text.charCodeAt(index)]);
  }
  return machine.stateOf(code);
}

/** The patterns that no other one contains. A string that holds these holds all. */
export function requiredPatterns(patterns: readonly string[]): string[] {
  const required: string[] = [];
  for (const pattern of checkedPatterns(patterns).sort((a, b) => b.length - a.length)) {
    if (required.some((longer) => longer.includes(pattern))) continue;
    if (required.push(pattern) > MAX_REQUIRED_PATTERNS) {
      throw new RangeError(
        `The work doubles with each pattern, so the limit is ${MAX_REQUIRED_PATTERNS} patterns, not counting those inside another.`,
      );
    }
  }
  return required;
}

export function checkCount(name: string, value: number): void {
  if (!Number.isSafeInteger(value) || value < 0) {
    throw new RangeError(`The ${name} must be a whole number of 0 or more.`);
  }
}

export function checkedCells(cells: number): number {
  if (cells <= MAX_TABLE_CELLS) return cells;
  throw new RangeError(`This needs ${cells} table cells, over the limit of ${MAX_TABLE_CELLS}.`);
}
