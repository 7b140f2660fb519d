import type { ChangedRange } from "./patch";

const [LF, CR] = [10, 13];

/**
 * Turns git's lines into those of the document. Git ends none at a lone CR, and in UTF-16 that it
 * has not converted it ends one at every byte 10, such as the one in "上".
 */
export function documentLines(
  ranges: readonly ChangedRange[],
  bytes: Uint8Array,
  encoding: string,
  isBinaryToGit: boolean,
): readonly ChangedRange[] {
  const width = encoding.startsWith("utf16") ? 2 : 1;
  if (width === 1 && !bytes.includes(CR)) return ranges;
  const [low, high] = encoding === "utf16be" ? [1, 0] : [0, 1];
  const unitAt = (at: number): number =>
    width === 1 ? bytes[at] : bytes[at + low] | (bytes[at + high] << 8);
  // For each of git's lines, the first and the last line of the document that it overlaps.
  const [first, last] = [[0], [] as number[]];
  let line = 0;
  for (let at = 0; at < bytes.length; at += width) {
    const unit = unitAt(at);
    const next = unit === LF || (unit === CR && unitAt(at + width) !== LF) ? line + 1 : line;
    const feeds = isBinaryToGit
      ? Number((unit & 0xff) === LF) + Number(unit >> 8 === LF)
      : +(unit === LF);
    for (let count = 0; count < feeds; count++) {
      last.push(line);
      first.push(next);
    }
    line = next;
  }
  return ranges.map(({ start, end }) => ({
    start: first[start] ?? line,
    end: (last[end - 1] ?? Infinity) + 1,
  }));
}
