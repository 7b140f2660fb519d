import * as vscode from "vscode";
import { isAbsolute, resolvePath } from "../../../base/paths";
import { isRecord } from "../../../lists/entries/term-items";
import { didYouMean, quote, quoteAll } from "../../../base/wording";
import { fileOf } from "../../model/document-files";
import type { ListFolder } from "../../model/list-folder";
import type { Model } from "../../model/model";
import { Refusal } from "../refusal";

/** What a key binding or another extension may pass to the commands, to spare the questions. */
export interface ListCommandArguments {
  readonly list?: string;
  readonly term?: string;
  readonly replace?: string | readonly string[];
  readonly starter?: string;
  readonly file?: string;
  readonly color?: string;
  readonly severity?: string;
  /** The new name of a list. */
  readonly name?: string;
  readonly level?: string;
  /** The name of a workspace folder. */
  readonly folder?: string;
}

const KEYS = [
  "list",
  "term",
  "replace",
  "starter",
  "file",
  "color",
  "severity",
  "name",
  "level",
  "folder",
];

/** Menus pass a URI or a row of a view, which give no arguments. */
export function readArguments(given: unknown): ListCommandArguments {
  if (!isRecord(given) || given instanceof vscode.Uri || "kind" in given) return {};
  for (const [key, value] of Object.entries(given)) {
    if (!KEYS.includes(key))
      throw new Refusal(
        vscode.l10n.t("{0} is not a known argument.", quote(key)) + didYouMean(key, KEYS),
      );
    const values: unknown[] = key === "replace" && Array.isArray(value) ? value : [value ?? ""];
    if (values.some((item) => typeof item !== "string"))
      throw new Refusal(vscode.l10n.t("The argument {0} must be a string.", quote(key)));
  }
  return given;
}

export function unknownName(kind: string, name: string, known: readonly string[]): Refusal {
  const choices = known.length > 0 ? ` ${vscode.l10n.t("Choose from {0}.", quoteAll(known))}` : "";
  return new Refusal(vscode.l10n.t("There is no {0} {1}.", kind, quote(name)) + choices);
}

/** The named folder; else that whose lists the active file has; else the first. Its lists are loaded. */
export async function folderFor(
  model: Model,
  { folder: name, list }: ListCommandArguments,
): Promise<ListFolder> {
  const folders = vscode.workspace.workspaceFolders ?? [];
  const named = folders.find((folder) => folder.name === name);
  if (name !== undefined && !named)
    throw unknownName(
      vscode.l10n.t("workspace folder"),
      name,
      folders.map((folder) => folder.name),
    );
  const document = vscode.window.activeTextEditor?.document;
  const active = document && fileOf(document);
  await model.folders.whenLoaded();
  const around = model.folders.of(named?.uri ?? active ?? folders.at(0)?.uri);
  const folder = await around.listFolderOf(named ? undefined : active);
  // A list that is named may belong to one package alone.
  const holders = around.listFolders.all.filter(
    (one) => list !== undefined && listNames(one).includes(list),
  );
  return holders.includes(folder) ? folder : (holders.at(0) ?? folder);
}

export function listNames(folder: ListFolder): string[] {
  return folder.lists.summaries.map(({ name }) => name);
}

export function expectList(folder: ListFolder, name: string): string {
  if (listNames(folder).includes(name)) return name;
  throw unknownName(vscode.l10n.t("list"), name, listNames(folder));
}

/** The absolute path for a `file` argument. */
export function pathOfArgument(folder: ListFolder, file: string): string {
  const path = file.replaceAll("\\", "/");
  if (folder.workspace.path === undefined && !isAbsolute(path))
    throw new Refusal(vscode.l10n.t("A relative path needs an open folder."));
  return resolvePath(folder.workspace.path ?? "/", path);
}
