import { bounded } from "../lexer/patterns";
import { enter, leave, on, open, region, token, type Region, type Rule } from "../lexer/rules";
import { codeInBraces, ESCAPE, HASH_COMMENT, lineComment, quoted } from "./common";
import { delimited, DELIMITER } from "./delimited";
import { announceHeredoc, heredocBodies } from "./heredoc";

const braces: Region = codeInBraces(() => RULES);
const INTERPOLATIONS = [enter(/#\{/, braces), token(/#(?:@@?|\$)[A-Za-z_]\w*/, "code")];

const plain = delimited("strings", () => []);
const interpolated = delimited("strings", () => INTERPOLATIONS);
const regex = delimited("code", () => INTERPOLATIONS);

const AFTER_OPERATOR = bounded(
  /(?<=(?:^|[([{,;=~!&|?:+*<>-]|\b(?:if|elsif|unless|while|until|when|in|and|or|not|then|return))[ \t]*)/,
);
/** As in `puts /x/`: a name, a space before the character, and none after it. */
const STARTS_ARGUMENT = bounded(/(?<=(?<![@$\w])(?!def )[A-Za-z_]\w*[?!]?[ \t]+).[^\s=]/);

/** A rule for a token that is an operator, unless a value may start here. */
function literalStart(pattern: Rule["pattern"], act: Rule["act"]): Rule {
  return on(pattern, (lexer, text, groups, scope) => {
    if (lexer.peek(AFTER_OPERATOR) ?? lexer.peek(STARTS_ARGUMENT)) act(lexer, text, groups, scope);
    else lexer.consume(text[0], "code");
  });
}

const blockComment = region("comments", () => [
  on(/^=end\b/, (lexer) => lexer.replace(lineComment)),
]);
const data = region("comments", () => []);
const methodName = region("code", () => [leave(/[`/%]|(?=[^ \t])/)]);

const RULES: Rule[] = [
  HASH_COMMENT,
  enter(/^=begin\b/, blockComment),
  enter(/^__END__$/, data),
  enter(/\bdef[ \t]/, methodName),
  token(/\$["'`/?]|[.:][`]|:[/%](?=[\s,)\]])/),
  quoted("'", ESCAPE),
  quoted('"', ESCAPE, ...INTERPOLATIONS),
  quoted("`", ESCAPE, ...INTERPOLATIONS),
  on(
    /<<(?<![\w)\]]<<)(?<!class <<)([~-]?)(?:([A-Za-z_]\w*)|'([^'\r\n]+)'|["`]([^"`\r\n]+)["`])/,
    (lexer, opener, [dash, bare, raw, double]) => {
      const terminator = bare ?? raw ?? double;
      announceHeredoc(lexer, opener, { terminator, isRaw: !!raw, mayIndent: !!dash });
    },
  ),
  heredocBodies(() => INTERPOLATIONS),
  literalStart(/\//, (lexer, slash) => open(lexer, slash, regex(slash))),
  literalStart(`%([qwisQWIxr]?)(${DELIMITER.source})`, (lexer, opener, [kind, delimiter]) => {
    const body = kind === "r" ? regex : /[qwis]/.test(kind) ? plain : interpolated;
    open(lexer, opener, body(delimiter));
  }),
  literalStart(/\?(?<!\w\?)\\?\S(?!\w)/, (lexer, text) => lexer.consume(text, "strings")),
];

export const ruby = region("code", () => RULES);
