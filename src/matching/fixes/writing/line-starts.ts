import type { Site } from "../site";
import { appliedIn, doubted, type Draft } from "./draft";

/** The indent of a line, with the markers of its quote, item or comment. */
const LINE_PREFIX = /^(?:[ \t/!#>;%*+-]|\d{1,9}[.)] )*$/;
const OPENS_BLOCK = /^(?:[-+>#=|]|\*(?!\**\w)|\d+[.)](?!\d)|\.\. |:\w+: )/;

/** Doubts an edit that brings the sign of a list, a heading or the like to the start of a line. */
export function keepLineStart(site: Site, draft: Draft): Draft {
  if (site.scope !== "prose" && draft.body !== "") return draft;
  const { document } = site;
  const { start } = draft;
  if (!OPENS_BLOCK.test(appliedIn(site, draft, { start, end: draft.end + 20 }))) return draft;
  if (OPENS_BLOCK.test(document.ahead(start, 20))) return draft;
  return LINE_PREFIX.test(document.lineBefore(start))
    ? doubted(draft, "the rest of the line would read as markup")
    : draft;
}
