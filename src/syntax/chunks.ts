import type { ExampleState } from "./comment-examples";
import type { State } from "./lexer/state";

export interface SavedState extends State {
  readonly example: ExampleState;
}

/** A stretch of the text, and what the lexer last made of it. */
export interface Chunk {
  readonly length: number;
  /** For each character, its kind and roles. Absent for text that was never lexed. */
  readonly marks?: Uint16Array;
  /** The state at its start. Only a chunk that has one is a place to restart or to stop. */
  readonly state?: SavedState;
  /** Whether it and the text around it must be lexed again. */
  readonly isStale: boolean;
}

/**
 * The chunks of a text, as two stacks that meet at a movable gap. Each stack measures from its own
 * end of the text, so a change at the gap shifts nothing.
 */
export class Chunks {
  private readonly before: Chunk[] = [];
  private readonly after: Chunk[] = [];
  /** Running totals of the lengths in each stack, from 0. */
  private readonly beforeTotals = [0];
  private readonly afterTotals = [0];
  staleCount = 0;

  get gap(): number {
    return this.beforeTotals[this.before.length];
  }

  get length(): number {
    return this.gap + this.afterTotals[this.after.length];
  }

  get isAtStart(): boolean {
    return this.before.length === 0;
  }

  /** The chunk after the gap, or one that many further on. */
  next(skipped = 0): Chunk | undefined {
    return this.after.at(-1 - skipped);
  }

  putBefore(chunk: Chunk): void {
    this.put(this.before, this.beforeTotals, chunk);
  }

  putAfter(chunk: Chunk): void {
    this.put(this.after, this.afterTotals, chunk);
  }

  takeNext(): Chunk {
    return this.take(this.after, this.afterTotals);
  }

  moveForward(): void {
    this.putBefore(this.takeNext());
  }

  moveBack(): void {
    this.putAfter(this.take(this.before, this.beforeTotals));
  }

  /** Moves the gap to `offset`, splitting a chunk if need be. */
  moveTo(offset: number): void {
    while (this.gap > offset) this.moveBack();
    for (const chunk of this.remove(offset - this.gap)) this.putBefore(chunk);
  }

  /** Takes out exactly `length` characters after the gap. */
  remove(length: number): Chunk[] {
    const removed: Chunk[] = [];
    for (let left = length; left > 0;) {
      let chunk = this.takeNext();
      if (chunk.length > left) {
        const { marks, isStale } = chunk;
        this.putAfter({ length: chunk.length - left, marks: marks?.subarray(left), isStale });
        chunk = { ...chunk, length: left, marks: marks?.subarray(0, left) };
      }
      removed.push(chunk);
      left -= chunk.length;
    }
    return removed;
  }

  markAt(offset: number): number | undefined {
    if (offset < this.gap) {
      const index = lastAtMost(this.beforeTotals, offset);
      return this.before[index].marks?.[offset - this.beforeTotals[index]];
    }
    const fromEnd = this.length - offset;
    const index = lastAtMost(this.afterTotals, fromEnd - 1);
    return this.after[index].marks?.[this.afterTotals[index + 1] - fromEnd];
  }

  /** The marks from an offset to the end of its chunk, which must have been lexed. */
  marksFrom(offset: number): Uint16Array {
    const isBefore = offset < this.gap;
    const index = isBefore
      ? lastAtMost(this.beforeTotals, offset)
      : lastAtMost(this.afterTotals, this.length - offset - 1);
    const start = isBefore ? this.beforeTotals[index] : this.length - this.afterTotals[index + 1];
    const { marks, length } = (isBefore ? this.before : this.after)[index];
    return marks!.subarray(offset - start, length);
  }

  private put(stack: Chunk[], totals: number[], chunk: Chunk): void {
    totals.push(totals[stack.length] + chunk.length);
    stack.push(chunk);
    if (chunk.isStale) this.staleCount++;
  }

  private take(stack: Chunk[], totals: number[]): Chunk {
    const chunk = stack.pop();
    if (!chunk) throw new RangeError("The offset lies outside the text.");
    totals.pop();
    if (chunk.isStale) this.staleCount--;
    return chunk;
  }
}

function lastAtMost(ascending: readonly number[], value: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
