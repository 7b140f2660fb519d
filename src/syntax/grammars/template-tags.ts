import { literal } from "../lexer/patterns";
import { enter, leave, on, open, region, type Region, type Rule } from "../lexer/rules";
import type { Context } from "../lexer/state";
import type { Kind } from "../marks";

const BLANK_LINE = /(?:\n|\r(?!\n))[ \t]*[\r\n]/;

/** A tag counts only if it is closed, and before the next one opens. */
function templateTag(opener: string, closer: string, kind: Kind = "templateTag"): Rule {
  const inside = region(kind, () => [leave(closer === "}}" ? /\}\}\}?/ : literal(closer))]);
  return on(literal(opener), (lexer) => {
    const ahead = lexer.ahead().slice(opener.length);
    const end = ahead.indexOf(closer);
    const body = ahead.slice(0, end);
    const isTag = end >= 0 && !body.includes(opener) && !(opener === "{{" && BLANK_LINE.test(body));
    if (isTag) open(lexer, opener, inside);
    else lexer.consume(opener, (lexer.frame.context as Region).kind);
  });
}

const liquidCode = region("literalBlock", () => [
  leave(/\{%-?\s*end(?:highlight|codeblock)\s*-?%\}/),
]);
const hugoCode = region("literalBlock", () => [leave(/\{\{[<%]\s*\/\s*highlight\s*[>%]\}\}/)]);
const commentBlock = region("comments", () => [leave(/\{%-?\s*endcomment\s*-?%\}/)]);

/** What lies between two tags that make it code or a comment. */
export const templateBodies: ReadonlySet<Context> = new Set([liquidCode, hugoCode, commentBlock]);

export const HANDLEBARS_COMMENTS: readonly Rule[] = [
  templateTag("{{!--", "--}}", "comments"),
  templateTag("{{!", "}}", "comments"),
];

/** The tags of Liquid, Jinja, Hugo, Mustache and EJS. */
export const TEMPLATE_TAGS: readonly Rule[] = [
  enter(/\{%-?\s*(?:highlight|codeblock)\s/, liquidCode),
  enter(/\{\{[<%]\s*highlight\s/, hugoCode),
  enter(/\{%-?\s*comment\s*-?%\}/, commentBlock),
  ...HANDLEBARS_COMMENTS,
  templateTag("{# ", "#}", "comments"),
  templateTag("{{<", ">}}"),
  templateTag("{{%", "%}}"),
  templateTag("{{", "}}"),
  templateTag("{%", "%}"),
  templateTag("<%", "%>"),
];
