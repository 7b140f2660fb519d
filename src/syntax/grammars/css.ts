import * as modes from "@codemirror/legacy-modes/mode/css";
import { anyCase } from "../lexer/patterns";
import { enter, leave, region, token } from "../lexer/rules";
import { ESCAPE, LINE_END } from "./common";
import { streamMode } from "./stream-mode";

const bareUrl = region("code", () => [ESCAPE, leave(/\)|(?=["'])/), LINE_END]);
const ADDITIONS = [
  enter(`${anyCase("url")}\\(`, bareUrl),
  ESCAPE,
  // The mode rereads such a run at each dot in it.
  token(/[\w.-]{32,200}/),
];

export const css = streamMode(modes.css, ADDITIONS);
export const scss = streamMode(modes.sCSS, ADDITIONS);
export const less = streamMode(modes.less, ADDITIONS);
