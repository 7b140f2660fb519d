import { afterSolid } from "../text/skeleton";

/** Covers what is counted in plain characters: directives, schemes, lookarounds, identifiers. */
export const SHORTEST_CHUNK = 1_024;

/**
 * Cuts a text into chunks of about `length`. Each holds at least `reach` solid characters, so no
 * rule that is applied inside one chunk reads beyond its two neighbours. Only a text that is too
 * short for that gives a smaller chunk.
 */
export function cutIntoChunks(text: string, length: number, reach: number): string[] {
  const ends: number[] = [];
  for (let start = 0; start < text.length;) {
    const solidEnd = afterSolid(text, start, reach);
    const end = Math.max(solidEnd, start + length);
    if (solidEnd < 0 || start + SHORTEST_CHUNK > text.length) {
      ends.pop();
      start = text.length;
    } else {
      start = Math.min(end, text.length);
    }
    ends.push(start);
  }
  return ends.length === 0 ? [""] : ends.map((end, index) => text.slice(ends[index - 1] ?? 0, end));
}

export function isFullChunk(text: string, reach: number): boolean {
  return text.length >= SHORTEST_CHUNK && afterSolid(text, 0, reach) >= 0;
}

/** A chunk, from `from` to `to`, between its two neighbours. */
export interface ChunkWindow {
  readonly text: string;
  readonly from: number;
  readonly to: number;
  /** Where `text` starts in the document. */
  readonly offset: number;
}
