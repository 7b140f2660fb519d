import type { Alphabet, Spellings } from "./alphabet";
import { SparseRows } from "./sparse-rows";
import type { Task } from "../base/task";
import { buildTrie, INSIDE_WORD, NONE, ROOT, type Trie } from "./trie";

export const DEFAULT_DENSE_BYTES = 40 * 1024 * 1024;
/** Keeps every row offset within the integers that JavaScript engines leave unboxed. */
const MAX_DENSE_BYTES = 2 ** 31;
const STATES_PER_PAUSE = 2_000;
const CELLS_PER_PAUSE = 100_000;

/**
 * An Aho-Corasick automaton over character classes, frozen into typed arrays.
 *
 * The scan loop works with *codes* in place of state numbers. A dense state's code is the offset
 * of its row, so a step is one addition and one load. A sparse state's code is negative. Either
 * is odd exactly when a pattern ends in the state.
 */
export class Machine {
  readonly failure: Int32Array;
  /** The longest pattern that ends in each state. */
  readonly firstOutput: Int32Array;
  /**
   * For each pattern, the next one that ends wherever it ends: an equal pattern with a higher
   * index, or else the first output at the dictionary-suffix link.
   */
  readonly nextOutput: Int32Array;
  /** Every pattern, each before its `nextOutput`. */
  readonly outputOrder: Int32Array;
  readonly patternLength: Int32Array;
  /** A row holds the next code for each class, then the state's first output. */
  readonly rows: Int32Array;
  private readonly stride: number;
  private readonly denseCount: number;
  private readonly sparse: SparseRows;
  private unordered: number;

  /** The shallowest states get dense rows, as many as fit in `denseBytes`, and the root always. */
  static *build(
    spellings: Spellings,
    alphabet: Alphabet,
    denseBytes: number = DEFAULT_DENSE_BYTES,
  ): Task<Machine> {
    const trie = yield* buildTrie(spellings, alphabet);
    const machine = new Machine(alphabet, trie, spellings.offsets, denseBytes);
    yield;
    machine.adoptOutputs(ROOT, NONE);
    if (alphabet.wordClasses) machine.adoptOutputs(INSIDE_WORD, machine.firstOutput[ROOT]);
    const rowsPerPause = Math.min(STATES_PER_PAUSE, Math.ceil(CELLS_PER_PAUSE / machine.stride));
    for (let state = ROOT; state < trie.stateCount;) {
      const count = state < machine.denseCount ? rowsPerPause : STATES_PER_PAUSE;
      machine.link(state, (state = Math.min(state + count, trie.stateCount)));
      yield;
    }
    return machine;
  }

  private constructor(
    readonly alphabet: Alphabet,
    readonly trie: Trie,
    offsets: Int32Array,
    denseBytes: number,
  ) {
    const { stateCount, finalState } = trie;
    // Even, with room for the output column and for the shift that makes a code odd.
    this.stride = (alphabet.size + 3) & ~1;
    const affordable = Math.floor(Math.min(denseBytes, MAX_DENSE_BYTES) / 4 / this.stride);
    this.denseCount = Math.max(trie.firstChild[ROOT], Math.min(stateCount, affordable));
    this.rows = new Int32Array(this.denseCount * this.stride);
    this.sparse = new SparseRows(trie, this.denseCount);
    this.failure = new Int32Array(stateCount);
    this.firstOutput = new Int32Array(stateCount).fill(NONE);
    this.nextOutput = new Int32Array(finalState.length);
    this.outputOrder = new Int32Array(finalState.length);
    this.patternLength = new Int32Array(finalState.length);
    this.unordered = finalState.length;
    for (let pattern = finalState.length - 1; pattern >= 0; pattern--) {
      this.nextOutput[pattern] = this.firstOutput[finalState[pattern]];
      this.firstOutput[finalState[pattern]] = pattern;
      this.patternLength[pattern] = offsets[pattern + 1] - offsets[pattern];
    }
  }

  get startCode(): number {
    return this.codeOf(ROOT);
  }

  codeOf(state: number): number {
    const odd = this.firstOutput[state] === NONE ? 0 : 1;
    return (state < this.denseCount ? state * this.stride : -2 * state) + odd;
  }

  stateOf(code: number): number {
    return code >= 0 ? (code / this.stride) | 0 : -(code >> 1);
  }

  outputOf(code: number): number {
    return code >= 0 ? this.rows[code + this.alphabet.size] : this.firstOutput[-(code >> 1)];
  }

  step(code: number, edge: number): number {
    return code >= 0 ? this.rows[code + edge] : this.sparseStep(code, edge);
  }

  private sparseStep(code: number, edge: number): number {
    const { sparse } = this;
    do {
      const state = -(code >> 1);
      if (sparse.mayRead(state, edge)) {
        const child = sparse.child(state, edge);
        if (child !== NONE) return this.codeOf(child);
        if (this.staysOn(state, edge)) return code;
      }
      code = sparse.fallback(state);
    } while (code < 0);
    return this.rows[code + edge];
  }

  private staysOn(state: number, edge: number): boolean {
    const { skipped, collapsed } = this.alphabet;
    return edge === skipped || (edge === collapsed && this.trie.label[state] === collapsed);
  }

  /** A failure link leads to a shallower state, so breadth-first order finds it complete. */
  private link(from: number, to: number): void {
    const { firstChild, label } = this.trie;
    for (let state = from; state < to; state++) {
      const fallback = this.codeOf(this.failure[state]);
      for (let child = firstChild[state]; child < firstChild[state + 1]; child++) {
        const edge = label[child];
        const failure =
          state === ROOT ? this.restartAfter(edge) : this.stateOf(this.step(fallback, edge));
        this.failure[child] = failure;
        this.adoptOutputs(child, this.firstOutput[failure]);
      }
      if (state < this.denseCount) this.fillRow(state, fallback);
      else this.sparse.add(state, fallback, this.alphabet);
    }
  }

  private restartAfter(edge: number): number {
    return this.alphabet.wordClasses?.has(edge) ? INSIDE_WORD : ROOT;
  }

  /** Chains the outputs of the failure state behind the state's own, without copying them. */
  private adoptOutputs(state: number, inherited: number): void {
    const { nextOutput, outputOrder } = this;
    const first = this.firstOutput[state];
    if (first === NONE) {
      this.firstOutput[state] = inherited;
      return;
    }
    for (let pattern = first; pattern !== NONE; pattern = nextOutput[pattern]) this.unordered--;
    let place = this.unordered;
    for (let pattern = first; pattern !== NONE; pattern = nextOutput[pattern]) {
      outputOrder[place++] = pattern;
    }
    nextOutput[outputOrder[place - 1]] = inherited;
  }

  private fillRow(state: number, fallback: number): void {
    const { rows } = this;
    const { firstChild, label } = this.trie;
    const { size, skipped, collapsed, wordClasses } = this.alphabet;
    const code = this.codeOf(state);
    if (state === ROOT) rows.fill(code, code, code + size);
    else rows.copyWithin(code, fallback, fallback + size);
    if (wordClasses && state <= INSIDE_WORD) {
      for (const edge of wordClasses) rows[code + edge] = this.codeOf(INSIDE_WORD);
    }
    for (let child = firstChild[state]; child < firstChild[state + 1]; child++) {
      rows[code + label[child]] = this.codeOf(child);
    }
    if (skipped >= 0) rows[code + skipped] = code;
    if (label[state] === collapsed) rows[code + collapsed] = code;
    rows[code + size] = this.firstOutput[state];
  }
}
