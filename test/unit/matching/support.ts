import assert from "node:assert/strict";
import { finish } from "../../../src/base/task";
import { inlineLists } from "../../../src/lists/loading/inline-lists";
import { buildDictionary } from "../../../src/matching/dictionary";

export function listsOf(setting) {
  const { lists, problems } = inlineLists(setting);
  assert.deepEqual(
    problems.filter(({ severity }) => severity === "error"),
    [],
  );
  return lists;
}

export const build = (lists, previous?) => finish(buildDictionary(lists, previous));
export const dictionaryOf = (setting) => build(listsOf(setting));
export const spansOf = (hits) => hits.map(({ start, end }) => [start, end]);

/** Splits a text with `⟦ ⟧` around its hits into the plain text and their spans. */
export function unmark(marked) {
  const spans = Array.from(marked.matchAll(/⟦(.*?)⟧/gs), ({ 1: hit, index }, before) => [
    index - 2 * before,
    index - 2 * before + hit.length,
  ]);
  return { text: marked.replace(/[⟦⟧]/g, ""), spans };
}
