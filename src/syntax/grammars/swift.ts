import { enter, leaveAtTag, nesting, on, open, region, token } from "../lexer/rules";
import type { Region, Rule } from "../lexer/rules";
import { ESCAPE, LINE_END, NESTED_C_COMMENTS, quoted } from "./common";

const interpolation: Region = region("code", () => [...RULES, ...nesting(/\(/, /\)/)]);
const ESCAPES = [enter(/\\\(/, interpolation), ESCAPE];

/** The tag is the closer; the count is the number of `#` in it. */
const rawString = region("strings", () => [
  leaveAtTag(/"/),
  on(/\\(#+)\(/, (lexer, opener, [hashes]) => {
    if (hashes.length === lexer.frame.count) open(lexer, opener, interpolation);
    else lexer.consume(opener, "strings");
  }),
]);

const RULES: Rule[] = [
  ...NESTED_C_COMMENTS,
  on(/(#{1,16})"(""$)?/, (lexer, opener, [hashes, quotes = ""]) =>
    open(lexer, opener, rawString, { tag: `"${quotes}${hashes}`, count: hashes.length }),
  ),
  quoted('"""', ...ESCAPES),
  quoted('"', ...ESCAPES, LINE_END),
  token(/#\/[^\r\n#]*\/#/),
];

export const swift = region("code", () => RULES);
