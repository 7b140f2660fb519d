import * as vscode from "vscode";
import { isRecord } from "../../../lists/entries/term-items";
import { quote } from "../../../base/wording";
import type { TextEdit } from "../../../matching/model";
import { readListsSetting, settingReader } from "../../model/configuration";
import type { FolderModel } from "../../model/folder-model";
import { currentText, editFile, type Outcome } from "../file-edits";
import { Refusal } from "../refusal";
import type { LevelFile } from "./level-file";
import { isCodeWorkspaceLevel, pinDown, settingsFiles } from "./levels";
import { SettingsFault, SettingsText, type KeyPath } from "./settings-text";

export interface ReadFile extends LevelFile {
  readonly content: SettingsText;
}

export async function readLevelFile(file: LevelFile): Promise<ReadFile> {
  return {
    ...file,
    content: new SettingsText(await currentText(file.uri), isCodeWorkspaceLevel(file)),
  };
}

/** The value of `termlight.lists` that is in force, merged from all levels. */
export function listsInForce(folder: FolderModel): Promise<unknown> {
  return readListsSetting(settingReader(folder.uri), folder.settingsFiles);
}

export function valueAt(value: unknown, path: KeyPath): unknown {
  return path.reduce<unknown>((parent, key) => {
    const isContainer = isRecord(parent) || Array.isArray(parent);
    return isContainer && Object.hasOwn(parent, key) ? Reflect.get(parent, key) : undefined;
  }, value);
}

/** The files that set a place in the lists, strongest first. */
export async function filesSetting(folder: FolderModel, path: KeyPath): Promise<ReadFile[]> {
  const levels = vscode.workspace
    .getConfiguration("termlight", folder.uri ?? null)
    .inspect("lists");
  const found: ReadFile[] = [];
  for (const file of settingsFiles(folder).reverse()) {
    const value = file.level === "user" ? levels?.globalValue : levels?.workspaceValue;
    const isNeeded = valueAt(value, path) !== undefined;
    const read = await readLevelFile(isNeeded ? await pinDown(file) : file);
    if (read.content.has(path)) found.push(read);
  }
  return found;
}

/** The file that gives a list its terms. Others may only adjust it, as a workspace does a user's. */
export async function homeOf(folder: FolderModel, list: string): Promise<ReadFile> {
  const files = await filesSetting(folder, [list]);
  const home = files.find(
    ({ content }) => content.has([list, "terms"]) || content.has([list, "files"]),
  );
  if (files.length > 0) return home ?? files[0];
  throw new Refusal(`No settings file holds the list ${quote(list)}. Nothing was changed.`);
}

/** Where a change to a key takes effect: an array at a stronger level replaces a weaker one. */
export async function ownerOf(folder: FolderModel, list: string, key: string): Promise<ReadFile> {
  return (await filesSetting(folder, [list, key])).at(0) ?? homeOf(folder, list);
}

/** Resolves when the change is in force, unless the file has unsaved changes. */
export async function editSettings(
  folder: FolderModel,
  target: LevelFile,
  plan: (content: SettingsText) => TextEdit[],
): Promise<Outcome> {
  const file = await pinDown(target);
  const outcome = await editFile(file.uri, (text) => {
    try {
      return plan(new SettingsText(text, isCodeWorkspaceLevel(file)));
    } catch (error) {
      if (!(error instanceof SettingsFault)) throw error;
      const message = `Nothing was changed, because the ${file.level} settings file ${error.message}.`;
      throw new Refusal(message, { settings: file, offset: error.offset });
    }
  });
  if (outcome === "saved") await reload(folder, file);
  return outcome;
}

/** Removing a setting that does not exist writes nothing, but has VS Code read the file at once. */
async function reload(folder: FolderModel, { level }: LevelFile): Promise<void> {
  const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;
  const target = { user: Global, remote: undefined, workspace: Workspace, folder: WorkspaceFolder }[
    level
  ];
  const settings = vscode.workspace.getConfiguration("termlight", folder.uri);
  // If VS Code refuses, its file watcher still brings the change in.
  if (target) await settings.update("absent", undefined, target).then(undefined, () => undefined);
  await folder.reload();
}
