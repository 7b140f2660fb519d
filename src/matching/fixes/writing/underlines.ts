import { setOf } from "../../text/word-sets";
import type { TextLine, Site } from "../site";
import { appliedIn, including, type Draft } from "./draft";
import { columnsOf } from "./tables";

const UNDERLINED = setOf("restructuredtext markdown mdx asciidoc plaintext");
const RULE = /^([ \t]*)(([!-/:-@[-`{-~])\3+)[ \t]*$/;

/** Makes the lines under and over a title follow its length. */
export function keepUnderline(site: Site, draft: Draft): Draft {
  const { document } = site;
  if (
    !UNDERLINED.has(document.languageId) ||
    site.scope === "comments" ||
    site.kind === "literalBlock"
  )
    return draft;
  const title = document.lineAt(site.start);
  const below = document.lineBelow(title);
  const under = below && ruleOf(below);
  if (!under || draft.start < title.start || draft.end > title.end) return draft;
  const isRest = document.languageId === "restructuredtext";
  if (!isRest && (!/[=\-~^]/.test(under.mark) || document.kindAt(under.start) === "metadata"))
    return draft;
  const above = document.lineAbove(title);
  const over = above && ruleOf(above);
  const hasOverline = over?.mark === under.mark && over.length === under.length;

  const indent = under.start - below.start;
  const width = columnsOf(title.text.trimEnd()) - indent;
  const newWidth = columnsOf(appliedIn(site, draft, title).trimEnd()) - indent;
  const inset = title.text.search(/\S/) - indent;
  // A line that was shorter or longer than its title on purpose stays, while it is long enough.
  const follows = under.length === width + inset;
  if (under.length < width || newWidth < 1) return draft;
  const length = follows ? newWidth + inset : Math.max(under.length, newWidth);
  if (length === under.length) return draft;
  const text = under.mark.repeat(Math.max(length, 2));
  const underlined = including(site, draft, {
    start: under.start,
    end: under.start + under.length,
    text,
  });
  return hasOverline
    ? including(site, underlined, { start: over.start, end: over.start + over.length, text })
    : underlined;
}

function ruleOf({
  start,
  text,
}: TextLine): { start: number; length: number; mark: string } | undefined {
  const match = RULE.exec(text);
  return match
    ? { start: start + match[1].length, length: match[2].length, mark: match[3] }
    : undefined;
}
