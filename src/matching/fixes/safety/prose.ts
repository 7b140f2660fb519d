import { ROLE } from "../../../syntax/marks";
import { readsAsSentence } from "../../reading/sentences";
import { setOf } from "../../text/word-sets";
import { LINE_REACH, type Site } from "../site";
import { isCodeLine } from "./code-lines";
import { hasLicenceWording } from "./licences";
import { markupObjection } from "./markup";

const XML = setOf("xml xsl svg");
/** No anchor is made from the text of their headings. */
const WITHOUT_ANCHORS = setOf("latex tex typst html vue svelte handlebars php astro");

/** Why a hit in prose may not be fixed unread. */
export function proseObjection(site: Site, changesOnlyCase: boolean): string | undefined {
  const { document, roles } = site;
  const { languageId } = document;
  if (roles & ROLE.heading && !changesOnlyCase && !keepsAnchor(site)) {
    return "in a heading, whose anchor would change";
  }
  if (XML.has(languageId)) return xmlObjection(site);
  if (/^(?:pot?|gettext)$/.test(languageId) && isSourceMessage(site)) return "in a msgid";
  const element = /<(var|textarea|option)((?:\s[^<>]*)?)>[^<>]*$/i.exec(site.before.slice(-160));
  if (element && !/\bvalue=/.test(element[2]))
    return `in the value of <${element[1].toLowerCase()}>`;
  const use = markupObjection(site, changesOnlyCase);
  if (use !== undefined) return use;
  if (hasLicenceWording(paragraphOf(site))) return "in the text of a licence";
  if (languageId === "git-commit" && /^[A-Z]\w*(?:-\w+)+: /.test(site.before))
    return "in a trailer";
  return languageId === "plaintext" ? plainTextObjection(site) : undefined;
}

function keepsAnchor({ document, start, before, after }: Site): boolean {
  const { languageId } = document;
  if (WITHOUT_ANCHORS.has(languageId) || /<h[1-6]\s[^<>]*\bid=/i.test(before)) return true;
  const line = document.lineAt(start);
  if (languageId === "asciidoc") {
    const above = document.lineAbove(line)?.text ?? "";
    return /^\[(?:\[[\w:]|\w*#[\w:]|id=)/.test(above) || /\[\[[\w:][^\]]*\]\]\s*$/.test(after);
  }
  if (languageId === "org") {
    return /^[^\n]*\n(?:[ \t]*:[^\n]*\n)*?[ \t]*:CUSTOM_ID:/i.test(document.ahead(start));
  }
  return /\{(?:\/\*|:)? ?(?:\.[\w-]+ )*#[^\s{}]+[^{}]*\}[\s#]*$|<a (?:id|name)=/.test(
    before + after,
  );
}

function xmlObjection(site: Site): string | undefined {
  const { document } = site;
  const { start, end } = document.extend(
    site,
    LINE_REACH,
    (offset) => !/[<>]/.test(document.text[offset]),
  );
  if (/<source(?:\s[^<>]*)?>$/.test(document.behind(start, 80))) return "in a source message";
  const text = document.text
    .slice(start, end)
    .replace(/^!\[CDATA\[/, "")
    .trim();
  return readsAsSentence(text) ? undefined : "in XML text that is not a sentence";
}

function isSourceMessage({ document, start }: Site): boolean {
  let line: ReturnType<typeof document.lineAbove> = document.lineAt(start);
  for (let left = LINE_REACH; left > 0 && line?.text.trimStart().startsWith('"'); left--) {
    line = document.lineAbove(line);
  }
  return !line?.text.trimStart().startsWith("msgstr");
}

function paragraphOf({ document, start, end }: Site): string {
  const before =
    document
      .behind(start)
      .split(/\n[ \t\r]*\n/)
      .at(-1) ?? "";
  return before + document.text.slice(start, end) + document.ahead(end).split(/\n[ \t\r]*\n/, 1)[0];
}

/** Plain text has no marks, so its code and its tables show only in their shape. */
function plainTextObjection({ document, start, end }: Site): string | undefined {
  // Text without a name is all prose, whatever its lines look like.
  if (document.path === undefined) return undefined;
  const line = document.lineAt(start);
  if (isCodeLine(line.text)) return "in a line of code";
  const isInTable =
    NEXT_COLUMN.test(document.text.slice(end - 1, line.end)) &&
    [document.lineAbove(line), document.lineBelow(line)].some(
      (other) => other && (NEXT_COLUMN.test(other.text) || /[-=]\+[-=]/.test(other.text)),
    );
  return isInTable ? "in a table whose columns must line up" : undefined;
}

const NEXT_COLUMN = /[^\s.!?](?: {3,}|\t+)\S| \|(?: |$)/;
