import * as vscode from "vscode";
import { quote } from "../../base/wording";
import { hitLink, hitMessage } from "../../matching/messages";
import type { SourcedHit } from "../../matching/model";
import type { Model } from "../model/model";
import { escapeMarkdown } from "../support/plain-text";
import { toRange } from "../support/ranges";

export function registerHover(model: Model): vscode.Disposable {
  return vscode.languages.registerHoverProvider("*", {
    async provideHover(document, position) {
      const offset = document.offsetAt(position);
      const hits = await model.hitsAt(document, position);
      const under = hits.filter((hit) => offset < hit.end);
      const shown = under.length > 0 ? under : hits;
      if (shown.length === 0) return undefined;
      const contents = shown.map((hit) => describe(hit, document.getText(toRange(document, hit))));
      return new vscode.Hover(contents, toRange(document, shown[0]));
    },
  });
}

function describe(hit: SourcedHit, text: string): vscode.MarkdownString {
  const { list, entry, replacements } = hit;
  const link = hitLink(hit, text);
  const choices = replacements.map((choice) =>
    choice.trim() ? bold(choice) : "nothing (delete it)",
  );
  const paragraphs = [
    `${escapeMarkdown(quote(entry.term))} is on the Termlight list ${bold(list.name)}.`,
    // The default message says no more than these paragraphs, and the diagnostic already shows it.
    (list.message ?? entry.defaults?.message) && escapeMarkdown(hitMessage(hit, text)),
    entry.note && escapeMarkdown(entry.note),
    choices.length > 0 && `Write instead: ${choices.join(", ")}`,
    link && `[${escapeMarkdown(link)}](${link.replace(/[\s()<>\\]/g, percentEncode)})`,
  ];
  return new vscode.MarkdownString(paragraphs.filter(Boolean).join("\n\n"));
}

function bold(text: string): string {
  return `**${escapeMarkdown(text)}**`;
}

function percentEncode(character: string): string {
  return { "(": "%28", ")": "%29" }[character] ?? encodeURIComponent(character);
}
