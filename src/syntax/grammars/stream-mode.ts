import type { StreamParser, StringStream } from "@codemirror/language";
import { LineStream } from "../lexer/line-stream";
import { lineBreakLength } from "../lexer/patterns";
import { RuleSet, type Rule } from "../lexer/rules";
import { REACH, type Context, type Lexer } from "../lexer/state";
import type { Scope } from "../scope";
import { DOUBLE_QUOTED, lineComment, SINGLE_QUOTED } from "./common";

type ModeState = Record<string, unknown>;

/** A mode in the middle of a comment or a string. */
interface Unfinished {
  readonly state: ModeState;
  readonly scope: Scope;
}

/** The fields in which the modes record an open comment or string. */
const OPEN_TOKEN_FIELDS = ["tokenize", "cur", "f", "returnStack"];
const STYLE_SCOPES = new Map<string | null, Scope>([
  ["comment", "comments"],
  ["string", "strings"],
  ["character", "strings"],
]);
const NEXT_LINE_BREAK = /[\r\n]/g;
const PLAIN_STRINGS = new RuleSet([DOUBLE_QUOTED, SINGLE_QUOTED], "y");
const MAX_EMPTY_TOKENS = 10;

/**
 * Reads code with a CodeMirror stream mode. `additions` are tried first, between tokens.
 *
 * A mode's state holds closures and indentation, so it cannot be compared. The mode therefore
 * starts afresh on each line that does not start inside a token, which leaves nothing to compare.
 */
export function streamMode(mode: StreamParser<unknown>, additions: readonly Rule[] = []): Context {
  const additionSet = new RuleSet(additions, "y");
  const freshState = (): ModeState => mode.startState?.(2) as ModeState;
  // Some modes mark "between tokens" in a second way once they have closed a token.
  const afterString = freshState();
  for (const stream = new LineStream('"a"', 0); !stream.eol();) readToken(stream, afterString);
  const resting = [freshState(), afterString];
  const isBetweenTokens = (state: ModeState): boolean =>
    resting.some((rest) => OPEN_TOKEN_FIELDS.every((field) => isSame(state[field], rest[field])));

  function readToken(stream: LineStream, state: ModeState): Scope {
    stream.start = stream.pos;
    for (let tries = 0; tries < MAX_EMPTY_TOKENS; tries++) {
      const style = mode.token(stream as unknown as StringStream, state);
      if (stream.pos > stream.start) return STYLE_SCOPES.get(style) ?? "code";
    }
    stream.pos = stream.start + 1;
    return "code";
  }

  function step(lexer: Lexer): void {
    const unfinished = lexer.frame.live as Unfinished | undefined;
    const start = lexer.position;
    const breakLength = lineBreakLength(lexer.text, start);
    if (breakLength > 0) return lexer.consumeTo(start + breakLength, unfinished?.scope ?? "code");

    const { end, isCut } = pieceAhead(lexer);
    // One character of the past keeps the mode from taking mid-line for the start of a line.
    const origin = start === 0 || lineBreakLength(lexer.text, start - 1) > 0 ? start : start - 1;
    const stream = new LineStream(lexer.text.slice(origin, end), start - origin);
    const state = unfinished?.state ?? freshState();
    let isOpen = unfinished !== undefined;
    let scope: Scope = "code";
    if (isOpen) lexer.replace(context);
    while (!stream.eol()) {
      const addition = !isOpen && additions.length > 0 && lexer.peek(additionSet.pattern);
      if (addition) return additionSet.act(lexer, addition, "code");
      const wasOpen = isOpen;
      scope = readToken(stream, state);
      isOpen = !isBetweenTokens(state);
      if (isCut && stream.eol() && !wasOpen && !isOpen && rereadCutToken(lexer, scope)) return;
      lexer.consumeTo(Math.min(origin + stream.pos, end), scope);
      if (!isCut) continue;
      // Restart at places that the text picks, so that runs from different places fall into step.
      if (!isOpen && ";,}".includes(lexer.text[lexer.position - 1])) break;
      if (lexer.position - start > REACH / 2) break;
    }
    if (isOpen) lexer.replace(context, { live: { state, scope } satisfies Unfinished });
  }

  const context: Context = { step };
  return context;
}

/** A field holds a function, or a stack of them. */
function isSame(a: unknown, b: unknown): boolean {
  return a === b || (Array.isArray(a) && Array.isArray(b) && a.length === b.length);
}

/** The rest of the line, or as much of it as may be read. */
function pieceAhead(lexer: Lexer): { end: number; isCut: boolean } {
  const lineEnd = Math.min(lexer.find(NEXT_LINE_BREAK)?.index ?? Infinity, lexer.end);
  const reach = lexer.position + REACH - 256;
  if (lineEnd <= reach) return { end: lineEnd, isCut: false };
  // Do not cut through a delimiter or an escape.
  let end = reach;
  while (end > reach - 8 && "*/\\\"'#]=-}>".includes(lexer.text[end - 1])) end--;
  return { end, isCut: true };
}

/** A mode takes a cut for the end of the line, and ends a comment or a string there too early. */
function rereadCutToken(lexer: Lexer, scope: Scope): boolean {
  if (scope === "comments") {
    lexer.push(lineComment);
    return true;
  }
  // Where a doubled quote is an escape, rereading a run of quotes would advance by only two.
  const isDoubled = lexer.text[lexer.position] === lexer.text[lexer.position + 1];
  const opener = scope === "strings" && !isDoubled && lexer.peek(PLAIN_STRINGS.pattern);
  if (opener) PLAIN_STRINGS.act(lexer, opener, scope);
  return Boolean(opener);
}
