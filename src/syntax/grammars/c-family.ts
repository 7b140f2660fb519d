import { enter, leaveAtTag, on, open, region, token } from "../lexer/rules";
import { blockComment, C_COMMENTS, DOUBLE_QUOTED, ESCAPE, LINE_END } from "./common";
import { quoted, SINGLE_QUOTED } from "./common";

const continuedLineComment = region("comments", () => [token(/\\(?:\r\n?|\n)/), LINE_END]);
const rawString = region("strings", () => [leaveAtTag(/\)/)]);

/** Also reads C, whose comments and strings are a subset. */
export const cpp = region("code", () => [
  enter(/\/\//, continuedLineComment),
  enter(/\/\*/, blockComment),
  token(/#[ \t]*(?:include|import)[ \t]*<[^>\r\n]*>/),
  on(/\b(?:u8|[uUL])?R"([^\s\\()]{0,16})\(/, (lexer, opener, [name]) =>
    open(lexer, opener, rawString, { tag: `)${name}"` }),
  ),
  token(/\b(?:u8|[uUL])(?=["'])/, "strings"),
  // A digit separator, as in `1'000`.
  token(/'(?<=\b\d[\w.']{0,40}')(?=\w)/),
  DOUBLE_QUOTED,
  SINGLE_QUOTED,
]);

export const java = region("code", () => [
  ...C_COMMENTS,
  quoted('"""', ESCAPE),
  DOUBLE_QUOTED,
  SINGLE_QUOTED,
]);
