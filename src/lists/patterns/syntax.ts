import type { AST } from "@eslint-community/regexpp";
import { MAX_ENTRY_LENGTH, MAX_NESTING } from "../limits";
import { formatCount, reasonOf } from "../../base/wording";

/** Its message says why a pattern cannot be expanded, as a clause that starts in lower case. */
export class PatternError extends Error {}

export interface PatternOptions {
  readonly caseSensitive: boolean;
  /** `\b` knows only ASCII letters and digits, as in JavaScript. */
  readonly asciiBoundaries?: boolean;
}

export interface ParsedPattern {
  readonly root: AST.Pattern;
  /** In the order of their numbers. */
  readonly groups: readonly AST.CapturingGroup[];
}

/** Separates a leading `(?i)` or `(?-i)`, as Go and PCRE write flags, from the rest. */
export function splitFlags(source: string): { body: string; caseSensitive?: boolean } {
  const flags = /^\(\?([ims]*)(?:-([ims]+))?\)/.exec(source);
  if (!flags) return { body: source };
  const caseSensitive = flags[1].includes("i") ? false : flags[2]?.includes("i") || undefined;
  return { body: source.slice(flags[0].length), caseSensitive };
}

export function parsePattern(source: string): ParsedPattern {
  if (source.length > MAX_ENTRY_LENGTH) {
    throw new PatternError(
      `it is longer than the limit of ${formatCount(MAX_ENTRY_LENGTH)} characters`,
    );
  }
  if (/\[:\^?[a-z]{4,6}:\]/.test(source)) throw new PatternError("POSIX classes are not supported");
  const root = parse(source.replaceAll("(?P<", "(?<"));
  const groups: AST.CapturingGroup[] = [];
  let depth = 0;
  regexpp().visitRegExpAST(root, {
    onAlternativeEnter() {
      if (++depth > MAX_NESTING) throw tooDeep();
    },
    onAlternativeLeave: () => void depth--,
    onCapturingGroupEnter: (group) => void groups.push(group),
    onModifiersEnter() {
      throw new PatternError("flags can only stand at the start of a pattern");
    },
    onCharacterEnter({ raw, value }) {
      // JavaScript reads an unknown escape as its letter; other dialects give it a meaning.
      if (/^\\[a-z]$/i.test(raw) && raw.charCodeAt(1) === value) {
        throw new PatternError(`the escape ${raw} is not supported`);
      }
    },
  });
  return { root, groups };
}

/** Unicode mode is strict about `\-` and a lone `{`, which lists written for other tools hold. */
function parse(source: string): AST.Pattern {
  const parser = new (regexpp().RegExpParser)();
  const escaped = source.replace(/\\([^])/gu, (escape, character: string) =>
    /\w/.test(character) ? escape : escapeCharacter(character.codePointAt(0)!),
  );
  try {
    return parser.parsePattern(source, 0, source.length, { unicode: true });
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
  }
  try {
    return parser.parsePattern(escaped, 0, escaped.length, { unicode: true });
  } catch {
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
