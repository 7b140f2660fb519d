import { enter, on, open, region, token, type Region, type Rule } from "../lexer/rules";
import { C_COMMENTS, DOUBLE_QUOTED, ESCAPE, LINE_END, SINGLE_QUOTED } from "./common";
import { stringUntil } from "./common";
import { formatField } from "./format-field";

const field: Region = formatField(() => RULES);
const FIELDS = [token(/\{\{/), enter(/\{/, field)];

/** The tag is the opening quotes; the count is how many braces open a field, or 0 for never. */
const rawString: Region = region("strings", () => [
  on(/"+/, (lexer, quotes) => {
    lexer.consume(quotes, "strings");
    if (quotes.length >= lexer.frame.tag.length) lexer.pop();
  }),
  on(/\{+/, (lexer, braces) => {
    const opensField = lexer.frame.count > 0 && braces.length >= lexer.frame.count;
    lexer.consume(braces, opensField ? "code" : "strings");
    if (opensField) lexer.push(field);
  }),
]);

const RULES: Rule[] = [
  ...C_COMMENTS,
  on(/(\${0,16})("""+)/, (lexer, opener, [dollars, quotes]) =>
    open(lexer, opener, rawString, { tag: quotes, count: dollars.length }),
  ),
  enter(/\$@"|@\$"/, stringUntil('"', token(/""/), ...FIELDS)),
  enter(/@"/, stringUntil('"', token(/""/))),
  enter(/\$"/, stringUntil('"', ESCAPE, LINE_END, ...FIELDS)),
  DOUBLE_QUOTED,
  SINGLE_QUOTED,
];

const directiveMessage = region("code", () => [LINE_END]);

export const csharp = region("code", () => [
  ...RULES,
  enter(/#[ \t]*(?:region|endregion|error|warning)\b/, directiveMessage),
]);
