import { enter, leave, on, region, token, type Rule } from "../lexer/rules";
import { quoted } from "./common";
import { EMPHASIS_TAG } from "./html-elements";

export const markupComment = region("comments", () => [leave(/-->/)]);
const instruction = region("tag", () => [leave(/\?>/)]);
// `[` opens the declarations inside a DOCTYPE, which are read like any others.
const declaration = region("tag", () => [token(/"[^"]*"|'[^']*'/), leave(/[>[]|(?=<)/)]);
const characterData = region("prose", () => [
  on(/\]\]>/, (lexer, closer) => {
    lexer.consume(closer, "tag");
    lexer.pop();
  }),
]);

export const ENTITIES: readonly Rule[] = [
  token(/&(?:nbsp|e[nm]sp|thinsp|numsp|#0*(?:32|160|8239)|#[xX]0*(?:20|[aA]0|202[fF]));/, "space"),
  token(/&(?:shy|#173|#[xX][aA][dD]);/, "emphasisTag"),
  token(/&#?\w{1,32};/, "code"),
];

/** What HTML and XML share. */
export const MARKUP_RULES: Rule[] = [
  token(/<!---?>/, "comments"),
  enter(/<!--/, markupComment),
  on(/<!\[CDATA\[/, (lexer, opener) => {
    lexer.consume(opener, "tag");
    lexer.push(characterData);
  }),
  enter(/<!/, declaration),
  enter(/<\?/, instruction),
  ...ENTITIES,
];

// `<` cannot occur in a tag, so it ends one that is half typed.
const ENDS_HALF_TYPED = leave(/(?=<)/);
const xmlTag = region("tag", () => [
  quoted('"', ENDS_HALF_TYPED),
  quoted("'", ENDS_HALF_TYPED),
  on(/>/, (lexer, closer) => {
    lexer.consume(closer, "blockTag");
    lexer.pop();
  }),
  ENDS_HALF_TYPED,
]);

export const xml = region("prose", () => [...MARKUP_RULES, EMPHASIS_TAG, enter(/<(?=\S)/, xmlTag)]);
