import { enter, on, region, token, type Region, type Rule } from "../lexer/rules";
import { C_COMMENTS, codeInBraces, ESCAPE, HASH_COMMENT, LINE_END, quoted } from "./common";
import { announceHeredoc, heredocBodies } from "./heredoc";

const braces: Region = codeInBraces(() => RULES);
const TEMPLATE = [token(/\$\$\{|%%\{/), enter(/[$%]\{/, braces)];

const RULES: Rule[] = [
  HASH_COMMENT,
  ...C_COMMENTS,
  quoted('"', ESCAPE, ...TEMPLATE, LINE_END),
  // HCL lets the terminator be indented with or without the dash.
  on(/<<-?([A-Za-z_][\w-]*)$/, (lexer, opener, [terminator]) =>
    announceHeredoc(lexer, opener, { terminator, isRaw: false, mayIndent: true }),
  ),
  heredocBodies(() => TEMPLATE, /[ \t]*$/),
];

export const terraform = region("code", () => RULES);
