import { restOfLine } from "../../lexer/patterns";
import { BLOCK_ELEMENTS } from "../html-elements";
import { continueContainers, fencedBody, indentedBody, indentOf } from "./containers";
import { openContainer, RULE, type Containers } from "./containers";
import { ADMONITION, COLON_FENCE, LITERAL_COLON_FENCE, OPTION } from "./directives";
import { TARGET, TEXT_DIRECTIVE } from "./directives";

/** A line's kind is decided by this many of its first characters. */
export const HEAD_LENGTH = 400;
const MAX_CONTAINERS = 100;

export type LineKind =
  | "break"
  | "paragraph"
  | "continuation"
  | "heading"
  | "underline"
  | "delimiterRow"
  | "row"
  | "definition"
  | "indented"
  | "fenced"
  | "html"
  | "rawHtml"
  | "directive"
  | "option"
  | "target"
  | "jsx"
  | "module";

/** The block structure after a line, as CommonMark and GitHub's tables define it. */
export interface Blocks {
  readonly kind: LineKind;
  readonly containers: Containers;
  /** The marker of the code fence that is open, or "". */
  readonly fence?: string;
}

export interface Line extends Blocks {
  /** The columns that its containers' prefixes and its indent take. */
  readonly prefix: number;
}

const ATTRIBUTE = /\s+[A-Za-z_:@][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>`]+|'[^']*'|"[^"]*"))?/.source;
export const HTML_TAG = `<(?:[A-Za-z][\\w-]*(?:${ATTRIBUTE})*\\s*/?|/[A-Za-z][\\w-]*\\s*)>`;

const RAW_HTML = /^<(?:(?:script|pre|style|textarea)(?![^\s>])|!--|\?|![A-Z[])/i;
const BLOCK_HTML = new RegExp(`^</?(?:${BLOCK_ELEMENTS})(?![^\\s/>])`, "i");
const LONE_TAG = new RegExp(`^${HTML_TAG} *$`);
const ONLY_JSX = /^(?:(?:<[^<>]*>|\{[^{}]*\}) *)+$/;
const MODULE = /^(?:import|export)(?: |$|[{*])/;
const DELIMITER_ROW = /^(?=.*\|)\|? *:?-+:? *(?:\| *:?-+:? *)*(?:\| *)?$/;
const DESTINATION = /<[^<>]*>|\{\{.*\}\}\S*|\{%.*%\}\S*|\S+/.source;
const DEFINITION = new RegExp(
  `^\\[(?:[^[\\]\\\\]|\\\\.)+\\]: *(?:(?:${DESTINATION})(?: +["'(].*| *))?$`,
);

/** The first characters of the line at `start`, with tabs turned into spaces. */
export function headAt(text: string, start: number): string {
  const head = restOfLine(text, start, start + HEAD_LENGTH);
  if (!head.includes("\t")) return head;
  return head.split("\t").reduce((done, part) => done + " ".repeat(4 - (done.length % 4)) + part);
}

/** Where the line at `start` reaches a column of its head. */
export function offsetOfColumn(text: string, start: number, column: number): number {
  let offset = start;
  for (let reached = 0; reached < column; offset++) {
    reached += text[offset] === "\t" ? 4 - (reached % 4) : 1;
  }
  return offset;
}

/** MDX has no indented code and no HTML blocks, so any block may be indented. */
export function readLine(head: string, previous: Blocks, isMdx = false): Line {
  const maxIndent = isMdx ? Infinity : 3;
  const continued = continueContainers(head, previous.containers, maxIndent);
  let { rest, kept: containers } = continued;
  const line = (kind: LineKind, fence?: string): Line => {
    return { kind, containers, fence, prefix: head.length - rest.length + indentOf(rest) };
  };
  if (continued.closesFence) return line("break");
  const continuesAll = containers === previous.containers;
  if (previous.fence && continuesAll) {
    const closes = indentOf(rest) <= maxIndent && closesFence(rest.trim(), previous.fence);
    return line("fenced", closes ? "" : previous.fence);
  }
  let open = previous.kind === "continuation" ? "paragraph" : previous.kind;
  while (containers.length < MAX_CONTAINERS) {
    const container = openContainer(rest, open === "paragraph" && continuesAll, maxIndent);
    if (!container) break;
    containers += container[0];
    rest = rest.slice(container[1]);
    open = "break";
  }
  const indent = indentOf(rest);
  const text = rest.slice(indent);
  const inParagraph = open === "paragraph";
  if (text === "") return line("break");
  if (indent > maxIndent && !inParagraph) return line("indented");
  if (isMdx && !inParagraph && text === head && MODULE.test(text)) return line("module");
  if (indent <= maxIndent && !/^[A-Za-z]/.test(text)) {
    const fence = (/^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(text) ?? LITERAL_COLON_FENCE.exec(text))?.[0];
    if (fence && !TEXT_DIRECTIVE.test(text)) return line("fenced", fence);
    if (fence || ADMONITION.test(text)) {
      if (containers.length < MAX_CONTAINERS) {
        containers += fence ? fencedBody(fence) : indentedBody(indent);
      }
      return line("directive");
    }
    const kind =
      markupKind(text, inParagraph, isMdx) ??
      leafKind(text, open) ??
      (inParagraph && continuesAll ? kindUnderParagraph(text) : undefined) ??
      (RULE.test(text) ? "break" : undefined);
    if (kind) return line(kind);
  }
  // A paragraph goes on even where the line leaves out its containers' prefixes.
  if (inParagraph) return { ...line("continuation"), containers: previous.containers };
  return line((open === "row" || open === "delimiterRow") && continuesAll ? "row" : "paragraph");
}

function closesFence(text: string, fence: string): boolean {
  return text.startsWith(fence) && /^(?:`+|~+|:+)$/.test(text);
}

function markupKind(text: string, inParagraph: boolean, isMdx: boolean): LineKind | undefined {
  if (isMdx) return !inParagraph && ONLY_JSX.test(text) ? "jsx" : undefined;
  if (text[0] !== "<") return undefined;
  if (RAW_HTML.test(text)) return "rawHtml";
  return BLOCK_HTML.test(text) || (!inParagraph && LONE_TAG.test(text)) ? "html" : undefined;
}

function leafKind(text: string, after: LineKind): LineKind | undefined {
  if (/^#{1,6}(?= |$)/.test(text)) return "heading";
  if (COLON_FENCE.test(text)) return "directive";
  if (TARGET.test(text)) return "target";
  if ((after === "directive" || after === "option") && OPTION.test(text)) return "option";
  return after !== "paragraph" && DEFINITION.test(text) ? "definition" : undefined;
}

function kindUnderParagraph(text: string): LineKind | undefined {
  if (/^(?:=+|-+) *$/.test(text)) return "underline";
  return DELIMITER_ROW.test(text) ? "delimiterRow" : undefined;
}
