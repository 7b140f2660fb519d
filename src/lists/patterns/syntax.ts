import type { AST } from "@eslint-community/regexpp";
import { MAX_ENTRY_LENGTH, MAX_NESTING } from "../limits";
import { formatCount, reasonOf } from "../../base/wording";
import { type Dialect, toJavaScript } from "./dialect";

/** Its message says why a pattern cannot be used, as a clause that starts in lower case. */
export class PatternError extends Error {}

export interface PatternOptions {
  readonly caseSensitive: boolean;
  /** `\b` knows only ASCII letters and digits, as in JavaScript. */
  readonly asciiBoundaries?: boolean;
  readonly dialect?: Dialect;
}

export interface ParsedPattern {
  readonly root: AST.Pattern;
  /** In the order of their numbers. */
  readonly groups: readonly AST.CapturingGroup[];
  /** Whether flags change in mid-pattern. */
  readonly hasFlags: boolean;
}

/** Separates a leading `(?i)` or `(?-i)`, as Go and PCRE write flags, from the rest. */
export function splitFlags(source: string): { body: string; caseSensitive?: boolean } {
  const flags = /^\(\?([ims]*)(?:-([ims]+))?\)/.exec(source);
  if (!flags) return { body: source };
  const caseSensitive = flags[1].includes("i") ? false : flags[2]?.includes("i") || undefined;
  const dotAll = flags[1].includes("s") && source.includes(".") ? "(?s)" : "";
  return { body: dotAll + source.slice(flags[0].length), caseSensitive };
}

export function parsePattern(source: string, dialect?: Dialect): ParsedPattern {
  if (source.length > MAX_ENTRY_LENGTH) {
    throw new PatternError(
      `it is longer than the limit of ${formatCount(MAX_ENTRY_LENGTH)} characters`,
    );
  }
  const root = parse(toJavaScript(source, dialect));
  let hasFlags = false;
  const groups: AST.CapturingGroup[] = [];
  let depth = 0;
  regexpp().visitRegExpAST(root, {
    onAlternativeEnter() {
      if (++depth > MAX_NESTING) throw tooDeep();
    },
    onAlternativeLeave: () => void depth--,
    onCapturingGroupEnter: (group) => void groups.push(group),
    onModifiersEnter: () => void (hasFlags = true),
    onCharacterEnter({ raw, value }) {
      // JavaScript reads an unknown escape as its letter; other dialects give it a meaning.
      if (/^\\[a-z]$/i.test(raw) && raw.charCodeAt(1) === value) {
        throw new PatternError(`the escape ${raw} is not supported`);
      }
    },
  });
  return { root, groups, hasFlags };
}

/** Unicode mode is strict about such things as octal escapes, which older lists hold. */
function parse(source: string): AST.Pattern {
  try {
    return new (regexpp().RegExpParser)().parsePattern(source, 0, source.length, { unicode: true });
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    return parseLoosely(source);
  }
}

function parseLoosely(source: string): AST.Pattern {
  try {
    return new (regexpp().RegExpParser)().parsePattern(source);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    const reason = reasonOf(error).split(": ").pop()!.toLowerCase();
    throw new PatternError(`it is not a valid regular expression (${reason})`);
  }
}

/** A character as a Unicode-mode expression can hold it anywhere. */
export function escapeCharacter(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  return /[a-z\d]/i.test(character) ? character : `\\u{${codePoint.toString(16)}}`;
}

function tooDeep(): PatternError {
  return new PatternError(`its groups nest deeper than the limit of ${MAX_NESTING} levels`);
}

function regexpp(): typeof import("@eslint-community/regexpp") {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most lists have no patterns
  return require("@eslint-community/regexpp") as typeof import("@eslint-community/regexpp");
}
