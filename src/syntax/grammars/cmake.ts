import { enter, leave, leaveAtTag, nesting, on, open, region, token } from "../lexer/rules";
import { ESCAPE, HASH_COMMENT, quoted } from "./common";

const bracketComment = region("comments", () => [leaveAtTag(/\]/)]);
const bracketArgument = region("strings", () => [leaveAtTag(/\]/)]);

const variable = region("code", () => [...nesting(/\{/, /\}/), leave(/(?=["\r\n])/)]);
const VARIABLES = [enter(/\$(?:ENV|CACHE)?\{/, variable), token(/@[A-Za-z_]\w*@/, "code")];

export const cmake = region("code", () => [
  on(/#\[(=*)\[/, (lexer, opener, [equals]) =>
    open(lexer, opener, bracketComment, { tag: `]${equals}]` }),
  ),
  HASH_COMMENT,
  on(/\[(?<![^\s(]\[)(=*)\[/, (lexer, opener, [equals]) =>
    open(lexer, opener, bracketArgument, { tag: `]${equals}]` }),
  ),
  ESCAPE,
  quoted('"', ESCAPE, ...VARIABLES),
]);
