// No API reads notifications or logs back, so these listen in on the way to the real VS Code.
import * as vscode from "vscode";

export const warnings: string[] = [];
export const loggedErrors: unknown[] = [];

const { showWarningMessage, createOutputChannel } = vscode.window;

Object.assign(vscode.window, {
  showWarningMessage(message: string, ...items: string[]) {
    warnings.push(message);
    return showWarningMessage(message, ...items);
  },
  createOutputChannel(name: string, options: { log: true }) {
    const channel = createOutputChannel(name, options);
    const error = (cause: Error) => {
      loggedErrors.push(cause.stack ?? cause);
      channel.error(cause);
    };
    return { ...channel, error };
  },
});
