import { childrenOf, type Edge, type ExpressionNode } from "./expression";

/** The most steps that a guard may take at one place, with all its backtracking. */
const MAX_WORK = 2_000;
const MAX_PARTS = 16;

/** Each holds wherever its edge does, and in some places more. */
const LOOSE_EDGES: Partial<Record<Edge, string>> = {
  word: String.raw`(?!(?<=[a-z])[a-z])`,
  lineStart: "(?<![ -~])",
  lineEnd: "(?![ -~])",
};

/**
 * A native expression that holds wherever `before` ends and `after` starts, and in
 * some places more. It takes only the nearest parts, so its time at one place is bounded. Most
 * literals stand inside other words or in the wrong case, and it rules them out cheaply.
 */
export function guardOf(
  before: readonly ExpressionNode[],
  after: readonly ExpressionNode[],
  flag: "y" | "g",
): RegExp | undefined {
  const [behind, ahead] = [nearest(before.toReversed()).reverse(), nearest(after)];
  const cases = new Set([...behind, ...ahead].flatMap(casesIn));
  if (cases.size !== 1) return undefined;
  const [left, right] = [behind, ahead].map((parts) => parts.map(sourceOf).join(""));
  return new RegExp(`${left && `(?<=${left})`}${right}`, `${flag}u${cases.has(true) ? "i" : ""}`);
}

function nearest(parts: readonly ExpressionNode[]): ExpressionNode[] {
  const taken: ExpressionNode[] = [];
  for (const part of parts.slice(0, MAX_PARTS)) {
    const { ways, size } = costOf({ kind: "sequence", parts: [...taken, part] });
    if (!(ways * size <= MAX_WORK)) break;
    taken.push(part);
  }
  return taken;
}

/** In how many ways a node can match, and the steps of the longest. */
function costOf(node: ExpressionNode): { ways: number; size: number } {
  const costs = childrenOf(node).map(costOf);
  if (node.kind === "repeat") {
    const [{ ways, size }] = costs;
    return { ways: (node.max - node.min + 1) * ways ** node.max, size: size * node.max + 1 };
  }
  return costs.reduce(
    (a, b) =>
      node.kind === "choice"
        ? { ways: a.ways + b.ways, size: Math.max(a.size, b.size) }
        : { ways: a.ways * b.ways, size: a.size + b.size },
    { ways: 1, size: 1 },
  );
}

function casesIn(node: ExpressionNode): boolean[] {
  return node.kind === "set" ? [node.ignoresCase] : childrenOf(node).flatMap(casesIn);
}

function sourceOf(node: ExpressionNode): string {
  switch (node.kind) {
    case "set":
      return `(?:${node.source})`;
    case "edge":
      return LOOSE_EDGES[node.edge] ?? "";
    case "lookaround":
      return node.isNegated ? "" : `(?${node.isBehind ? "<" : ""}=${sourceOf(node.body)})`;
    case "repeat":
      return `(?:${sourceOf(node.body)}){${node.min},${node.max}}`;
    default:
      return `(?:${childrenOf(node)
        .map(sourceOf)
        .join(node.kind === "choice" ? "|" : "")})`;
  }
}
