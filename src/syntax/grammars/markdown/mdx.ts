import { SLASHES } from "../../comment-table";
import { enter, nesting, on, region, token } from "../../lexer/rules";
import { EMPHASIS_TAG } from "../html-elements";
import { htmlTag, openTag, TAG_OPENER, textAttributes } from "../html-tag";
import { JSX_SPACE, scriptDialect } from "../javascript";
import { markdownBlocks } from "./blocks";
import { inlineText } from "./inline";

// The strings in a page's JavaScript are mostly paths and names of variants.
const script = scriptDialect({ hasJsx: true, stringKind: "code", attributes: textAttributes() });
const EXPRESSION = enter(/\{/, script.braces);
const tag = htmlTag({ expressions: [EXPRESSION], quotedExpressions: [] });

const brackets = region("code", () => [...script.rules(), ...nesting(/[([{]/, /[)\]}]/)]);

/** Imports and exports run to a blank line that is outside all brackets. */
const moduleCode = region(
  "code",
  () => [
    ...script.rules(),
    enter(/[([{]/, brackets),
    on(/(?:\r\n|\n|\r(?!\n))(?=[ \t]*[\r\n])/, (lexer, lineBreak) => {
      lexer.consume(lineBreak, "blockTag");
      lexer.pop();
    }),
  ],
  { comment: SLASHES },
);

const JSX = [
  JSX_SPACE,
  // Docusaurus gives a heading its id this way.
  token(/\{\/\* ?#[\w-]+ ?\*\/\}/, "label"),
  EXPRESSION,
  EMPHASIS_TAG,
  token(/<\/?>/, "blockTag"),
  on(TAG_OPENER, (lexer, opener, [name]) => openTag(lexer, opener, name, tag)),
];

export const mdx = markdownBlocks({
  isMdx: true,
  inline: inlineText(JSX, true),
  contexts: { module: moduleCode },
});
