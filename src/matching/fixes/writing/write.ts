import type { Entry } from "../../model";
import type { Site } from "../site";
import { deletion, deletionInSentence } from "./deletion";
import { draftOf, type Draft } from "./draft";
import { escaped } from "./escaping";
import { keepColumns } from "./tables";
import { keepUnderline } from "./underlines";
import { keepLineStart } from "./line-starts";
import { asName, isNameSite } from "./names";
import { replacementInSentence } from "./sentence";
import { keepEmphasis } from "./split-hits";

/** The edit that puts a replacement in the place of a hit, and leaves well-formed text. */
export function write(
  site: Site,
  entry: Entry,
  replacement: string,
): { draft: Draft; written: string } {
  let draft: Draft;
  if (isNameSite(site, entry, replacement)) {
    draft = replacement === "" ? deletion(site) : draftOf(site, asName(site, entry, replacement));
  } else {
    draft =
      replacement === ""
        ? deletionInSentence(site)
        : replacementInSentence(site, entry, replacement);
  }
  const written = draft.body;
  draft = keepLineStart(site, keepEmphasis(site, escaped(site, draft)));
  return { draft: keepColumns(site, keepUnderline(site, draft)), written };
}
