import * as vscode from "vscode";
import type { Model } from "../model/model";
import { registerCommand, setContext } from "../support/commands";

const COMMAND = "termlight.togglePause";

/** The command that pauses, and the status item that tells of it. */
export function registerPause({ pause, activity }: Model): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("paused", vscode.StatusBarAlignment.Left, 39);
  const label = vscode.l10n.t("Termlight: highlights are paused in this window. Select to resume.");
  item.name = vscode.l10n.t("Termlight Pause");
  item.text = `$(eye-closed) ${vscode.l10n.t("Highlights paused")}`;
  item.tooltip = label;
  item.accessibilityInformation = { label, role: "button" };
  item.backgroundColor = new vscode.ThemeColor("statusBarItem.warningBackground");
  item.command = COMMAND;
  return vscode.Disposable.from(
    item,
    registerCommand(activity, COMMAND, () => pause.toggle()),
    pause.onDidChange(() => {
      setContext("paused", pause.isOn);
      if (pause.isOn) item.show();
      else item.hide();
    }),
  );
}
