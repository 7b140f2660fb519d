import * as vscode from "vscode";
import { quote } from "../../base/wording";
import type { HostAction } from "../../service/quick-fixes";
import type { Model } from "../model/model";
import { flash } from "../support/commands";
import { registerListCommand } from "./commands/register";
import { placeOfEntry, reveal } from "./places";
import { allowPhrase } from "./settings/list-settings";
import { toPhrase } from "./terms";

type Action<Kind> = Extract<HostAction, { kind: Kind }>;

/** Carries out the quick fixes that lead to the list rather than change the text. */
export function registerListQuickFixes(model: Model): vscode.Disposable {
  async function allow(uri: vscode.Uri, action: Action<"allowPhrase">): Promise<void> {
    const { listName } = action;
    const phrase = toPhrase(action.phrase);
    await allowPhrase(await model.folders.listFolderOf(uri), listName, phrase);
    flash(`allowed ${quote(phrase)} in ${quote(listName)}`);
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
