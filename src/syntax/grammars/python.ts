import { bounded } from "../lexer/patterns";
import { enter, leave, on, open, region, token, type Region, type Rule } from "../lexer/rules";
import type { Context, Lexer } from "../lexer/state";
import { ESCAPE, everyQuote, HASH_COMMENT, stringUntil } from "./common";
import { formatField } from "./format-field";

// A backslash keeps a quote from closing a raw string too, so raw strings need no rules.
const STRINGS: Rule[] = everyQuote((quote, ends) => {
  const field = formatField(() => [HASH_COMMENT, ...STRINGS, ...ends]);
  const fields = [token(/\{\{|\\N\{|\\(?=\{)/), ESCAPE, enter(/\{/, field)];
  return [
    enter(`\\b(?:[fFtT][rR]?|[rR][fFtT])${quote}`, stringUntil(quote, ...fields, ...ends)),
    enter(`(?:\\b[rRbBuU]{1,2})?${quote}`, stringUntil(quote, ESCAPE, ...ends)),
  ];
});

const STATEMENT_END = bounded(/[ \t]*(?:[#;"']|$)/);

/** False for the string in `", ".join(names)`. One too long to see the end of counts as alone. */
function standsAlone(lexer: Lexer, opener: string, quote: string): boolean {
  const ahead = lexer.ahead();
  for (let index = opener.length; index < ahead.length; index++) {
    if (ahead[index] === "\\") index++;
    else if (ahead.startsWith(quote, index)) {
      return lexer.peek(STATEMENT_END, lexer.position + index + quote.length) !== null;
    }
  }
  return true;
}

/** Before the first statement of a module, a class or a function. */
const bodyStart = region("code", () => [
  HASH_COMMENT,
  ...everyQuote((quote, ends) => {
    const docstring = region("comments", () => [ESCAPE, leave(quote), ...ends]);
    const start = on(`[rRuU]?${quote}`, (lexer, opener) => {
      lexer.pop();
      if (standsAlone(lexer, opener, quote)) open(lexer, opener, docstring);
    });
    return [start];
  }),
  leave(/(?=\S)/),
]);

const DEFINITION = /\b(?:def|class)\b/;

/** From `def` or `class` to its colon. The count is the number of open brackets. */
const header: Region = region("code", () => [
  HASH_COMMENT,
  ...STRINGS,
  leave(`(?=${DEFINITION.source})`),
  on(/[([{]|[)\]}]/, (lexer, bracket) => {
    lexer.consume(bracket, "code");
    lexer.setCount(Math.max(0, lexer.frame.count + ("([{".includes(bracket) ? 1 : -1)));
  }),
  on(/:/, (lexer, colon) => {
    lexer.consume(colon, "code");
    if (lexer.frame.count === 0) lexer.replace(bodyStart);
  }),
]);

const statements = region("code", () => [HASH_COMMENT, ...STRINGS, enter(DEFINITION, header)]);

export const python: Context = {
  step(lexer) {
    lexer.replace(statements);
    lexer.push(bodyStart);
  },
};
