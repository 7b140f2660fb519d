import { parse, TomlError } from "smol-toml";
import { countBelow } from "../../base/binary-search";
import { isRecord } from "../../base/records";
import { ReadError } from "../entries/parsed-list";
import { MAX_NESTING } from "../limits";
import { type DataNode, nothing, tooDeep } from "./data-tree";

export function parseToml(text: string): DataNode {
  try {
    const root = parse(text, { integersAsBigInt: "asNeeded" });
    return Object.keys(root).length === 0 ? nothing(1) : toNode(root, 1, 1, lineFinder(text));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n", 1)[0].replace(/^Invalid TOML document: /, "");
    throw new ReadError(`The TOML is not valid: ${cause}.`, error.line);
  }
}

type LineFinder = (name: string, from: number) => number;

function toNode(value: unknown, line: number, depth: number, lineOf: LineFinder): DataNode {
  if (depth > MAX_NESTING) throw tooDeep(line);
  if (Array.isArray(value)) {
    let last = line;
    const items = value.map((item: unknown) => {
      const first = isRecord(item) ? Object.keys(item)[0] : String(item);
      last = lineOf(first, isRecord(item) && last > line ? last + 1 : last);
      return toNode(item, last, depth + 1, lineOf);
    });
    return { kind: "list", line, items };
  }
  if (!isRecord(value) || value instanceof Date) {
    const special = typeof value === "boolean" ? "boolean" : undefined;
    return { kind: "text", line, text: String(value), special };
  }
  const pairs = Object.entries(value).map(([key, inner]) => {
    const own = lineOf(key, line);
    return { key, line: own, value: toNode(inner, own, depth + 1, lineOf) };
  });
  return { kind: "map", line, pairs };
}

/** The parser gives no positions, so a key or a string is looked up below the line of its parent. */
function lineFinder(text: string): LineFinder {
  const places = new Map<string, number[]>();
  text.split("\n").forEach((line, index) => {
    for (const match of line.matchAll(/"([^"]*)"|'([^']*)'|([\w-]+)|#.*/g)) {
      const name = match[1] ?? match[2] ?? match[3];
      if (name === undefined) continue;
      if (!places.has(name)) places.set(name, []);
      places.get(name)!.push(index + 1);
    }
  });
  return (name, from) => {
    const lines = places.get(name) ?? [];
    return lines.at(countBelow(lines, from)) ?? from;
  };
}
