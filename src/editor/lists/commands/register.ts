import * as vscode from "vscode";
import type { Model } from "../../model/model";
import { registerCommand } from "../../support/commands";
import { inert } from "../../support/plain-text";
import { reveal } from "../places";
import { Refusal } from "../refusal";

/** Registers a command that tells of a refusal, and shows the place to mend. */
export function registerListCommand<Arguments extends unknown[]>(
  model: Model,
  id: string,
  run: (...args: Arguments) => Promise<void>,
): vscode.Disposable {
  return registerCommand(model.activity, id, async (...args: Arguments) => {
    try {
      await run(...args);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      void vscode.window.showWarningMessage(inert(error.message));
      if (error.place) await reveal(error.place);
    }
  });
}
