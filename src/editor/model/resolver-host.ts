import * as vscode from "vscode";
import { normalizePath } from "../../base/paths";
import type { ResolverHost } from "../../project/resolver";
import { personalKeys, readListsSetting, settingReader } from "./configuration";
import { homeFolder, installedLanguages } from "./host";
import type { WorkspaceFolderParts } from "./list-folder";

/** A workspace folder as VS Code has it now, described for the resolver. */
export async function resolverHostOf(folder: WorkspaceFolderParts): Promise<ResolverHost> {
  const { uri, path, fileSystem, settingsFiles } = folder;
  const { workspace } = vscode;
  const readSetting = settingReader(uri);
  const lists = await readListsSetting(readSetting, settingsFiles);
  const folders = workspace.workspaceFolders ?? [];
  const workspacePaths = folders.flatMap((one) => fileSystem.toPath(one.uri) ?? []);
  return {
    fileSystem,
    folder: path,
    home: homeFolder(uri ?? folders.at(0)?.uri),
    readSetting,
    lists,
    isPersonal: personalKeys(uri),
    configFile: "nearest",
    usesBaseline: true,
    confineTo: workspace.isTrusted ? undefined : workspacePaths,
    openText: (file) =>
      workspace.textDocuments
        .find((document) => document.isDirty && fileSystem.toPath(document.uri) === file)
        ?.getText(),
    definitions: {
      listFiles: new Set(),
      settingsFiles: new Set(settingsFiles.map((file) => normalizePath(file.path))),
    },
    selection: {
      folder: (uri && path) ?? "/",
      workspaceFolders: uri && workspacePaths,
      languages: installedLanguages(),
    },
  };
}
