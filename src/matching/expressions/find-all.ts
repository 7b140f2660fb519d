import type { Span } from "../model";
import type { Expression } from "./expression";
import { requiredLiterals } from "./literals";
import { matcherOf, Search } from "./search";
import { TextView } from "./text-view";

const literalTests = new WeakMap<Expression, RegExp>();

/** Whether no match, with all that it looks at, reaches over a line end. */
export function staysInLine(expression: Expression): boolean {
  const { classes } = matcherOf(expression).program;
  return !classes.of(0x0a).isInAny && !classes.of(0x0d).isInAny;
}

/** The matches in one line of a text, for an expression that stays in it. */
export function findInLine(expression: Expression, text: string, line: Span): Span[] {
  const search = new Search(matcherOf(expression), { text, from: line.start, to: line.end });
  return Array.from(search.all(), ([start, end]) => ({ start, end }));
}

/** The matches in a whole document, of any length. */
export function findAll(expression: Expression, source: string): Span[] {
  if (!literalTests.has(expression)) literalTests.set(expression, literalTest(expression));
  if (!literalTests.get(expression)!.test(source)) return [];
  const view = TextView.ofSource(source, 0, source.length, false);
  const { text } = view;
  const search = new Search(matcherOf(expression), { text, from: 0, to: text.length });
  return Array.from(search.all(), ([start, end]) => ({
    start: view.sourceStart(start),
    end: view.sourceEnd(end),
  }));
}

/** Most documents fail this test, which is native and quick. */
function literalTest({ root }: Expression): RegExp {
  const sources = requiredLiterals(root)?.literals.map((literal) =>
    literal.replace(/\W/g, (sign) => {
      if (sign === " ") return "(?:\\r\\n|\\s)";
      // Folding may have changed any letter beyond ASCII.
      return sign === "'" || sign > "~" ? "[^]" : `\\u{${sign.charCodeAt(0).toString(16)}}`;
    }),
  );
  return new RegExp(sources?.join("|") ?? "", "iu");
}
