import * as vscode from "vscode";
import type { FolderModel } from "./model/folder-model";
import type { Model } from "./model/model";
import { Job } from "./support/job";
import { inert, shorten } from "./support/plain-text";

/** Tells about bad settings in one message, and not again while they stay the same. */
export function registerSettingsMessage(model: Model): vscode.Disposable {
  let told = new Set<string>();
  const job = new Job(model.activity, async (signal) => {
    await model.folders.whenLoaded();
    signal.throwIfAborted();
    const messages = new Set(model.folders.all.flatMap(messagesOf));
    const untold = [...messages].filter((message) => !told.has(message));
    told = messages;
    for (const message of untold) model.activity.log.warn(message);
    if (untold.length > 0) void tell(model, untold);
  });
  return vscode.Disposable.from(
    job,
    model.folders.onDidChange(() => job.restart()),
  );
}

/** Problems inside a list file come and go while it is edited, so Problems alone shows those. */
function messagesOf({ listFolders, settingProblems }: FolderModel): string[] {
  const inSettings = listFolders.all
    .flatMap(({ lists }) => lists.problems)
    .filter(({ file, severity }) => !file && severity !== "information");
  return [...settingProblems, ...inSettings].map(({ message }) => message);
}

async function tell(model: Model, [first, ...others]: string[]): Promise<void> {
  const more = others.length > 0 ? ` ${vscode.l10n.t("(and {0} more)", others.length)}` : "";
  const choice = await vscode.window.showWarningMessage(
    inert(`Termlight: ${shorten(first, 500)}${more}`),
    vscode.l10n.t("Open Settings"),
    ...(more ? [vscode.l10n.t("Show All")] : []),
  );
  if (choice === vscode.l10n.t("Show All")) model.activity.log.show();
  else if (choice) await vscode.commands.executeCommand(settingsCommand());
}

/** Opens the strongest level that has lists. */
function settingsCommand(): string {
  const { workspace, window } = vscode;
  const scope = window.activeTextEditor?.document.uri ?? workspace.workspaceFolders?.[0]?.uri;
  const levels = workspace.getConfiguration("termlight", scope).inspect("lists");
  if (levels?.workspaceFolderValue && workspace.workspaceFile)
    return "workbench.action.openFolderSettingsFile";
  return levels?.workspaceValue
    ? "workbench.action.openWorkspaceSettingsFile"
    : "workbench.action.openSettingsJson";
}
