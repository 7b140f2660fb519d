import * as modes from "@codemirror/legacy-modes/mode/css";
import { anyCase } from "../lexer/patterns";
import { enter, leave, region } from "../lexer/rules";
import { ESCAPE, LINE_END } from "./common";
import { streamMode } from "./stream-mode";

const bareUrl = region("code", () => [ESCAPE, leave(/\)|(?=["'])/), LINE_END]);
const ADDITIONS = [enter(`${anyCase("url")}\\(`, bareUrl), ESCAPE];

export const css = streamMode(modes.css, ADDITIONS);
export const scss = streamMode(modes.sCSS, ADDITIONS);
export const less = streamMode(modes.less, ADDITIONS);
