import * as vscode from "vscode";
import type { Hit } from "../matching/model";
import {
  CONFIG_FILE_GLOB,
  hasConfigFileAbove,
  hasConfigFileBelow,
  hasFileSearch,
} from "./config-search";
import type { Model } from "./model/model";
import { Activity } from "./support/activity";
import { TOGGLED_KEY } from "./support/state-keys";

export interface TermlightApi {
  /** The hits of an open document, or else of a file that the workspace scan has covered. */
  hits(uri: vscode.Uri): Hit[];
  /** Resolves when all that Termlight has been told of so far is loaded, scanned and shown. */
  whenIdle(): Promise<void>;
}

/**
 * Loads the features once a list is configured, a text is highlighted, a termlight.json is found, one of their
 * commands is run, or their view is opened.
 */
export function startWhenNeeded(
  context: vscode.ExtensionContext,
  load: () => Promise<typeof import("./features")>,
): TermlightApi {
  const activity = new Activity();
  let model: Model | undefined;
  let starting: Promise<void> | undefined;
  let standIn: { dispose(): unknown } | undefined;

  function start(): Promise<void> {
    // The real view can take the id only once the stand-in has let go of it.
    starting ??= Promise.all([load(), standIn?.dispose()]).then(([{ registerFeatures }]) => {
      triggers.dispose();
      model = registerFeatures(context, activity);
    });
    activity.track(starting);
    return starting;
  }

  function startOnView(): never[] {
    void start();
    return [];
  }

  function startIfConfigured(): void {
    if (isConfigured() || context.workspaceState.get(TOGGLED_KEY)) void start();
  }

  function startIfFound(search: Promise<boolean>, isAwaited = true): void {
    const started = search.then((isFound) => (isFound ? start() : undefined));
    if (isAwaited) activity.track(started);
  }

  function searchAround({ uri }: vscode.TextDocument): void {
    if (starting || !hasFileSearch(uri) || vscode.workspace.getWorkspaceFolder(uri)) return;
    startIfFound(hasConfigFileAbove(vscode.Uri.joinPath(uri, "..")));
  }

  function search(): void {
    startIfConfigured();
    for (const { uri } of starting ? [] : (vscode.workspace.workspaceFolders ?? [])) {
      const above = hasConfigFileAbove(uri);
      startIfFound(above);
      startIfFound(
        above.then((isFound) => !isFound && hasConfigFileBelow(uri)),
        hasFileSearch(uri),
      );
    }
    vscode.workspace.textDocuments.forEach(searchAround);
  }

  const configFiles = vscode.workspace.createFileSystemWatcher(CONFIG_FILE_GLOB, false, true, true);
  const { contributes } = context.extension.packageJSON as {
    contributes: { commands: { command: string }[] };
  };
  const triggers = vscode.Disposable.from(
    vscode.workspace.onDidChangeConfiguration(startIfConfigured),
    vscode.workspace.onDidChangeWorkspaceFolders(search),
    vscode.workspace.onDidGrantWorkspaceTrust(search),
    vscode.workspace.onDidOpenTextDocument(searchAround),
    configFiles.onDidCreate(({ path }) => void (path.includes("/node_modules/") || start())),
    configFiles,
    ...contributes.commands.map(({ command }) =>
      vscode.commands.registerCommand(command, async (...args: unknown[]) => {
        await start();
        return vscode.commands.executeCommand(command, ...args);
      }),
    ),
  );
  context.subscriptions.push(activity, triggers);
  search();
  if (!starting) {
    // The welcome view looks for the workspace's lists only when someone opens it.
    standIn = vscode.window.createTreeView<never>("termlight.hits", {
      treeDataProvider: { getChildren: () => startOnView(), getTreeItem: (row) => row },
    });
  }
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
