import { literal } from "../lexer/patterns";
import { leave, nesting, region, type Region, type Rule } from "../lexer/rules";
import type { Scope } from "../scope";
import { ESCAPE } from "./common";

/** ASCII punctuation, except `\` and `_`. */
export const DELIMITER = /[!-/:-@[\]^`{-~]/;

export const CLOSING_BRACKETS: Record<string, string | undefined> = {
  "(": ")",
  "[": "]",
  "{": "}",
  "<": ">",
};

/** Literals whose author picks the delimiter, such as `%q(...)`. Brackets nest. */
export function delimited(scope: Scope, rules: () => readonly Rule[]): (opener: string) => Region {
  const regions = new Map<string, Region>();
  return (opener) => {
    let found = regions.get(opener);
    if (!found) {
      const closer = CLOSING_BRACKETS[opener];
      const ends = closer ? nesting(literal(opener), literal(closer)) : [leave(literal(opener))];
      found = region(scope, () => [...ends, ESCAPE, ...rules()]);
      regions.set(opener, found);
    }
    return found;
  };
}
