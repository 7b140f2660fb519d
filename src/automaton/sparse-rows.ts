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

  constructor({ firstChild, label, stateCount }: Trie, firstSparseState: number) {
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

  add(state: number): void {
    const { slots, firstChild } = this;
    if (firstChild[state + 1] - firstChild[state] <= FEW_CHILDREN) return;
    for (let child = firstChild[state]; child < firstChild[state + 1]; child++) {
      let slot = this.hash(state, this.label[child]);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = child;
    }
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
