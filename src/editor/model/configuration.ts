import { isRecord } from "../../base/records";
import * as vscode from "vscode";
import { chooseEncoding, decode } from "../../base/decoding";
import { type SettingReader } from "../../project/config/settings";

/** VS Code loses a key of this name when it parses a settings file. */
const LOST_NAME = "__proto__";

export function settingReader(uri: vscode.Uri | undefined): SettingReader {
  return (key, languageId) => {
    const [section, name] = key.split(".");
    const scope = languageId === undefined ? (uri ?? null) : { uri, languageId };
    const value = vscode.workspace.getConfiguration(section, scope).get(name);
    // VS Code hands out a proxy that copies an array at every access.
    return isRecord(value) ? (JSON.parse(JSON.stringify(value)) as unknown) : value;
  };
}

/** Tells the keys of lists that neither the workspace nor the folder states. */
export function personalKeys(uri: vscode.Uri | undefined): (list: string, key: string) => boolean {
  const levels = vscode.workspace.getConfiguration("termlight", uri ?? null).inspect("lists");
  return (list, key) =>
    ![levels?.workspaceValue, levels?.workspaceFolderValue].some(
      (lists) => isRecord(lists) && isRecord(lists[list]) && key in lists[list],
    );
}

/** The files that the settings of a folder come from, weakest first. They need not exist. */
export function settingsFilesOf(
  folder: vscode.Uri | undefined,
  globalStorage: vscode.Uri,
): vscode.Uri[] {
  return [
    vscode.Uri.joinPath(globalStorage, "../../settings.json"),
    vscode.Uri.joinPath(globalStorage, "../../../Machine/settings.json"),
    vscode.workspace.workspaceFile,
    folder && vscode.Uri.joinPath(folder, ".vscode/settings.json"),
  ].filter((uri) => uri !== undefined);
}

/** The value of `termlight.lists`, with the one list that VS Code loses read from the files. */
export async function readListsSetting(
  read: SettingReader,
  files: readonly vscode.Uri[],
): Promise<unknown> {
  const lost = (await Promise.all(files.map(readLostList))).filter(isRecord);
  const setting = read("termlight.lists");
  if (lost.length === 0 || !isRecord(setting)) return setting;
  return {
    ...setting,
    [LOST_NAME]: lost.reduce((weaker, stronger) => ({ ...weaker, ...stronger })),
  };
}

async function readLostList(file: vscode.Uri): Promise<unknown> {
  const text = await vscode.workspace.fs.readFile(file).then(
    (bytes) => decode(bytes, chooseEncoding(bytes)),
    () => "",
  );
  if (!text.includes(`"${LOST_NAME}"`)) return undefined;
  const { findNodeAtLocation, getNodeValue, parseTree } = await import("jsonc-parser");
  const root = parseTree(text, [], { allowTrailingComma: true });
  const path = [
    ...(file.path.endsWith("/settings.json") ? [] : ["settings"]),
    "termlight.lists",
    LOST_NAME,
  ];
  const node = root && findNodeAtLocation(root, path);
  return node && (getNodeValue(node) as unknown);
}
