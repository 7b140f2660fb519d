import { enter, leaveAtTag, region, token, type Region, type Rule } from "../lexer/rules";
import { blockComment, ESCAPE, HASH_COMMENT, lineComment, NESTED_COMMENT } from "./common";
import { quoted, stringUntil } from "./common";

const dollarQuoted = region("strings", () => [leaveAtTag(/\$/)]);

function dialect(...rules: Rule[]): Region {
  return region("code", () => [enter(/--/, lineComment), ...rules, token(/`[^`\r\n]*`/)]);
}

/** Standard SQL, with the extensions of other dialects that cannot be mistaken for it. */
export const sql = dialect(
  NESTED_COMMENT,
  enter(/^#(?=\s)/, lineComment),
  enter(/\b[eE]'/, stringUntil("'", ESCAPE)),
  // 'C:\' is complete in standard SQL, while 'it\'s' can only be MySQL.
  quoted("'", token(/''|\\\\|\\'(?=[A-Za-z])/)),
  enter(/(\$(?<![\w$]\$)(?:[A-Za-z_]\w*)?\$)/, dollarQuoted),
  token(/"[^"\r\n]*"|\[(?<![\w\])]\[)[A-Za-z_][^\]\r\n]*\]/),
);

export const mysql = dialect(
  enter(/\/\*/, blockComment),
  HASH_COMMENT,
  quoted("'", ESCAPE),
  quoted('"', ESCAPE),
);
