import * as vscode from "vscode";
import { quote } from "../../base/wording";
import type { HostAction } from "../../service/quick-fixes";
import type { Model } from "../model/model";
import { flash } from "../support/commands";
import { registerListCommand } from "./commands/register";
import { placeOfEntry, reveal } from "./places";
import { editSettings, ownerOf } from "./settings/list-settings";
import { toPhrase } from "./terms";

type Action<Kind> = Extract<HostAction, { kind: Kind }>;

/** Carries out the quick fixes that lead to the list rather than change the text. */
export function registerListQuickFixes(model: Model): vscode.Disposable {
  async function allow(uri: vscode.Uri, action: Action<"allowPhrase">): Promise<void> {
    const { listName } = action;
    const [folder, path] = [model.folders.of(uri), [listName, "allow"]];
    const phrase = toPhrase(action.phrase);
    await editSettings(folder, await ownerOf(folder, listName, "allow"), (content) =>
      [content.value(path)].flat().includes(phrase) ? [] : content.append(path, phrase),
    );
    flash(`allowed ${quote(phrase)} in ${quote(listName)}`);
  }

  function goToEntry(uri: vscode.Uri, { listName, entry }: Action<"goToEntry">): Promise<void> {
    return reveal(placeOfEntry(model.folders.of(uri), listName, entry));
  }

  return vscode.Disposable.from(
    registerListCommand(model, "termlight.internal.allowPhrase", allow),
    registerListCommand(model, "termlight.internal.goToEntry", goToEntry),
  );
}
