import { enter, leave, on, open, region, token, type Rule } from "../lexer/rules";
import { ESCAPE, HASH_COMMENT, quoted } from "./common";
import { CLOSING_BRACKETS, delimited, DELIMITER } from "./delimited";
import { announceHeredoc, heredocBodies } from "./heredoc";

const VARIABLE = token(/[$@](?:[A-Za-z_]\w*|\{\w+\})/, "code");
const plain = delimited("strings", () => []);
const interpolated = delimited("strings", () => [VARIABLE]);
const regex = delimited("code", () => []);

/** Keeps the flags `s` and `m` from being read as operators. */
const flags = region("code", () => [leave(/(?=[^a-z])/)]);
const documentation = region("comments", () => [leave(/^=cut\b/)]);
const data = region("comments", () => []);

/** Between the two bracketed parts of `s{...}{...}`. */
const beforeReplacement = region("code", () => [
  on(DELIMITER, (lexer, delimiter) => {
    lexer.pop();
    open(lexer, delimiter, regex(delimiter));
  }),
  leave(/(?=\S)/),
]);

/** Not a variable, a method, a hash key or a sub's name. After a space, `#` starts a comment. */
const QUOTE_LIKE = new RegExp(
  "\\b(?<![$@%&*#-]|->|::|sub )(q[qwrx]?|[msy]|tr)(?![ \\t]*(?:=>|[)};])|[ \\t]+[#=,]|::)" +
    `[ \\t]*(${DELIMITER.source})`,
);

const quoteLike: Rule["act"] = (lexer, opener, [operator, delimiter]) => {
  lexer.push(flags);
  if (["s", "y", "tr"].includes(operator)) {
    lexer.push(CLOSING_BRACKETS[delimiter] ? beforeReplacement : regex(delimiter));
  }
  const body = /^qw?$/.test(operator) ? plain : /^q[qx]$/.test(operator) ? interpolated : regex;
  open(lexer, opener, body(delimiter));
};

export const perl = region("code", () => [
  HASH_COMMENT,
  enter(/^=[a-z]/, documentation),
  enter(/^__(?:END|DATA)__\b/, data),
  token(/\$\$|[$*][#"'`/]/),
  quoted("'", ESCAPE),
  quoted('"', ESCAPE, VARIABLE),
  quoted("`", ESCAPE, VARIABLE),
  on(/<<(~?)(?:([A-Za-z_]\w*)| ?'([^'\r\n]+)'| ?"([^"\r\n]+)")/, (lexer, opener, groups) => {
    const [tilde, bare, raw, double] = groups;
    const terminator = bare ?? raw ?? double;
    announceHeredoc(lexer, opener, { terminator, isRaw: !!raw, mayIndent: !!tilde });
  }),
  heredocBodies(() => [VARIABLE]),
  on(QUOTE_LIKE, quoteLike),
  token(/\/\/=?/),
  on(
    /\/(?<=(?:^(?![ \t]*\/ )|[({,;=~!&|?:]|\b(?<!\$)(?:if|unless|while|and|or|not|return|split|grep|map))\s*\/)/,
    (lexer, slash, _, scope) => quoteLike(lexer, slash, ["m", slash], scope),
  ),
]);
