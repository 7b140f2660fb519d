import { quote } from "../base/wording";
import { isAdvice } from "../matching/fixes/advice";
import { hitLink, hitMessage, ruleOf } from "../matching/messages";
import { isGlossaryHit, type SourcedHit, type Span } from "../matching/model";
import { fixOf, type HitFilter, type ServiceDocument } from "./document";
import { definitionText } from "./glossary";
import { l10n } from "./l10n";
import { escapeMarkdown } from "./markdown-text";
import { goToEntry, ignoring, replaceHere, type Offer } from "./quick-fixes";

export interface PlainHover extends Span {
  /** Markdown, one section for each hit. */
  readonly sections: readonly string[];
}

export interface HoverHost {
  /** Whether the host shows the hit's diagnostic beside the hover, with its message and its list. */
  readonly showsDiagnostic?: HitFilter;
  /** The address of a link that carries out an offer. Without it, nothing can be clicked. */
  readonly addressOf?: (offer: Offer) => string;
}

/** Describes the hits under an offset, or else those that end there. */
export function hoverAt(
  document: ServiceDocument,
  offset: number,
  host: HoverHost = {},
): PlainHover | undefined {
  const hits = document.live.sourcedHits(offset, offset);
  const under = hits.filter((hit) => offset < hit.end);
  const shown = (under.length > 0 ? under : hits).filter(({ list }) => !list.isTemporary);
  if (shown.length === 0) return undefined;
  const sections = shown.map((hit) => {
    if (isGlossaryHit(hit)) return definitionText(hit);
    const actions = actionsOf(document, hit, host, shown.length > 1);
    return [...factsOf(document, hit, host), actions].filter(Boolean).join("\n\n");
  });
  return { start: shown[0].start, end: shown[0].end, sections };
}

function factsOf({ live }: ServiceDocument, hit: SourcedHit, host: HoverHost): string[] {
  const { list, entry, replacements } = hit;
  const text = live.slice(hit.start, hit.end);
  const isDiagnosed = host.showsDiagnostic?.(hit) ?? false;
  // The default message says no more than the other paragraphs.
  const hasOwnMessage = Boolean(list.message ?? entry.defaults?.message);
  const message = isDiagnosed || hasOwnMessage ? hitMessage(hit, text) : "";
  const isNew = (words: string): boolean => !message.includes(words.replace(/\.$/, ""));
  const advice = replacements.filter((one) => isAdvice(entry, one) && isNew(one));
  const reason = fixOf(live, hit)?.reason;
  const link = hitLink(hit, text);
  const term = escapeMarkdown(quote(entry.term));
  const rule = ruleOf(hit);
  return [
    rule === undefined
      ? !isDiagnosed && l10n.t("{0} is on the Termlight list {1}.", term, bold(list.name))
      : l10n.t("Rule {0} of the Termlight list {1}.", bold(rule), bold(list.name)),
    !isDiagnosed && escapeMarkdown(message),
    entry.note && isNew(entry.note) && escapeMarkdown(entry.note),
    advice.length > 0 && l10n.t("Advice: {0}", escapeMarkdown(advice.join("; "))),
    reason !== undefined && l10n.t("Unsafe fix: {0}.", escapeMarkdown(reason)),
    link && isNew(link) && `[${escapeMarkdown(link)}](${escapeAddress(link)})`,
  ].map((paragraph) => paragraph || "");
}

function actionsOf(
  document: ServiceDocument,
  hit: SourcedHit,
  host: HoverHost,
  isOneOfMany: boolean,
): string {
  const { addressOf, showsDiagnostic } = host;
  const linked = (markdown: string, offer: Offer): string => {
    if (!addressOf) return markdown;
    const title = `Termlight: ${offer.title}`.replace(
      /[^\p{L}\p{N} ]/gu,
      (sign) => `&#${sign.codePointAt(0)};`,
    );
    return `[${markdown}](${escapeAddress(addressOf(offer))} "${title}")`;
  };
  const offers = replaceHere(document, hit);
  const choices = (fixOf(document.live, hit)?.choices ?? []).map(({ written }, index) =>
    linked(written.trim() ? bold(written) : l10n.t("nothing (delete it)"), offers[index]),
  );
  const line = [
    ...(choices.length > 0 ? [l10n.t("Replace with {0}", choices.join(", "))] : []),
    ...(addressOf ? ignoring("line")(document, hit, hit) : []).map((offer) =>
      linked(l10n.t("Ignore here"), offer),
    ),
    ...(addressOf ? goToEntry(document, hit) : []).map((offer) =>
      linked(l10n.t("Go to definition"), offer),
    ),
  ].join(" · ");
  // Nothing else would tell which of the diagnostics these belong to.
  return line && isOneOfMany && showsDiagnostic?.(hit) ? `${bold(hit.list.name)}: ${line}` : line;
}

function bold(text: string): string {
  return `**${escapeMarkdown(text)}**`;
}

function escapeAddress(address: string): string {
  return address.replace(
    /[\s()<>\\]/g,
    (sign) => ({ "(": "%28", ")": "%29" })[sign] ?? encodeURIComponent(sign),
  );
}
