import { anyCase } from "../lexer/patterns";
import { token } from "../lexer/rules";
import { ROLE, type Kind, type Roles } from "../marks";

/** The elements that start an HTML block in Markdown. */
export const BLOCK_ELEMENTS =
  "address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|" +
  "dialog|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|" +
  "header|hr|html|iframe|legend|li|link|main|menu|menuitem|nav|noframes|ol|optgroup|option|p|" +
  "param|search|section|summary|table|tbody|td|tfoot|th|thead|title|tr|track|ul";
export const CODE_ELEMENTS = ["code", "kbd", "samp", "tt"];
const IN_RUNNING_TEXT =
  /^(?:a|abbr|b|cite|code|del|dfn|em|font|i|img|ins|kbd|mark|q|s|samp|small|span|strong|su[bp]|time|tt|u|var)$/;

/** They only change how text looks. `emphasis`, `bold` and `italic` are DocBook's and JATS's. */
const EMPHASIS_ELEMENTS = "b|bold|del|em|emphasis|i|ins|italic|mark|s|small|span|strong|u|wbr";
export const EMPHASIS_TAG = token(`</?(?:${anyCase(EMPHASIS_ELEMENTS)})>`, "emphasisTag");

/** An element that is not known, such as a component, parts the text around it. */
export function kindOfTag(name: string): Kind {
  return IN_RUNNING_TEXT.test(name.replace("/", "")) ? "tag" : "blockTag";
}

/** Lists and tables have no role, but their end closes the items and cells left open. */
const ELEMENT_ROLES: ReadonlyMap<string, Roles> = new Map(
  Object.entries({
    "h1 h2 h3 h4 h5 h6": ROLE.heading,
    "li dt dd": ROLE.listItem,
    "td th": ROLE.tableCell,
    blockquote: ROLE.quote,
    a: ROLE.linkText,
    "ul ol dl table": 0,
  }).flatMap(([names, role]) => names.split(" ").map((name) => [name, role] as const)),
);
const MAX_OPEN_ELEMENTS = 32;

export function roleOfElement(name: string): Roles {
  return ELEMENT_ROLES.get(name) ?? 0;
}

/** The open elements that give a role, after a tag such as `li` or `/li`. */
export function elementsAfter(open: readonly string[], tag: string): readonly string[] {
  const isEnd = tag[0] === "/";
  const name = isEnd ? tag.slice(1) : tag;
  const role = roleOfElement(name);
  const innermost = roleOfElement(open.at(-1) ?? "");
  const outer = open.slice(0, -1);
  if (isEnd && open.includes(name)) return open.slice(0, open.lastIndexOf(name));
  // The end tag of an item or a cell may be left out, and that of a heading or a link is forgotten.
  const endsInnermost =
    (role === innermost && role !== 0 && role !== ROLE.quote) ||
    (innermost === ROLE.heading && name === "p") ||
    (innermost === ROLE.linkText && tag === "/body");
  const kept = endsInnermost ? outer : open;
  const opens = !isEnd && ELEMENT_ROLES.has(name) && kept.length < MAX_OPEN_ELEMENTS;
  return opens ? [...kept, name] : kept;
}
