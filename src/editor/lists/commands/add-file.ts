import * as vscode from "vscode";
import { basename, dirname, extension, isInside, relativePath } from "../../../base/paths";
import { quote } from "../../../base/wording";
import type { FileOptions } from "../../../lists/entries/parsed-list";
import type { FileSetting } from "../../../lists/schema/setting-types";
import type { ListFolder } from "../../model/list-folder";
import { homeFolder } from "../../model/host";
import type { Model } from "../../model/model";
import { flash, inform } from "../../support/commands";
import { Refusal } from "../refusal";
import type { LevelFile } from "../settings/level-file";
import { isCodeWorkspaceLevel } from "../settings/levels";
import { editSettings, ownerOf, valueAt } from "../settings/list-settings";
import { folderFor, listNames, pathOfArgument, readArguments } from "./arguments";
import { previewOptions } from "./file-preview";
import { chooseTarget, freeName, targetAt, writeList } from "./new-list";
import { answered, choose } from "./prompts";

const TITLE = vscode.l10n.t("Add List File");

/** Takes a URI from the Explorer's menu. */
export async function addFile(model: Model, given: unknown): Promise<void> {
  const args = readArguments(given);
  const start = await folderFor(model, args);
  const named =
    args.file === undefined ? given : start.fileSystem.toUri(pathOfArgument(start, args.file));
  const uri = named instanceof vscode.Uri ? named : await browse(start);
  const isInWorkspace = vscode.workspace.getWorkspaceFolder(uri) !== undefined;
  const folder =
    isInWorkspace && args.folder === undefined
      ? await folderOfFile(model, uri, args.list, start)
      : start;
  const path = folder.fileSystem.toPath(uri);
  if (path === undefined)
    throw new Refusal(
      vscode.l10n.t("A list file must be on the same file system as the workspace."),
    );
  if (!(await folder.fileSystem.stat(path)))
    throw new Refusal(vscode.l10n.t("{0} does not exist.", quote(path)));

  // Arguments spare the questions.
  const options =
    args.file === undefined && args.list === undefined
      ? await previewOptions(TITLE, folder, path)
      : {};
  const list = args.list ?? (await chooseList(model, folder, path));
  if (listNames(folder).includes(list)) await addToList(folder, list, path, options);
  else {
    const target = isInWorkspace
      ? targetAt(folder, args.level ?? (folder.config.file ? "project" : "folder"))
      : await chooseTarget(model, folder, args, TITLE);
    await writeList(model, target, list, {
      files: [itemOf(writtenPath(target.folder, target.file, path), options)],
    });
  }
  const error = folder.lists.problems.find(
    ({ file, severity }) => file === path && severity === "error",
  );
  if (error)
    throw new Refusal(
      vscode.l10n.t("{0} was added, but gives no terms yet. {1}", basename(path), error.message),
      {
        uri,
        line: error.line,
      },
    );
}

/** The one around the file, unless only that of the active file has the named list. */
async function folderOfFile(
  model: Model,
  uri: vscode.Uri,
  list: string | undefined,
  active: ListFolder,
): Promise<ListFolder> {
  const around = await model.folders.listFolderOf(uri);
  const has = (folder: ListFolder): boolean =>
    list !== undefined && listNames(folder).includes(list);
  return active.workspace === around.workspace && has(active) && !has(around) ? active : around;
}

async function browse({ workspace: { uri } }: ListFolder): Promise<vscode.Uri> {
  const options = { title: TITLE, openLabel: vscode.l10n.t("Add"), defaultUri: uri };
  return answered((await vscode.window.showOpenDialog(options))?.at(0));
}

function chooseList(model: Model, folder: ListFolder, path: string): Promise<string> {
  const user = folder.lists.summaries.find(({ sources }) =>
    sources.some(({ file }) => file === path),
  );
  const file = basename(path);
  const name = freeName(
    file.slice(0, file.length - extension(path).length),
    model.folders.listFolders.flatMap(listNames),
  );
  return choose(TITLE, vscode.l10n.t("The list to add the file to"), [
    { value: name, label: vscode.l10n.t("New list {0}", quote(name)), icon: "add" },
    ...listNames(folder).map((value) => ({
      value,
      label: value,
      description: value === user?.name ? vscode.l10n.t("has this file") : undefined,
      icon: "list-unordered",
    })),
  ]);
}

async function addToList(
  folder: ListFolder,
  list: string,
  path: string,
  options: FileOptions,
): Promise<void> {
  const file = await ownerOf(folder, list, "files");
  const written = writtenPath(folder, file, path);
  const sources = folder.lists.summaries.find(({ name }) => name === list)?.sources ?? [];
  const outcome = await editSettings(folder, file, (content) => {
    const items = content.items([list, "files"]);
    const isListed =
      sources.some((source) => source.file === path) ||
      items.some((item) => (valueAt(item, ["path"]) ?? item) === written);
    return isListed ? [] : content.append([list, "files"], itemOf(written, options));
  });
  if (outcome === "unchanged")
    inform(vscode.l10n.t("The list {0} already has {1}.", quote(list), basename(path)));
  else flash(vscode.l10n.t("added {0} to {1}", basename(path), quote(list)));
}

function itemOf(path: string, options: FileOptions): string | FileSetting {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return given.length === 0 ? path : { path, ...Object.fromEntries(given) };
}

/** Settings that reach several folders would have each look for a relative path in itself. */
function writtenPath(folder: ListFolder, file: LevelFile, path: string): string {
  if (
    file.level === "project" &&
    vscode.workspace.getWorkspaceFolder(folder.fileSystem.toUri(path))
  )
    return relativePath(dirname(folder.fileSystem.toPath(file.uri)!), path).replace(/^~\//, "./~/");
  const isPersonal = file.level === "user" || file.level === "remote";
  const isShared = isCodeWorkspaceLevel(file) && vscode.workspace.workspaceFolders?.length !== 1;
  if (
    !isPersonal &&
    !isShared &&
    folder.workspace.path !== undefined &&
    isInside(folder.workspace.path, path)
  )
    return relativePath(folder.workspace.path, path).replace(/^~\//, "./~/");
  const home = homeFolder(folder.workspace.uri);
  if (home !== undefined && isInside(home, path)) return `~/${relativePath(home, path)}`;
  return path.replace(/^\/(?=[a-z]:\/)/, "");
}
