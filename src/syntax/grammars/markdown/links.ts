import { bounded } from "../../lexer/patterns";
import { leave, on, region, token, type Rule } from "../../lexer/rules";
import type { Lexer } from "../../lexer/state";
import { ROLE, type Roles } from "../../marks";
import { MAX_SPAN_LENGTH, staysInBlock } from "./lookahead";

const MAX_BRACKET_DEPTH = 16;

const TEMPLATE_TAG = /\{\{[^{}\r\n]*\}\}|\{%[^{}\r\n]*%\}/.source;
const CHARACTER = `[^\\s()\\\\{]|\\\\.|${TEMPLATE_TAG}|(?!${TEMPLATE_TAG})\\{`;
const BARE_DESTINATION = `(?:${CHARACTER}|\\((?:${CHARACTER}|\\([^\\s()]*\\))*\\))*`;
const TITLE = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\((?:[^()\\]|\\.)*\)/.source;
const TAIL = new RegExp(
  `^(\\]\\(\\s{0,40}(?:<[^<>\\r\\n]*>|${BARE_DESTINATION}))(?:(\\s{1,40})(${TITLE}))?\\s{0,40}\\)`,
);
const LABEL = bounded(/\]\[(?!\^)[^[\]\r\n]*\](?![([])/);
const BRACKETS = /\\.|`[^`]*`|[[\]]/g;

// An embedded image is longer than a span may be.
const dataDestination = region("linkTarget", () => [leave(/\)|(?=\s)/)]);

/** How far from here the `]` is that closes the `[` at `start`. */
function distanceToCloser(lexer: Lexer, start: number): number | undefined {
  const ahead = lexer.text.slice(lexer.position, lexer.position + MAX_SPAN_LENGTH);
  BRACKETS.lastIndex = start;
  for (let depth = 0, match; depth < MAX_BRACKET_DEPTH && (match = BRACKETS.exec(ahead));) {
    if (match[0] === "[") depth++;
    if (match[0] === "]" && --depth === 0) return match.index;
  }
  return undefined;
}

/** Text in brackets with no destination or label after it may be a label itself. */
function rolesInBrackets(lexer: Lexer, opener: string, closer: number): Roles {
  const role = opener === "![" ? ROLE.imageDescription : ROLE.linkText;
  if (lexer.text[closer + 1] === "(") return role;
  const label = lexer.peek(LABEL, closer)?.[0];
  if (!label) return ROLE.reference;
  return label === "][]" ? role | ROLE.reference : role;
}

function openBrackets(lexer: Lexer, opener: string): void {
  const distance = distanceToCloser(lexer, opener.length - 1);
  if (!distance || !staysInBlock(lexer, distance)) return lexer.consume(opener, "prose");
  const roles = rolesInBrackets(lexer, opener, lexer.position + distance);
  const { context, tag, count } = lexer.frame;
  lexer.consume(opener, "prose");
  lexer.push(context, { tag, count, roles });
}

function closeBrackets(lexer: Lexer, closer: string): void {
  const { context, parent } = lexer.frame;
  if (parent?.context !== context) return lexer.consume(closer, "prose");
  lexer.pop();
  if (lexer.text.startsWith("](data:", lexer.position)) return lexer.push(dataDestination);
  const label = lexer.peek(LABEL)?.[0];
  if (label) return lexer.consume(label, "linkTarget");
  const tail = TAIL.exec(lexer.ahead());
  if (!tail || !staysInBlock(lexer, tail[0].length)) return lexer.consume(closer, "prose");
  const end = lexer.position + tail[0].length;
  const [, destination, gap, title] = tail;
  lexer.consume(destination, "linkTarget");
  if (title) {
    lexer.consume(gap + title[0], "linkTarget");
    lexer.consume(title.slice(1, -1), "prose", ROLE.value);
  }
  lexer.consumeTo(end, "linkTarget");
}

/** Text in brackets is read in a second frame of the same context. */
export const LINKS: readonly Rule[] = [
  token(/\[\^[^\s[\]]+\]/, "linkTarget"),
  token(/\[![A-Za-z]+\](?![([])/, "command"),
  on(/!?\[/, openBrackets),
  on(/\]/, closeBrackets),
];
