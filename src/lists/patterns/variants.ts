import type { AST } from "@eslint-community/regexpp";
import { MAX_TERM_LENGTH } from "../../matching/limits";
import { formatCount } from "../../base/wording";
import { MAX_EXPANDED_LENGTH, MAX_EXPANSIONS } from "../limits";
import { assertionSource } from "./assertions";
import { charactersOf, isWhiteSpace, tooManyExpansions } from "./characters";
import { openEnded, type Size, sizeOfChoice, sizeOfRepeat, sizeOfSequence } from "./size";
import { type ParsedPattern, PatternError, type PatternOptions } from "./syntax";

/** An assertion that must hold at an offset of the text, linked to those before it. */
export interface Check {
  readonly offset: number;
  readonly source: string;
  readonly previous?: Check;
}

/** What a group matched, linked to earlier captures. No text means that it was reset. */
interface Capture {
  readonly group: AST.CapturingGroup;
  readonly text?: string;
  readonly previous?: Capture;
}

/** One way through a pattern. */
export interface Variant {
  readonly text: string;
  readonly checks?: Check;
  readonly captures?: Capture;
}

/** A part of a pattern: its size, and the ways in which it continues a variant. */
interface Step extends Size {
  extend(variant: Variant): Variant[];
}

/** Every way through a pattern, in the order that a regular expression tries them. */
export function variantsOf({ root }: ParsedPattern, options: PatternOptions): Variant[] {
  const step = new Planner(options).choice(root.alternatives);
  if (step.count > MAX_EXPANSIONS) throw tooManyExpansions();
  if (step.length > MAX_TERM_LENGTH) {
    throw new PatternError(
      `its terms are longer than the limit of ${formatCount(MAX_TERM_LENGTH)} characters`,
    );
  }
  if (step.count * step.length > MAX_EXPANDED_LENGTH) {
    throw new PatternError(
      `its terms together pass the limit of ${formatCount(MAX_EXPANDED_LENGTH)} characters`,
    );
  }
  return step.extend({ text: "" });
}

export function captured(variant: Variant, group: AST.CapturingGroup): string {
  if (isInLookaround(group)) throw new PatternError("it uses a group from inside a lookaround");
  let capture = variant.captures;
  while (capture && capture.group !== group) capture = capture.previous;
  return capture?.text ?? "";
}

/** Turns syntax into steps. Nothing is built until the size of the whole has been accepted. */
class Planner {
  private readonly groupLengths = new Map<AST.CapturingGroup, number>();

  constructor(private readonly options: PatternOptions) {}

  choice(alternatives: readonly AST.Alternative[]): Step {
    const steps = alternatives.map(({ elements }) => this.sequence(elements));
    return {
      ...sizeOfChoice(steps),
      extend: (variant) => steps.flatMap((step) => step.extend(variant)),
    };
  }

  private sequence(elements: readonly AST.Element[]): Step {
    const steps = elements.map((element) => this.element(element));
    const extend = (variant: Variant): Variant[] =>
      steps.reduce((variants, step) => variants.flatMap((next) => step.extend(next)), [variant]);
    return { ...sizeOfSequence(steps), extend };
  }

  private element(node: AST.Element): Step {
    switch (node.type) {
      case "Group":
        return this.choice(node.alternatives);
      case "CapturingGroup":
        return this.capture(node);
      case "Quantifier":
        return this.repeat(node);
      case "Assertion": {
        const source = assertionSource(node, this.options);
        const extend = (variant: Variant): Variant[] => [
          { ...variant, checks: { offset: variant.text.length, source, previous: variant.checks } },
        ];
        return { count: 1, length: 1, extend };
      }
      case "Backreference": {
        const groups = [node.resolved].flat();
        const length = Math.max(1, ...groups.map((group) => this.groupLengths.get(group) ?? 0));
        const extend = (variant: Variant): Variant[] => [
          append(variant, groups.map((group) => captured(variant, group)).join("")),
        ];
        return { count: 1, length, extend };
      }
      default: {
        const characters = charactersOf(node, this.options.caseSensitive);
        if (characters.length === 0) throw new PatternError("an empty class matches nothing");
        const extend = (variant: Variant): Variant[] =>
          characters.map((text) => append(variant, text));
        return { count: characters.length, length: 1, extend };
      }
    }
  }

  private capture(group: AST.CapturingGroup): Step {
    const inner = this.choice(group.alternatives);
    this.groupLengths.set(group, inner.length);
    const extend = (start: Variant): Variant[] =>
      inner.extend(start).map((variant) => ({
        ...variant,
        captures: {
          group,
          text: variant.text.slice(start.text.length),
          previous: variant.captures,
        },
      }));
    return { count: inner.count, length: inner.length + 1, extend };
  }

  private repeat(node: AST.Quantifier): Step {
    const { min, greedy } = node;
    const isGap = isWhiteSpace(node.element);
    if (isGap && min > 1)
      throw new PatternError("it counts spaces, but a space in a term matches any gap");
    const max = isGap ? Math.min(node.max, 1) : node.max;
    if (max === Infinity) throw openEnded(node);
    const knownGroups = this.groupLengths.size;
    const element = this.element(node.element);
    const innerGroups = max > 1 ? [...this.groupLengths.keys()].slice(knownGroups) : [];
    const once = (variant: Variant): Variant[] =>
      element.extend(innerGroups.reduce(reset, variant));
    const optional = (variant: Variant, left: number): Variant[] => {
      if (left === 0) return [variant];
      const longer = once(variant)
        .filter((next) => next.text.length > variant.text.length)
        .flatMap((next) => optional(next, left - 1));
      return greedy ? [...longer, variant] : [variant, ...longer];
    };
    const extend = (start: Variant): Variant[] => {
      let variants = [start];
      for (let done = 0; done < min; done++) variants = variants.flatMap(once);
      return variants.flatMap((variant) => optional(variant, max - min));
    };
    return { ...sizeOfRepeat(element, min, max), extend };
  }
}

function append(variant: Variant, text: string): Variant {
  return { ...variant, text: variant.text + text };
}

function reset(variant: Variant, group: AST.CapturingGroup): Variant {
  return { ...variant, captures: { group, previous: variant.captures } };
}

function isInLookaround({ type, parent }: AST.Node): boolean {
  return type === "Assertion" || (parent !== null && isInLookaround(parent));
}
