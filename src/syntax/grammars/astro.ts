import { bounded } from "../lexer/patterns";
import { enter } from "../lexer/rules";
import type { Context } from "../lexer/state";
import { embed } from "./html";
import { htmlText } from "./html-text";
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

const template = htmlText({
  embed: (element, language) => embed(element, language || "ts"),
  expressions: [JSX_SPACE, enter(/\{/, scriptDialect({ hasJsx: true }).braces)],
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
