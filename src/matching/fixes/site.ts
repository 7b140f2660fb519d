import { kindOf, rolesOf, scopeOf, type Kind, type Roles } from "../../syntax/marks";
import type { ScopeTracker } from "../../syntax/scope";
import type { DocumentOptions, Scope, Span } from "../model";
import { placeAt, type Place } from "../reading/place";

/** No rule reads further along a line than this, so a minified file takes linear time. */
export const LINE_REACH = 400;

export interface FixerOptions extends DocumentOptions {
  /**
   * The language that the path suggests, where the caller named none. Hits are then found as in
   * plain text, but no fix may be judged as if the file were.
   */
  readonly guessedLanguageId?: string;
}

export function languageToFix({ languageId, guessedLanguageId }: FixerOptions): string {
  return languageId ?? guessedLanguageId ?? "plaintext";
}

/** A whole text with its marks. */
export class MarkedText {
  readonly languageId: string;
  readonly path: string | undefined;

  constructor(
    readonly text: string,
    readonly scopes: ScopeTracker,
    options: FixerOptions,
  ) {
    this.languageId = languageToFix(options);
    this.path = options.path?.replaceAll("\\", "/");
  }

  kindAt(offset: number): Kind | undefined {
    return this.holds(offset) ? kindOf(this.scopes.markAt(offset)) : undefined;
  }

  scopeAt(offset: number): Scope | undefined {
    return this.holds(offset) ? scopeOf(this.scopes.markAt(offset)) : undefined;
  }

  rolesAt(offset: number): Roles {
    return this.holds(offset) ? rolesOf(this.scopes.markAt(offset)) : 0;
  }

  /** The text that ends at `offset`, over line breaks. */
  behind(offset: number, reach = LINE_REACH): string {
    return this.text.slice(Math.max(0, offset - reach), offset);
  }

  ahead(offset: number, reach = LINE_REACH): string {
    return this.text.slice(offset, offset + reach);
  }

  /** The part of its line that lies before `offset`. */
  lineBefore(offset: number): string {
    const text = this.behind(offset);
    return text.slice(Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1);
  }

  lineAfter(offset: number): string {
    const text = this.ahead(offset);
    const end = text.search(/[\r\n]/);
    return end < 0 ? text : text.slice(0, end);
  }

  /** The line of `offset`, without its line break. */
  lineAt(offset: number): TextLine {
    const start = offset - this.lineBefore(offset).length;
    const end = offset + this.lineAfter(offset).length;
    return { start, end, text: this.text.slice(start, end) };
  }

  lineAbove({ start }: Span): TextLine | undefined {
    const lineBreak = /(?:\r\n|\r|\n)$/.exec(this.behind(start, 2));
    return lineBreak ? this.lineAt(start - lineBreak[0].length) : undefined;
  }

  lineBelow({ end }: Span): TextLine | undefined {
    const lineBreak = /^(?:\r\n|\r|\n)/.exec(this.ahead(end, 2));
    return lineBreak ? this.lineAt(end + lineBreak[0].length) : undefined;
  }

  /** Widens a span, by at most `reach` to each side, over the characters that pass a test. */
  extend(span: Span, reach: number, passes: (offset: number) => boolean): Span {
    let { start, end } = span;
    while (start > 0 && span.start - start < reach && passes(start - 1)) start--;
    while (end < this.text.length && end - span.end < reach && passes(end)) end++;
    return { start, end };
  }

  private holds(offset: number): boolean {
    return offset >= 0 && offset < this.text.length;
  }
}

export interface TextLine extends Span {
  readonly text: string;
}

/** A hit in its document: all that the rules of safety and of writing look at. */
export interface Site extends Span {
  readonly document: MarkedText;
  /** The text of the hit. */
  readonly found: string;
  /** The rest of its line, on each side. */
  readonly before: string;
  readonly after: string;
  readonly place: Place;
  /** As the grammar marks it, so a path in a comment is `comments`. */
  readonly scope: Scope;
  readonly kind: Kind;
  readonly roles: Roles;
}

export function siteOf(document: MarkedText, { start, end }: Span): Site {
  const place = placeAt(document.text, document.scopes, document.languageId, { start, end });
  return {
    document,
    start,
    end,
    found: document.text.slice(start, end),
    before: document.lineBefore(start),
    after: document.lineAfter(end),
    place,
    scope: scopeOf(place.mark),
    kind: kindOf(place.mark),
    roles: rolesOf(place.mark),
  };
}

/**
 * The longest end of `text` that holds only characters of a class. An expression that ends in `$`
 * would try every start, and so take quadratic time.
 */
export function trailing(text: string, character: RegExp): string {
  let start = text.length;
  while (start > 0 && character.test(text[start - 1])) start--;
  return text.slice(start);
}

export function leading(text: string, character: RegExp): string {
  let end = 0;
  while (end < text.length && character.test(text[end])) end++;
  return text.slice(0, end);
}
