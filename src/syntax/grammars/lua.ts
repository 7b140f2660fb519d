import * as modes from "@codemirror/legacy-modes/mode/lua";
import { token } from "../lexer/rules";
import { streamMode } from "./stream-mode";

// The mode takes hyphens for part of a name, and with them a comment that touches it.
export const lua = streamMode(modes.lua, [token(/\w[\w.-]*?(?=--)/)]);
