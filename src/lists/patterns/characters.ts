import type { AST } from "@eslint-community/regexpp";
import { formatCount } from "../../base/wording";
import { MAX_EXPANSIONS } from "../limits";
import { PatternError } from "./syntax";

export type CharacterNode =
  AST.Character | AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass;

const FEW_MEMBERS = 16;
const DIGITS = "0123456789";
const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const SETS = new Map([
  ["digit", DIGITS],
  ["word", `${LETTERS}${LETTERS.toUpperCase()}${DIGITS}_`],
  ["space", " "],
]);

export function tooManyExpansions(): PatternError {
  return new PatternError(
    `it stands for more than the limit of ${formatCount(MAX_EXPANSIONS)} terms`,
  );
}

/** The characters that a node matches. A space stands for all white space. */
export function charactersOf(node: CharacterNode, caseSensitive: boolean): string[] {
  const all = new Set(members(node));
  return [...all].filter((character) => {
    if (character !== " " && /\s/.test(character)) return !all.has(" ");
    const lower = character.toLowerCase();
    return caseSensitive || lower === character || !all.has(lower);
  });
}

/** The characters of a node, with a space for all white space, if they are few. */
export function fewMembers(node: CharacterNode): string[] | undefined {
  const found = new Set<string>();
  try {
    for (const member of members(node)) found.add(/\s/.test(member) ? " " : member);
  } catch (error) {
    if (error instanceof PatternError) return undefined;
    throw error;
  }
  return found.size > 0 && found.size <= FEW_MEMBERS ? [...found] : undefined;
}

function* members(node: AST.Node): Generator<string> {
  if (node.type === "Character") {
    yield String.fromCodePoint(node.value);
  } else if (node.type === "CharacterClassRange") {
    if (node.max.value - node.min.value >= MAX_EXPANSIONS) throw tooManyExpansions();
    for (let code = node.min.value; code <= node.max.value; code++)
      yield String.fromCodePoint(code);
  } else if (node.type === "CharacterClass" && !node.negate) {
    const found = new Set<string>();
    for (const element of node.elements) {
      for (const character of members(element)) found.add(character);
      if (found.size > 2 * MAX_EXPANSIONS) throw tooManyExpansions();
    }
    yield* found;
  } else if (
    node.type === "CharacterSet" &&
    node.kind !== "any" &&
    !node.negate &&
    SETS.has(node.kind)
  ) {
    yield* SETS.get(node.kind)!;
  } else {
    throw new PatternError(
      `it is open-ended, as ${node.raw.slice(0, 40)} matches too many characters`,
    );
  }
}

/** Whether a node matches white space and nothing else. */
export function isWhiteSpace(node: AST.Node): boolean {
  switch (node.type) {
    case "Character":
      return /\s/.test(String.fromCodePoint(node.value));
    case "CharacterSet":
      return node.kind === "space" && !node.negate;
    case "CharacterClass":
      return !node.negate && node.elements.length > 0 && node.elements.every(isWhiteSpace);
    case "Group":
    case "CapturingGroup":
      return node.alternatives.every(
        ({ elements }) => elements.length === 1 && isWhiteSpace(elements[0]),
      );
    default:
      return false;
  }
}
