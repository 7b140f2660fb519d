// The commands that change a list as a whole: its colour, its severity, its name, or that it exists.
import * as vscode from "vscode";
import { quote } from "../../../base/wording";
import { SEVERITIES } from "../../../matching/model";
import { isColor } from "../../document/looks";
import type { Model } from "../../model/model";
import { flash } from "../../support/commands";
import { inert } from "../../support/plain-text";
import { SEVERITY_ICONS, severityName } from "../../support/severities";
import { Refusal } from "../refusal";
import {
  editSettings,
  filesSetting,
  homeOf,
  valueAt,
  writable,
  type ReadFile,
} from "../settings/list-settings";
import { withUndo } from "../undo";
import { listNames, readArguments, unknownName } from "./arguments";
import { nameFault } from "./new-list";
import { ask, choose } from "./prompts";
import { chooseList, type NamedList } from "./subjects";

const OTHER_COLOR = "other";

export async function setListColor(model: Model, given: unknown): Promise<void> {
  const title = vscode.l10n.t("Set List Colour");
  const list = await chooseList(model, given, title);
  const color = readArguments(given).color ?? (await askColor(list, title));
  const fault = colorFault(color);
  if (fault) throw new Refusal(fault);
  await setKey(list, "color", color || undefined);
  flash(vscode.l10n.t("set the colour of {0}", quote(list.name)));
}

/** Empty for the palette's own choice. */
async function askColor({ folder, name }: NamedList, title: string): Promise<string> {
  const current = valueAt(folder.config.lists, [name, "color"]) ?? "";
  const colors = [
    ["", vscode.l10n.t("Automatic")],
    ["charts.red", vscode.l10n.t("Red")],
    ["termlight.list1Foreground", vscode.l10n.t("Amber")],
    ["termlight.list4Foreground", vscode.l10n.t("Green")],
    ["termlight.list6Foreground", vscode.l10n.t("Teal")],
    ["termlight.list2Foreground", vscode.l10n.t("Blue")],
    ["termlight.list5Foreground", vscode.l10n.t("Violet")],
    ["termlight.list3Foreground", vscode.l10n.t("Pink")],
    [OTHER_COLOR, vscode.l10n.t("Other…")],
  ];
  const choices = colors.map(([value, label]) => ({
    value,
    label,
    description: mark(value === current),
  }));
  const picked = await choose(title, vscode.l10n.t("The colour of its highlights"), choices);
  if (picked !== OTHER_COLOR) return picked;
  return ask({
    title,
    prompt: vscode.l10n.t("A CSS colour such as #e5484d, or a theme colour such as charts.green"),
    value: typeof current === "string" ? current : "",
    validateInput: (text) => inert(colorFault(text.trim()) ?? ""),
  });
}

function colorFault(color: string): string | undefined {
  return color === "" || isColor(color)
    ? undefined
    : vscode.l10n.t("{0} is not a colour.", quote(color));
}

export async function setListSeverity(model: Model, given: unknown): Promise<void> {
  const title = vscode.l10n.t("Set List Severity");
  const list = await chooseList(model, given, title);
  if (valueAt(list.folder.config.lists, [list.name, "kind"]) === "glossary")
    throw new Refusal(vscode.l10n.t("A glossary is never reported, so it has no severity."));
  const current = valueAt(list.folder.config.lists, [list.name, "severity"]);
  const choices = SEVERITIES.map((value) => ({
    value,
    label: severityName(value),
    description: mark(value === current),
    icon: SEVERITY_ICONS[value],
  }));
  const severity =
    readArguments(given).severity ??
    (await choose(title, vscode.l10n.t("The severity of its hits"), choices));
  if (!SEVERITIES.some((one) => one === severity))
    throw unknownName(vscode.l10n.t("severity"), severity, SEVERITIES);
  await setKey(list, "severity", severity);
  flash(vscode.l10n.t("set the severity of {0}", quote(list.name)));
}

export async function renameList(model: Model, given: unknown): Promise<void> {
  const title = vscode.l10n.t("Rename List");
  const list = await chooseList(model, given, title);
  const files = await ownFiles(list);
  const taken = model.folders.listFolders.flatMap(listNames).filter((name) => name !== list.name);
  const name =
    readArguments(given).name ??
    (await ask({
      title,
      prompt: vscode.l10n.t(
        "The new name. Directives and a baseline that hold the old one stop applying.",
      ),
      value: list.name,
      validateInput: (text) => inert(nameFault(text.trim(), taken) ?? ""),
    }));
  const fault = nameFault(name, taken);
  if (fault) throw new Refusal(fault);
  if (name === list.name) return;
  await withUndo(list.folder, async () => {
    for (const file of files)
      await editSettings(list.folder, file, (content) => content.renameKey([list.name], name));
    return vscode.l10n.t("Renamed the list {0} to {1}.", quote(list.name), quote(name));
  });
}

export async function deleteList(model: Model, given: unknown): Promise<void> {
  const list = await chooseList(model, given, vscode.l10n.t("Delete List"));
  const files = await ownFiles(list);
  await withUndo(list.folder, async () => {
    for (const file of files)
      await editSettings(list.folder, file, (content) => content.removeKey([list.name]));
    return vscode.l10n.t("Deleted the list {0}, but none of its list files.", quote(list.name));
  });
}

/** Every file that names the list. One left as it is would keep a part of the list alive. */
async function ownFiles({ folder, name }: NamedList): Promise<ReadFile[]> {
  await homeOf(folder, name);
  const files = await filesSetting(folder, [name]);
  if (files.every(({ overriddenIn }) => !overriddenIn)) return files;
  throw new Refusal(
    vscode.l10n.t(
      "The list {0} comes from an installed package. You can turn it off.",
      quote(name),
    ),
  );
}

/** At the strongest level that sets the key, or else where the list has its terms. */
async function setKey(
  { folder, name }: NamedList,
  key: string,
  value: string | undefined,
): Promise<void> {
  const path = [name, key];
  const file = writable((await filesSetting(folder, path)).at(0) ?? (await homeOf(folder, name)));
  await editSettings(folder, file, (content) =>
    value === undefined ? content.removeKey(path) : content.set(path, value),
  );
}

function mark(isCurrent: boolean): string | undefined {
  return isCurrent ? vscode.l10n.t("current") : undefined;
}
