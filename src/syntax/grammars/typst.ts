import { LINE_BREAK } from "../lexer/patterns";
import {
  enter,
  enterAs,
  leave,
  leaveAtTag,
  nesting,
  on,
  region,
  RuleSet,
  token,
} from "../lexer/rules";
import type { Region, Rule } from "../lexer/rules";
import type { Context } from "../lexer/state";
import { ROLE, type Kind, type Roles } from "../marks";
import { ESCAPE, NESTED_C_COMMENTS, stringUntil } from "./common";

const LETTER = String.raw`A-Za-z\u00C0-\u1FFF\u3040-\uD7FF`;
const NAME = String.raw`[${LETTER}_][\w${LETTER}-]*`;
const LABEL = token(`<[\\w${LETTER}][\\w${LETTER}.:-]*>`, "label");
const string = stringUntil('"', ESCAPE);

const rawBlock = region("literalBlock", () => [leaveAtTag(/`/)]);
const rawText = region("inlineLiteral", () => [leave(/`/)]);
const RAW = [enter(/(`{3,200})/, rawBlock), enter(/`/, rawText)];

const maths: Region = region("maths", () => [
  ESCAPE,
  token(/"[^"\r\n]*"/),
  ...NESTED_C_COMMENTS,
  enterAs(/#/, "code", expression),
  leave(/\$/),
]);

/** Markup between `[` and `]`. */
function contentBlock(closer: Kind, roles?: Roles): Region {
  const [inner, innerEnd] = nesting(/\[/, /\]/);
  const close = on(/\]/, (lexer, ...match) => {
    if (lexer.frame.count > 0) return innerEnd.act(lexer, ...match);
    lexer.consume("]", closer);
    lexer.pop();
  });
  return region("prose", () => [inner, close, ...BLOCKS, ...INLINE], { roles });
}

const content = contentBlock("blockTag");
const styledContent = contentBlock("emphasisTag");
const linkContent = contentBlock("emphasisTag", ROLE.linkText);

const group: Region = region("code", () => [...CODE, leave(/[)}]/)]);
const CODE: Rule[] = [
  ...NESTED_C_COMMENTS,
  enter(/"/, string),
  ...RAW,
  enter(/\$/, maths),
  enter(/[({]/, group),
  enterAs(/\[/, "blockTag", content),
];

/** Takes one of `rules` right here, or else leaves. */
function adjacent(rules: () => readonly Rule[]): Context {
  let ruleSet: RuleSet | undefined;
  return {
    step(lexer) {
      ruleSet ??= new RuleSet(rules(), "y");
      const match = lexer.peek(ruleSet.pattern);
      if (match) ruleSet.act(lexer, match, "code");
      else lexer.pop();
    },
  };
}

/** Takes a token and goes on in `next`, after reading `inner` if there is one. */
function then(pattern: Rule["pattern"], next: () => Context, inner?: Context, kind?: Kind): Rule {
  return on(pattern, (lexer, text) => {
    lexer.consume(text, kind ?? "code");
    lexer.replace(next());
    if (inner) lexer.push(inner);
  });
}

const STATEMENT_END = leave(/;|(?=[\r\n\])}])/);
const statement = region("code", () => [...CODE, STATEMENT_END]);

/** The head of an `if`, `for` or `while`, up to its body. */
const condition: Region = region("code", () => [
  then(/\{/, () => afterBody, group),
  then(/\[/, () => afterBody, content, "blockTag"),
  ...CODE,
  STATEMENT_END,
]);
const afterBody = adjacent(() => [then(/[ \t]*else\b/, () => condition)]);

/** Fields, arguments and content blocks continue an expression only if nothing comes between. */
const suffixes: Context = adjacent(() => [
  token(`\\.${NAME}`),
  enter(/\(/, group),
  enterAs(/\[/, "blockTag", content),
  leave(/;/),
]);

/** What follows a `#`. */
const expression: Context = adjacent(() => [
  then(/(?:let|set|show|import|include|return)(?![\w-])/, () => statement),
  then(/(?:if|for|while)(?![\w-])/, () => condition),
  token(/context[ \t]+/),
  then(`${NAME}|\\d[\\w.%]*`, () => suffixes),
  then(/[({]/, () => suffixes, group),
  then(/\[/, () => suffixes, content, "blockTag"),
  then(/"/, () => suffixes, string, "strings"),
]);

const STYLES = "emph|strong|underline|overline|strike|highlight|smallcaps";
const WORD = String.raw`[A-Za-z\d\u00C0-\u1FFF]`;

const INLINE: Rule[] = [
  token(/\\u\{\w*\}/, "command"),
  token(/\\[^\r\n]/),
  token(/https?:\/\/[^\s<>[\]"]{0,2000}/, "linkTarget"),
  ...NESTED_C_COMMENTS,
  ...RAW,
  enter(/\$/, maths),
  LABEL,
  token(`@[\\w${LETTER}][\\w${LETTER}.:-]*(?<![.:])`, "label"),
  enterAs(`#(?:${STYLES})\\[`, "emphasisTag", styledContent),
  enterAs(/#link\("[^"\r\n]*"\)\[/, "linkTarget", linkContent),
  enterAs(/#/, "code", expression),
  token(`[*_](?:(?<!${WORD}.)|(?!${WORD}))`, "emphasis"),
  token(/~/, "space"),
];

/** A heading or an item also ends with the content block that holds it. */
const BRACKETS = [
  nesting(/\[/, /\]/)[0],
  on(/\]/, (lexer, bracket) => {
    if (lexer.frame.count > 0) lexer.consume(bracket, "prose");
    lexer.closeOne();
  }),
];

const LINE_START = String.raw`(?<=(?:^\uFEFF?|\[)[ \t]*)`;
const MARKER = String.raw`(?=[-+/\d])${LINE_START}(?:[-+/]|\d+\.)[ \t]`;

const heading = region("prose", () => [leave(LINE_BREAK, "blockEdge"), ...BRACKETS, ...INLINE], {
  roles: ROLE.heading,
});
const HEADING = enterAs(`(?==)${LINE_START}=+[ \\t]`, "blockEdge", heading);

const list = region(
  "prose",
  () => [
    token(MARKER, "blockEdge"),
    leave(/(?:\r\n?|\n)(?=\S)/, "blockEdge"),
    HEADING,
    ...BRACKETS,
    ...INLINE,
  ],
  { roles: ROLE.listItem },
);

const BLOCKS: Rule[] = [HEADING, enterAs(MARKER, "blockEdge", list)];

export const typst = region("prose", () => [...BLOCKS, ...INLINE]);
