import { SLASHES } from "../comment-table";
import { enter, leave, on, open, region, token, type Region, type Rule } from "../lexer/rules";
import type { Context } from "../lexer/state";
import { blockComment, codeInBraces, ESCAPE, quoted } from "./common";
import { announceHeredoc, heredocBodies } from "./heredoc";
import { html } from "./html";

const lineComment = region("comments", () => [leave(/(?=[\r\n]|\?>)/)]);

const braces: Region = codeInBraces(() => RULES);
const INTERPOLATIONS = [
  enter(/\{(?=\$)|\$\{/, braces),
  token(/\$[A-Za-z_]\w*(?:->[A-Za-z_]\w*|\[[\w$]+\])?/, "code"),
];

const RULES: Rule[] = [
  enter(/\/\/|#(?!\[)/, lineComment),
  enter(/\/\*/, blockComment),
  quoted("'", ESCAPE),
  quoted('"', ESCAPE, ...INTERPOLATIONS),
  quoted("`", ESCAPE, ...INTERPOLATIONS),
  on(/<<<[ \t]*(["']?)([A-Za-z_]\w*)["']?/, (lexer, opener, [quote, terminator]) =>
    announceHeredoc(lexer, opener, { terminator, isRaw: quote === "'", mayIndent: true }),
  ),
  heredocBodies(() => INTERPOLATIONS, /(?!\w)/),
];

const code = region("code", () => [...RULES, leave(/\?>/)], {
  comment: SLASHES,
  suspendsGuards: true,
});

/** PHP interrupts the HTML around it anywhere: in an attribute, a comment or a script too. */
export const php: Context = {
  comment: html.comment,
  step: (lexer) => lexer.push(html),
  guard: {
    pattern: /<\?(?:php\b|=|(?=\s))/gi,
    interrupt: (lexer, opener) => open(lexer, opener, code),
  },
};
