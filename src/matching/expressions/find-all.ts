import type { Span } from "../model";
import type { Expression } from "./expression";
import { matcherOf, Search } from "./search";
import { TextView } from "./text-view";

/** The matches of an expression in a whole document, of any length. */
export function findAll(expression: Expression, source: string): Span[] {
  const view = TextView.ofSource(source, 0, source.length, false);
  const { text } = view;
  const matcher = matcherOf(expression);
  // Line by line where that gives the same, which keeps the memory small.
  const staysInLine = !matcher.program.classes.of(0x0a).isInAny;
  const spans: Span[] = [];
  for (let from = 0, to; from < text.length; from = to + 1) {
    to = staysInLine ? text.indexOf("\n", from + 4_096) : -1;
    if (to < 0) to = text.length;
    for (const [start, end] of new Search(matcher, { text, from, to }).all()) {
      spans.push({ start: view.sourceStart(start), end: view.sourceEnd(end) });
    }
  }
  return spans;
}
