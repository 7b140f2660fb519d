import { on, type Rule } from "../../lexer/rules";
import type { Lexer } from "../../lexer/state";
import { staysInBlock } from "./lookahead";

const MAX_EMPHASIS_LENGTH = 1500;

/** The frame's count holds how many of each of these are open, in three bits each. */
const MARKS = "*_~";
const MAX_OPEN = 7;

const SPACE = /^\s?$/;
const PUNCTUATION = /[\p{P}\p{S}]/u;

/** What may close each mark. Code spans and escapes are matched to be passed over. */
const CLOSERS = [/[^\s*]\*/, /[^\s_]_+(?![\p{L}\p{N}_])/u, /[^\s~]~~/].map(
  (closer) => new RegExp(`\`[^\`]*(?=\`)|\\\\(?=.)|(${closer.source})`, "gu"),
);

/** CommonMark's test of whether a run of marks leans on the text at its `inner` side. */
function flanks(outer: string, inner: string): boolean {
  if (SPACE.test(inner)) return false;
  return !PUNCTUATION.test(inner) || SPACE.test(outer) || PUNCTUATION.test(outer);
}

function hasCloser(lexer: Lexer, run: string): boolean {
  const start = lexer.position + run.length;
  const ahead = lexer.text.slice(start, start + MAX_EMPHASIS_LENGTH);
  const closer = CLOSERS[MARKS.indexOf(run[0])];
  closer.lastIndex = 0;
  for (let match; (match = closer.exec(ahead));) {
    if (match[1]) return staysInBlock(lexer, run.length + closer.lastIndex);
    // The closing backtick opens nothing, but a mark may follow it.
    if (match[0][0] === "`" && ahead[closer.lastIndex + 1] === run[0]) {
      return staysInBlock(lexer, run.length + closer.lastIndex);
    }
    closer.lastIndex++;
  }
  return false;
}

/** A run of `*`, `_` or `~~` is emphasis only where it has a partner. */
export const EMPHASIS: Rule = on(/\*+|_+|~~+/, (lexer, run) => {
  const before = lexer.text[lexer.position - 1] ?? "";
  const after = lexer.text[lexer.position + run.length] ?? "";
  const leansRight = flanks(before, after);
  const leansLeft = flanks(after, before);
  const mayBeInWord = run[0] !== "_";
  const opens = leansRight && (mayBeInWord || !leansLeft || PUNCTUATION.test(before));
  const closes = leansLeft && (mayBeInWord || !leansRight || PUNCTUATION.test(after));

  const shift = 3 * MARKS.indexOf(run[0]);
  const open = (lexer.frame.count >> shift) & MAX_OPEN;
  let change = 0;
  if (closes && open > 0) change = -Math.min(open, run.length);
  else if (opens && hasCloser(lexer, run)) change = Math.min(MAX_OPEN - open, run.length);
  lexer.consume(run, change === 0 ? "prose" : "emphasis");
  if (change !== 0) lexer.setCount(lexer.frame.count + change * 2 ** shift);
});
