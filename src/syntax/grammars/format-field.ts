import { enter, leave, nesting, on, region, token, type Region, type Rule } from "../lexer/rules";
import { LINE_END } from "./common";

/** The code of a `{value:format}` field, as in Python and C#. */
export function formatField(code: () => readonly Rule[]): Region {
  // Quotes and comment markers mean nothing in a format, as in `{count:#x}`.
  const format = region("code", () => [enter(/\{/, field), leave(/\}|(?=")/), LINE_END]);
  const field: Region = region("code", () => [
    ...code(),
    ...nesting(/[([{]/, /[)\]}]/),
    token(/::/),
    on(/:/, (lexer, colon) => {
      lexer.consume(colon, "code");
      if (lexer.frame.count === 0) lexer.replace(format);
    }),
  ]);
  return field;
}
