import * as vscode from "vscode";
import { fileOfTab } from "../../model/document-files";
import type { ListFolder } from "../../model/list-folder";
import { Refusal } from "../refusal";
import type { LevelFile } from "./level-file";
import type { SettingsLayout } from "./settings-text";

const OPEN_USER = "workbench.action.openSettingsJson";
const OPEN_WORKSPACE = "workbench.action.openWorkspaceSettingsFile";

/** What each opener turned out to open. Another profile or workspace restarts the extension. */
const opened = new Map<string, vscode.Uri>();

/** Every file that can state a folder's lists, weakest first. */
export function levelFiles(folder: ListFolder): LevelFile[] {
  const { fileSystem, config } = folder;
  const projectFiles = config.layers.map(({ path, owner }): LevelFile => ({
    level: "project",
    uri: fileSystem.toUri(path),
    overriddenIn: folder.isInstalled(path) ? fileSystem.toUri(owner) : undefined,
  }));
  return [...settingsFiles(folder), ...projectFiles];
}

/** How a message names the file. */
export function nameOfLevel({ level, uri }: LevelFile): string {
  if (level === "project") return vscode.workspace.asRelativePath(uri);
  return {
    user: vscode.l10n.t("the user settings"),
    remote: vscode.l10n.t("the remote settings"),
    workspace: vscode.l10n.t("the workspace settings"),
    folder: vscode.l10n.t("the folder settings"),
  }[level];
}

export function layoutOf(file: LevelFile): SettingsLayout {
  if (file.level === "project") return "project";
  return isCodeWorkspaceLevel(file) ? "workspace" : "settings";
}

/** VS Code's settings files of a folder, weakest first. They need not exist. */
export function settingsFiles(folder: ListFolder): LevelFile[] {
  const { workspaceFile, textDocuments } = vscode.workspace;
  const [defaultProfile, remote] = folder.workspace.settingsFiles;
  const shown = textDocuments.find(
    ({ uri }) => uri.scheme === "vscode-userdata" && uri.path.endsWith("/settings.json"),
  );
  const files: LevelFile[] = [
    {
      level: "user",
      uri: opened.get(OPEN_USER) ?? shown?.uri ?? defaultProfile,
      opener: OPEN_USER,
    },
    { level: "remote", uri: remote },
  ];
  if (workspaceFile?.scheme === "untitled") {
    const uri = opened.get(OPEN_WORKSPACE) ?? workspaceFile;
    files.push({ level: "workspace", uri, opener: OPEN_WORKSPACE });
  } else if (workspaceFile) files.push({ level: "workspace", uri: workspaceFile });
  if (folder.workspace.uri) {
    const uri = vscode.Uri.joinPath(folder.workspace.uri, ".vscode/settings.json");
    files.push({ level: workspaceFile ? "folder" : "workspace", uri });
  }
  return files;
}

export function isCodeWorkspaceLevel({ level }: LevelFile): boolean {
  return level === "workspace" && vscode.workspace.workspaceFile !== undefined;
}

export async function showSettingsFile({ uri, opener }: LevelFile): Promise<vscode.TextEditor> {
  if (!opener) return vscode.window.showTextDocument(uri);
  await vscode.commands.executeCommand(opener);
  const editor = vscode.window.activeTextEditor;
  const path = editor?.document.uri.path ?? "";
  if (!editor || !/(?<!\/\.vscode)\/(settings|workspace)\.json$/.test(path))
    throw new Refusal(
      vscode.l10n.t("VS Code did not open the settings file. Nothing was changed."),
    );
  opened.set(opener, editor.document.uri);
  return editor;
}

/** The file with its true place. Finding that shows the file for a moment, once in a window. */
export async function pinDown(file: LevelFile): Promise<LevelFile> {
  if (!file.opener) return file;
  const known = opened.get(file.opener);
  if (known) return { ...file, uri: known };
  const { tabGroups, activeTextEditor: previous } = vscode.window;
  const shown = tabGroups.activeTabGroup.tabs.map((tab) => fileOfTab(tab)?.toString());
  const { uri, isDirty } = (await showSettingsFile(file)).document;
  if (!isDirty && !shown.includes(uri.toString()))
    await vscode.commands.executeCommand("workbench.action.closeActiveEditor");
  else if (previous && previous !== vscode.window.activeTextEditor)
    await vscode.window.showTextDocument(previous.document, previous.viewColumn);
  return { ...file, uri };
}
