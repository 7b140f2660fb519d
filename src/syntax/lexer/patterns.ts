/** What `*` and `+` repeat at most in a grammar's patterns. */
export const MAX_REPEAT = 200;

const REWRITES: Record<string, string> = {
  "*": `{0,${MAX_REPEAT}}`,
  "+": `{1,${MAX_REPEAT}}`,
  // The `m` flag would also break lines at U+2028 and U+2029.
  "^": "(?<![^\\r\\n])",
  $: "(?![^\\r\\n])",
};

/**
 * Compiles a grammar's pattern: `^` and `$` are the ends of a line, and `*` and `+` are bounded,
 * so that a match depends on nearby text only. Do not nest them.
 */
export function bounded(pattern: RegExp | string, flags = "y"): RegExp {
  const source = typeof pattern === "string" ? pattern : pattern.source;
  return new RegExp(
    source.replace(/\\.|\[(?:\\.|[^\]\\])*\]|[*+^$]/g, (part) => REWRITES[part] ?? part),
    flags,
  );
}

export function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** Matches lower-case words in any case, inside a pattern that is otherwise case-sensitive. */
export function anyCase(words: string): string {
  return words.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}

export const LINE_BREAK = /\r\n?|\n/;

/** The text from `start` to the end of its line, cut at `end`. */
export function restOfLine(text: string, start: number, end: number): string {
  const ahead = text.slice(start, end);
  const length = ahead.search(LINE_BREAK);
  return length < 0 ? ahead : ahead.slice(0, length);
}

/** 2 for CRLF, 1 for CR or LF, else 0. */
export function lineBreakLength(text: string, position: number): number {
  if (text[position] === "\r") return text[position + 1] === "\n" ? 2 : 1;
  return text[position] === "\n" ? 1 : 0;
}
