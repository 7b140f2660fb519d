import * as vscode from "vscode";
import type { ListFolder } from "../../model/list-folder";
import type { Model } from "../../model/model";
import { inform } from "../../support/commands";
import type { LevelFile } from "../settings/level-file";
import { editSettings, filesSetting, homeOf, writable } from "../settings/list-settings";
import { expectList, folderFor, readArguments } from "./arguments";
import { targetAt } from "./new-list";
import { choose } from "./prompts";
import { listOfRow } from "./subjects";

/** Takes a list from the menu of either view. */
export async function switchList(model: Model, enabled: boolean, given: unknown): Promise<void> {
  const row = listOfRow(given);
  if (row) return setEnabled(row.folder, row.name, enabled);
  const args = readArguments(given);
  const folder = await folderFor(model, args);
  if (args.list !== undefined)
    return setEnabled(folder, expectList(folder, args.list), enabled, args.level);
  const choices = folder.lists.summaries
    .filter((summary) => summary.enabled !== enabled)
    .map(({ name }) => ({ value: name, label: name }));
  if (choices.length === 0)
    return inform(enabled ? vscode.l10n.t("No list is off.") : vscode.l10n.t("No list is on."));
  const list = await choose(
    enabled ? vscode.l10n.t("Turn List On") : vscode.l10n.t("Turn List Off"),
    vscode.l10n.t("The list"),
    choices,
  );
  await setEnabled(folder, list, enabled, args.level);
}

async function setEnabled(
  folder: ListFolder,
  list: string,
  enabled: boolean,
  level?: string,
): Promise<void> {
  const path = [list, "enabled"];
  const setters = await filesSetting(folder, path);
  const home = await homeOf(folder, list);
  const file = level === undefined ? writable(setters.at(0) ?? home) : targetAt(folder, level).file;
  const isHome = ({ level, uri }: LevelFile): boolean =>
    level === home.level && (level !== "project" || uri.path === home.uri.path);
  // Off and on again leaves the file as it was.
  const isDefault = enabled && [file, ...setters].every((one) => isHome(one));
  await editSettings(folder, file, (content) =>
    isDefault ? content.removeKey(path) : content.set(path, enabled),
  );
}
