import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Confinement } from "../base/confinement";
import type { FileSystem } from "../base/file-system";
import { basename, dirname, extension, joinPath, relativePath } from "../base/paths";
import { isRecord } from "../base/records";
import { isConfigFile } from "../project/config/config-file";
import { SettingValues } from "../project/config/setting-values";
import { ConfigError, parseSettingsFile, readSettingsText } from "../project/config/settings-file";
import type { SettingsFile } from "../project/config/settings-file";
import type { ResolverHost } from "../project/resolver";
import { nodeFileSystem, resolveNativePath, toNativePath } from "./node-file-system";

const FOLDER_SETTINGS = ".vscode/settings.json";

/** The VS Code settings of one folder, read from its files. */
export interface FolderSettings extends Pick<ResolverHost, "configFile"> {
  /** What the paths in the settings are relative to, with links resolved. */
  readonly folder: string;
  /** The one that wins comes first. */
  readonly files: readonly SettingsFile[];
  readonly values: SettingValues;
}

export function isWorkspaceFile(path: string): boolean {
  return extension(path) === ".code-workspace";
}

/** What a folder has when no settings file is found. */
export function withoutSettings(folder: string): FolderSettings {
  return { folder, files: [], values: new SettingValues([]), configFile: "nearest" };
}

/**
 * One folder, or each folder of a `.code-workspace` file. Throws a `ConfigError`.
 * @param search Where and how far to look for the settings when none are given.
 */
export async function readFolderSettings(
  workingDirectory: string,
  given: string | undefined,
  search: { fileSystem?: FileSystem; confineTo?: readonly string[] } = {},
): Promise<FolderSettings[]> {
  const { fileSystem = nodeFileSystem, confineTo } = search;
  const confinement = new Confinement(fileSystem, confineTo);
  const path = given ?? (await nearestSettings(workingDirectory, fileSystem, confinement));
  const configFile = given === undefined ? "nearest" : undefined;
  if (!path) return [withoutSettings(workingDirectory)];
  const file = await readSettingsFile(path);
  if (isWorkspaceFile(path)) return workspaceFolders(file);
  const parent = dirname(path);
  const isVsCodeFolder = basename(parent) === ".vscode";
  const folder = await nodeFileSystem.realPath(isVsCodeFolder ? dirname(parent) : parent);
  if (!path.endsWith(`/${FOLDER_SETTINGS}`) && isConfigFile(file)) {
    const real = joinPath(await nodeFileSystem.realPath(parent), basename(path));
    return [{ ...withoutSettings(folder), configFile: { path: real } }];
  }
  return [{ folder, files: [file], values: new SettingValues([file.content]), configFile }];
}

async function readSettingsFile(path: string): Promise<SettingsFile> {
  return parseSettingsFile(path, await readSettingsText(nodeFileSystem, path));
}

async function nearestSettings(
  folder: string,
  fileSystem: FileSystem,
  confinement: Confinement,
): Promise<string | undefined> {
  const path = joinPath(folder, FOLDER_SETTINGS);
  if ((await confinement.allows(path)) && (await fileSystem.stat(path))) return path;
  return folder === "/" ? undefined : nearestSettings(dirname(folder), fileSystem, confinement);
}

async function workspaceFolders(workspace: SettingsFile): Promise<FolderSettings[]> {
  const { folders = [], settings = {} } = workspace.content;
  if (!Array.isArray(folders) || !isRecord(settings)) {
    throw new ConfigError('"folders" must be an array, and "settings" an object.', workspace.path);
  }
  const configs = new Map<string, FolderSettings>();
  for (const item of folders.length > 0 ? folders : [{ path: "." }]) {
    const folder = await localFolder(item, workspace.path);
    const path = joinPath(folder, FOLDER_SETTINGS);
    const own = (await nodeFileSystem.stat(path)) ? [await readSettingsFile(path)] : [];
    const values = new SettingValues([settings, ...own.map(folderLevel)]);
    configs.set(folder, { folder, files: [...own, workspace], values });
  }
  return [...configs.values()];
}

/** `files.associations` holds for a whole window, so VS Code ignores what one folder says. */
function folderLevel({ content }: SettingsFile): Record<string, unknown> {
  const without = (tree: Record<string, unknown>, key: string): Record<string, unknown> =>
    Object.fromEntries(Object.entries(tree).filter(([name]) => name !== key));
  const level = without(content, "files.associations");
  return isRecord(level.files) ? { ...level, files: without(level.files, "associations") } : level;
}

async function localFolder(item: unknown, workspacePath: string): Promise<string> {
  const { path, uri } = isRecord(item) ? item : ({} as Record<string, unknown>);
  const native = typeof uri === "string" && uri.startsWith("file:") ? fileURLToPath(uri) : path;
  if (typeof native !== "string") {
    throw new ConfigError(`${JSON.stringify(item)} is not a local folder.`, workspacePath);
  }
  const base = toNativePath(dirname(workspacePath));
  const folder = resolveNativePath(resolve(base, native.replaceAll("\\", "/")));
  if ((await nodeFileSystem.stat(folder))?.kind !== "directory") {
    const name = relativePath(resolveNativePath("."), folder);
    throw new ConfigError(`The folder "${name}" does not exist.`, workspacePath);
  }
  return nodeFileSystem.realPath(folder);
}
