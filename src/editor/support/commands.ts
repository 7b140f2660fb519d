import * as vscode from "vscode";
import { isAbort, type Activity } from "./activity";
import { inert } from "./plain-text";

/** A command could not do its work, for a reason that is no fault of the code. */
export class CommandFailure extends Error {}

/** Registers a command whose failure is logged, and shown as plain text. */
export function registerCommand<Arguments extends unknown[]>(
  activity: Activity,
  id: string,
  run: (...args: Arguments) => unknown,
): vscode.Disposable {
  return vscode.commands.registerCommand(id, async (...args: Arguments) => {
    try {
      return await run(...args);
    } catch (error) {
      if (isAbort(error)) return undefined;
      if (!(error instanceof CommandFailure)) activity.report(error);
      const reason = error instanceof Error ? error.message : String(error);
      void vscode.window.showErrorMessage(inert(`Termlight: ${reason}`));
      return undefined;
    }
  });
}

export function inform(message: string): void {
  void vscode.window.showInformationMessage(inert(message));
}

/** A short note in the status bar, for outcomes that need no dismissing. */
export function flash(message: string): void {
  vscode.window.setStatusBarMessage(inert(`Termlight: ${message}`), 4000);
}

const contextKeys = new Map<string, unknown>();

/** Sets `termlight.<key>` for the `when` clauses of the manifest. */
export function setContext(key: string, value: boolean): void {
  if ((contextKeys.get(key) ?? false) === value) return;
  contextKeys.set(key, value);
  void vscode.commands.executeCommand("setContext", `termlight.${key}`, value);
}
