// JSON and YAML as one tree with line numbers, in which every scalar is text.
import { limitError, MAX_NESTING } from "../limits";
import { ReadError, type ParsedList } from "../entries/parsed-list";
import { quote } from "../../base/wording";

export interface TextNode {
  readonly kind: "text";
  readonly line: number;
  readonly text: string;
  /** JSON's `true` and `false`; and JSON's `null` or a YAML value that was left out. */
  readonly special?: "boolean" | "nothing";
}

export interface ListNode {
  readonly kind: "list";
  readonly line: number;
  readonly items: readonly DataNode[];
}

export interface Pair {
  readonly key: string;
  readonly line: number;
  readonly value: DataNode;
}

export interface MapNode {
  readonly kind: "map";
  readonly line: number;
  /** In order, duplicates included. */
  readonly pairs: readonly Pair[];
}

export type DataNode = TextNode | ListNode | MapNode;

export function nothing(line: number): TextNode {
  return { kind: "text", line, text: "", special: "nothing" };
}

export function isNothing(node: DataNode): boolean {
  return node.kind === "text" && node.special === "nothing";
}

export function tooDeep(line: number): ReadError {
  return new ReadError(
    limitError("The file nests deeper than", MAX_NESTING, "levels").message,
    line,
  );
}

/** The value of a key, unless it is absent or empty. The last duplicate wins. */
export function field(node: DataNode | undefined, key: string): DataNode | undefined {
  const value =
    node?.kind === "map" ? node.pairs.findLast((pair) => pair.key === key)?.value : undefined;
  return value && !isNothing(value) ? value : undefined;
}

export function hasKey(node: DataNode | undefined, ...keys: string[]): boolean {
  return node?.kind === "map" && node.pairs.some(({ key }) => keys.includes(key));
}

export function textField(node: DataNode | undefined, key: string): string | undefined {
  const value = field(node, key);
  return value?.kind === "text" ? value.text.trim() : undefined;
}

export function flagField(node: DataNode | undefined, key: string): boolean {
  return /^(?:true|yes|on)$/i.test(textField(node, key) ?? "");
}

/** The items under a key, however often it is written. A single value counts as one item. */
export function itemsField(node: DataNode | undefined, key: string): readonly DataNode[] {
  const values = node?.kind === "map" ? node.pairs.filter((pair) => pair.key === key) : [];
  return values.length === 1
    ? itemsOf(values[0].value)
    : values.flatMap(({ value }) => itemsOf(value));
}

export function itemsOf(node: DataNode): readonly DataNode[] {
  if (node.kind === "list") return node.items;
  return isNothing(node) ? [] : [node];
}

/** The text of a node. Warns, and gives nothing, when it is anything else. */
export function expectText(out: ParsedList, node: DataNode): string | undefined {
  if (node.kind === "text" && !isNothing(node)) return node.text;
  const found =
    node.kind === "map"
      ? `a mapping with the key ${quote(node.pairs[0]?.key ?? "")}`
      : node.kind === "list"
        ? "a list"
        : "an empty value";
  out.warn(
    node.line,
    `Skipped ${found} where text belongs. In YAML, quote text that holds ": " or starts with "#" or "[".`,
  );
  return undefined;
}

export function textsOf(out: ParsedList, nodes: readonly DataNode[]): string[] {
  return nodes.map((node) => expectText(out, node)?.trim()).filter((text) => text !== undefined);
}
