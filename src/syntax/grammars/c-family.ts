import * as modes from "@codemirror/legacy-modes/mode/clike";
import { enter, region, token } from "../lexer/rules";
import { ESCAPE, LINE_END, quoted } from "./common";
import { streamMode } from "./stream-mode";

const continuedLineComment = region("comments", () => [token(/\\(?:\r\n?|\n)/), LINE_END]);

/** Also reads C, whose comments and strings are a subset. */
export const cpp = streamMode(modes.cpp, [
  enter(/\/\//, continuedLineComment),
  token(/#[ \t]*(?:include|import)[ \t]*<[^>\r\n]*>/),
  // The mode would take the whole directive, strings included, as one token.
  token(/#/),
]);

export const java = streamMode(modes.java, [quoted('"""', ESCAPE)]);
export const scala = streamMode(modes.scala);
