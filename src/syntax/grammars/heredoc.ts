import type { Lexer } from "../lexer/state";
import { bounded, LINE_BREAK } from "../lexer/patterns";
import { on, region, token, type Rule } from "../lexer/rules";

export interface Heredoc {
  readonly terminator: string;
  readonly isRaw: boolean;
  readonly mayIndent: boolean;
}

/** On one line. */
const MAX_WAITING = 16;
const INDENT = bounded(/[ \t]*/);

function waiting(lexer: Lexer): Heredoc[] {
  return lexer.memo ? (JSON.parse(lexer.memo) as Heredoc[]) : [];
}

/** Takes an opener such as `<<END`. The body starts on the next line. */
export function announceHeredoc(lexer: Lexer, opener: string, heredoc: Heredoc): void {
  lexer.consume(opener, "code");
  lexer.memo = JSON.stringify([...waiting(lexer), heredoc].slice(0, MAX_WAITING));
}

/** The rule that starts a waiting heredoc at a line break. */
export function heredocBodies(
  interpolations: () => readonly Rule[],
  afterTerminator: RegExp = /$/,
): Rule {
  const terminatorEnd = bounded(afterTerminator);

  function startLine(lexer: Lexer): void {
    const { tag: terminator, count: mayIndent } = lexer.frame;
    const start = lexer.position + (mayIndent ? (lexer.peek(INDENT)?.[0].length ?? 0) : 0);
    const end = start + terminator.length;
    if (!lexer.text.startsWith(terminator, start) || !lexer.peek(terminatorEnd, end)) return;
    lexer.consumeTo(end, "code");
    lexer.pop();
  }

  const nextLine = on(LINE_BREAK, (lexer, lineBreak) => {
    lexer.consume(lineBreak, "strings");
    startLine(lexer);
  });
  const raw = region("strings", () => [nextLine]);
  const interpolated = region("strings", () => [nextLine, token(/\\./), ...interpolations()]);

  return on(LINE_BREAK, (lexer, lineBreak) => {
    lexer.consume(lineBreak, "code");
    if (!lexer.memo) return;
    const [{ terminator, isRaw, mayIndent }, ...rest] = waiting(lexer);
    lexer.memo = rest.length > 0 ? JSON.stringify(rest) : "";
    lexer.push(isRaw ? raw : interpolated, { tag: terminator, count: Number(mayIndent) });
    startLine(lexer);
  });
}
