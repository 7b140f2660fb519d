import { bounded, literal } from "../lexer/patterns";
import { enter, leave, on, open, region, token, type Region, type Rule } from "../lexer/rules";
import type { Lexer } from "../lexer/state";
import type { Scope } from "../scope";
import { codeInBraces, ESCAPE, HASH_COMMENT } from "./common";
import { CLOSING_BRACKETS } from "./delimited";

const AFTER_DOC_ATTRIBUTE = bounded(/(?<=@(?:module|type|short)?doc[ \t(]+)/);

const braces: Region = codeInBraces(() => RULES);
const bodies = new Map<string, Region>();

/** Brackets do not nest in a sigil, and a heredoc ends only at the start of a line. */
function body(scope: Scope, delimiter: string, isRaw: boolean): Region {
  const key = `${scope} ${delimiter} ${isRaw}`;
  let found = bodies.get(key);
  if (!found) {
    const closer = literal(CLOSING_BRACKETS[delimiter] ?? delimiter);
    const end = leave(delimiter.length === 3 ? `${closer}(?<=^[ \\t]*${closer})` : closer);
    found = region(scope, () => [ESCAPE, end, ...(isRaw ? [] : [enter(/#\{/, braces)])]);
    bodies.set(key, found);
  }
  return found;
}

function scopeOfLiteral(lexer: Lexer, sigil: string): Scope {
  if (lexer.peek(AFTER_DOC_ATTRIBUTE)) return "comments";
  return /^[rR]$/.test(sigil) ? "code" : "strings";
}

function openLiteral(lexer: Lexer, opener: string, [sigil, delimiter]: readonly string[]): void {
  open(lexer, opener, body(scopeOfLiteral(lexer, sigil), delimiter, /^[A-Z]/.test(sigil)));
}

const RULES: Rule[] = [
  HASH_COMMENT,
  token(/\?(?<!\w\?)\\?\S/, "strings"),
  on(/~([a-z]|[A-Z][A-Z\d]*)("""|'''|["'/|([{<])/, openLiteral),
  on(/()("""|'''|["'])/, openLiteral),
];

export const elixir = region("code", () => RULES);
