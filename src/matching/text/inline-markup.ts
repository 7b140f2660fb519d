/*
 * What may be markup inside running text, by its look alone. This only says where to look for
 * candidates and when to ask the grammar, whose marks decide. So a pattern may take too much.
 */

/** The most characters of markup inside one hit. */
export const MAX_MARKUP_LENGTH = 300;

export interface InlineMarkup {
  /** Finds the markup that the skeleton does not read as a separator already. */
  readonly pattern: RegExp;
  /** The characters that markup can start with, and those that it can end with. */
  readonly firsts: string;
  readonly lasts: string;
}

const ENTITY = /&(?:[a-z]{2,14}sp(?:ace)?|shy|#\d{2,5}|#x[\da-f]{2,4});/;
const TAG = /<\/?[a-zA-Z][^<>]{0,250}>/;
/** Other tags part blocks or hold code, and most pages are full of them. */
const INLINE_TAG = new RegExp(
  String.raw`</?(?:[abiqsu]|abbr|big|bold|br|cite|del|dfn|em|emphasis|font|ins|italic|mark|nobr` +
    String.raw`|small|span|strike|strong|su[bp]|wbr)(?:[\s/][^<>]{0,250})?>`,
);
const JSX_SPACE = /\{(?:" "|' ')\}/;

function markup(firsts: string, lasts: string, ...parts: RegExp[]): InlineMarkup {
  return { firsts, lasts, pattern: new RegExp(parts.map((part) => part.source).join("|"), "gi") };
}

const BY_LANGUAGES: Record<string, InlineMarkup> = {
  "markdown mdx": markup("*_~<&{\\", "*_~>;", ENTITY, INLINE_TAG, JSX_SPACE, /~|\\(?=[\r\n])/),
  "html vue svelte handlebars astro php xml xsl svg": markup("<&", ">;", ENTITY, INLINE_TAG),
  "javascript javascriptreact typescriptreact": markup("<&{", ">", ENTITY, INLINE_TAG, JSX_SPACE),
  restructuredtext: markup("*`:|\\_", "*` ", /:[a-z-]{1,20}:`|\|nbsp\||\\ ?|[`|]/),
  asciidoc: markup("*_#{&[+^~", "*_#}^~", ENTITY, /\{[a-z]{2,5}\}|\[[\w.#% -]{1,60}\]|[+^~]/),
  "latex tex": markup("\\{}~%", "{}\\'`^\"~=./@-", /\\(?:[a-z]{1,20}|[ ,;:\\/@'`^"~=.-])?|[{}~%]/),
  org: markup("*/_+\\[]", "*/_+[]", /\\nbsp(?:\{\})?|\[\[[^[\]]{0,250}\]\[|[+[\]]/),
  typst: markup("*_#~[]\\", "*_[]", /#[a-z]{3,12}\[|[~[\]\\]/),
  "po pot gettext": markup('"<&\\', '">', ENTITY, TAG, /#\.|\\[nrt]|"(?:\s{1,40}")?/),
  diff: markup("", "", /\+/),
  bat: markup("", "", /\brem\b|::/),
  "erlang bibtex": markup("", "", /%/),
};

const BY_LANGUAGE = new Map(
  Object.entries(BY_LANGUAGES).flatMap(([ids, one]) => ids.split(" ").map((id) => [id, one])),
);

export function inlineMarkupOf(languageId: string): InlineMarkup | undefined {
  return BY_LANGUAGE.get(languageId);
}

/** The text up to `to`, with spaces for what may be markup from `from` on, if there is any. */
export function withBlankMarkup(
  text: string,
  from: number,
  to: number,
  { pattern }: InlineMarkup,
): string | undefined {
  // With a margin, so that no tag is cut in two.
  const start = Math.max(0, from - MAX_MARKUP_LENGTH);
  const piece = text.slice(start, to + MAX_MARKUP_LENGTH);
  const blanked = piece.replace(pattern, (found) => " ".repeat(found.length));
  return blanked === piece ? undefined : text.slice(0, start) + blanked;
}

/** A short piece of text without what may be markup. */
export function withoutMarkup(piece: string, { pattern }: InlineMarkup): string {
  return piece.replace(pattern, "").replace(/[*_#/]/g, "");
}

const NO_BREAK_SPACE = /&nbsp;|&#160;|&#x0*a0;|\{nbsp\}|\\nbsp(?:\{\})?|\\[ ,]|~|[^\S \t\r\n]/gi;

/** One spelling for every way to write a space that does not break. */
export function withPlainTies(text: string): string {
  return text.replace(NO_BREAK_SPACE, "\u00a0");
}
