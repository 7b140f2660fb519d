const MAX_KEPT_CAPACITY = 1 << 18;

/** The places where a walk found patterns to end, in the order it read them. */
export class MatchEnds {
  count = 0;
  /** The index of the unit that was just read. */
  positions = new Int32Array(0);
  /** The longest pattern; the machine's `nextOutput` leads to the others. */
  outputs = new Int32Array(0);

  /** Keeps the buffers for the next walk, unless an unusual one has made them large. */
  clear(): void {
    this.count = 0;
    if (this.positions.length > MAX_KEPT_CAPACITY)
      this.positions = this.outputs = new Int32Array(0);
  }

  reserve(more: number): void {
    if (this.count + more <= this.positions.length) return;
    const { positions, outputs } = this;
    this.positions = new Int32Array(2 * this.count + more);
    this.outputs = new Int32Array(this.positions.length);
    this.positions.set(positions);
    this.outputs.set(outputs);
  }
}
