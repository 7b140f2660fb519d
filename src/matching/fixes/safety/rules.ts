import { ROLE } from "../../../syntax/marks";
import type { SourcedHit } from "../../model";
import { longerIdentifier } from "../../text/identifiers";
import { hasLineBreak } from "../../text/lines";
import { mayBeAdvice } from "../advice";
import type { MarkedText, Site } from "../site";
import { CommentRules } from "./comments";
import { fileObjection } from "./files";
import { proseObjection } from "./prose";
import { stringObjection } from "./strings";
import { isInToken, wordObjection } from "./words";

/** Finds the reason why a hit of one document may not be fixed unread. In doubt there is one. */
export class SafetyRules {
  private readonly fileObjection: string | undefined;
  private readonly comments: CommentRules;

  constructor(readonly document: MarkedText) {
    this.fileObjection = fileObjection(document);
    this.comments = new CommentRules(document);
  }

  /** Why only a person may make this fix. Not even an unsafe Fix All takes it. */
  barToBulkFix(site: Site, { list, entry, replacements }: SourcedHit): string | undefined {
    const { document, start, end, found } = site;
    if (list.fix === "never") return 'its list has "fix": "never"';
    if (longerIdentifier(document.text, start, end) !== undefined) return "part of an identifier";
    if (replacements.length > 1) return "there are several replacements";
    if (entry.defaults?.manualFix) return "its list leaves the choice to a person";
    if (hasLineBreak(found)) return "split by a line break";
    return splittingMarkup(site) ? "split by markup" : undefined;
  }

  objection(site: Site, hit: SourcedHit): string | undefined {
    const [replacement] = hit.replacements;
    return (
      this.fileObjection ??
      this.placeObjection(site, hit) ??
      wordObjection(site, hit.entry, replacement) ??
      hit.entry.defaults?.unsafeFix ??
      (mayBeAdvice(hit.entry, replacement) ? "the replacement may be advice" : undefined)
    );
  }

  private placeObjection(site: Site, hit: SourcedHit): string | undefined {
    const { document, place, scope, start, end, roles } = site;
    if (scope === "code" || isInToken(site, hit.replacements[0])) {
      return `inside ${place.description}`;
    }
    for (let offset = start + 1; offset < end; offset++) {
      if (document.kindAt(offset) !== site.kind) return "split by markup";
    }
    if (scope === "strings") return stringObjection(site, hit);
    if (scope === "comments") return this.comments.objection(site);
    const [replacement] = hit.replacements;
    const changesOnlyCase = replacement.toLowerCase() === site.found.toLowerCase();
    if (roles & ROLE.reference && !changesOnlyCase) return "in a label that links refer to";
    return proseObjection(site, changesOnlyCase);
  }
}

function splittingMarkup({ document, start, end, kind }: Site): boolean {
  for (let offset = start + 1; offset < end; offset++) {
    const inner = document.kindAt(offset);
    if (inner !== kind && /^(?:emphasis|emphasisTag|space|wrap)$/.test(inner ?? "")) return true;
  }
  return false;
}
