import { restOfLine } from "../lexer/patterns";

/** A line's kind is decided by this many of its first characters. */
export const HEAD_LENGTH = 400;
const MAX_CONTAINERS = 100;
const QUOTE = ">";

export type LineKind =
  | "break"
  | "paragraph"
  | "continuation"
  | "heading"
  | "row"
  | "definition"
  | "indented"
  | "fenced"
  | "html"
  | "rawHtml";

/** The block structure after a line, as CommonMark and GitHub's tables define it. */
export interface Line {
  readonly kind: LineKind;
  /** A character for each open container: `>`, or one whose code is a list item's indent. */
  readonly containers: string;
  /** The marker of the code fence that is open, or "". */
  readonly fence?: string;
}

const BLOCK_TAGS =
  "address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|" +
  "dialog|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|" +
  "header|hr|html|iframe|legend|li|link|main|menu|menuitem|nav|noframes|ol|optgroup|option|p|" +
  "param|search|section|summary|table|tbody|td|tfoot|th|thead|title|tr|track|ul";
const ATTRIBUTE = /\s+[A-Za-z_:@][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>`]+|'[^']*'|"[^"]*"))?/.source;
export const HTML_TAG = `<(?:[A-Za-z][\\w-]*(?:${ATTRIBUTE})*\\s*/?|/[A-Za-z][\\w-]*\\s*)>`;

const RAW_HTML = /^<(?:(?:script|pre|style|textarea)(?![^\s>])|!--|\?|![A-Z[])/i;
const BLOCK_HTML = new RegExp(`^</?(?:${BLOCK_TAGS})(?![^\\s/>])`, "i");
const LONE_TAG = new RegExp(`^${HTML_TAG} *$`);
const RULE = /^(?:(?:\* *){3,}|(?:- *){3,}|(?:_ *){3,})$/;
const ITEM_MARKER = /^(?:[-+*]|\d{1,9}[.)])(?= |$)/;
const DELIMITER_ROW = /^(?=.*\|)\|? *:?-+:? *(?:\| *:?-+:? *)*(?:\| *)?$/;
const DEFINITION = /^\[(?:[^[\]\\]|\\.)+\]: *(?:<[^<>]*>|\S+)(?: +["'(].*| *)$/;

/** The first characters of the line at `start`, with tabs turned into spaces. */
export function headAt(text: string, start: number): string {
  const head = restOfLine(text, start, start + HEAD_LENGTH);
  if (!head.includes("\t")) return head;
  return head.split("\t").reduce((done, part) => done + " ".repeat(4 - (done.length % 4)) + part);
}

function indentOf(text: string): number {
  let indent = 0;
  while (text[indent] === " ") indent++;
  return indent;
}

/** Strips the prefixes of as many open containers as the line continues. */
export function continueContainers(head: string, open: string): { rest: string; kept: string } {
  let rest = head;
  let count = 0;
  for (; count < open.length; count++) {
    const indent = indentOf(rest);
    if (open[count] === QUOTE) {
      if (indent > 3 || rest[indent] !== QUOTE) break;
      rest = rest.slice(indent + (rest[indent + 1] === " " ? 2 : 1));
    } else {
      if (indent < rest.length && indent < open.charCodeAt(count)) break;
      rest = rest.slice(open.charCodeAt(count));
    }
  }
  return { rest, kept: open.slice(0, count) };
}

/** The container that starts `rest`, and the length of its prefix. */
function openContainer(rest: string, interrupts: boolean): [string, number] | undefined {
  const indent = indentOf(rest);
  if (indent > 3) return undefined;
  const text = rest.slice(indent);
  if (text[0] === QUOTE) return [QUOTE, indent + (text[1] === " " ? 2 : 1)];
  const footnote = /^\[\^[^\s\]]+\]: */.exec(text);
  if (footnote) return [String.fromCharCode(4), indent + footnote[0].length];
  const marker = ITEM_MARKER.exec(text)?.[0];
  if (!marker || RULE.test(text)) return undefined;
  const gap = indentOf(text.slice(marker.length));
  const isEmpty = marker.length + gap === text.length;
  if (interrupts && (isEmpty || (marker.length > 1 && parseInt(marker) !== 1))) return undefined;
  const width = indent + marker.length + (isEmpty || gap > 4 ? 1 : gap);
  return [String.fromCharCode(width), width];
}

export function readLine(head: string, previous: Line): Line {
  let { rest, kept: containers } = continueContainers(head, previous.containers);
  const continuesAll = containers === previous.containers;
  if (previous.fence && continuesAll) {
    const closes = /^ {0,3}(`+|~+) *$/.exec(rest)?.[1].startsWith(previous.fence);
    return { kind: "fenced", containers, fence: closes ? "" : previous.fence };
  }
  let open = previous.kind === "continuation" ? "paragraph" : previous.kind;
  while (containers.length < MAX_CONTAINERS) {
    const container = openContainer(rest, open === "paragraph" && continuesAll);
    if (!container) break;
    containers += container[0];
    rest = rest.slice(container[1]);
    open = "break";
  }
  const indent = indentOf(rest);
  const text = rest.slice(indent);
  const inParagraph = open === "paragraph";
  if (text === "") return { kind: "break", containers };
  if (indent > 3 && !inParagraph) return { kind: "indented", containers };
  if (indent <= 3) {
    const fence = /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(text)?.[0];
    if (fence) return { kind: "fenced", containers, fence };
    const kind = leafKind(text, inParagraph, continuesAll);
    if (kind) return { kind, containers };
  }
  // A paragraph goes on even where the line leaves out its containers' prefixes.
  if (inParagraph) return { kind: "continuation", containers: previous.containers };
  return { kind: open === "row" && continuesAll ? "row" : "paragraph", containers };
}

function leafKind(text: string, inParagraph: boolean, continuesAll: boolean): LineKind | undefined {
  if (/^[A-Za-z]/.test(text)) return undefined;
  if (/^#{1,6}(?= |$)/.test(text)) return "heading";
  if (RULE.test(text)) return "break";
  if (RAW_HTML.test(text)) return "rawHtml";
  if (BLOCK_HTML.test(text)) return "html";
  if (!inParagraph) {
    if (LONE_TAG.test(text)) return "html";
    return DEFINITION.test(text) ? "definition" : undefined;
  }
  if (!continuesAll) return undefined;
  if (/^(?:=+|-+) *$/.test(text)) return "break";
  return DELIMITER_ROW.test(text) ? "row" : undefined;
}
