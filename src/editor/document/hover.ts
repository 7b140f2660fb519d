import * as vscode from "vscode";
import { hoverAt, type HoverHost } from "../../service/hover";
import { commandOf } from "../fixes/quick-fixes";
import type { Model } from "../model/model";
import { registerCommand } from "../support/commands";
import { toRange } from "../support/ranges";

const FOLLOW_LINK = "termlight.internal.followHoverLink";
const KEPT_LINKS = 200;

export function registerHover(model: Model): vscode.Disposable {
  // A link holds only a number, since VS Code decodes its text twice and a term may hold a `%`.
  const links = new Map<number, ReturnType<typeof commandOf>>();
  let linkCount = 0;

  function hostFor(document: vscode.TextDocument): HoverHost {
    const diagnostics = vscode.languages.getDiagnostics(document.uri);
    return {
      addressOf(offer) {
        links.set(++linkCount, commandOf(document, offer));
        links.delete(linkCount - KEPT_LINKS);
        return `command:${FOLLOW_LINK}?${encodeURIComponent(`[${linkCount}]`)}`;
      },
      showsDiagnostic(hit) {
        const place = toRange(document, hit);
        return diagnostics.some(
          ({ source, code, range }) =>
            source === "termlight" && code === hit.list.name && range.isEqual(place),
        );
      },
    };
  }

  return vscode.Disposable.from(
    registerCommand(model.activity, FOLLOW_LINK, (number: number) => {
      const link = links.get(number);
      return link && vscode.commands.executeCommand(link.command, ...link.arguments);
    }),
    vscode.languages.registerHoverProvider("*", {
      async provideHover(document, position) {
        // The window has drawn the diagnostics that it has by now, and adds no later ones.
        const host = hostFor(document);
        const checked = await model.forFixes(document, new vscode.Range(position, position));
        const hover = checked && hoverAt(checked, document.offsetAt(position), host);
        if (!hover) return undefined;
        const isTrusted = { enabledCommands: [FOLLOW_LINK] };
        const contents = hover.sections.map((section) =>
          Object.assign(new vscode.MarkdownString(section), { isTrusted }),
        );
        return new vscode.Hover(contents, toRange(document, hover));
      },
    }),
  );
}
