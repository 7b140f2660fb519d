import type { ExpressionNode } from "./expression";

const MAX_PRODUCT = 120;
const MAX_LENGTH = 12;

interface Literals {
  /** Everything that the node matches, if that is little. */
  readonly exact?: readonly string[];
  /** Every match holds one of these. The empty string says nothing. */
  readonly required: readonly string[];
  /** The parts that can come after it. Absent for the whole node. */
  readonly after?: readonly ExpressionNode[];
  readonly neighbours?: Neighbours;
}

/** The parts that meet at the end of a literal, as far as nothing lies between them. */
export interface Neighbours {
  readonly before: readonly ExpressionNode[];
  readonly after: readonly ExpressionNode[];
}

export interface RequiredLiterals {
  readonly literals: readonly string[];
  readonly after: readonly ExpressionNode[];
  readonly neighbours?: Neighbours;
}

interface Piece extends Literals {
  readonly node: ExpressionNode;
  /** Stands for the middle of a repeat, so the pieces on its two sides may overlap. */
  readonly isGap?: boolean;
}

const UNKNOWN: Literals = { required: [""] };
const NOTHING: Literals = { exact: [""], required: [""] };

/**
 * Folded strings of which every match holds one: the choice that is likely to be rarest in a text.
 * `\w+ly-\w+` gives `ly-`. Absent if there are none, as for `\w+`.
 */
export function requiredLiterals(root: ExpressionNode): RequiredLiterals | undefined {
  const { required, after = [root], neighbours } = literalsOf(root);
  if (required.includes("")) return undefined;
  const literals = [...new Set(required.map((literal) => literal.slice(-MAX_LENGTH)))];
  return { literals, after, neighbours };
}

/** The parts that every match starts with. */
export function firstParts(root: ExpressionNode): ExpressionNode[] {
  return untilGap(piecesOf(root));
}

function untilGap(pieces: readonly Piece[]): ExpressionNode[] {
  const gap = pieces.findIndex(({ isGap }) => isGap);
  return pieces.slice(0, gap < 0 ? undefined : gap).map(({ node }) => node);
}

/** Equal for all units that some set may treat as one. */
export function foldForLiteral(unit: string): string {
  if (/\s/.test(unit)) return " ";
  if (unit === "’") return "'";
  const upper = unit.toUpperCase();
  return (upper.length === 1 ? upper : unit).toLowerCase()[0];
}

function literalsOf(node: ExpressionNode): Literals {
  switch (node.kind) {
    case "set":
      return node.members?.every((member) => member.length === 1)
        ? exactly(node.members.map(foldForLiteral))
        : UNKNOWN;
    case "edge":
    case "lookaround":
      return NOTHING;
    case "group":
      return literalsOf(node.body);
    case "choice": {
      const parts = node.parts.map(literalsOf);
      return parts.every(({ exact }) => exact)
        ? exactly(parts.flatMap(({ exact }) => exact!))
        : { required: parts.flatMap(({ required }) => required) };
    }
    case "sequence":
      return ofSequence(node.parts.flatMap(piecesOf));
    case "repeat":
      return ofSequence(piecesOf(node));
  }
}

/** A repeat starts and ends with its body, which joins the literals on either side. */
function piecesOf(node: ExpressionNode): Piece[] {
  if (node.kind === "sequence") return node.parts.flatMap(piecesOf);
  if (node.kind === "group") return piecesOf(node.body);
  if (node.kind !== "repeat") return [{ ...literalsOf(node), node }];
  const { min, max } = node;
  const rest = { ...UNKNOWN, node };
  if (min === 0) {
    const exact = max === 1 ? literalsOf(node.body).exact : undefined;
    return [exact ? { ...exactly(["", ...exact]), node } : rest];
  }
  const count = Math.min(min, MAX_LENGTH);
  const copies = new Array<Piece[]>(count).fill(piecesOf(node.body)).flat();
  return max === count ? copies : [...copies, { ...rest, isGap: true }, ...copies];
}

function ofSequence(pieces: readonly Piece[]): Literals {
  let run: readonly string[] = [""];
  let best = { required: run, share: 1, next: 0, endsPiece: false };
  let isExact = true;
  const consider = (required: readonly string[], next: number, endsPiece: boolean): void => {
    const share = frequency(required);
    if (share < best.share) best = { required, share, next, endsPiece };
  };
  pieces.forEach(({ exact, required }, index) => {
    const goesOn = exact && run.length * exact.length <= MAX_PRODUCT;
    run = goesOn ? run.flatMap((head) => exact.map((tail) => head + tail)) : (exact ?? [""]);
    if (!goesOn) isExact = false;
    consider(run, index + 1, true);
    consider(required, exact ? index + 1 : index, exact !== undefined);
  });
  const after = pieces.slice(best.next).map(({ node }) => node);
  const neighbours = best.endsPiece
    ? {
        before: untilGap(pieces.slice(0, best.next).reverse()).reverse(),
        after: untilGap(pieces.slice(best.next)),
      }
    : undefined;
  return { exact: isExact ? run : undefined, required: best.required, after, neighbours };
}

function exactly(strings: readonly string[]): Literals {
  const exact = [...new Set(strings)];
  return { exact, required: exact };
}

/** A rough guess of how often a place in prose starts one of the literals. */
function frequency(literals: readonly string[]): number {
  let sum = 0;
  for (const literal of literals) {
    let share = 1;
    for (const unit of literal.slice(-MAX_LENGTH)) {
      share *= unit === " " ? 0.3 : unit >= "a" && unit <= "z" ? 0.1 : 0.01;
    }
    sum += share;
  }
  return sum;
}
