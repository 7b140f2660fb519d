import { ALPHANUMERIC, traitsAt, UNSPACED } from "./characters";
import type { Span } from "./model";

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
const COMMENT_END = String.raw`--+>|--%>|--\}\}|\*/|\*\)|\*@|-\}|#>|#\}|%>|\}\}|\?>|\]\]|"""|'''|$`;
const BARE_NAME_END = String.raw`,|\s--(?:\s|$)|\s#|\s//|\s/\*|${COMMENT_END}`;
const NAME = new RegExp(
  String.raw`\s*(?:"(?!"")((?:[^"\\]|\\.)*)"|(?!--(?:\s|$))(\S.*?)??(?=\s*(?:${BARE_NAME_END})))\s*(,?)`,
  "y",
);
const REASON = new RegExp(String.raw`.*?(?=${COMMENT_END})`, "ys");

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
  return /^[\p{L}\p{N}_.-]+$/u.test(name) && !name.includes("--");
}

/** Escapes all punctuation, so that no name can close the comment around it. */
function quotedName(name: string): string {
  const escape = (sign: string): string =>
    sign.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `"${name.replace(/[^\p{L}\p{N}\p{M} _.,]/gu, escape)}"`;
}

/** Part of a longer word, or quoted in backticks by a text about directives. */
function isMention(text: string, start: number): boolean {
  const before = traitsAt(text, start - 1);
  return text[start - 1] === "`" || ((before & ALPHANUMERIC) !== 0 && !(before & UNSPACED));
}

function parseDirective(source: string, start: number): Directive | undefined {
  const keyword = KIND.exec(source);
  if (!keyword) return undefined;
  const [line] = source.split(/[\r\n]/, 1);
  const listNames: string[] = [];
  let index = keyword[0].length;
  for (let goesOn = true; goesOn;) {
    NAME.lastIndex = index;
    const found = NAME.exec(line);
    if (!found) break;
    const [whole, quoted, bare, comma] = found as (string | undefined)[];
    const name = quoted === undefined ? bare : unquoted(quoted);
    if (name !== undefined) listNames.push(name);
    index += whole?.length ?? 0;
    goesOn = comma === ",";
  }
  REASON.lastIndex = index;
  const end = start + index + (REASON.exec(line)?.[0].length ?? 0);
  return { kind: keyword[1] as DirectiveKind, listNames, start, end };
}

function unquoted(name: string): string {
  return name.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, hex: string | undefined, sign: string) =>
    hex === undefined ? sign : String.fromCharCode(parseInt(hex, 16)),
  );
}
