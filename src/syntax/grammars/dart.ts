import { enter, region, type Region, type Rule } from "../lexer/rules";
import { codeInBraces, dollarInterpolations, ESCAPE, everyQuote } from "./common";
import { NESTED_C_COMMENTS, quoted, stringUntil } from "./common";

const braces: Region = codeInBraces(() => RULES);

const RULES: Rule[] = [
  ...NESTED_C_COMMENTS,
  ...everyQuote((quote, ends) => [
    enter(`\\br${quote}`, stringUntil(quote, ...ends)),
    quoted(quote, ESCAPE, ...dollarInterpolations(braces), ...ends),
  ]),
];

export const dart = region("code", () => RULES);
