import type { AST } from "@eslint-community/regexpp";
import { MAX_CONTEXT_LENGTH } from "../../matching/limits";
import { formatCount } from "../../base/wording";
import { MAX_LOOKAROUND_PATHS } from "../limits";
import { isWhiteSpace } from "./characters";
import { openEnded, type Size, sizeOfChoice, sizeOfRepeat, sizeOfSequence } from "./size";
import { escapeCharacter, PatternError, type PatternOptions } from "./syntax";

/** The white space that a check outside the hit may step over. */
export const MAX_GAP = 32;

const WORD = String.raw`[\p{L}\p{N}\p{M}_]`;
const UNSPACED = `[${["Hani", "Hira", "Kana", "Hang", "Thai", "Laoo", "Khmr", "Mymr"]
  .map((script) => `\\p{scx=${script}}`)
  .join("")}]`;
const BOUNDARY = `(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD})|(?<=${UNSPACED})(?=${WORD})|(?<=${WORD})(?=${UNSPACED})`;

interface Rewritten extends Size {
  readonly source: string;
}

/** An assertion as Unicode-mode source, once it is known to look only nearby and finish quickly. */
export function assertionSource(node: AST.Assertion, options: PatternOptions): string {
  const { source, count, length } = rewrite(node, options);
  const reach = MAX_CONTEXT_LENGTH - MAX_GAP;
  if (length > reach) {
    throw new PatternError(`a lookaround reaches past the limit of ${reach} characters`);
  }
  if (count > MAX_LOOKAROUND_PATHS) {
    throw new PatternError(
      `a lookaround passes the limit of ${formatCount(MAX_LOOKAROUND_PATHS)} ways to match`,
    );
  }
  return source;
}

function rewrite(node: AST.Element, options: PatternOptions): Rewritten {
  switch (node.type) {
    case "Assertion":
      return rewriteAssertion(node, options);
    case "Group":
    case "CapturingGroup":
      return rewriteGroup("(?:", node.alternatives, options);
    case "Quantifier": {
      const isGap = node.max === Infinity && isWhiteSpace(node.element);
      const max = isGap ? Math.max(node.min, MAX_GAP / 2) : node.max;
      if (max === Infinity) throw openEnded(node);
      const element = rewrite(node.element, options);
      const source = `(?:${element.source}){${node.min},${max}}`;
      return { ...sizeOfRepeat(element, node.min, max), source };
    }
    case "Backreference":
      throw new PatternError("a backreference inside a lookaround is not supported");
    default: {
      // A space also stands for a line wrap.
      const source = node.type === "Character" && node.value === 32 ? "\\s" : characterSource(node);
      return { count: 1, length: 1, source };
    }
  }
}

function rewriteAssertion(node: AST.Assertion, options: PatternOptions): Rewritten {
  if (node.kind === "lookahead" || node.kind === "lookbehind") {
    const open = `(?${node.kind === "lookbehind" ? "<" : ""}${node.negate ? "!" : "="}`;
    return rewriteGroup(open, node.alternatives, options);
  }
  if (node.kind !== "word" || options.asciiBoundaries)
    return { count: 1, length: 1, source: node.raw };
  return { count: 1, length: 1, source: `(?${node.negate ? "!" : "="}${BOUNDARY})` };
}

function rewriteGroup(
  open: string,
  alternatives: AST.Alternative[],
  options: PatternOptions,
): Rewritten {
  const choices = alternatives.map(({ elements }) =>
    elements.map((element) => rewrite(element, options)),
  );
  const sources = choices.map((parts) => parts.map((part) => part.source).join(""));
  return { ...sizeOfChoice(choices.map(sizeOfSequence)), source: `${open}${sources.join("|")})` };
}

export function characterSource(node: AST.Node): string {
  switch (node.type) {
    case "Character":
      return escapeCharacter(node.value);
    case "CharacterClassRange":
      return `${escapeCharacter(node.min.value)}-${escapeCharacter(node.max.value)}`;
    case "CharacterClass":
      return `[${node.negate ? "^" : ""}${node.elements.map(characterSource).join("")}]`;
    default:
      return node.raw;
  }
}
