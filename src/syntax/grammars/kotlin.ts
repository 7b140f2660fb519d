import { enter, leave, region, token, type Region, type Rule } from "../lexer/rules";
import {
  codeInBraces,
  dollarInterpolations,
  ESCAPE,
  LINE_END,
  NESTED_C_COMMENTS,
  quoted,
  SINGLE_QUOTED,
} from "./common";

const braces: Region = codeInBraces(() => RULES);
const TEMPLATES = dollarInterpolations(braces);
const rawString = region("strings", () => [...TEMPLATES, leave(/"""+/)]);

const RULES: Rule[] = [
  ...NESTED_C_COMMENTS,
  enter(/"""/, rawString),
  quoted('"', ESCAPE, LINE_END, ...TEMPLATES),
  SINGLE_QUOTED,
  token(/`[^`\r\n]+`/),
];

export const kotlin = region("code", () => RULES);
