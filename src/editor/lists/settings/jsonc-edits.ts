// jsonc-parser's own `modify` deletes the comments beside an item and reformats its neighbours.
import { createScanner, type Node } from "jsonc-parser";
import type { TextEdit } from "../../../matching/model";

/** Adds an item to an array or, with a key, a property to an object, in the style of the others. */
export function appendEdits(text: string, parent: Node, value: unknown, key?: string): TextEdit[] {
  const last = parent.children?.at(-1);
  const label = key === undefined ? "" : `${JSON.stringify(key)}: `;
  const isInline = last
    ? text.slice(lineStart(text, last.offset), last.offset).trim() !== ""
    : key === undefined && parent.length === 2;
  if (isInline) {
    const offset = last ? endOf(last) : parent.offset + 1;
    return [insertion(offset, (last ? ", " : "") + label + oneLine(value))];
  }
  const [lineBreak, step] = [lineBreakOf(text), /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  "];
  const outer = lineBreak + indentAt(text, parent.offset);
  const inner = last ? lineBreak + indentAt(text, last.offset) : outer + step;
  const written =
    key === undefined ? oneLine(value) : JSON.stringify(value, null, step).split("\n").join(inner);
  const close = endOf(parent) - 1;
  // After the comments that follow the last item, which belong to it.
  const offset = text.slice(0, close).trimEnd().length;
  const added = inner + label + written;
  if (!last)
    return [insertion(offset, /[\r\n]/.test(text.slice(offset, close)) ? added : added + outer)];
  if (commaAfter(text, last) !== undefined) return [insertion(offset, `${added},`)];
  return offset === endOf(last)
    ? [insertion(offset, `,${added}`)]
    : [insertion(endOf(last), ","), insertion(offset, added)];
}

/** Removes children of an array or an object, with their commas. The comments around them stay. */
export function removalEdits(text: string, parent: Node, removed: ReadonlySet<Node>): TextEdit[] {
  const children = parent.children ?? [];
  const last = children.at(-1);
  const leavesComma = last && removed.has(last) && commaAfter(text, last) === undefined;
  const newLast = leavesComma ? children.findLast((child) => !removed.has(child)) : undefined;
  const spans: [start: number, end: number][] = [];
  const cut = (start: number, end: number): void => {
    const previous = spans.at(-1);
    if (previous && /^[ \t]*$/.test(text.slice(previous[1], start))) previous[1] = end;
    else spans.push([start, end]);
  };
  for (const child of children) {
    if (removed.has(child)) cut(child.offset, endOf(child));
    const comma = removed.has(child) || child === newLast ? commaAfter(text, child) : undefined;
    if (comma !== undefined) cut(comma, comma + 1);
  }
  return spans.map(([start, end]) => deletion(text, start, end));
}

export function valueEdits(node: Node, value: unknown): TextEdit[] {
  return [{ start: node.offset, end: endOf(node), text: oneLine(value) }];
}

export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

/** Takes along the line that it leaves empty, or else the space after a comma. */
function deletion(text: string, start: number, end: number): TextEdit {
  const rest = /[ \t]*(\r\n?|\n)?/y;
  rest.lastIndex = end;
  const [after, lineBreak] = rest.exec(text)!;
  const line = lineStart(text, start);
  if (lineBreak && text.slice(line, start).trim() === "")
    return { start: line, end: end + after.length, text: "" };
  const takesSpace = !lineBreak && text[start] !== "," && text[end - 1] === ",";
  return { start, end: takesSpace ? end + after.length : end, text: "" };
}

function commaAfter(text: string, node: Node): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(endOf(node));
  scanner.scan();
  return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : undefined;
}

function oneLine(value: unknown): string {
  return JSON.stringify(value, null, 1)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, "")
    .replace(/\n */g, " ");
}

function insertion(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

function endOf(node: Node): number {
  return node.offset + node.length;
}

function lineStart(text: string, offset: number): number {
  return text.lastIndexOf("\n", offset - 1) + 1;
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))![0];
}
