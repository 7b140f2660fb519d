import { enter, leave, region } from "../lexer/rules";
import { C_COMMENTS, DOUBLE_QUOTED, ESCAPE, HASH_COMMENT, LINE_END } from "./common";
import { lineComment, quoted, SINGLE_QUOTED } from "./common";

/** Also reads JSON with comments, and JSON5. */
export const json = region("code", () => [...C_COMMENTS, DOUBLE_QUOTED, SINGLE_QUOTED]);

// Up to two quotes next to the closing three belong to the string.
const multiLineBasic = region("strings", () => [ESCAPE, leave(/"{3,5}/)]);
const multiLineLiteral = region("strings", () => [leave(/'{3,5}/)]);

export const toml = region("code", () => [
  HASH_COMMENT,
  enter(/"""/, multiLineBasic),
  enter(/'''/, multiLineLiteral),
  DOUBLE_QUOTED,
  quoted("'", LINE_END),
]);

const value = region("strings", () => [ESCAPE, LINE_END]);

/** INI, properties and dotenv files. */
export const properties = region("code", () => [
  enter(/[#;!](?<=^[ \t]*.)/, lineComment),
  enter(/[=:]/, value),
]);
