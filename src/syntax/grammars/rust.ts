import { enter, leaveAtTag, on, open, region, token } from "../lexer/rules";
import { ESCAPE, NESTED_C_COMMENTS, stringUntil } from "./common";

const rawString = region("strings", () => [leaveAtTag(/"/)]);

export const rust = region("code", () => [
  ...NESTED_C_COMMENTS,
  on(/\b[bc]?r(#{0,255})"/, (lexer, opener, [hashes]) =>
    open(lexer, opener, rawString, { tag: `"${hashes}` }),
  ),
  enter(/(?:\b[bc])?"/, stringUntil('"', ESCAPE)),
  // Any other apostrophe starts a lifetime or a label.
  token(/(?:\bb)?'(?:[^\\'\r\n][\udc00-\udfff]?|\\.[\w{}]{0,10})'/, "strings"),
]);
