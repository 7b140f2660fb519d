import { ROLE, type Roles } from "../../marks";

/**
 * The blocks that are open around a line, outermost first. Each is one character, whose high
 * byte is its sort and whose low byte is its indent or the length of its fence.
 */
export type Containers = string;

const QUOTE = 1;
const ITEM = 2;
/** A footnote, or the body of an admonition such as `!!! note`. */
const INDENTED = 3;
/** A MyST directive whose body is text, between fences of backticks. */
const FENCED = 4;

const container = (sort: number, size = 0): Containers =>
  String.fromCharCode((sort << 8) | Math.min(size, 0xff));

export const indentedBody = (indent: number): Containers => container(INDENTED, indent + 4);
export const fencedBody = (fence: string): Containers => container(FENCED, fence.length);

export const RULE = /^(?:(?:\* *){3,}|(?:- *){3,}|(?:_ *){3,})$/;
/** A colon starts an item of a definition list. */
const ITEM_MARKER = /^(?:[-+*]|\d{1,9}[.)]|:(?= +\S))(?= |$)/;

export function indentOf(text: string): number {
  let indent = 0;
  while (text[indent] === " ") indent++;
  return indent;
}

export function rolesIn(containers: Containers): Roles {
  let roles = 0;
  for (let index = 0; index < containers.length; index++) {
    const sort = containers.charCodeAt(index) >> 8;
    if (sort === QUOTE) roles |= ROLE.quote;
    if (sort === ITEM) roles |= ROLE.listItem;
  }
  return roles;
}

/** Strips the prefixes of as many open containers as the line continues. */
export function continueContainers(
  head: string,
  open: Containers,
  maxIndent = 3,
): { rest: string; kept: Containers; closesFence?: boolean } {
  let rest = head;
  let count = 0;
  for (; count < open.length; count++) {
    const sort = open.charCodeAt(count) >> 8;
    const size = open.charCodeAt(count) & 0xff;
    const indent = indentOf(rest);
    if (sort === QUOTE) {
      if (indent > maxIndent || rest[indent] !== ">") break;
      rest = rest.slice(indent + (rest[indent + 1] === " " ? 2 : 1));
    } else if (sort === FENCED) {
      const fence = /^ {0,3}(`+) *$/.exec(rest)?.[1] ?? "";
      if (fence.length >= size) return { rest, kept: open.slice(0, count), closesFence: true };
    } else {
      if (indent < rest.length && indent < size) break;
      rest = rest.slice(size);
    }
  }
  return { rest, kept: open.slice(0, count) };
}

/** The container that starts `rest`, and the length of its prefix. */
export function openContainer(
  rest: string,
  interrupts: boolean,
  maxIndent: number,
): [Containers, number] | undefined {
  const indent = indentOf(rest);
  if (indent > maxIndent) return undefined;
  const text = rest.slice(indent);
  if (text[0] === ">") return [container(QUOTE), indent + (text[1] === " " ? 2 : 1)];
  const footnote = /^\[\^[^\s\]]+\]: */.exec(text);
  if (footnote) return [indentedBody(0), indent + footnote[0].length];
  const marker = ITEM_MARKER.exec(text)?.[0];
  if (!marker || RULE.test(text)) return undefined;
  const gap = indentOf(text.slice(marker.length));
  const isEmpty = marker.length + gap === text.length;
  if (interrupts && (isEmpty || (marker.length > 1 && parseInt(marker) !== 1))) return undefined;
  const width = indent + marker.length + (isEmpty || gap > 4 ? 1 : gap);
  return [container(ITEM, width), width];
}
