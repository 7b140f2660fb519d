import { markOf } from "./marks";
import type { TextSource } from "./scope";

/** How much of a line is read, to either side of the start of its comment. */
const LINE_REACH = 400;
const COMMENT = markOf("comments");
const EXAMPLE = markOf("commentExample");

/** Where the pass is: in which example, and what the current line has turned out to be. */
export interface ExampleState {
  /** What the open example began with, or `""`. */
  readonly opener: string;
  /** For a literal block, the column of the text that announced it. */
  readonly column: number;
  readonly line: "unseen" | "text" | "example";
}

export const NO_EXAMPLE: ExampleState = { opener: "", column: 0, line: "unseen" };
const TEXT: ExampleState = { ...NO_EXAMPLE, line: "text" };
const LAST_LINE: ExampleState = { ...NO_EXAMPLE, line: "example" };

const SIGNS = /^[ \t]*(?:[rRuU]?(?:"""|''')|#'|[/*#!;%-]+)?[ \t]*/;
/** A longer row of tildes underlines a title. */
const FENCE = /^(?:`{3,}(?=[^`]*$)|~~~(?= ?[\w{]|$))/;
const PROMPT = /^(?:>>>|iex(?:\(\d+\))?>|julia>) (?!.*(?:<<<|>>>)$)/;
const LITERAL_BLOCK =
  /^\.\. (?:code|code-block|sourcecode|doctest|math)::|^(?!\.\. )(?:.*[^:])?::$/;
const CLOSERS = new Map([
  ["@code", /[@\\]endcode/],
  ["\\code", /[@\\]endcode/],
  ["<pre>", /<\/pre>/],
  ["<code>", /<\/code>/],
]);
const TAG = /^(?:[@\\]code\b|<pre>|<code>$|@examples?\b)/;
/** In Perl's documentation, what is indented is code. */
const POD_COMMAND = /^=(?:pod|head\d|over|item|back|encoding|cut)\b/;
const COMMENT_END = /(?:\*\/|"""|'''|-->)$/;

export function isSameExample(a: ExampleState, b: ExampleState): boolean {
  return a.opener === b.opener && a.column === b.column && a.line === b.line;
}

/**
 * Marks the fenced examples, doctests and literal blocks in the comments of a stretch that a grammar
 * has read. They look the same in every language, and run on through a row of line comments.
 */
export function markExamples(
  source: TextSource,
  start: number,
  marks: Uint16Array,
  state: ExampleState,
): ExampleState {
  if (isSameExample(state, NO_EXAMPLE) && !marks.includes(COMMENT)) return state;
  const from = Math.max(0, start - LINE_REACH);
  const text = source.slice(from, Math.min(source.length, start + marks.length + LINE_REACH));
  for (let offset = 0, index = start - from; offset < marks.length; offset++, index++) {
    const unit = text.charCodeAt(index);
    if (marks[offset] === COMMENT) {
      if (state.line === "unseen") state = readLine(text, index, state);
      if (state.line === "example") marks[offset] = EXAMPLE;
    } else if (unit > 0x20) {
      state = NO_EXAMPLE;
    }
    if (unit === 0x0a || (unit === 0x0d && text.charCodeAt(index + 1) !== 0x0a)) {
      const goesOn = state.line !== "unseen" && state.opener !== "";
      state = goesOn ? { ...state, line: "unseen" } : NO_EXAMPLE;
    }
  }
  return state;
}

function readLine(text: string, index: number, state: ExampleState): ExampleState {
  const [line] = /^.*/.exec(text.slice(index, index + LINE_REACH)) as RegExpExecArray;
  const signs = (SIGNS.exec(line) as RegExpExecArray)[0].length;
  const content = line.slice(signs).trimEnd();
  const column = (): number => {
    const before = text.slice(Math.max(0, index - LINE_REACH), index);
    return before.length - Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + signs;
  };
  if (POD_COMMAND.test(line)) return line.startsWith("=cut") ? TEXT : { ...TEXT, opener: "=pod" };
  if (state.opener === "=pod") return { ...state, line: /^[ \t]/.test(line) ? "example" : "text" };
  const next = continued(content, column, state) ?? opened(content, column);
  const endsComment = next.opener !== "" && COMMENT_END.test(line.trimEnd());
  // In a fence, `/* … */` is the example's own.
  const isInFence = FENCE.test(next.opener) && content !== "";
  return endsComment && !isInFence ? { ...NO_EXAMPLE, line: next.line } : next;
}

function continued(
  content: string,
  column: () => number,
  state: ExampleState,
): ExampleState | undefined {
  const { opener } = state;
  if (opener === "") return undefined;
  const inside: ExampleState = { ...state, line: "example" };
  if (opener === ">>>") return content === "" || FENCE.test(content) ? undefined : inside;
  if (opener === "::") return content === "" || column() > state.column ? inside : undefined;
  if (opener.startsWith("@example"))
    return /^@[a-z]/.test(content) || FENCE.test(content) ? undefined : inside;
  const isClosed = CLOSERS.get(opener)?.test(content) ?? content.startsWith(opener);
  return isClosed ? LAST_LINE : inside;
}

function opened(content: string, column: () => number): ExampleState {
  if (PROMPT.test(content)) return { ...LAST_LINE, opener: ">>>" };
  const opener = (FENCE.exec(content) ?? TAG.exec(content))?.[0];
  if (opener !== undefined) {
    if (CLOSERS.get(opener)?.test(content)) return LAST_LINE;
    const hasTitle = /^@examples?(?:$| +[A-Z<])/.test(content);
    return { ...(hasTitle ? TEXT : LAST_LINE), opener };
  }
  if (!content.includes("::") || !LITERAL_BLOCK.test(content)) return TEXT;
  return { opener: "::", column: column(), line: content.startsWith("..") ? "example" : "text" };
}
