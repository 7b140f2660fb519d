import * as modes from "@codemirror/legacy-modes/mode/css";
import { anyCase } from "../lexer/patterns";
import { enter, leave, region, token, type Region, type Rule } from "../lexer/rules";
import { C_COMMENTS, codeInBraces, ESCAPE, LINE_END, quoted } from "./common";
import { streamMode } from "./stream-mode";

const bareUrl = region("code", () => [ESCAPE, leave(/\)|(?=["'])/), LINE_END]);
const BARE_URL = enter(`${anyCase("url")}\\(`, bareUrl);
const ADDITIONS = [
  BARE_URL,
  ESCAPE,
  // The mode rereads such a run at each dot in it.
  token(/[\w.-]{32,200}/),
];

function stringsWith(interpolation: Rule): Rule[] {
  return ['"', "'"].map((quote) => quoted(quote, ESCAPE, interpolation, LINE_END));
}

const scssInterpolation: Region = codeInBraces(() => [BARE_URL, ...C_COMMENTS, ...SCSS_STRINGS]);
const SCSS_STRINGS = stringsWith(enter(/#\{/, scssInterpolation));
const LESS_STRINGS = stringsWith(token(/[@$]\{[\w-]+\}/, "code"));

export const css = streamMode(modes.css, ADDITIONS);
export const scss = streamMode(modes.sCSS, [...ADDITIONS, ...SCSS_STRINGS]);
export const less = streamMode(modes.less, [...ADDITIONS, ...LESS_STRINGS]);
