// The file of textlint's terminology rule: right spellings, and [pattern, replacement] pairs.
import type { Task } from "../../base/task";
import type { ParsedList } from "../entries/parsed-list";
import { looksLikePattern } from "../entries/plain-entries";
import { addPattern } from "../patterns/pattern-entries";
import { type DataNode, expectText, textsOf } from "./data-tree";
import { shareOf } from "./readings";

const EXACT = { defaults: { verbatim: true } };

/** From 0 to 1: how much an array that holds arrays is such a file. */
export function terminologyScore(items: readonly DataNode[]): number {
  const pairs = items.filter((item) => item.kind === "list");
  const isTextPair = ({ items }: (typeof pairs)[number]): boolean =>
    items.length === 2 && items.every(({ kind }) => kind === "text");
  if (!pairs.every(isTextPair) || items.some(({ kind }) => kind === "map")) return 0;
  const sides = pairs.flatMap(({ items }) =>
    items.map((item) => (item.kind === "text" ? item.text : "")),
  );
  const names = items.flatMap((item) => (item.kind === "text" ? item.text : []));
  if (sides.some((side) => looksLikePattern(side) || /\$\d/.test(side))) return 1;
  return shareOf(names, (name) => /\p{Lu}/u.test(name));
}

export function readTerminology(items: readonly DataNode[], out: ParsedList): Task {
  return out.each(items, (item) => {
    const [source, right] = item.kind === "list" ? textsOf(out, item.items) : [];
    if (right !== undefined) {
      const details = /\p{Lu}/u.test(right) ? EXACT : {};
      return addPattern(out, item.line, {
        source,
        replacements: [right],
        caseSensitive: false,
        details,
      });
    }
    const name = expectText(out, item)?.trim();
    if (name === undefined) return;
    // An entry that is its own replacement flags only the other casings.
    const plain = name.replace(/\\(?=\W)/g, "");
    out.add(item.line, plain, [plain], EXACT);
  });
}
