import { SLASH_STAR } from "../comment-table";
import { enter, leave } from "../lexer/rules";
import type { Context } from "../lexer/state";
import { codeInBraces, DOUBLE_QUOTED, ESCAPE, quoted, SINGLE_QUOTED } from "./common";
import { css, less, scss } from "./css";
import { json } from "./data";
import { htmlText } from "./html-text";
import { javascript, typescript } from "./javascript";
import { HANDLEBARS_COMMENTS, TEMPLATE_TAGS } from "./template-tags";

function withComments(comment: Context["comment"], grammar: Context): Context {
  return { comment, step: (lexer) => lexer.push(grammar) };
}

const strictJson = withComments(null, json);
const plainStyle = withComments(SLASH_STAR, css);
const STYLES = new Map([
  ["scss", withComments(SLASH_STAR, scss)],
  ["less", withComments(SLASH_STAR, less)],
]);

export function embed(element: string, language: string): Context | undefined {
  if (element === "style") return STYLES.get(language) ?? plainStyle;
  if (/^ts$|typescript/.test(language)) return typescript;
  if (/json|importmap/.test(language)) return strictJson;
  return /^(?:|js|[jt]sx|module)$|script|babel/.test(language) ? javascript : undefined;
}

const expression = codeInBraces(() => [
  DOUBLE_QUOTED,
  SINGLE_QUOTED,
  quoted("`", ESCAPE),
  leave(/(?=<\/)/),
]);

export const html = htmlText({ embed, expressions: TEMPLATE_TAGS });
export const vue = htmlText({
  embed,
  expressions: [...HANDLEBARS_COMMENTS, enter(/\{(?=\{)/, expression)],
  quotedExpressions: [enter(/\{(?=\{[^"]*\}\})/, expression)],
});
export const svelte = htmlText({ embed, expressions: [enter(/\{/, expression)] });
