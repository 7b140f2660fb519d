import {
  enter,
  leave,
  nesting,
  on,
  open,
  region,
  token,
  type Region,
  type Rule,
} from "../lexer/rules";
import {
  DOUBLE_QUOTED,
  ESCAPE,
  LINE_END,
  lineComment,
  quoted,
  SINGLE_QUOTED,
  stringUntil,
} from "./common";
import { announceHeredoc, heredocBodies } from "./heredoc";

/** `<<` shifts and `#` gives a base in here. */
const arithmetic: Region = region("code", () => [...QUOTES, ...nesting(/\(/, /\)/)]);
const ARITHMETIC = on(/\$?\(\((?![ \t]*[a-z]+[ \t]+[-\w"'./])/, (lexer, opener) =>
  open(lexer, opener, arithmetic, { count: 1 }),
);

/** Arithmetic too: `$[1<<2]`, and the subscript in `a[1<<2]=3` or `a=([1<<2]=3)`. */
const brackets: Region = region("code", () => [...QUOTES, ...nesting(/\[/, /\]/), LINE_END]);
const BRACKET_ARITHMETIC = enter(/\$\[(?=[^\r\n]*\])/, brackets);
const SUBSCRIPT = enter(/\[(?=[^\r\n]*\]\+?=)/, brackets);

/** The `)` of a `case` pattern does not end a substitution. */
const caseBody: Region = region("code", () => [...COMMANDS, CASE, leave(/\besac\b/)]);
const CASE = enter(/\bcase[ \t]+(?=\S+[ \t]+in\b)/, caseBody);
const substitution: Region = region("code", () => [...COMMANDS, CASE, ...nesting(/\(/, /\)/)]);

const backtickComment = region("comments", () => [leave(/(?=[`\r\n])/)]);
const COMMENT_START = /#(?<![^\s;&|(`]#)/;
const backticks: Region = region("code", () => [
  leave(/`/),
  enter(COMMENT_START, backtickComment),
  ...COMMANDS,
]);

function expansions(parameter: Region): Rule[] {
  return [
    ARITHMETIC,
    BRACKET_ARITHMETIC,
    enter(/\$\(/, substitution),
    enter(/\$\{/, parameter),
    enter(/`/, backticks),
    token(/\$(?:[A-Za-z_]\w*|[\d#?$!@*-])/, "code"),
  ];
}

const parameter: Region = region("code", () => [ESCAPE, ...QUOTES, ...EXPANSIONS, leave(/\}/)]);
const quotedParameter: Region = region("code", () => [
  ESCAPE,
  // A lone apostrophe, as in "${name:-it's}", is an ordinary character.
  token(/'[^'\r\n}]*'/, "strings"),
  DOUBLE_QUOTES,
  ...QUOTED_EXPANSIONS,
  leave(/\}/),
]);
const EXPANSIONS = expansions(parameter);
const QUOTED_EXPANSIONS = expansions(quotedParameter);

const DOUBLE_QUOTES = quoted('"', ESCAPE, ...QUOTED_EXPANSIONS);
const QUOTES = [enter(/\$'/, stringUntil("'", ESCAPE)), quoted("'"), DOUBLE_QUOTES];

const HEREDOCS = [
  SUBSCRIPT,
  token(/<<</),
  on(/<<(-?)[ \t]*('[^'\r\n]+'|"[^"\r\n]+"|[^\s;&|<>()'"`]+)/, (lexer, opener, [dash, word]) => {
    const terminator = word.replace(/["'\\]/g, "");
    announceHeredoc(lexer, opener, { terminator, isRaw: terminator !== word, mayIndent: !!dash });
  }),
  heredocBodies(() => QUOTED_EXPANSIONS),
];

const COMMANDS: Rule[] = [
  token(/\\.#?/),
  ESCAPE,
  enter(COMMENT_START, lineComment),
  ...QUOTES,
  ...EXPANSIONS,
  ...HEREDOCS,
];

export const shell = region("code", () => COMMANDS);

/** Only whole lines are comments, and an open quote ends with its instruction. */
export const dockerfile = region("code", () => [
  enter(/#(?<=^[ \t]*#)/, lineComment),
  token(/\\./),
  DOUBLE_QUOTED,
  SINGLE_QUOTED,
  token(/\$\(\([^\r\n)]*/),
  BRACKET_ARITHMETIC,
  ...HEREDOCS,
]);
