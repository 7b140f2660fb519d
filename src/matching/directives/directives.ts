import { continuesWord } from "../text/boundaries";
import { traitsAt } from "../text/characters";
import type { Span } from "../model";

export type DirectiveKind =
  "disable-line" | "disable-next-line" | "disable-file" | "disable" | "enable";

export interface Directive extends Span {
  readonly kind: DirectiveKind;
  /** Empty for every list. */
  readonly listNames: readonly string[];
}

/** With its list names and its reason. */
export const MAX_DIRECTIVE_LENGTH = 1_000;

const PREFIX = "termlight-";
const KIND = /^termlight-(disable(?:-line|-next-line|-file)?|enable)(?!-?[\p{L}\p{N}_])/u;
const COMMENT_END = /--+>|--%>|--\}\}|\*\/|\*\)|\*@|-\}|#>|#\}|=#|%>|\}\}|\?>|\]\]|"""|$/;
const QUOTED_NAME = /\s*"(?!"")((?:[^"\\]|\\.)*)"/y;
/** Words with single signs between them, so that no comment sign or ` -- ` becomes part of it. */
const BARE_NAME = /:?\s*([\p{L}\p{N}_$@][\p{L}\p{N}\p{M}_]*(?:[ ./:+-][\p{L}\p{N}\p{M}_]+)*)/uy;
const COMMA = /\s*,/y;
/** A code span that opens with the directive, or with its comment sign. */
const OPEN_CODE_SPAN = /(?<![^\s("'])`+(?:[^\p{L}\p{N}\s`;,)][^\p{L}\p{N}`\r\n]{0,7})?$/u;

/** The directives that start between `from` and `to`, with offsets that count from `from`. */
export function findDirectives(text: string, from: number, to: number): Directive[] {
  const directives: Directive[] = [];
  // A search is quickest for what starts with a rare character.
  const around = text.slice(from, to + `${PREFIX}disable`.length);
  if (!around.includes("-disable") && !around.includes("-enable")) return directives;
  const searched = text.slice(from, to + PREFIX.length - 1);
  for (let start = searched.indexOf(PREFIX); start >= 0;) {
    const directive = isMention(text, from + start)
      ? undefined
      : parseDirective(text.slice(from + start, from + start + MAX_DIRECTIVE_LENGTH), start);
    if (directive) directives.push(directive);
    start = searched.indexOf(PREFIX, start + PREFIX.length);
  }
  return directives;
}

/** The directive that switches off the named lists, without comment signs. */
export function directiveText(
  kind: "line" | "next-line" | "file",
  listNames: readonly string[],
): string {
  const names = listNames.map((name) => (isPlainName(name) ? name : quotedName(name)));
  return `${PREFIX}disable-${kind} ${names.join(", ")}`.trimEnd();
}

function isPlainName(name: string): boolean {
  return /^[\p{L}\p{N}_]+(?:[.-][\p{L}\p{N}_]+)*$/u.test(name);
}

/** Escapes all punctuation, so that no name can close the comment around it. */
function quotedName(name: string): string {
  const escape = (sign: string): string =>
    sign.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `"${name.replace(/[^\p{L}\p{N}\p{M} _.,]/gu, escape)}"`;
}

/** Part of a longer word, or quoted in backticks by a text about directives. */
function isMention(text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - 16), start);
  return continuesWord(traitsAt(text, start - 1)) || OPEN_CODE_SPAN.test(before);
}

function parseDirective(source: string, start: number): Directive | undefined {
  const keyword = KIND.exec(source);
  if (!keyword) return undefined;
  const [line] = source.split(/[\r\n]/, 1);
  let index = keyword[0].length;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = index;
    const found = pattern.exec(line);
    if (found) index = pattern.lastIndex;
    return found;
  };
  const listNames: string[] = [];
  do {
    const quoted = take(QUOTED_NAME);
    const name = quoted ? unquoted(quoted[1]) : take(BARE_NAME)?.[1];
    if (name !== undefined) listNames.push(name);
  } while (take(COMMA));
  const end = start + index + line.slice(index).search(COMMENT_END);
  return { kind: keyword[1] as DirectiveKind, listNames, start, end };
}

function unquoted(name: string): string {
  return name.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, hex: string | undefined, sign: string) =>
    hex === undefined ? sign : String.fromCharCode(parseInt(hex, 16)),
  );
}
