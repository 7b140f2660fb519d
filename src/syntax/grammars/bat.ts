import { anyCase } from "../lexer/patterns";
import { enter, region, token } from "../lexer/rules";
import { LINE_END, lineComment, quoted } from "./common";

const VARIABLE = token(/%%~?\w|%~\w*\d|%[\d*]|%[A-Za-z_][^%"\s]*%|![A-Za-z_][^!"\s]*!/, "code");
const REMARK = `(?:${anyCase("rem")}(?![^\\s.,;:/=])|::)`;
const COMMAND_START = String.raw`(?:^\uFEFF?|(?<!\^)[&|(]|\b${anyCase("(?:do|else)")}[ \t])[ \t@]*`;

export const bat = region("code", () => [
  token(/\^[^\r\n]/),
  enter(`${REMARK}(?<=${COMMAND_START}(?:${anyCase("rem")}|::))`, lineComment),
  quoted('"', VARIABLE, LINE_END),
]);
