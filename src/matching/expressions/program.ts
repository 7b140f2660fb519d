import type { CharacterClasses } from "./character-classes";
import type { Edge, ExpressionNode, Lookaround } from "./expression";

/** A state of a program. Only `read` takes a character. */
export type Step = { readonly next: number[] } & (
  | { readonly op: "accept" | "fork" }
  | { readonly op: "read"; readonly set: number }
  | { readonly op: "save"; readonly slot: number }
  | { readonly op: "edge"; readonly edge: Edge }
  | { readonly op: "look"; readonly bit: number; readonly isNegated: boolean }
);

export const ACCEPT = 0;

/** Thompson's automaton for an expression. A fork lists its branches in order of preference. */
export class Program {
  readonly steps: Step[] = [{ op: "accept", next: [] }];
  readonly start: number;
  /** For each state, those that lead to it. */
  readonly previous: number[][];
  /** The bodies of the lookarounds, by bit. */
  readonly lookarounds: Program[] = [];
  private readonly bits = new Map<string, number>();

  /** The body of a lookbehind reads leftward. */
  constructor(
    root: ExpressionNode,
    readonly classes: CharacterClasses,
    readonly readsLeftward = false,
  ) {
    this.start = this.compile(root, ACCEPT);
    this.previous = this.steps.map(() => []);
    this.steps.forEach(({ next }, state) => next.forEach((to) => this.previous[to].push(state)));
  }

  /** Returns the state that matches `node` and goes on with `then`. */
  private compile(node: ExpressionNode, then: number): number {
    switch (node.kind) {
      case "set":
        return this.add({ op: "read", set: this.classes.numberOf(node), next: [then] });
      case "edge":
        return this.add({ op: "edge", edge: node.edge, next: [then] });
      case "lookaround": {
        const bit = this.bitOf(node);
        return this.add({ op: "look", bit, isNegated: node.isNegated, next: [then] });
      }
      case "sequence": {
        const lastFirst = this.readsLeftward ? node.parts : node.parts.toReversed();
        return lastFirst.reduce((next, part) => this.compile(part, next), then);
      }
      case "choice":
        return this.add({ op: "fork", next: node.parts.map((part) => this.compile(part, then)) });
      case "group": {
        const close = this.add({ op: "save", slot: 2 * node.number + 1, next: [then] });
        const body = this.compile(node.body, close);
        return this.add({ op: "save", slot: 2 * node.number, next: [body] });
      }
      case "repeat": {
        const { min, max, greedy, body } = node;
        const branches = (again: number): number[] => (greedy ? [again, then] : [then, again]);
        let state = then;
        if (max === Infinity) {
          state = this.add({ op: "fork", next: [] });
          this.steps[state].next.push(...branches(this.compile(body, state)));
        } else {
          for (let count = min; count < max; count++) {
            state = this.add({ op: "fork", next: branches(this.compile(body, state)) });
          }
        }
        for (let count = 0; count < min; count++) state = this.compile(body, state);
        return state;
      }
    }
  }

  private add(step: Step): number {
    return this.steps.push(step) - 1;
  }

  private bitOf({ body, isBehind }: Lookaround): number {
    const key = JSON.stringify([isBehind, body]);
    if (!this.bits.has(key)) {
      this.bits.set(key, this.lookarounds.push(new Program(body, this.classes, isBehind)) - 1);
    }
    return this.bits.get(key)!;
  }
}
