import type { ScopeTracker } from "../../syntax/scope";
import type { Span, TextSource } from "../model";
import { DocumentMarks } from "../text/document-marks";
import { anyOf } from "./any-of";

/** This much of a string is read. It stays within the shortest chunk. */
const STRING_REACH = 900;
const LONGEST_INTERPOLATION = 100;

export interface StringLiteral extends Span {
  /** Without its prefix and quotes, and with `{}` for each interpolation. */
  readonly content: string;
}

const OPENING = /^(?:[A-Za-z@$]{0,3}#*(?:"""|'''|["'`])|\[=*\[|[|>][-+\d]*(?=\s)|<<[-~<]?\S+)/;
const CLOSING = /(?:"""|'''|["'`]|\]=*\])#*$/;

/** The string that holds `offset`, unless it starts too far back to tell. */
export function stringAt(
  source: TextSource,
  scopes: ScopeTracker,
  offset: number,
): StringLiteral | undefined {
  const from = Math.max(0, offset - STRING_REACH - LONGEST_INTERPOLATION);
  const text = source.slice(from, Math.min(source.length, offset + STRING_REACH + 1));
  const found = stringIn(text, new DocumentMarks("", scopes, from), offset - from);
  return found && { ...found, start: found.start + from, end: found.end + from };
}

/** The same in a piece of a document. */
export function stringIn(
  text: string,
  marks: DocumentMarks,
  index: number,
): StringLiteral | undefined {
  const isString = (at: number): boolean =>
    at >= 0 && at < text.length && marks.scopeAt(at) === "strings";
  /** The index of the string's next character in a direction, over an interpolation, or -1. */
  const neighbour = (at: number, step: number): number => {
    if (isString(at + step)) return at + step;
    if (!(step > 0 ? /[$#{\\]/ : /[\w})]/).test(text[at + step] ?? "")) return -1;
    let beyond = at + step;
    while (!isString(beyond) && Math.abs(beyond - at) < LONGEST_INTERPOLATION) beyond += step;
    const between = text.slice(Math.min(at, beyond) + 1, Math.max(at, beyond));
    return isString(beyond) && /^(?:[$#]?\{.*\}|\\\(.*\)|\$\w+)$/.test(between) ? beyond : -1;
  };
  if (!isString(index)) return undefined;
  let start = index;
  for (let at = start; at >= 0; at = neighbour(at, -1)) {
    if (index - at >= STRING_REACH) return undefined;
    start = at;
  }
  let written = "";
  let end = start;
  for (let at = start; at >= 0 && at < start + STRING_REACH; at = neighbour(at, 1)) {
    written += at > end ? `{}${text[at]}` : text[at];
    end = at + 1;
  }
  const opening = OPENING.exec(written)?.[0];
  const content = opening ? written.slice(opening.length).replace(CLOSING, "") : written;
  return { start, end, content };
}

const WORD = /^[("'“‘«¿¡*_[]*\p{L}[\p{L}\p{M}'’-]*[)"'”’»*_\].,;:!?…]*$/u;
const UNSPACED_LETTER = /[\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]/gu;
/** A capital or a letter without case, in a word that is no identifier. */
const FIRST_WORD =
  /^[("'“‘«¿¡\p{So}\p{Mn} ]*(?:\p{Lo}|[\p{Lu}\p{Lt}][\p{L}\p{M}\d'’-]*(?![\w/=(]|\.\w))/u;

const SQL_VERB = anyOf(
  /^(?:select|insert|update|delete|create|alter|drop|truncate|grant|revoke)\b/i,
  /^(?:with|merge|replace|pragma|explain|set|show)\b/i,
);
const SQL_IN_CAPITALS = anyOf(
  /\b(?:FROM|WHERE|INTO|VALUES|JOIN|TABLE|INDEX|SET|SELECT)\b/g,
  /\b(?:(?:ORDER|GROUP) BY|NOT NULL|PRIMARY KEY)\b/g,
);
const TABLE = String.raw`[\w."]+`;
const COLUMNS = String.raw`(?:distinct )?(?:\*|[\w.()*]+(?:, ?[\w.()*]+)*)`;
const CLAUSE = String.raw`(?:;|$|where\b|join\b|order by|group by|limit\b)`;
const DEFINITION = "(?:create|alter|drop) (?:table|index|view|database)";
const SQL_IN_ANY_CASE = [
  String.raw`select ${COLUMNS} from ${TABLE}(?: \w+)? ?${CLAUSE}`,
  String.raw`insert into ${TABLE} ?(?:\(|values|select)`,
  String.raw`update ${TABLE} set \w+ ?=`,
  String.raw`delete from ${TABLE} ?(?:;|$|where\b)`,
  String.raw`${DEFINITION} (?:if (?:not )?exists |${TABLE} ?(?:[(;]|$|add\b|on\b))`,
].map((statement) => new RegExp(`^${statement}`, "i"));
const COMMAND = anyOf(
  /^(?:[A-Z][a-z]+-[A-Z]\w+|[A-Z_]+=\S*|RUN|COPY|CMD|GET|POST|PUT|PATCH) /,
  /&&|\|\||\$\(| \| \w+ -| [12]?>>? ?[/&$]|^\S+ --?[a-z]/,
);
const PATTERN = /\\{1,2}[bdswDSW](?![a-z]{2})|\.[*+]|\(\?[:=!<P]|\[\^|\[\w-\w|\(\w+\|\w+|\w\$$/;
const MARKUP = anyOf(
  /<\/[a-zA-Z]|<[a-zA-Z][\w-]*(?: [\w-]+=| ?\/>)|<(?:br|p|li|b|i)>/,
  /\\[a-z]{2,}\{|[;{]\s*\}$|=>|[!=]==?/,
);
const HEADER = /^[A-Z][a-z]+(?:-[A-Z][a-z]+)+:/;

/**
 * Whether the content of a string is text for a person: three words or more that start as a
 * sentence does, and are no SQL, command line, pattern or markup.
 */
export function readsAsSentence(content: string): boolean {
  const text = content
    .slice(0, STRING_REACH)
    .replace(/(?:\s|\\[nrt])+/g, " ")
    .trim();
  if (!FIRST_WORD.test(text)) return false;
  const pieces = text.split(" ");
  const words = pieces.filter((piece) => WORD.test(piece)).length;
  // Where no spaces part the words, about two letters make one.
  const unspaced = (text.match(UNSPACED_LETTER)?.length ?? 0) / 2;
  if (words + unspaced < 3 || (words + unspaced) * 2 < pieces.length) return false;
  return !isSql(text) && ![COMMAND, PATTERN, MARKUP, HEADER].some((sign) => sign.test(text));
}

function isSql(text: string): boolean {
  const keywords = text.match(SQL_IN_CAPITALS)?.length ?? 0;
  const verb = SQL_VERB.exec(text)?.[0];
  if (verb !== undefined && verb === verb.toUpperCase()) return true;
  if (keywords >= (verb !== undefined || /^[A-Z]{2,} /.test(text) ? 1 : 2)) return true;
  return SQL_IN_ANY_CASE.some((statement) => statement.test(text));
}

const LINE_REACH = 200;
const COMMENT_SIGN = /(?:^|\s)(?:#|\/[/*]|--|\(\*|<!--)|^\s*(?:[*;%!'"]|rem )/i;
const ROW_OF_WORDS = /(?<!\S)(?:[\p{L}'’-]+[,.]? ){4}\p{L}/u;

/** Where no grammar tells: whether the line at `index` looks like a comment or running text. */
export function isOnLineOfText(text: string, index: number): boolean {
  const head = text.slice(Math.max(0, index - LINE_REACH), index);
  const before = head.slice(Math.max(head.lastIndexOf("\n"), head.lastIndexOf("\r")) + 1);
  const line = before + (/^.*/.exec(text.slice(index, index + LINE_REACH)) as RegExpExecArray)[0];
  if (COMMENT_SIGN.test(before) || readsAsSentence(line)) return true;
  return ROW_OF_WORDS.test(line) && !/[:;{]\s*$/.test(line);
}
