import type { AST } from "@eslint-community/regexpp";
import {
  type CharacterSet,
  childrenOf,
  type Edge,
  type Expression,
  type ExpressionNode,
  lookaroundDepth,
} from "../../matching/expressions/expression";
import { formatCount } from "../../base/wording";
import { MAX_LOOKAROUND_DEPTH, MAX_PATTERN_STEPS } from "../limits";
import { characterSource } from "./assertions";
import { committed } from "./atomic";
import { type CharacterNode, fewMembers } from "./characters";
import { ATOMIC_MARK } from "./dialect";
import { type ParsedPattern, parsePattern, PatternError, type PatternOptions } from "./syntax";

interface Flags {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
}

/** Prepares any regular expression to be run. Throws a `PatternError` if that cannot be done. */
export function compileExpression(source: string, options: PatternOptions): Expression {
  const parsed = parsePattern(source, options.dialect);
  const flags = { ignoreCase: !options.caseSensitive, multiline: true, dotAll: false };
  const root = new Converter(parsed, options).choice(parsed.root.alternatives, flags);
  if (!takesText(root)) throw new PatternError("it matches no visible text");
  checkSteps(root);
  if (lookaroundDepth(root) > MAX_LOOKAROUND_DEPTH) {
    throw new PatternError(
      `its lookarounds nest deeper than the limit of ${MAX_LOOKAROUND_DEPTH} levels`,
    );
  }
  return { source, root, groupNames: parsed.groups.map(({ name }) => name) };
}

function checkSteps(node: ExpressionNode): void {
  if (stepsOf(node) <= MAX_PATTERN_STEPS) return;
  throw new PatternError(
    `written out, it passes the limit of ${formatCount(MAX_PATTERN_STEPS)} steps`,
  );
}

function atomic(node: ExpressionNode, mark: AST.Node): ExpressionNode {
  const result = readsLeftward(mark) ? undefined : committed(node);
  if (!result) {
    throw new PatternError("an atomic group or a possessive repeat in it needs backtracking");
  }
  checkSteps(result);
  return result;
}

function readsLeftward({ parent }: AST.Node): boolean {
  if (parent?.type === "Assertion") return parent.kind === "lookbehind";
  return parent !== null && readsLeftward(parent);
}

function takesText(node: ExpressionNode): boolean {
  if (node.kind === "lookaround" || (node.kind === "repeat" && node.max === 0)) return false;
  return node.kind === "set" || childrenOf(node).some(takesText);
}

function stepsOf(node: ExpressionNode): number {
  const inner = childrenOf(node).reduce((sum, part) => sum + stepsOf(part), 0);
  if (node.kind !== "repeat") return inner + 1;
  // A chain of optional parts is followed by recursion, so each of them counts for more.
  return (node.max === Infinity ? node.min + 1 : node.max) * (inner + 4) + 1;
}

class Converter {
  constructor(
    private readonly parsed: ParsedPattern,
    private readonly options: PatternOptions,
  ) {}

  choice(alternatives: readonly AST.Alternative[], flags: Flags): ExpressionNode {
    const parts = alternatives.map(({ elements }): ExpressionNode => {
      const parts: ExpressionNode[] = [];
      for (const element of elements) {
        const before = element.raw === ATOMIC_MARK ? parts.pop() : undefined;
        parts.push(before ? atomic(before, element) : this.element(element, flags));
      }
      return parts.length === 1 ? parts[0] : { kind: "sequence", parts };
    });
    return parts.length === 1 ? parts[0] : { kind: "choice", parts };
  }

  private element(node: AST.Element, flags: Flags): ExpressionNode {
    switch (node.type) {
      case "Group":
        return this.choice(node.alternatives, modified(flags, node.modifiers));
      case "CapturingGroup": {
        const number = this.parsed.groups.indexOf(node) + 1;
        return { kind: "group", number, body: this.choice(node.alternatives, flags) };
      }
      case "Quantifier": {
        const { min, max, greedy } = node;
        return { kind: "repeat", min, max, greedy, body: this.element(node.element, flags) };
      }
      case "Backreference":
        throw new PatternError(`the backreference ${node.raw} cannot be matched in linear time`);
      case "Assertion":
        if (!("alternatives" in node)) return { kind: "edge", edge: this.edge(node, flags) };
        return {
          kind: "lookaround",
          isBehind: node.kind === "lookbehind",
          isNegated: node.negate,
          body: this.choice(node.alternatives, flags),
        };
      default:
        return this.set(node, flags);
    }
  }

  private edge(node: AST.BoundaryAssertion, { multiline }: Flags): Edge {
    if (node.kind === "word") {
      if (this.options.asciiBoundaries) return node.negate ? "notAsciiWord" : "asciiWord";
      return node.negate ? "notWord" : "word";
    }
    if (node.kind === "start") return multiline ? "lineStart" : "textStart";
    return multiline ? "lineEnd" : "textEnd";
  }

  private set(node: CharacterNode, { ignoreCase, dotAll }: Flags): CharacterSet {
    if (node.type === "Character" && node.value >= 0xd800 && node.value <= 0xdfff) {
      throw new PatternError("it splits a character in two");
    }
    let source = characterSource(node);
    if (node.type === "CharacterSet" && node.kind === "any" && dotAll) source = "[^]";
    if (node.type === "Character" && (this.options.dialect ?? "own") === "own") {
      // As in a term, a space may be a line wrap and an apostrophe may be curly.
      if (node.value === 0x20 && !isCounted(node)) source = "\\s";
      if (node.value === 0x27) source = "['’]";
    }
    return { kind: "set", source, ignoresCase: ignoreCase, members: fewMembers(node) };
  }
}

function isCounted({ parent }: AST.Character): boolean {
  return parent.type === "Quantifier" && parent.min > 1;
}

function modified(flags: Flags, modifiers: AST.Modifiers | null): Flags {
  const value = (name: keyof Flags): boolean =>
    Boolean(modifiers?.add[name] || (flags[name] && !modifiers?.remove?.[name]));
  return {
    ignoreCase: value("ignoreCase"),
    multiline: value("multiline"),
    dotAll: value("dotAll"),
  };
}
