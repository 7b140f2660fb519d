import { describeKind, kindOf, scopeOf, type Mark } from "../../syntax/marks";
import type { ScopeTracker } from "../../syntax/scope";
import type { Scope, Span, TextSource } from "../model";
import { DocumentMarks } from "../text/document-marks";
import { addressAt } from "./addresses";
import { commentCodeAt } from "./comment-code";
import { nameAt } from "./names";
import { opaqueDataAt } from "./opaque-data";
import { placeholderAt } from "./placeholders";
import { describeToken, TOKEN_REACH, type Token } from "./tokens";
import { findUrls } from "./urls";

/** What stands at a hit. */
export interface Place {
  /** As the grammar marks its first character. */
  readonly mark: Mark;
  /** `code` inside a token, and otherwise the scope of the mark. */
  readonly scope: Scope;
  /** The thing that is not a word, if the hit starts in one in prose, a comment or a string. */
  readonly token?: Token;
  readonly coversToken: boolean;
  /** Such as "a file path", "a literal block" or "a comment". */
  readonly description: string;
}

/** Holds all that is read around a hit. */
const PLACE_REACH = 2 * TOKEN_REACH + 64;

/** What stands at a hit of a document whose scopes are up to date. */
export function placeAt(
  source: TextSource,
  scopes: ScopeTracker,
  languageId: string,
  hit: Span,
): Place {
  const offset = Math.max(0, hit.start - PLACE_REACH);
  const text = source.slice(offset, Math.min(source.length, hit.end + PLACE_REACH));
  const start = hit.start - offset;
  const url = text.includes(":")
    ? findUrls(text, 0, text.length, false).spans.find((one) => one.end > start)
    : undefined;
  const place = placeIn(
    text,
    new DocumentMarks(languageId, scopes, offset),
    { start, end: hit.end - offset },
    url && url.start <= start ? url : undefined,
  );
  const { token } = place;
  if (!token) return place;
  return { ...place, token: { ...token, start: token.start + offset, end: token.end + offset } };
}

/** The same in a piece of a document. `url` is the one that the hit starts in. */
export function placeIn(text: string, marks: DocumentMarks, hit: Span, url?: Span): Place {
  const mark = marks.at(hit.start);
  const scope = scopeOf(mark);
  const token = scope === "code" ? undefined : tokenAt(text, marks, hit, url);
  if (!token) return { mark, scope, coversToken: false, description: describeKind(kindOf(mark)) };
  const coversToken = !isCodeInComment(token) && covers(hit, token);
  return { mark, scope: "code", token, coversToken, description: describeToken(token) };
}

/** Unlike a path or a flag, this is set apart by its writer, whatever it holds. */
export function isCodeInComment({ kind }: Token): boolean {
  return kind === "codeSpan" || kind === "example" || kind === "tagName";
}

/** What `ignoreUrls` skips besides URLs with a scheme. It needs no marks. */
export function addressOrDataAt(text: string, hit: Span): Token | undefined {
  if (standsAlone(text, hit)) return undefined;
  return addressAt(text, hit.start) ?? opaqueDataAt(text, hit.start);
}

export function covers(hit: Span, token: Span): boolean {
  return hit.start <= token.start && token.end <= hit.end;
}

function tokenAt(text: string, marks: DocumentMarks, hit: Span, url?: Span): Token | undefined {
  const { start, end } = hit;
  const kind = marks.kindAt(start);
  if (kind === "commentExample") return { kind: "example", start, end };
  const code = kind === "comments" ? commentCodeAt(text, start, marks) : undefined;
  if (code) return code;
  if (url) return { kind: "url", ...url };
  return (
    addressOrDataAt(text, hit) ?? placeholderAt(text, start, marks) ?? nameAt(text, start, marks)
  );
}

/** Most hits do: between spaces, or before the punctuation that ends a clause. */
function standsAlone(text: string, { start, end }: Span): boolean {
  if (text.charCodeAt(start - 1) > 0x20) return false;
  const after = text.charCodeAt(end);
  return (
    !(after > 0x20) || ((after === 0x2c || after === 0x2e) && !(text.charCodeAt(end + 1) > 0x20))
  );
}
