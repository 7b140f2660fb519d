import { bounded } from "../../lexer/patterns";
import { on, type Rule } from "../../lexer/rules";
import type { Lexer } from "../../lexer/state";
import { staysInBlock } from "./lookahead";

const BLANK_LINE = /(?:\n|\r(?!\n))[ \t>]*[\r\n]/;
const ALONE_ON_ITS_LINE = bounded(/(?<=^[ \t>]*)(?:\$\$|\\\[)[ \t]*$/);
const LIKE_A_FORMULA = /\\[A-Za-z]|[=^]|_\{/;
const BETWEEN_DOLLARS = /^\$((?:[^$`\\]|\\[^])+)\$(?!\d)/;

/** What lies between the opener here and `closer`. Its lines may look like list items. */
function bodyUpTo(lexer: Lexer, opener: string, closer: string): string | undefined {
  const ahead = lexer.ahead();
  const end = ahead.indexOf(closer, opener.length);
  if (end < 0) return undefined;
  const body = ahead.slice(opener.length, end);
  const mayHaveBlankLines = opener.startsWith("\\begin") || lexer.peek(ALONE_ON_ITS_LINE);
  return body.includes("`") || (!mayHaveBlankLines && BLANK_LINE.test(body)) ? undefined : body;
}

function take(lexer: Lexer, opener: string, body: string | undefined, closer: string): void {
  if (body === undefined) lexer.consume(opener, "prose");
  else lexer.consume(opener + body + closer, "maths");
}

/** Pandoc's rule, which leaves prices alone. Jupyter also allows spaces inside the dollars. */
function inlineBody(lexer: Lexer): string | undefined {
  const body = BETWEEN_DOLLARS.exec(lexer.ahead())?.[1];
  if (!body || !staysInBlock(lexer, body.length + 2)) return undefined;
  const isTight = /^\S/.test(body) && /[^\s(["]$/.test(body);
  const isSpaced = /^\s|^\\[A-Za-z]/.test(body) && LIKE_A_FORMULA.test(body);
  return isTight || isSpaced ? body : undefined;
}

export const MATHS: readonly Rule[] = [
  on(/\$\$/, (lexer, opener) => take(lexer, opener, bodyUpTo(lexer, opener, "$$"), "$$")),
  on(/\$/, (lexer, opener) => take(lexer, opener, inlineBody(lexer), "$")),
  on(/\\begin(\{[A-Za-z*]+\})/, (lexer, opener, [name]) => {
    take(lexer, opener, bodyUpTo(lexer, opener, `\\end${name}`), `\\end${name}`);
  }),
  // These are also escaped brackets, so the body decides.
  on(/\\[([]/, (lexer, opener) => {
    const closer = opener === "\\(" ? "\\)" : "\\]";
    const body = bodyUpTo(lexer, opener, closer);
    take(lexer, opener, body && LIKE_A_FORMULA.test(body) ? body : undefined, closer);
  }),
];
