import { cutIntoChunks, isFullChunk, type ChunkWindow } from "../scan/chunks";
import type { TextSource } from "../model";
import { afterSolid } from "../text/skeleton";

/** Twice the shortest chunk, so that typing and deleting seldom move a seam. */
const CHUNK_LENGTH = 2_048;

/** Which chunks an edit replaced. */
export interface Splice {
  readonly first: number;
  readonly removed: number;
  readonly added: number;
}

/** A text kept in chunks, so that an edit copies only the chunks it touches. */
export class ChunkedText implements TextSource {
  private chunks: string[];
  /** Where each chunk starts, and then the length. */
  private starts: Int32Array;

  constructor(
    text: string,
    private readonly reach: number,
  ) {
    this.chunks = cutIntoChunks(text, CHUNK_LENGTH, reach);
    this.starts = startsOf(this.chunks);
  }

  get length(): number {
    return this.starts[this.chunks.length];
  }

  get chunkCount(): number {
    return this.chunks.length;
  }

  startOf(index: number): number {
    return this.starts[index];
  }

  /** The chunk that holds an offset, or the nearest one. */
  chunkAt(offset: number): number {
    let low = 0;
    for (let high = this.chunks.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  slice(start: number, end: number): string {
    if (end <= start) return "";
    let text = "";
    const { chunks, starts } = this;
    for (let index = this.chunkAt(start); index < chunks.length && starts[index] < end; index++) {
      text += chunks[index].slice(Math.max(0, start - starts[index]), end - starts[index]);
    }
    return text;
  }

  /** Gives the text as it is now, after any edits. It is joined only when it is asked for. */
  snapshot(): () => string {
    const chunks = this.chunks.slice();
    return () => chunks.join("");
  }

  window(index: number): ChunkWindow {
    const pieces = this.chunks.slice(Math.max(0, index - 1), index + 2);
    const from = index > 0 ? pieces[0].length : 0;
    const to = from + this.chunks[index].length;
    return { text: pieces.join(""), from, to, offset: this.starts[index] - from };
  }

  replace(start: number, end: number, inserted: string): Splice {
    let first = this.chunkAt(start);
    let last = this.chunkAt(end);
    let text =
      this.chunks[first].slice(0, start - this.starts[first]) +
      inserted +
      this.chunks[last].slice(end - this.starts[last]);
    const keepsShape = first === last && this.changesOnlyFiller(first, start, end, inserted);
    if (!keepsShape && !isFullChunk(text, this.reach)) {
      if (last + 1 < this.chunks.length) text += this.chunks[++last];
      else if (first > 0) text = this.chunks[--first] + text;
    }

    const added = keepsShape ? [text] : cutIntoChunks(text, CHUNK_LENGTH, this.reach);
    const removed = last - first + 1;
    this.chunks = replaceItems(this.chunks, first, removed, added);
    if (added.length === 1 && removed === 1) {
      const { starts } = this;
      const growth = inserted.length - (end - start);
      for (let index = first + 1; index < starts.length; index++) starts[index] += growth;
    } else {
      this.starts = startsOf(this.chunks);
    }
    return { first, removed, added: added.length };
  }

  /**
   * A long run without solid characters cannot be cut. Finding that out again at each edit would
   * make it quadratic to add such a run piece by piece.
   */
  private changesOnlyFiller(index: number, start: number, end: number, inserted: string): boolean {
    if (this.chunks[index].length - (end - start) < 8 * CHUNK_LENGTH) return false;
    return afterSolid(inserted, 0, 1) < 0 && afterSolid(this.slice(start, end), 0, 1) < 0;
  }
}

/** As `splice`, for any number of new items. Works in place when the length stays. */
export function replaceItems<Item>(
  items: Item[],
  first: number,
  removed: number,
  added: readonly Item[],
): Item[] {
  if (added.length !== removed) {
    return items.slice(0, first).concat(added, items.slice(first + removed));
  }
  added.forEach((item, index) => (items[first + index] = item));
  return items;
}

function startsOf(chunks: readonly string[]): Int32Array {
  const starts = new Int32Array(chunks.length + 1);
  for (let index = 0; index < chunks.length; index++) {
    starts[index + 1] = starts[index] + chunks[index].length;
  }
  return starts;
}
