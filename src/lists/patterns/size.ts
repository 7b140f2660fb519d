import type { AST } from "@eslint-community/regexpp";
import { PatternError } from "./syntax";

/** Upper bounds, found without building anything. */
export interface Size {
  /** The ways to match. */
  readonly count: number;
  /** The longest match. */
  readonly length: number;
}

export function sizeOfChoice(sizes: readonly Size[]): Size {
  return sizes.reduce((a, b) => ({
    count: a.count + b.count,
    length: Math.max(a.length, b.length),
  }));
}

export function sizeOfSequence(sizes: readonly Size[]): Size {
  return sizes.reduce(
    (a, b) => ({
      count: Math.min(a.count * b.count, Number.MAX_VALUE),
      length: a.length + b.length,
    }),
    { count: 1, length: 0 },
  );
}

export function sizeOfRepeat({ count, length }: Size, min: number, max: number): Size {
  if (max === 0) return { count: 1, length: 0 };
  // Even an empty element costs a step for each repeat.
  const longest = Math.max(length, 1) * max;
  if (count <= 1) return { count: max - min + 1, length: longest };
  const series = (count ** (max - min + 1) - 1) / (count - 1);
  return { count: Math.min(count ** min * series || Infinity, Number.MAX_VALUE), length: longest };
}

export function openEnded(node: AST.Quantifier): PatternError {
  return new PatternError(`it is open-ended, as ${node.raw.slice(-40)} repeats without limit`);
}
