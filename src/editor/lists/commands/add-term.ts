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

const TITLE = "Add Selection to List";
const SETTINGS: ListSource = { format: "settings", termCount: 0 };

export async function addTerm(model: Model, given: unknown): Promise<void> {
  const args = readArguments(given);
  const term = toPhrase(
    args.term ?? textAtCursor() ?? (await ask({ title: TITLE, prompt: "The term to flag" })),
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
      ? flash(`${quote(term)} is flagged again by ${quote(list)}`)
      : inform(`The list ${quote(list)} already has ${quote(term)}.`);
  await add(folder, destination, { term, replacements: [args.replace ?? []].flat() });
  flash(`added ${quote(term)} to ${quote(list)}${inForce ? "" : ", which is not in force"}`);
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
      throw new Refusal(`${basename(path)} is part of an installed package, so it is not changed.`);
    throw new Refusal(
      `${quote(args.file ?? "")} is not a file of ${list === undefined ? "any list" : quote(list)}.`,
    );
  }
  return choose<Destination | undefined>(
    `Add ${quote(term)} to a List`,
    "The list, and where to write the term",
    [
      ...all.map((value) => ({
        value,
        label: value.list,
        description: describe(folder, value) + (value.isOff ? " (the list is off)" : ""),
        icon: value.source.file === undefined ? "settings-gear" : "file",
      })),
      { value: undefined, label: "New list…", icon: "add" },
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
  if (file === undefined) return "in the settings";
  const path = vscode.workspace.asRelativePath(folder.fileSystem.toUri(file), false);
  return source.file === undefined || isLineSource(source) ? `in ${path}` : `open ${path}`;
}

async function add(
  folder: ListFolder,
  { list, source }: Destination,
  entry: TermLine,
): Promise<unknown> {
  if (source.file === undefined) return addToSettings(folder, list, entry);
  if (!isLineSource(source)) {
    const message = `Termlight does not edit ${source.format} lists. Add ${quote(entry.term)} to ${basename(source.file)} yourself.`;
    throw new Refusal(message, { uri: folder.fileSystem.toUri(source.file), line: Infinity });
  }
  try {
    return await addLine(folder, list, source, entry);
  } catch (error) {
    if (!(error instanceof UnwritableEntryError)) throw error;
    await addToSettings(folder, list, entry);
    return inform(`${error.message} It was added to the list's terms in the settings.`);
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
