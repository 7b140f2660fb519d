import { MAX_MATCH_LENGTH } from "../limits";
import { pointAt, stepBack, widthOf } from "../text/characters";
import { CharacterClasses } from "./character-classes";
import { childrenOf, type ExpressionNode, lookaroundDepth, spanOf } from "./expression";
import type { Stretch } from "./liveness";

/** How far some parts of an expression can read: only their own characters, and only so many. */
export class Extent {
  private readonly classes = new CharacterClasses();
  private readonly span: number;

  constructor(parts: readonly ExpressionNode[]) {
    const whole: ExpressionNode = { kind: "sequence", parts };
    const learn = (node: ExpressionNode): void => {
      if (node.kind === "set") this.classes.numberOf(node);
      childrenOf(node).forEach(learn);
    };
    learn(whole);
    this.span = Math.min(spanOf(whole), MAX_MATCH_LENGTH * Math.max(1, lookaroundDepth(whole)));
  }

  /** Widens ascending stretches by what the parts can read, and joins those that then meet. */
  widen(stretches: readonly Stretch[], sides: "right" | "both"): Stretch[] {
    const { classes, span } = this;
    const widened: { text: string; from: number; to: number }[] = [];
    for (const { text, from: start, to: end } of stretches) {
      let last = widened.at(-1);
      const covered = last?.to ?? 0;
      let from = start;
      while (sides === "both" && from > covered && start - from < span) {
        const before = stepBack(text, from);
        if (!classes.of(pointAt(text, before)).isInAny) break;
        from = before;
      }
      if (!last || from > covered) widened.push((last = { text, from, to: end }));
      let to = Math.max(end, covered);
      while (to - end < span) {
        const point = pointAt(text, to);
        if (!classes.of(point).isInAny) break;
        to += widthOf(point);
      }
      last.to = to;
    }
    return widened;
  }
}
