import { type Node, parseTree } from "jsonc-parser";
import type { Span } from "../../matching/model";
import type { Problem } from "../model";

type KeyPath = NonNullable<Problem["setting"]>;

const LISTS = ["termlight", "lists"];

/** Callers ask for many places in one text, which may hold 100,000 terms. */
let parsed: { readonly text: string; readonly root: WeakRef<Node> } | undefined;

/**
 * Where a place inside `termlight.lists` is written in a settings or `.code-workspace` file: the
 * key of a property, or the whole of an array item. `undefined` when this file does not set it.
 */
export function locateSetting(text: string, path: Problem["setting"]): Span | undefined {
  if (!path) return undefined;
  return locateKey(text, [...LISTS, ...path]) ?? locateKey(text, ["settings", ...LISTS, ...path]);
}

/** The same for a place that is given from the top of the file. */
export function locateKey(text: string, path: KeyPath): Span | undefined {
  const root = parse(text);
  const node = root && find(root, path);
  const place = node?.parent?.type === "property" ? node.parent.children?.[0] : node;
  return place && { start: place.offset, end: place.offset + place.length };
}

function parse(text: string): Node | undefined {
  const known = parsed?.text === text ? parsed.root.deref() : undefined;
  if (known) return known;
  const root = parseTree(text, [], { allowTrailingComma: true });
  parsed = root && { text, root: new WeakRef(root) };
  return root;
}

/** One key may stand for several steps, as `"termlight.lists"` does. The last duplicate wins. */
function find(node: Node, path: KeyPath): Node | undefined {
  if (path.length === 0) return node;
  const children = node.children ?? [];
  if (node.type === "array") {
    const item = typeof path[0] === "number" ? children.at(path[0]) : undefined;
    return item && find(item, path.slice(1));
  }
  for (const property of children.toReversed()) {
    const [key, value] = property.children ?? [];
    const steps = path.findIndex((_, last) => path.slice(0, last + 1).join(".") === key.value) + 1;
    const found = steps > 0 && value ? find(value, path.slice(steps)) : undefined;
    if (found) return found;
  }
  return undefined;
}
