import { enter, leave, on, region, token, type Rule } from "../lexer/rules";
import { quoted } from "./common";

export const markupComment = region("comments", () => [leave(/-->/)]);
const instruction = region("code", () => [leave(/\?>/)]);
// `[` opens the declarations inside a DOCTYPE, which are read like any others.
const declaration = region("code", () => [token(/"[^"]*"|'[^']*'/), leave(/[>[]|(?=<)/)]);
const characterData = region("prose", () => [leave(/\]\]>/)]);

export const ENTITY = token(/&#?\w{1,32};/, "code");

/** What HTML and XML share. */
export const MARKUP_RULES: Rule[] = [
  token(/<!---?>/, "comments"),
  enter(/<!--/, markupComment),
  on(/<!\[CDATA\[/, (lexer, opener) => {
    lexer.consume(opener, "code");
    lexer.push(characterData);
  }),
  enter(/<!/, declaration),
  enter(/<\?/, instruction),
  ENTITY,
];

// `<` cannot occur in a tag, so it ends one that is half typed.
const ENDS_HALF_TYPED = leave(/(?=<)/);
const xmlTag = region("code", () => [
  quoted('"', ENDS_HALF_TYPED),
  quoted("'", ENDS_HALF_TYPED),
  leave(/>/),
  ENDS_HALF_TYPED,
]);

export const xml = region("prose", () => [...MARKUP_RULES, enter(/<(?=\S)/, xmlTag)]);
