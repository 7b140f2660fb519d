import { bounded } from "../lexer/patterns";
import { enter } from "../lexer/rules";
import type { Context } from "../lexer/state";
import { embed } from "./html";
import { textAttributes } from "./html-tag";
import { htmlText, RAW_ELEMENTS } from "./html-text";
import { JSX_SPACE, scriptDialect, typescript } from "./javascript";

const OPENING_FENCE = bounded(/\ufeff?\s*---/);

const componentScript: Context = {
  step: (lexer) => lexer.push(typescript),
  guard: {
    pattern: bounded(/^---[ \t]*$/, "g"),
    interrupt(lexer, fence, owner) {
      lexer.frame = owner;
      lexer.pop();
      lexer.consume(fence, "blockTag");
    },
  },
};

const VOID_ELEMENTS = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const embedTyped: typeof embed = (element, language) => embed(element, language || "ts");

/** The elements in an expression follow the rules of HTML, unlike those of JSX. */
const { braces } = scriptDialect({
  hasJsx: true,
  attributes: textAttributes(),
  afterTag(lexer, name) {
    if (VOID_ELEMENTS.test(name)) lexer.closeOne();
    if (name !== "script" && name !== "style") return;
    lexer.push(RAW_ELEMENTS.get(name) as Context);
    lexer.push(embedTyped(name, "") as Context);
  },
});

const template = htmlText({
  embed: embedTyped,
  expressions: [JSX_SPACE, enter(/\{/, braces)],
  quotedExpressions: [],
});

/** TypeScript between two `---` lines, then HTML with expressions as in JSX. */
export const astro: Context = {
  step(lexer) {
    lexer.replace(template);
    const fence = lexer.peek(OPENING_FENCE)?.[0];
    if (!fence) return;
    lexer.consume(fence, "blockTag");
    lexer.push(componentScript);
    lexer.push(typescript);
  },
};
