import * as vscode from "vscode";
import type { Hit } from "../matching/model";
import type { Model } from "./model/model";
import { Activity } from "./support/activity";

export interface TermlightApi {
  /** The hits of an open document, or else of a file that the workspace scan has covered. */
  hits(uri: vscode.Uri): Hit[];
  /** Resolves when all that Termlight has been told of so far is loaded, scanned and shown. */
  whenIdle(): Promise<void>;
}

/** Loads the features once a list is configured or one of their commands is run. */
export function startWhenNeeded(
  context: vscode.ExtensionContext,
  load: () => Promise<typeof import("./features")>,
): TermlightApi {
  const activity = new Activity();
  let model: Model | undefined;
  let starting: Promise<void> | undefined;

  function start(): Promise<void> {
    starting ??= load().then(({ registerFeatures }) => {
      triggers.dispose();
      model = registerFeatures(context, activity);
    });
    activity.track(starting);
    return starting;
  }

  function startIfConfigured(): void {
    if (isConfigured()) void start();
  }

  const { contributes } = context.extension.packageJSON as {
    contributes: { commands: { command: string }[] };
  };
  const triggers = vscode.Disposable.from(
    vscode.workspace.onDidChangeConfiguration(startIfConfigured),
    vscode.workspace.onDidChangeWorkspaceFolders(startIfConfigured),
    ...contributes.commands.map(({ command }) =>
      vscode.commands.registerCommand(command, async (...args: unknown[]) => {
        await start();
        return vscode.commands.executeCommand(command, ...args);
      }),
    ),
  );
  context.subscriptions.push(activity, triggers);
  startIfConfigured();
  return { hits: (uri) => model?.hits(uri) ?? [], whenIdle: () => activity.whenIdle() };
}

/** An empty object counts: it is all that VS Code leaves of a list named `__proto__`. */
function isConfigured(): boolean {
  const folders = vscode.workspace.workspaceFolders ?? [];
  return [null, ...folders].some((scope) => {
    const levels = vscode.workspace.getConfiguration("termlight", scope).inspect("lists");
    return (
      (levels?.globalValue ?? levels?.workspaceValue ?? levels?.workspaceFolderValue) !== undefined
    );
  });
}
