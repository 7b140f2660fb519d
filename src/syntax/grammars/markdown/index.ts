/**
 * Markdown: CommonMark, with what GitHub and the site generators add. `lines` and `containers`
 * give each line its place among the blocks, `blocks` marks it, and `inline` reads running text.
 * `mdx` is the same with JavaScript in place of HTML.
 */
import { LINE_BREAK } from "../../lexer/patterns";
import { on, type Region } from "../../lexer/rules";
import type { Context, Frame, Lexer } from "../../lexer/state";
import { EMPHASIS_TAG } from "../html-elements";
import { htmlTag, openTag, TAG_OPENER } from "../html-tag";
import { htmlText } from "../html-text";
import { markupComment } from "../markup";
import { TEMPLATE_TAGS, templateBodies } from "../template-tags";
import { markdownBlocks } from "./blocks";
import { continueContainers } from "./containers";
import { inlineText } from "./inline";
import { headAt, HTML_TAG } from "./lines";
import { staysInBlock } from "./lookahead";

const html = htmlText({ expressions: TEMPLATE_TAGS });

/** Raw HTML, such as a comment, ends with the line that closes it; other HTML at a blank line. */
function endHtmlLine(lexer: Lexer, lineBreak: string, owner: Frame): void {
  const { context } = lexer.frame;
  const head = headAt(lexer.text, lexer.position + lineBreak.length);
  const { rest, kept } = continueContainers(head, lexer.memo);
  const spansBlankLines = context === markupComment || templateBodies.has(context);
  const isOver =
    owner.tag === "rawHtml" ? context === html : rest.trim() === "" && !spansBlankLines;
  if (!isOver && kept === lexer.memo) {
    return lexer.consume(lineBreak, (context as Partial<Region>).kind ?? "code");
  }
  lexer.frame = owner;
  lexer.pop();
  lexer.consume(lineBreak, "blockEdge");
}

const htmlBlock: Context = {
  step: (lexer) => lexer.push(html),
  guard: { pattern: new RegExp(LINE_BREAK, "g"), interrupt: endHtmlLine },
};

const WHOLE_TAG = new RegExp(`^${HTML_TAG}`);
/** These do not fit `WHOLE_TAG`: an embedded image is too long, and a template nests quotes. */
const SURELY_A_TAG = /^<[a-z]+\s[^<>\r\n]*=["'](?:data:|[^"'<>\r\n]*\{[{%].*>)/;
const tag = htmlTag({ expressions: TEMPLATE_TAGS });

const INLINE_TAG = on(TAG_OPENER, (lexer, opener, [name]) => {
  const ahead = lexer.ahead();
  const whole = WHOLE_TAG.exec(ahead)?.[0];
  const isTag = whole ? staysInBlock(lexer, whole.length) : SURELY_A_TAG.test(ahead);
  if (isTag) openTag(lexer, opener, name, tag);
  else lexer.consume("<", "prose");
});

export const markdown = markdownBlocks({
  isMdx: false,
  inline: inlineText([...TEMPLATE_TAGS, EMPHASIS_TAG, INLINE_TAG], false),
  contexts: { html: htmlBlock, rawHtml: htmlBlock },
});
