import type { ExpressionNode } from "./expression";

const MAX_PRODUCT = 120;
const MAX_LENGTH = 12;

interface Literals {
  /** Everything that the node matches, if that is little. */
  readonly exact?: readonly string[];
  /** Every match holds one of these. The empty string says nothing. */
  readonly required: readonly string[];
}

const UNKNOWN: Literals = { required: [""] };
const NOTHING: Literals = { exact: [""], required: [""] };

/**
 * Folded strings of which every match holds one: the choice that is likely to be rarest in a text.
 * `\w+ly-\w+` gives `ly-`. Absent if there are none, as for `\w+`.
 */
export function requiredLiterals(root: ExpressionNode): readonly string[] | undefined {
  const { required } = literalsOf(root);
  if (required.includes("")) return undefined;
  return [...new Set(required.map((literal) => literal.slice(0, MAX_LENGTH)))];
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
function piecesOf(node: ExpressionNode): Literals[] {
  if (node.kind === "sequence") return node.parts.flatMap(piecesOf);
  if (node.kind !== "repeat") return [literalsOf(node)];
  const { min, max } = node;
  const body = literalsOf(node.body);
  if (min === 0) return [max === 1 && body.exact ? exactly(["", ...body.exact]) : UNKNOWN];
  const copies = new Array<Literals>(Math.min(min, MAX_LENGTH)).fill(body);
  return max === copies.length ? copies : [...copies, UNKNOWN, ...copies];
}

function ofSequence(pieces: readonly Literals[]): Literals {
  let run: readonly string[] = [""];
  let best = run;
  let isExact = true;
  const consider = (literals: readonly string[]): void => {
    if (frequency(literals) < frequency(best)) best = literals;
  };
  for (const { exact, required } of pieces) {
    consider(required);
    if (exact && run.length * exact.length <= MAX_PRODUCT) {
      run = run.flatMap((head) => exact.map((tail) => head + tail));
      consider(run);
    } else {
      isExact = false;
      run = exact ?? [""];
    }
  }
  return isExact ? { exact: run, required: best } : { required: best };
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
    for (const unit of literal.slice(0, MAX_LENGTH)) {
      share *= unit === " " ? 0.3 : unit >= "a" && unit <= "z" ? 0.1 : 0.01;
    }
    sum += share;
  }
  return sum;
}
