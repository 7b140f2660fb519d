import { ROLE } from "../../../syntax/marks";
import { setOf } from "../../text/word-sets";
import type { Site } from "../site";
import { doubted, including, type Draft } from "./draft";

const XML = setOf("xml xsl svg");
const JSX = setOf("javascript javascriptreact typescriptreact");
const WITH_BRACES = setOf("javascript javascriptreact typescriptreact svelte astro");
const HTML = setOf(
  "html vue svelte handlebars php astro javascript javascriptreact typescriptreact",
);
const WITH_TAGS = new Set([...XML, ...HTML, "markdown", "mdx"]);

const BARE_AMPERSAND = /&(?!#\d+;|#x[\da-f]+;|[a-z][a-z\d]*;)/gi;
/** An element or a character reference in a replacement is markup that its author meant. */
const ELEMENT = /(<(\w+)(?:\s[^<>]*)?>[^<>]*<\/\2>|<\w+(?:\s[^<>]*)?\/>|<w?br>)/;
const ATTRIBUTE = /<[A-Za-z][\w.:-]*\s(?:[^<>]*\s)?[\w:@.-]+=(?:"[^"]*|'[^']*|([^\s"'<>{]*))$/;

/** `undefined` outside the value of an attribute. */
export function escapedInAttribute(site: Site, draft: Draft): Draft | undefined {
  const { document, scope, roles } = site;
  if (!WITH_TAGS.has(document.languageId) || (scope === "prose" && !(roles & ROLE.value)))
    return undefined;
  if (/Literal|Block$/.test(site.kind) || (JSX.has(document.languageId) && scope === "code"))
    return undefined;
  const behind = document.behind(site.start).replaceAll("=>", "==");
  const tag = behind.slice(Math.max(0, behind.lastIndexOf("<")));
  const match = ATTRIBUTE.exec(tag);
  if (!match) return undefined;
  const quote = match[1] === undefined ? (/=(?:(")[^"]*|'[^']*)$/.exec(tag)?.[1] ?? "'") : '"';
  let body = draft.body
    .replace(BARE_AMPERSAND, "&amp;")
    .replaceAll(quote, quote === '"' ? "&quot;" : "&#39;");
  if (XML.has(document.languageId)) body = body.replaceAll("<", "&lt;");
  const result = { ...draft, body };
  if (match[1] === undefined || !/[\s'=<>`]/.test(body)) return result;
  const start = Math.min(draft.start, site.start - match[1].length);
  const end = draft.end + (/^[^\s>]*/.exec(document.ahead(draft.end))?.[0].length ?? 0);
  const opened = including(site, result, { start, end: start, text: '"' });
  return including(site, opened, { start: end, end, text: '"' });
}

/** For the prose of a markup language. Code in it takes a replacement as it is. */
export function escapedForMarkup(site: Site, draft: Draft): Draft {
  const { document, scope, kind, roles } = site;
  const { languageId } = document;
  const inCell = (roles & ROLE.tableCell) !== 0;
  let { body } = draft;
  if (/^(?:pot?|gettext)$/.test(languageId)) {
    body = body
      .replace(/\\[\\"nt]|["\\]/g, (text) => (text.length > 1 ? text : `\\${text}`))
      .replaceAll("\n", "\\n");
  } else if (languageId === "plaintext" && /\.csv$/i.test(document.path ?? "")) {
    return escapedInField(site, draft);
  } else if (/^(?:markdown|mdx|asciidoc)$/.test(languageId) && inCell) {
    body = body.replace(/(?<!\\)\|/g, "\\|").replace(/\s*\n\s*/g, " ");
  }
  if (scope !== "prose" && kind !== "inlineLiteral") return { ...draft, body };
  if (XML.has(languageId) || HTML.has(languageId)) body = forHtml(site, body);
  if (scope !== "prose") return { ...draft, body };
  if (languageId === "latex" || languageId === "tex") body = forLatex(body);
  else if (languageId === "markdown" || languageId === "mdx") body = forMarkdown(site, body);
  else if (languageId === "typst")
    body = body.replace(/(?<!\\)(?:#(?![a-z]+[[(])|@(?=\w)|\/(?=[/*]))/g, "\\$&");
  else if (languageId === "org" && inCell) body = body.replaceAll("|", "\\vert{}");
  else if (languageId === "asciidoc" && /\[[^\]]*$/.test(site.before))
    body = body.replace(/(?<!\\)\]/g, "\\]");
  if (languageId === "typst") body = escapeUnpaired(body, ["$", "*", "`"]);
  if (languageId === "restructuredtext")
    body = escapeUnpaired(body, ["`"]).replace(/(?<=^|\s)\*(?=[^\s*]+$)|(?<=\w)_(?=\s|$)/g, "\\$&");
  return { ...draft, body };
}

function forHtml({ document, start }: Site, text: string): string {
  const behind = document.behind(start, 4_000);
  if (behind.lastIndexOf("<![CDATA[") > behind.lastIndexOf("]]>"))
    return text.replaceAll("]]>", "]]]]><![CDATA[>");
  const { languageId } = document;
  // Android reads the quotes in its string resources as syntax.
  const isResource = languageId === "xml" && /<resources[\s>]/.test(document.ahead(0, 2_000));
  return outside(text, ELEMENT, (part) => {
    const quoted = isResource ? part.replace(/(?<!\\)["']/g, "\\$&") : part;
    const plain = quoted.replace(BARE_AMPERSAND, "&amp;").replaceAll("<", "&lt;");
    const braced = WITH_BRACES.has(languageId)
      ? plain.replace(/[{}]/g, (brace) => `&#${brace.charCodeAt(0)};`)
      : plain;
    return JSX.has(languageId) ? braced.replaceAll(">", "&gt;") : braced;
  });
}

function forLatex(text: string): string {
  const meant = /(\$[^$]+\$|\\\(.*?\\\)|\\(?:url|href|ref|cite|label|gls)\{[^{}]*\}|\\.)/;
  const result = outside(text, meant, (part) =>
    part.replace(/[&%#_$]/g, "\\$&").replaceAll("^", "\\^{}"),
  );
  return isBalanced(result, "{", "}") ? result : result.replace(/(?<!\\)[{}]/g, "\\$&");
}

function forMarkdown({ document, before, after, roles, start }: Site, text: string): string {
  let result = text;
  if (roles & (ROLE.linkText | ROLE.imageDescription) && !isBalanced(text, "[", "]")) {
    result = result.replace(/(?<!\\)[[\]]/g, "\\$&");
  }
  const titleQuote = /\]\(\S+ +(["'])[^"']*$|^ *\[[^\]]+\]: +\S+ +(["'])[^"']*$/.exec(before);
  if (titleQuote) result = result.replaceAll(titleQuote[1] ?? titleQuote[2], "\\$&");
  if (document.languageId === "mdx") {
    result = outside(result, ELEMENT, (part) => part.replace(/(?<!\\)[{<]/g, "\\$&"));
  }
  // A lone mark would pair with another in the paragraph.
  const paragraph = document.behind(start) + after;
  result = escapeUnpaired(
    result,
    ["`", "*"].filter((mark) => paragraph.includes(mark)),
  );
  if (!/^[\s>]*(?:(?:[-+*]|\d+[.)]) +)?$/.test(before)) return result;
  const opensBlock = /^(?:#{1,6}|[-+*]|\d+[.)])(?: |$)|^>/.test(result + after.charAt(0));
  return opensBlock ? result.replace(/^\d*/, "$&\\") : result;
}

function escapedInField(site: Site, draft: Draft): Draft {
  const { before, after } = site;
  const body = draft.body.replaceAll('"', '""');
  const isQuoted = before.split('"').length % 2 === 0;
  if (isQuoted || !/[",\n]/.test(body)) return { ...draft, body };
  const start = site.start - (before.length - before.lastIndexOf(",") - 1);
  const end = site.end + after.split(",", 1)[0].length;
  if (start > draft.start || end < draft.end) return doubted(draft, "it would break the field");
  const opened = including(site, { ...draft, body }, { start, end: start, text: '"' });
  return including(site, opened, { start: end, end, text: '"' });
}

/** Changes the parts of a text that lie outside the matches of `kept`. */
function outside(text: string, kept: RegExp, change: (part: string) => string): string {
  let [result, copied] = ["", 0];
  for (const match of text.matchAll(new RegExp(kept.source, "g"))) {
    result += change(text.slice(copied, match.index)) + match[0];
    copied = match.index + match[0].length;
  }
  return result + change(text.slice(copied));
}

function countUnescaped(text: string, mark: string): number {
  return text.replace(/\\./g, "").split(mark).length - 1;
}

function isBalanced(text: string, opener: string, closer: string): boolean {
  return countUnescaped(text, opener) === countUnescaped(text, closer);
}

function escapeUnpaired(text: string, marks: readonly string[]): string {
  return marks.reduce(
    (result, mark) =>
      countUnescaped(result, mark) % 2 === 1 ? result.replaceAll(mark, `\\${mark}`) : result,
    text,
  );
}
