import * as vscode from "vscode";
import { quote } from "../../base/wording";
import type { HostAction } from "../../service/quick-fixes";
import type { Model } from "../model/model";
import { registerListCommand } from "./commands/register";
import { placeOfEntry, reveal } from "./places";
import { allowPhrase } from "./settings/list-settings";
import { toPhrase } from "./terms";
import { withUndo } from "./undo";

type Action<Kind> = Extract<HostAction, { kind: Kind }>;

/** Carries out the quick fixes that lead to the list rather than change the text. */
export function registerListQuickFixes(model: Model): vscode.Disposable {
  async function allow(uri: vscode.Uri, action: Action<"allowPhrase">): Promise<void> {
    const { listName } = action;
    const phrase = toPhrase(action.phrase);
    const folder = await model.folders.listFolderOf(uri);
    await withUndo(folder, async () => {
      await allowPhrase(folder, listName, phrase);
      return vscode.l10n.t("Allowed {0} in the list {1}.", quote(phrase), quote(listName));
    });
  }

  async function goToEntry(
    uri: vscode.Uri,
    { listName, entry }: Action<"goToEntry">,
  ): Promise<void> {
    return reveal(placeOfEntry(await model.folders.listFolderOf(uri), listName, entry));
  }

  return vscode.Disposable.from(
    registerListCommand(model, "termlight.internal.allowPhrase", allow),
    registerListCommand(model, "termlight.internal.goToEntry", goToEntry),
  );
}
