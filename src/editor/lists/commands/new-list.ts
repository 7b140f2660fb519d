import * as vscode from "vscode";
import type { ListSetting } from "../../../lists/schema/setting-types";
import { quote } from "../../../base/wording";
import type { ListFolder } from "../../model/list-folder";
import type { Model } from "../../model/model";
import { inert } from "../../support/plain-text";
import { reveal } from "../places";
import { Refusal } from "../refusal";
import type { LevelFile } from "../settings/level-file";
import { nameOfLevel, settingsFiles } from "../settings/levels";
import { editSettings } from "../settings/list-settings";
import { listNames, unknownName, type ListCommandArguments } from "./arguments";
import { ask, choose, type PickChoice } from "./prompts";

/** Where a new list is written. */
export interface ListDestination {
  readonly folder: ListFolder;
  readonly file: LevelFile;
}

const LEVELS = ["user", "workspace", "folder", "project"];

export function targetAt(folder: ListFolder, level: string): ListDestination {
  if (!LEVELS.includes(level)) throw unknownName(vscode.l10n.t("level"), level, LEVELS);
  if (level === "project") {
    const { file } = folder.config;
    if (file === undefined) throw new Refusal(vscode.l10n.t("There is no termlight.json here."));
    return { folder, file: { level, uri: folder.fileSystem.toUri(file) } };
  }
  const files = settingsFiles(folder);
  // The settings of a lone folder are those of the workspace.
  const file =
    level === "folder" && folder.workspace.uri
      ? files.at(-1)
      : files.find((one) => one.level === level);
  if (!file)
    throw new Refusal(
      vscode.l10n.t("There are no {0} settings, because no folder is open.", level),
    );
  return { folder, file };
}

/** Asks, unless the arguments name the list or the level. */
export function chooseTarget(
  model: Model,
  folder: ListFolder,
  args: ListCommandArguments,
  title: string,
): ListDestination | Promise<ListDestination> {
  const { workspaceFile, workspaceFolders = [] } = vscode.workspace;
  const level = args.level ?? (args.folder === undefined ? undefined : "folder");
  if (level !== undefined) return targetAt(folder, level);
  const choices: PickChoice<ListDestination>[] = [];
  const offer = (value: ListDestination, label: string, description: string): unknown =>
    choices.push({ value, label, description });
  if (folder.config.file !== undefined) {
    const target = targetAt(folder, "project");
    offer(
      target,
      nameOfLevel(target.file),
      vscode.l10n.t("For its folder, in every editor and in CI"),
    );
  }
  if (workspaceFile || folder.workspace.uri)
    offer(
      targetAt(folder, "workspace"),
      vscode.l10n.t("Workspace settings"),
      vscode.l10n.t("For everyone who opens this workspace"),
    );
  for (const { uri, name } of workspaceFile ? workspaceFolders : []) {
    const { top } = model.folders.of(uri).listFolders;
    if (top)
      offer(
        targetAt(top, "folder"),
        vscode.l10n.t("Folder settings: {0}", name),
        vscode.l10n.t("For this folder alone"),
      );
  }
  offer(
    targetAt(folder, "user"),
    vscode.l10n.t("User settings"),
    vscode.l10n.t("For you, in every workspace"),
  );
  return args.list === undefined
    ? choose(title, vscode.l10n.t("Where to keep the list"), choices)
    : choices[0].value;
}

export function askName(model: Model, title: string, suggestion: string): Promise<string> {
  const taken = model.folders.listFolders.flatMap(listNames);
  return ask({
    title,
    prompt: vscode.l10n.t("The name of the list, shown with each hit"),
    value: freeName(suggestion, taken),
    validateInput(name) {
      const fault = nameFault(name.trim(), taken);
      return fault && inert(fault);
    },
  });
}

export function freeName(wanted: string, taken: readonly string[]): string {
  let name = wanted;
  for (let number = 2; taken.includes(name); number++) name = `${wanted}-${number}`;
  return name;
}

/** Lists of one name would merge across levels, so a name may not be in use at any. */
export function nameFault(name: string, taken: readonly string[]): string | undefined {
  if (name.trim() === "") return vscode.l10n.t("A list needs a name.");
  return taken.includes(name)
    ? vscode.l10n.t("There is already a list {0}.", quote(name))
    : undefined;
}

export async function writeList(
  model: Model,
  { folder, file }: ListDestination,
  name: string,
  setting: ListSetting,
): Promise<void> {
  const reached = model.folders.listFolders.filter((other) =>
    file.level === "project"
      ? other.config.layers.some(({ path }) => path === folder.config.file)
      : file.level !== "folder" || other.workspace === folder.workspace,
  );
  const outcome = await editSettings(folder, file, (content) => {
    const fault = nameFault(name, content.has([name]) ? [name] : reached.flatMap(listNames));
    if (fault !== undefined) throw new Refusal(fault);
    return content.set([name], setting);
  });
  const show = (): Promise<void> => reveal({ folder, setting: [name] });
  if (setting.terms?.length === 0) return show();
  if (outcome !== "saved") return;
  void vscode.window
    .showInformationMessage(
      inert(vscode.l10n.t("Created the list {0} in {1}.", quote(name), nameOfLevel(file))),
      vscode.l10n.t("Edit List"),
    )
    .then((choice) => choice && model.activity.track(show()));
}
