import * as modes from "@codemirror/legacy-modes/mode/julia";
import { token } from "../lexer/rules";
import { streamMode } from "./stream-mode";

// The mode would read on through a type annotation, past the start of a comment or a string.
export const julia = streamMode(modes.julia, [token(/::/)]);
