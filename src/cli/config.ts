import { isRecord } from "../base/records";
import type { LoadedLists } from "../lists/model";
import type { Settings } from "../project/config/settings";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { basename, dirname, extension, joinPath } from "../base/paths";
import { nodeFileSystem, resolveNativePath, toNativePath } from "../disk/node-file-system";
import { ConfigError, displayPath } from "./problems";
import { SettingValues } from "./setting-values";
import { readSettingsFile, type SettingsFile } from "./settings-file";

const FOLDER_SETTINGS = ".vscode/settings.json";

export interface FolderConfig {
  /** What the paths in the settings are relative to, with links resolved. */
  readonly folder: string;
  /** The one that wins comes first. */
  readonly files: readonly SettingsFile[];
  readonly values: SettingValues;
}

export function isWorkspaceFile(path: string): boolean {
  return extension(path) === ".code-workspace";
}

/** One folder, or each folder of a `.code-workspace` file. Throws a `ConfigError`. */
export async function readConfig(config: string | undefined): Promise<FolderConfig[]> {
  const workingDirectory = resolveNativePath(".");
  const path = config ? resolveNativePath(config) : await nearestSettings(workingDirectory);
  if (!path) return [{ folder: workingDirectory, files: [], values: new SettingValues([]) }];
  const file = await readSettingsFile(path);
  if (isWorkspaceFile(path)) return workspaceFolders(file);
  const parent = dirname(path);
  const folder = await nodeFileSystem.realPath(
    basename(parent) === ".vscode" ? dirname(parent) : parent,
  );
  return [{ folder, files: [file], values: new SettingValues([file.content]) }];
}

async function nearestSettings(folder: string): Promise<string | undefined> {
  const path = joinPath(folder, FOLDER_SETTINGS);
  if (await nodeFileSystem.stat(path)) return path;
  return folder === "/" ? undefined : nearestSettings(dirname(folder));
}

async function workspaceFolders(workspace: SettingsFile): Promise<FolderConfig[]> {
  const { folders = [], settings = {} } = workspace.content;
  if (!Array.isArray(folders) || !isRecord(settings)) {
    throw new ConfigError('"folders" must be an array, and "settings" an object.', workspace.path);
  }
  const configs = new Map<string, FolderConfig>();
  for (const item of folders.length > 0 ? folders : [{ path: "." }]) {
    const folder = await localFolder(item, workspace.path);
    const path = joinPath(folder, FOLDER_SETTINGS);
    const own = (await nodeFileSystem.stat(path)) ? [await readSettingsFile(path)] : [];
    const values = new SettingValues([settings, ...own.map(({ content }) => content)]);
    configs.set(folder, { folder, files: [...own, workspace], values });
  }
  return [...configs.values()];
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
    throw new ConfigError(`The folder "${displayPath(folder)}" does not exist.`, workspacePath);
  }
  return nodeFileSystem.realPath(folder);
}

export interface ProjectFolder extends FolderConfig {
  readonly settings: Settings;
  readonly loaded: LoadedLists;
}
