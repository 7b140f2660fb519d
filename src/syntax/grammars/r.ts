import * as modes from "@codemirror/legacy-modes/mode/r";
import { leaveAtTag, on, open, region } from "../lexer/rules";
import { CLOSING_BRACKETS } from "./delimited";
import { streamMode } from "./stream-mode";

const rawString = region("strings", () => [leaveAtTag(/[)\]}]/)]);

export const r = streamMode(modes.r, [
  on(/[rR](["'])(-*)([([{])/, (lexer, opener, [quote, dashes, bracket]) =>
    open(lexer, opener, rawString, { tag: CLOSING_BRACKETS[bracket] + dashes + quote }),
  ),
]);
