import { quote } from "../base/wording";
import { isAdvice } from "../matching/fixes/advice";
import type { HitFix } from "../matching/fixes/fixer";
import { hitLink, hitMessage } from "../matching/messages";
import type { SourcedHit, Span } from "../matching/model";
import { fixOf, type ServiceDocument } from "./document";
import { escapeMarkdown } from "./markdown-text";

export interface PlainHover extends Span {
  /** Markdown, one section for each hit. */
  readonly sections: readonly string[];
}

/** Describes the hits under an offset, or else those that end there. */
export function hoverAt({ live }: ServiceDocument, offset: number): PlainHover | undefined {
  const hits = live.sourcedHits(offset, offset);
  const under = hits.filter((hit) => offset < hit.end);
  const shown = under.length > 0 ? under : hits;
  if (shown.length === 0) return undefined;
  const sections = shown.map((hit) =>
    describe(hit, live.slice(hit.start, hit.end), fixOf(live, hit)),
  );
  return { start: shown[0].start, end: shown[0].end, sections };
}

function describe(hit: SourcedHit, text: string, fix: HitFix | undefined): string {
  const { list, entry, replacements } = hit;
  const link = hitLink(hit, text);
  const choices = (fix?.choices ?? []).map(({ written }) =>
    written.trim() ? bold(written) : "nothing (delete it)",
  );
  const advice = replacements.filter((replacement) => isAdvice(entry, replacement));
  const paragraphs = [
    `${escapeMarkdown(quote(entry.term))} is on the Termlight list ${bold(list.name)}.`,
    // The default message says no more than these paragraphs, and the diagnostic already shows it.
    (list.message ?? entry.defaults?.message) && escapeMarkdown(hitMessage(hit, text)),
    entry.note && escapeMarkdown(entry.note),
    choices.length > 0 && `Write instead: ${choices.join(", ")}`,
    advice.length > 0 && `Advice: ${escapeMarkdown(advice.join("; "))}`,
    fix?.reason !== undefined && `Unsafe fix: ${escapeMarkdown(fix.reason)}.`,
    link && `[${escapeMarkdown(link)}](${link.replace(/[\s()<>\\]/g, percentEncode)})`,
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}

function bold(text: string): string {
  return `**${escapeMarkdown(text)}**`;
}

function percentEncode(character: string): string {
  return { "(": "%28", ")": "%29" }[character] ?? encodeURIComponent(character);
}
