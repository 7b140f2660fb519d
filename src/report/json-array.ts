import type { Pieces } from "./model";
import { unicodeEscape } from "./plain-text";

/** A JSON array with one item on each line. */
export function* jsonArray(items: Iterable<unknown>, indent: string): Pieces {
  let separator = "[";
  for (const item of items) {
    yield `${separator}\n${indent}  ${safeJson(item)}`;
    separator = ",";
  }
  yield separator === "[" ? "[]" : `\n${indent}]`;
}

/** Also escapes what a terminal or a CI runner would act on. The parsed value is the same. */
export function safeJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]|#(?=#(?:vso)?\[)/g,
    unicodeEscape,
  );
}
