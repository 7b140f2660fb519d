import * as vscode from "vscode";
import { quote, reasonOf } from "../../base/wording";
import type { HostAction } from "../../service/quick-fixes";
import type { Model } from "../model/model";
import { inform, registerCommand } from "../support/commands";
import { inert } from "../support/plain-text";
import { requirePreview } from "./apply-edits";

type Rename = Extract<HostAction, { kind: "renameSymbol" }>;

/** Has the language's rename provider change an identifier everywhere, through the preview. */
export function registerRenameSymbol(model: Model): vscode.Disposable {
  async function rename(
    _file: unknown,
    action: Rename,
    uri: vscode.Uri,
    version: number,
  ): Promise<void> {
    const newName = await chooseName(action.newNames);
    if (newName === undefined) return;
    const document = await vscode.workspace.openTextDocument(uri);
    const edit = await askProvider(document, document.positionAt(action.offset), newName);
    if (document.version !== version) {
      return inform(vscode.l10n.t("Nothing was renamed, because the file was edited meanwhile."));
    }
    if (typeof edit === "string") return inform(vscode.l10n.t("Nothing was renamed. {0}", edit));
    requirePreview(model, edit, inert(vscode.l10n.t("Rename to {0}", quote(newName))));
    await vscode.workspace.applyEdit(edit, { isRefactoring: true });
  }

  return registerCommand(model.activity, "termlight.internal.renameSymbol", rename);
}

async function chooseName(names: readonly string[]): Promise<string | undefined> {
  if (names.length === 1) return names[0];
  const items = names.map((name) => ({ label: inert(name), name }));
  return (
    await vscode.window.showQuickPick(items, { placeHolder: vscode.l10n.t("Rename the symbol to") })
  )?.name;
}

/** The provider's edit, or why it gave none. */
async function askProvider(
  { uri, languageId }: vscode.TextDocument,
  position: vscode.Position,
  newName: string,
): Promise<vscode.WorkspaceEdit | string> {
  const nothing = vscode.l10n.t(
    "No extension can rename this symbol in the language {0}.",
    quote(languageId),
  );
  try {
    // A provider refuses a place in this first step, and may not check it again in the second.
    await vscode.commands.executeCommand("vscode.prepareRename", uri, position);
    const edit = await vscode.commands.executeCommand<vscode.WorkspaceEdit | undefined>(
      "vscode.executeDocumentRenameProvider",
      uri,
      position,
      newName,
    );
    return edit && edit.size > 0 ? edit : nothing;
  } catch (error) {
    const reason = reasonOf(error);
    return /^No result\.?$/.test(reason) ? nothing : reason;
  }
}
