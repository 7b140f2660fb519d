import { childrenOf, type ExpressionNode } from "../../matching/expressions/expression";

/** Each choice repeats those before it, so their number is bounded. */
const MAX_CHOICES = 100;

/**
 * An expression that matches only what `node` would match first, as an atomic group does: `a++` is
 * `a+(?!a)`. Nothing if a part before the last can match in several ways.
 */
export function committed(node: ExpressionNode): ExpressionNode | undefined {
  if (widthOf(node) !== undefined) return node;
  if (node.kind === "group") {
    const body = committed(node.body);
    return body && { ...node, body };
  }
  if (node.kind === "repeat") {
    if (!widthOf(node.body)) return undefined;
    if (!node.greedy) return { ...node, max: node.min };
    const exhausted = sequence(node, not(node.body));
    if (node.max === Infinity) return exhausted;
    return { kind: "choice", parts: [{ ...node, min: node.max }, exhausted] };
  }
  const parts = childrenOf(node);
  if (node.kind === "sequence") {
    const head = parts.slice(0, -1);
    const last = widthOf(sequence(...head)) === undefined ? undefined : committed(parts.at(-1)!);
    return last && sequence(...head, last);
  }
  if (parts.length > MAX_CHOICES) return undefined;
  const choices = parts.map(committed).filter((part) => part !== undefined);
  if (choices.length < parts.length) return undefined;
  const refusals = parts.map(not);
  return {
    kind: "choice",
    parts: choices.map((part, index) => sequence(...refusals.slice(0, index), part)),
  };
}

/** The number of characters that a node takes, if that is always the same. */
function widthOf(node: ExpressionNode): number | undefined {
  if (node.kind === "set") return 1;
  if (node.kind === "lookaround") return 0;
  let total = 0;
  const widths = childrenOf(node).map(widthOf);
  for (const width of widths) {
    if (width === undefined) return undefined;
    total += width;
  }
  if (node.kind === "repeat") return node.min === node.max ? node.min * total : undefined;
  if (node.kind !== "choice") return total;
  return new Set(widths).size === 1 ? widths[0] : undefined;
}

function sequence(...parts: ExpressionNode[]): ExpressionNode {
  return { kind: "sequence", parts };
}

function not(body: ExpressionNode): ExpressionNode {
  return { kind: "lookaround", isBehind: false, isNegated: true, body: withoutGroups(body) };
}

function withoutGroups(node: ExpressionNode): ExpressionNode {
  if (node.kind === "group") return withoutGroups(node.body);
  if ("parts" in node) return { ...node, parts: node.parts.map(withoutGroups) };
  return "body" in node ? { ...node, body: withoutGroups(node.body) } : node;
}
