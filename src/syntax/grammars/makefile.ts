import { enter, leave, nesting, region, token, type Region, type Rule } from "../lexer/rules";
import { ESCAPE, LINE_END, lineComment, quoted } from "./common";

const parentheses: Region = region("code", () => [ESCAPE, ...nesting(/\(/, /\)/), LINE_END]);
const braces: Region = region("code", () => [ESCAPE, ...nesting(/\{/, /\}/), LINE_END]);

/** Make expands these before the shell sees any quote. */
const REFERENCES = [
  enter(/\$\$?\(/, parentheses),
  enter(/\$\$?\{/, braces),
  token(/\$\$(?:[A-Za-z_]\w*|#)?|\$[\w@<^*?+%]/, "code"),
];

const SHELL: Rule[] = [
  ESCAPE,
  enter(/#(?<=(?:[\s;&|(]|^[ \t]+[@+-]+)#)/, lineComment),
  ...REFERENCES,
  quoted('"', ESCAPE, ...REFERENCES, LINE_END),
  quoted("'", token(/\\(?:\r\n|[\r\n])/), ...REFERENCES, LINE_END),
];

const recipe = region("code", () => [...SHELL, LINE_END]);

/** Often holds help text, in which an apostrophe opens nothing. */
const definition: Region = region("code", () => [
  enter(/#(?<=^#)/, lineComment),
  token(/'(?<=\w')/),
  ...nesting(/^ *define[ \t]/, /^ *endef\b/),
  ...SHELL,
]);

const continuedComment = region("comments", () => [ESCAPE, LINE_END]);

/** Outside a recipe, quotes do not hide a `#` from make. */
function quotedValue(quote: string): Rule {
  const value = region("strings", () => [ESCAPE, ...REFERENCES, leave(`${quote}|(?=[#\\r\\n])`)]);
  return enter(`${quote}(?<!\\w${quote})`, value);
}

export const makefile = region("code", () => [
  enter(/^\t/, recipe),
  enter(/^ *(?:(?:export|override)[ \t]+){0,2}define[ \t]+(?![ \t:+?!=])/, definition),
  token(/\\(?:\r\n|[\r\n])\t?/),
  ESCAPE,
  enter(/#/, continuedComment),
  ...REFERENCES,
  quotedValue('"'),
  quotedValue("'"),
]);
