import { literal } from "../lexer/patterns";
import { enter, leave, nesting, region, token, type Region, type Rule } from "../lexer/rules";

export const ESCAPE = token(/\\(?:\r\n|[^])/);
/** Ends a half-typed token with its line, so that it does not turn the rest of the text over. */
export const LINE_END = leave(/(?=[\r\n])/);

export const lineComment = region("comments", () => [LINE_END]);
export const blockComment = region("comments", () => [leave(/\*\//)]);
const nestedComment = region("comments", () => nesting(/\/\*/, /\*\//));

export const HASH_COMMENT = enter(/#/, lineComment);
export const C_COMMENTS = [enter(/\/\//, lineComment), enter(/\/\*/, blockComment)];
export const NESTED_COMMENT = enter(/\/\*/, nestedComment);
export const NESTED_C_COMMENTS = [enter(/\/\//, lineComment), NESTED_COMMENT];

/** The inside of a string that ends at `closer`. `rules` take precedence. */
export function stringUntil(closer: string, ...rules: Rule[]): Region {
  return region("strings", () => [...rules, leave(literal(closer))]);
}

/** A string with the same quote at both ends. */
export function quoted(quote: string, ...rules: Rule[]): Rule {
  return enter(literal(quote), stringUntil(quote, ...rules));
}

export const DOUBLE_QUOTED = quoted('"', ESCAPE, LINE_END);
export const SINGLE_QUOTED = quoted("'", ESCAPE, LINE_END);

/** Code up to the `}` that closes an interpolation. */
export function codeInBraces(rules: () => readonly Rule[]): Region {
  return region("code", () => [...rules(), ...nesting(/\{/, /\}/)]);
}

/** `$name` and `${expression}`. */
export function dollarInterpolations(braces: Region): Rule[] {
  return [enter(/\$\{/, braces), token(/\$[A-Za-z_]\w*/, "code")];
}

/** Rules for both quotes, tripled and single. `ends` stops the single ones at a line's end. */
export function everyQuote(rules: (quote: string, ends: Rule[]) => Rule[]): Rule[] {
  return ['"""', "'''", '"', "'"].flatMap((quote) => rules(quote, quote[1] ? [] : [LINE_END]));
}
