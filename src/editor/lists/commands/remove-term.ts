import * as vscode from "vscode";
import { basename } from "../../../base/paths";
import { isRecord } from "../../../lists/entries/term-items";
import { quote } from "../../../base/wording";
import type { Entry, List } from "../../../matching/model";
import type { ListFolder } from "../../model/list-folder";
import type { Model } from "../../model/model";
import type { TermRow } from "../../sidebar/rows";
import { flash, inform } from "../../support/commands";
import { isLineSource, removeLines } from "../list-file-edits";
import { placeOfEntry } from "../places";
import { Refusal } from "../refusal";
import { allowPhrase, editSettings, ownerOf, valueAt } from "../settings/list-settings";
import { entriesOf, equalTo, termOfItem, toPhrase } from "../terms";
import { expectList, folderFor, readArguments, type ListCommandArguments } from "./arguments";
import { ask, choose, textAtCursor } from "./prompts";

interface Listed {
  readonly list: List;
  readonly entry: Entry;
}

const TITLE = "Remove Term from List";

/** Takes a hit or a term from the menu of the Hits view. */
export async function removeTerm(model: Model, given: unknown): Promise<void> {
  if (isRecord(given) && "entry" in given) {
    const row = given as unknown as TermRow;
    const folder = row.folder.listFolders.holding(row.list);
    return folder && remove(folder, row);
  }
  const args = readArguments(given);
  const folder = await folderFor(model, args);
  if (args.list !== undefined) expectList(folder, args.list);
  const choices = (await candidates(model, folder, args)).map((value) => ({
    value,
    label: (value.entry.formOf ?? value.entry).term,
    description: value.list.name,
  }));
  await remove(folder, await choose(TITLE, "The term to remove", choices));
}

/** The hits at the cursor, or else the lists that have a term. */
async function candidates(
  model: Model,
  folder: ListFolder,
  args: ListCommandArguments,
): Promise<Listed[]> {
  const isWanted = ({ name }: List): boolean => name === (args.list ?? name);
  const editor = args.term === undefined ? vscode.window.activeTextEditor : undefined;
  const hits = editor ? await model.hitsAt(editor.document, editor.selection.start) : [];
  const found: Listed[] = hits.filter(({ list }) => isWanted(list));
  if (found.length > 0) return found;
  const term = toPhrase(
    args.term ?? (await ask({ title: TITLE, prompt: "The term to remove", value: textAtCursor() })),
  );
  for (const list of folder.lists.lists.filter(isWanted)) {
    const [entry] = await entriesOf(list, term);
    if (entry) found.push({ list, entry });
  }
  if (found.length > 0) return found;
  const lists = args.list === undefined ? "any list that is on" : `the list ${quote(args.list)}`;
  throw new Refusal(`${quote(term)} is not in ${lists}.`);
}

/** From every source of the list, or the term would still be flagged. */
async function remove(folder: ListFolder, { list, entry }: Listed): Promise<void> {
  const { term } = entry.formOf ?? entry;
  const { name } = list;
  // The hit of an open-ended pattern has a term that the list does not hold.
  const entries = entry.pattern ? [entry] : await entriesOf(list, term);
  const items = valueAt(folder.config.lists, [name, "terms"]);
  const isItem = ({ file, position = 0 }: Entry): boolean =>
    file === undefined && termOfItem(valueAt(items, [position])) !== undefined;
  const sources = (folder.lists.summaries.find((summary) => summary.name === name)?.sources ?? [])
    .filter(isLineSource)
    .filter(({ file }) => !folder.isInstalled(file))
    .filter((source) => entries.some(({ file }) => file === source.file));

  if (entries.some(isItem)) {
    const isEqual = equalTo(term, list);
    await editSettings(folder, await ownerOf(folder, name, "terms"), (content) =>
      content.removeItems([name, "terms"], (item) => isEqual(termOfItem(item))),
    );
  }
  for (const source of sources) await removeLines(folder, list, source, term);

  // An installed file stays as it is, so the project makes an exception of the term.
  const isInstalled = ({ file }: Entry): boolean => file !== undefined && folder.isInstalled(file);
  if (entries.some(isInstalled)) {
    await allowPhrase(folder, name, term);
    return inform(
      `${quote(term)} comes from an installed package, so it was added to "allow" of ${quote(name)}.`,
    );
  }

  const isFixed = (entry: Entry): boolean =>
    !isItem(entry) && !sources.some(({ file }) => file === entry.file);
  if (!entries.some(isFixed)) return flash(`removed ${quote(term)} from ${quote(name)}`);
  // The removals may have moved what is left.
  const current = folder.lists.lists.find((one) => one.name === name) ?? list;
  const left = (await entriesOf(current, term)).at(-1) ?? entries[0];
  const cause =
    left.file === undefined ? "a pattern" : `${basename(left.file)}, which Termlight does not edit`;
  throw new Refusal(
    `${quote(term)} comes from ${cause}. Remove it there.`,
    placeOfEntry(folder, name, left),
  );
}
