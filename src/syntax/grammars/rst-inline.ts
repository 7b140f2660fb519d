import { on, token, type Rule } from "../lexer/rules";
import type { Lexer } from "../lexer/state";
import { ROLE, type Kind, type Roles } from "../marks";
import { enclosed, inlineSpan } from "./running-text";

/** Markup starts and ends only at the edge of a word. These are what may touch it. */
const WIDE_PUNCTUATION = "«»¡¿\\u2010-\\u2027\\u3001-\\u301f\\uff01-\\uff0f\\uff1a-\\uff1f";
const START = `(?<![^\\s\\-:/'"<([{${WIDE_PUNCTUATION}])`;
const END = `(?![^\\s\\-.,:;!?\\\\/'")\\]}>${WIDE_PUNCTUATION}])`;
/** `"*"` and `(*)` are no markup. */
const OPENS = `(?=\\S)(?!(?<=".)"|(?<='.)'|(?<=\\(.)\\)|(?<=\\[.)\\]|(?<=<.)>)`;
const ROLE_NAME = ":[A-Za-z][\\w.:+-]{0,60}:";

const closer = (source: string): RegExp => new RegExp(`(?<![\\s\\\\])${source}${END}`, "g");
const BACKTICK = new RegExp(`(?<!\\s|[^\\\\]\\\\)\`(?:__?|${ROLE_NAME})?${END}`, "g");

/** Roles whose content is text. That of any other is a name or code. */
const TEXT_ROLES = /^(?:emphasis|strong|su[bp](?:script)?|t|title(?:-reference)?|dfn|abbr)$/;
const CONTROL_ROLES = /^(?:guilabel|menuselection)$/;
const LITERAL_ROLES = /^(?:code|literal|samp|file|kbd|command|program|regexp|raw.*)$/;
/** These show a title in the font of code. */
const OBJECT_ROLES =
  /^(?:(?:c|cpp|js|py):.*|attr|class|const|data|envvar|exc|func|keyword|meth|mod|obj|option)$/;

function emphasis(opener: string, mark: string): Rule {
  const end = closer(mark.replaceAll("*", "\\*"));
  return on(opener, (lexer) => {
    const span = inlineSpan(lexer, mark, end);
    if (span) around(lexer, mark, span.slice(mark.length, -mark.length), span, "emphasis");
    else lexer.consume(mark, "prose");
  });
}

/** Marks `span` as `kind`, but for the `text` that follows its `opener`. */
function around(
  lexer: Lexer,
  opener: string,
  text: string,
  span: string,
  kind: Kind,
  roles: Roles = 0,
): void {
  const end = lexer.position + span.length;
  lexer.consume(opener, kind);
  lexer.consume(text, "prose", roles);
  lexer.consumeTo(end, kind);
}

/** What stands before the target in `title <target>`. */
function titleOf(content: string): string | undefined {
  const start = content.endsWith(">") ? content.lastIndexOf("<") : -1;
  return start < 0 ? undefined : content.slice(0, start).trimEnd();
}

/** Text in single backticks: a link, a target or the content of a role. */
function interpreted(lexer: Lexer, opener: string): void {
  const span = inlineSpan(lexer, opener, BACKTICK);
  if (!span) return lexer.consume(opener, "prose");
  const content = span.slice(opener.length, span.lastIndexOf("`"));
  const suffix = span.slice(opener.length + content.length + 1);
  const title = titleOf(content);
  const show = (text: string, kind: Kind, roles?: Roles): void =>
    around(lexer, opener, text, span, kind, roles);

  if (opener === "_`") return show(content, "emphasisTag", ROLE.reference);
  if (suffix[0] === "_") {
    if (title === undefined && suffix === "_") return lexer.consume(span, "label", ROLE.reference);
    return show(title ?? content, "linkTarget", ROLE.linkText);
  }
  const role = (opener.slice(0, -1) || suffix).slice(1, -1);
  if (TEXT_ROLES.test(role) || CONTROL_ROLES.test(role)) return show(content, "emphasisTag");
  if (role === "math") return lexer.consume(span, "maths");
  if (!role || LITERAL_ROLES.test(role)) return lexer.consume(span, "inlineLiteral");
  const isText = title && (/\s/.test(title) || !OBJECT_ROLES.test(role));
  show(isText ? title : "", "label", ROLE.linkText);
}

export const RST_INLINE: readonly Rule[] = [
  token(/\\ /, "emphasis"),
  token(/\\[^\r\n]/),
  enclosed(`${START}\`\`(?=\\S)`, new RegExp(`(?<=\\S)(?<!^\`\`)\`\`${END}`, "g"), "inlineLiteral"),
  on(`${START}(?:${ROLE_NAME}\`(?=\\S)|_?\`${OPENS})(?!\`)`, interpreted),
  emphasis(`${START}\\*\\*(?=\\S)`, "**"),
  emphasis(`${START}\\*(?!\\*)${OPENS}`, "*"),
  enclosed(`${START}\\|(?!\\|)${OPENS}`, closer("\\|_{0,2}"), "placeholder"),
  token(`${START}\\[(?:[#*]|#?[\\w.-]+)\\]_${END}`, "label"),
  token(`${START}[A-Za-z\\d](?:[A-Za-z\\d]|[-_.+:](?=[A-Za-z\\d])){0,80}__?${END}`, "label"),
];
