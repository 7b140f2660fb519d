import * as vscode from "vscode";
import { isRecord } from "../../../lists/entries/term-items";
import { quote } from "../../../base/wording";
import type { TextEdit } from "../../../matching/model";
import { dirname, isAbsolute, relativePath, resolvePath } from "../../../base/paths";
import type { ListFolder } from "../../model/list-folder";
import { currentText, editFile, type SaveOutcome } from "../file-edits";
import { Refusal } from "../refusal";
import type { LevelFile } from "./level-file";
import { layoutOf, levelFiles, nameOfLevel, pinDown } from "./levels";
import { SettingsFault, SettingsText, type KeyPath } from "./settings-text";

export interface ReadFile extends LevelFile {
  readonly content: SettingsText;
}

export async function readLevelFile(file: LevelFile): Promise<ReadFile> {
  return {
    ...file,
    content: new SettingsText(await currentText(file.uri), layoutOf(file)),
  };
}

export function valueAt(value: unknown, path: KeyPath): unknown {
  return path.reduce<unknown>((parent, key) => {
    const isContainer = isRecord(parent) || Array.isArray(parent);
    return isContainer && Object.hasOwn(parent, key) ? Reflect.get(parent, key) : undefined;
  }, value);
}

/** The files that set a place in the lists, strongest first. */
export async function filesSetting(folder: ListFolder, path: KeyPath): Promise<ReadFile[]> {
  const levels = vscode.workspace
    .getConfiguration("termlight", folder.workspace.uri ?? null)
    .inspect("lists");
  const found: ReadFile[] = [];
  for (const file of levelFiles(folder).reverse()) {
    const value = file.level === "user" ? levels?.globalValue : levels?.workspaceValue;
    const isNeeded = valueAt(value, path) !== undefined;
    const read = await readLevelFile(isNeeded ? await pinDown(file) : file);
    if (read.content.has(path)) found.push(read);
  }
  return found;
}

/** The file that gives a list its terms. Others may only adjust it, as a workspace does a user's. */
export async function homeOf(folder: ListFolder, list: string): Promise<ReadFile> {
  const files = await filesSetting(folder, [list]);
  const home = files.find(
    ({ content }) => content.has([list, "terms"]) || content.has([list, "files"]),
  );
  if (files.length > 0) return home ?? files[0];
  throw new Refusal(
    vscode.l10n.t("No settings file holds the list {0}. Nothing was changed.", quote(list)),
  );
}

/**
 * Where a change to an array takes effect: one at a stronger level replaces a weaker one. What an
 * installed package states is overridden in the project's own file, with the items it had.
 */
export async function ownerOf(folder: ListFolder, list: string, key: string): Promise<LevelFile> {
  const file = (await filesSetting(folder, [list, key])).at(0) ?? (await homeOf(folder, list));
  if (!file.overriddenIn) return file;
  const [from, to] = [file.uri, file.overriddenIn].map((uri) =>
    dirname(folder.fileSystem.toPath(uri)!),
  );
  const items = file.content.items([list, key]);
  const inherited = key === "files" ? items.map((item) => movedFile(item, from, to)) : items;
  return { ...writable(file), inherited };
}

export function writable(file: LevelFile): LevelFile {
  return file.overriddenIn ? { level: "project", uri: file.overriddenIn } : file;
}

/** An item of `files` as a file in another folder has to write it. */
function movedFile(item: unknown, from: string, to: string): unknown {
  if (isRecord(item)) return { ...item, path: movedFile(item.path, from, to) };
  if (typeof item !== "string" || isAbsolute(item) || /^(?:~\/|\$\{)/.test(item)) return item;
  return relativePath(to, resolvePath(from, item));
}

/** Resolves when the change is in force, unless the file has unsaved changes. */
export async function editSettings(
  folder: ListFolder,
  target: LevelFile,
  plan: (content: SettingsText) => TextEdit[],
): Promise<SaveOutcome> {
  const file = await pinDown(target);
  const outcome = await editFile(file.uri, (text) => {
    try {
      return plan(new SettingsText(text, layoutOf(file), file.inherited));
    } catch (error) {
      if (!(error instanceof SettingsFault)) throw error;
      const message =
        file.level === "project"
          ? vscode.l10n.t("Nothing was changed, because {0} {1}.", nameOfLevel(file), error.message)
          : vscode.l10n.t(
              "Nothing was changed, because {0} file {1}.",
              nameOfLevel(file),
              error.message,
            );
      throw new Refusal(message, { settings: file, offset: error.offset });
    }
  });
  if (outcome === "saved") await reload(folder, file);
  else if (outcome === "unsaved" && file.level === "project") await folder.workspace.reload();
  return outcome;
}

/** Removing a setting that does not exist writes nothing, but has VS Code read the file at once. */
async function reload(folder: ListFolder, { level }: LevelFile): Promise<void> {
  const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;
  const targets = { user: Global, workspace: Workspace, folder: WorkspaceFolder };
  const target = level === "remote" || level === "project" ? undefined : targets[level];
  const settings = vscode.workspace.getConfiguration("termlight", folder.workspace.uri);
  // If VS Code refuses, its file watcher still brings the change in.
  if (target) await settings.update("absent", undefined, target).then(undefined, () => undefined);
  await folder.workspace.reload();
}

export async function allowPhrase(folder: ListFolder, list: string, phrase: string): Promise<void> {
  const path = [list, "allow"];
  await editSettings(folder, await ownerOf(folder, list, "allow"), (content) =>
    content.items(path).includes(phrase) ? [] : content.append(path, phrase),
  );
}
