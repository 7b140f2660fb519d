/** A parsed regular expression. Plain data, so it costs nothing until it is run. */
export interface Expression {
  readonly source: string;
  readonly root: ExpressionNode;
  /** By group number, from 1. */
  readonly groupNames: readonly (string | null)[];
}

export type ExpressionNode =
  | CharacterSet
  | Lookaround
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly ExpressionNode[] }
  | { readonly kind: "group"; readonly number: number; readonly body: ExpressionNode }
  | { readonly kind: "edge"; readonly edge: Edge }
  | {
      readonly kind: "repeat";
      readonly min: number;
      readonly max: number;
      readonly greedy: boolean;
      readonly body: ExpressionNode;
    };

/** Matches one code point. */
export interface CharacterSet {
  readonly kind: "set";
  /** In JavaScript's Unicode mode. */
  readonly source: string;
  readonly ignoresCase: boolean;
  /** Its characters, if they are few. A space stands for all white space. */
  readonly members?: readonly string[];
}

export interface Lookaround {
  readonly kind: "lookaround";
  readonly isBehind: boolean;
  readonly isNegated: boolean;
  readonly body: ExpressionNode;
}

/** A condition on the two characters around a place. */
export type Edge =
  | "lineStart"
  | "lineEnd"
  | "textStart"
  | "textEnd"
  | "word"
  | "notWord"
  | "asciiWord"
  | "notAsciiWord"
  | "notInsideWord";

export function childrenOf(node: ExpressionNode): readonly ExpressionNode[] {
  return "parts" in node ? node.parts : "body" in node ? [node.body] : [];
}

/** The most UTF-16 units that a match and its lookarounds read. */
export function spanOf(node: ExpressionNode): number {
  if (node.kind === "set") return 2;
  const spans = childrenOf(node).map(spanOf);
  if (node.kind === "repeat") return node.max && spans[0] && node.max * spans[0];
  return spans.reduce((a, b) => (node.kind === "choice" ? Math.max(a, b) : a + b), 0);
}

/** How deep lookarounds nest. */
export function lookaroundDepth(node: ExpressionNode): number {
  const inner = childrenOf(node).reduce((most, part) => Math.max(most, lookaroundDepth(part)), 0);
  return node.kind === "lookaround" ? inner + 1 : inner;
}

/** Whether one way to match takes nothing but white space, as ` {2,}` does. */
export function isAboutSpace(node: ExpressionNode): boolean {
  if (node.kind === "set") return node.members?.join("") === " ";
  if (node.kind === "lookaround") return false;
  const parts = childrenOf(node).filter(({ kind }) => kind !== "edge" && kind !== "lookaround");
  if (node.kind === "choice") return parts.some(isAboutSpace);
  return parts.length > 0 && parts.every(isAboutSpace);
}

/** The outermost ones. */
export function lookaroundsIn(node: ExpressionNode): ExpressionNode[] {
  return node.kind === "lookaround" ? [node] : childrenOf(node).flatMap(lookaroundsIn);
}

export function withoutLookarounds(node: ExpressionNode): ExpressionNode {
  if (node.kind === "lookaround") return { kind: "sequence", parts: [] };
  if ("parts" in node) return { ...node, parts: node.parts.map(withoutLookarounds) };
  return "body" in node ? { ...node, body: withoutLookarounds(node.body) } : node;
}
