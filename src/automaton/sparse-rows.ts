import type { Alphabet } from "./alphabet";
import { NONE, type Trie } from "./trie";

/** Up to here, comparing the children one by one beats hashing. */
const FEW_CHILDREN = 2;

/** The trie edges of the states that have no dense row. */
export class SparseRows {
  private readonly firstChild: Int32Array;
  private readonly label: Int32Array;
  /** Children by the hash of their parent and label, with linear probing. The root marks a gap. */
  private readonly slots: Int32Array;
  private readonly shift: number;
  /** Side by side for each state: a bit for each class it may read, modulo 32, and its fallback. */
  private readonly summaries: Int32Array;

  constructor(
    { firstChild, label, stateCount }: Trie,
    private readonly firstSparseState: number,
  ) {
    this.summaries = new Int32Array(2 * (stateCount - firstSparseState));
    this.firstChild = firstChild;
    this.label = label;
    let hashed = 0;
    for (let state = firstSparseState; state < stateCount; state++) {
      const children = firstChild[state + 1] - firstChild[state];
      if (children > FEW_CHILDREN) hashed += children;
    }
    // At most a third full, because most lookups are misses and those probe up to a gap.
    this.shift = Math.clz32(3 * hashed + 1);
    this.slots = new Int32Array(2 ** (32 - this.shift));
  }

  /** `fallback` is the code of the state's failure link. */
  add(state: number, fallback: number, { skipped, collapsed }: Alphabet): void {
    const { slots, firstChild, label } = this;
    const isHashed = firstChild[state + 1] - firstChild[state] > FEW_CHILDREN;
    let readable = (1 << skipped) | (label[state] === collapsed ? 1 << collapsed : 0);
    for (let child = firstChild[state]; child < firstChild[state + 1]; child++) {
      readable |= 1 << label[child];
      if (!isHashed) continue;
      let slot = this.hash(state, label[child]);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = child;
    }
    this.summaries[2 * (state - this.firstSparseState)] = readable;
    this.summaries[2 * (state - this.firstSparseState) + 1] = fallback;
  }

  /** False for most classes that lead nowhere from the state, at the cost of one load. */
  mayRead(state: number, edge: number): boolean {
    return (this.summaries[2 * (state - this.firstSparseState)] & (1 << edge)) !== 0;
  }

  fallback(state: number): number {
    return this.summaries[2 * (state - this.firstSparseState) + 1];
  }

  child(state: number, edge: number): number {
    const { slots, label } = this;
    const first = this.firstChild[state];
    const end = this.firstChild[state + 1];
    if (end - first <= FEW_CHILDREN) {
      for (let child = first; child < end; child++) if (label[child] === edge) return child;
      return NONE;
    }
    for (let slot = this.hash(state, edge); ; slot = (slot + 1) & (slots.length - 1)) {
      const child = slots[slot];
      if (child === 0) return NONE;
      if (child >= first && child < end && label[child] === edge) return child;
    }
  }

  private hash(state: number, edge: number): number {
    return (Math.imul(state, 0x9e3779b1) + Math.imul(edge, 0x85ebca6b)) >>> this.shift;
  }
}
