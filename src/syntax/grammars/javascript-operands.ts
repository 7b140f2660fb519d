import { bounded, MAX_REPEAT } from "../lexer/patterns";

const AFTER_KEYWORD = bounded(
  /(?<=(?:^|[^\w$.#]|\.\.\.)(?:return|typeof|instanceof|in|of|new|delete|void|throw|case|default|do|else|yield|await))/,
);
const AFTER_CONDITION_KEYWORD = bounded(/(?<=(?:^|[^\w$.])(?:if|while|for|with|for await)\s?)/);
const AFTER_POSTFIX = bounded(/(?<=\+\+|--|\/>|[\w$)\]]!|\d\.)/);
const OPERATORS = "([{},;:?=+-*%&|^~!<>.";
const SPACES = " \t\r\n";

/**
 * Whether an expression may start at `position`, judged by the token before it. This tells a
 * regular expression from a division, and a JSX element from a comparison.
 */
export function expectsOperand(text: string, position: number): boolean {
  let end = position;
  while (end > 0 && position - end < MAX_REPEAT && SPACES.includes(text[end - 1])) end--;
  const last = text[end - 1];
  if (end === 0 || SPACES.includes(last)) return true;
  if (last === ")") return closesCondition(text, end - 1);
  if (OPERATORS.includes(last)) return !matchesAt(AFTER_POSTFIX, text, end);
  return matchesAt(AFTER_KEYWORD, text, end);
}

function closesCondition(text: string, closer: number): boolean {
  let depth = 0;
  for (let index = closer; index >= Math.max(0, closer - MAX_REPEAT); index--) {
    if (text[index] === ")") depth++;
    if (text[index] === "(" && --depth === 0) {
      return matchesAt(AFTER_CONDITION_KEYWORD, text, index);
    }
  }
  return false;
}

function matchesAt(pattern: RegExp, text: string, position: number): boolean {
  pattern.lastIndex = position;
  return pattern.test(text);
}
