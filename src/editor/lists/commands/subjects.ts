// What a command works on: given by a row of either view, or by arguments, or else asked for.
import * as vscode from "vscode";
import { isRecord } from "../../../base/records";
import { quote } from "../../../base/wording";
import type { Entry, List } from "../../../matching/model";
import type { ListFolder } from "../../model/list-folder";
import type { Model } from "../../model/model";
import type { ListRow } from "../../sidebar/rows";
import { Refusal } from "../refusal";
import { entriesOf, toPhrase } from "../terms";
import type { EntryRow, ListSummaryRow, TermsRow } from "../view/rows";
import {
  expectList,
  folderFor,
  listNames,
  readArguments,
  type ListCommandArguments,
} from "./arguments";
import { ask, choose, textAtCursor } from "./prompts";

export interface NamedList {
  readonly folder: ListFolder;
  readonly name: string;
}

export interface EntryInList {
  readonly folder: ListFolder;
  readonly list: List;
  readonly entry: Entry;
}

export function listOfRow(given: unknown): NamedList | undefined {
  if (!isRecord(given) || !("kind" in given && ("summary" in given || "list" in given)))
    return undefined;
  const row = given as unknown as ListSummaryRow | TermsRow | EntryRow | ListRow;
  const name = "summary" in row ? row.summary.name : row.list.name;
  if ("checker" in row.folder) return { folder: row.folder, name };
  const folder = row.list && row.folder.listFolders.holding(row.list);
  return folder && { folder, name };
}

export async function chooseList(model: Model, given: unknown, title: string): Promise<NamedList> {
  const ofRow = listOfRow(given);
  if (ofRow) return ofRow;
  const args = readArguments(given);
  const folder = await folderFor(model, args);
  if (args.list !== undefined) return { folder, name: expectList(folder, args.list) };
  const choices = listNames(folder).map((name) => ({ value: name, label: name }));
  if (choices.length === 0) throw new Refusal(vscode.l10n.t("There is no list yet."));
  return { folder, name: await choose(title, vscode.l10n.t("The list"), choices) };
}

/** That of a row, or else of the hit at the cursor, or else a term that the user types. */
export async function chooseEntry(
  model: Model,
  given: unknown,
  title: string,
): Promise<EntryInList> {
  const ofRow = listOfRow(given);
  if (ofRow && isRecord(given) && "entry" in given) {
    const { list, entry } = given as unknown as EntryRow;
    return { folder: ofRow.folder, list, entry };
  }
  const args = readArguments(given);
  const folder = await folderFor(model, args);
  if (args.list !== undefined) expectList(folder, args.list);
  const choices = (await candidates(model, folder, args, title)).map(({ list, entry }) => ({
    value: { folder, list, entry },
    label: (entry.formOf ?? entry).term,
    description: list.name,
  }));
  return choose(title, vscode.l10n.t("The term"), choices);
}

async function candidates(
  model: Model,
  folder: ListFolder,
  args: ListCommandArguments,
  title: string,
): Promise<Omit<EntryInList, "folder">[]> {
  const isWanted = ({ name }: List): boolean => name === (args.list ?? name);
  const editor = args.term === undefined ? vscode.window.activeTextEditor : undefined;
  const hits = editor ? await model.hitsAt(editor.document, editor.selection.start) : [];
  const found: Omit<EntryInList, "folder">[] = hits.filter(
    ({ list }) => isWanted(list) && !list.isTemporary,
  );
  if (found.length > 0) return found;
  const term = toPhrase(
    args.term ?? (await ask({ title, prompt: vscode.l10n.t("The term"), value: textAtCursor() })),
  );
  for (const list of folder.lists.lists.filter((one) => isWanted(one) && !one.isTemporary)) {
    const [entry] = await entriesOf(list, term);
    if (entry) found.push({ list, entry });
  }
  if (found.length > 0) return found;
  throw new Refusal(
    args.list === undefined
      ? vscode.l10n.t("{0} is not in any list that is on.", quote(term))
      : vscode.l10n.t("{0} is not in the list {1}.", quote(term), quote(args.list)),
  );
}
