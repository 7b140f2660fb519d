import * as vscode from "vscode";
import { quote } from "../../base/wording";
import type { Entry } from "../../matching/model";
import { fileOf, isCheckable } from "../model/document-files";
import type { Model } from "../model/model";
import { flash } from "../support/commands";
import { inert } from "../support/plain-text";
import { toRange, toSpan } from "../support/ranges";
import { registerListCommand } from "./commands/register";
import { phrasesAround } from "./neighbours";
import { placeOfEntry, reveal } from "./places";
import { editSettings, ownerOf } from "./settings/list-settings";
import { toPhrase } from "./terms";

/** A large selection gets the fixes of its first hits. */
const MAX_HITS = 3;
const ALLOW = "termlight.internal.allowPhrase";
const GO_TO_ENTRY = "termlight.internal.goToEntry";

/** The quick fixes that lead to the list rather than change the text. */
export function registerListQuickFixes(model: Model): vscode.Disposable {
  const provider: vscode.CodeActionProvider = {
    async provideCodeActions(document, range, context) {
      const uri = fileOf(document);
      const live = isCheckable(uri) ? (await model.documents.check(document)).live : undefined;
      if (!live) return undefined;
      const selection = toSpan(document, range);
      const actions = new Map<string, vscode.CodeAction>();
      for (const hit of live.sourcedHits(selection.start, selection.end, MAX_HITS)) {
        const { name } = hit.list;
        const diagnostics = context.diagnostics.filter(
          ({ source, code, range }) =>
            source === "termlight" && code === name && range.isEqual(toRange(document, hit)),
        );
        const offer = (text: string, command: string, subject: string | Entry): void => {
          const title = inert(`${text} in list ${quote(name)}`);
          const action = new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
          action.command = { title, command, arguments: [uri, name, subject] };
          actions.set(title, Object.assign(action, { diagnostics }));
        };
        for (const phrase of phrasesAround(live, hit, selection))
          offer(`Allow ${quote(phrase)}`, ALLOW, phrase);
        offer(`Go to the definition of ${quote(hit.entry.term)}`, GO_TO_ENTRY, hit.entry);
      }
      return [...actions.values()];
    },
  };

  async function allow(uri: vscode.Uri, list: string, text: string): Promise<void> {
    const [folder, path, phrase] = [model.folders.of(uri), [list, "allow"], toPhrase(text)];
    await editSettings(folder, await ownerOf(folder, list, "allow"), (content) =>
      [content.value(path)].flat().includes(phrase) ? [] : content.append(path, phrase),
    );
    flash(`allowed ${quote(phrase)} in ${quote(list)}`);
  }

  return vscode.Disposable.from(
    vscode.languages.registerCodeActionsProvider("*", provider, {
      providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
    }),
    registerListCommand(model, ALLOW, allow),
    registerListCommand(model, GO_TO_ENTRY, (uri: vscode.Uri, list: string, entry: Entry) =>
      reveal(placeOfEntry(model.folders.of(uri), list, entry)),
    ),
  );
}
