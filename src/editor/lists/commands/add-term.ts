import * as vscode from "vscode";
import { UnwritableEntryError } from "../../../lists/editing/entry-line";
import type { ListSource, ListSummary } from "../../../lists/model";
import { basename } from "../../../base/paths";
import { parseTermLine, type TermLine } from "../../../lists/entries/term-line";
import { quote } from "../../../base/wording";
import type { ListFolder } from "../../model/list-folder";
import type { Model } from "../../model/model";
import { flash, inform } from "../../support/commands";
import { addLine, isLineSource } from "../list-file-edits";
import { Refusal } from "../refusal";
import { editSettings, ownerOf, valueAt } from "../settings/list-settings";
import { entriesOf, termOfItem, toPhrase, toTermSetting } from "../terms";
import {
  expectList,
  folderFor,
  pathOfArgument,
  readArguments,
  type ListCommandArguments,
} from "./arguments";
import { createList } from "./create-list";
import { ask, choose, textAtCursor } from "./prompts";
import { chooseList } from "./subjects";

interface Destination {
  readonly list: string;
  readonly source: ListSource;
}

const TITLE = vscode.l10n.t("Add Selection to List");
const SETTINGS: ListSource = { format: "settings", termCount: 0 };

export async function addTerm(model: Model, given: unknown): Promise<void> {
  const args = readArguments(given);
  const term = toPhrase(
    args.term ??
      textAtCursor() ??
      (await ask({ title: TITLE, prompt: vscode.l10n.t("The term to flag") })),
  );
  await addToList(model, await folderFor(model, args), term, args);
}

/** Asks for the term, where `addTerm` takes it from the editor. */
export async function newTerm(model: Model, given: unknown): Promise<void> {
  const title = vscode.l10n.t("Add Term");
  const { folder, name } = await chooseList(model, given, title);
  const { term, replacements } = parseTermLine(
    await ask({
      title,
      prompt: vscode.l10n.t("The term to flag. Write term -> a, b to suggest replacements."),
    }),
  );
  await addToList(model, folder, toPhrase(term), { list: name, replace: replacements });
}

async function addToList(
  model: Model,
  folder: ListFolder,
  term: string,
  args: ListCommandArguments,
): Promise<void> {
  const destination = await chooseDestination(folder, term, args);
  if (!destination) return createList(model, { ...args, term });

  const { list } = destination;
  const inForce = folder.lists.lists.find(({ name }) => name === list);
  if (inForce && (await entriesOf(inForce, term)).some(({ formOf }) => !formOf))
    return (await stopAllowing(folder, list, term))
      ? flash(vscode.l10n.t("{0} is flagged again by {1}", quote(term), quote(list)))
      : inform(vscode.l10n.t("The list {0} already has {1}.", quote(list), quote(term)));
  await add(folder, destination, { term, replacements: [args.replace ?? []].flat() });
  flash(
    inForce
      ? vscode.l10n.t("added {0} to {1}", quote(term), quote(list))
      : vscode.l10n.t("added {0} to {1}, which is not in force", quote(term), quote(list)),
  );
}

/** Undoes the removal of a term that an installed package lists. Tells whether there was one. */
async function stopAllowing(folder: ListFolder, list: string, term: string): Promise<boolean> {
  const path = [list, "allow"];
  const sources = folder.lists.summaries.find(({ name }) => name === list)?.sources ?? [];
  const hasInstalled = sources.some(({ file }) => file !== undefined && folder.isInstalled(file));
  if (!hasInstalled || ![valueAt(folder.config.lists, path)].flat().includes(term)) return false;
  await editSettings(folder, await ownerOf(folder, list, "allow"), (content) =>
    content.removeItems(path, (item) => item === term),
  );
  return true;
}

/** Absent for a new list. */
async function chooseDestination(
  folder: ListFolder,
  term: string,
  args: ListCommandArguments,
): Promise<Destination | undefined> {
  const all = folder.lists.summaries.flatMap((summary) =>
    sourcesFor(folder, summary).map((source) => ({
      list: summary.name,
      source,
      isOff: !summary.enabled,
    })),
  );
  if (args.list !== undefined || args.file !== undefined) {
    const list = args.list === undefined ? undefined : expectList(folder, args.list);
    const path = args.file === undefined ? undefined : pathOfArgument(folder, args.file);
    const found = all.find(
      (one) => one.list === (list ?? one.list) && one.source.file === (path ?? one.source.file),
    );
    if (found) return found;
    if (path !== undefined && folder.isInstalled(path))
      throw new Refusal(
        vscode.l10n.t("{0} is part of an installed package, so it is not changed.", basename(path)),
      );
    throw new Refusal(
      list === undefined
        ? vscode.l10n.t("{0} is not a file of any list.", quote(args.file ?? ""))
        : vscode.l10n.t("{0} is not a file of {1}.", quote(args.file ?? ""), quote(list)),
    );
  }
  return choose<Destination | undefined>(
    vscode.l10n.t("Add {0} to a List", quote(term)),
    vscode.l10n.t("The list, and where to write the term"),
    [
      ...all.map((value) => ({
        value,
        label: value.list,
        description: value.isOff
          ? vscode.l10n.t("{0} (the list is off)", describe(folder, value))
          : describe(folder, value),
        icon: value.source.file === undefined ? "settings-gear" : "file",
      })),
      { value: undefined, label: vscode.l10n.t("New list…"), icon: "add" },
    ],
  );
}

/** Those that can be changed come first. Every list can take a term in the settings. */
function sourcesFor(folder: ListFolder, summary: ListSummary): ListSource[] {
  const sources = summary.sources.filter(({ file }) => !file || !folder.isInstalled(file));
  const editable = sources.filter((source) => source.file === undefined || isLineSource(source));
  const others = sources.filter((source) => !editable.includes(source));
  const hasSettings = sources.some(({ file }) => file === undefined);
  return [...editable, ...others, ...(hasSettings ? [] : [SETTINGS])];
}

function describe(folder: ListFolder, { list, source }: Destination): string {
  const { config } = folder;
  const origin = config.originOf(list, "terms") ?? config.originOf(list, "files");
  const file =
    source.file ?? (origin && folder.isInstalled(origin.path) ? origin.owner : origin?.path);
  if (file === undefined) return vscode.l10n.t("in the settings");
  const path = vscode.workspace.asRelativePath(folder.fileSystem.toUri(file), false);
  return source.file === undefined || isLineSource(source)
    ? vscode.l10n.t("in {0}", path)
    : vscode.l10n.t("open {0}", path);
}

async function add(
  folder: ListFolder,
  { list, source }: Destination,
  entry: TermLine,
): Promise<unknown> {
  if (source.file === undefined) return addToSettings(folder, list, entry);
  if (!isLineSource(source)) {
    const message = vscode.l10n.t(
      "Termlight does not edit {0} lists. Add {1} to {2} yourself.",
      source.format,
      quote(entry.term),
      basename(source.file),
    );
    throw new Refusal(message, { uri: folder.fileSystem.toUri(source.file), line: Infinity });
  }
  try {
    return await addLine(folder, list, source, entry);
  } catch (error) {
    if (!(error instanceof UnwritableEntryError)) throw error;
    await addToSettings(folder, list, entry);
    return inform(
      vscode.l10n.t("{0} It was added to the list's terms in the settings.", error.message),
    );
  }
}

async function addToSettings(folder: ListFolder, list: string, entry: TermLine): Promise<unknown> {
  const path = [list, "terms"];
  return editSettings(folder, await ownerOf(folder, list, "terms"), (content) => {
    // The loaded lists know nothing of unsaved settings, nor of a list that is off.
    const isListed = content.items(path).some((item) => termOfItem(item) === entry.term);
    return isListed ? [] : content.append(path, toTermSetting(entry));
  });
}
