import * as vscode from "vscode";
import { basename } from "../../../base/paths";
import { quote } from "../../../base/wording";
import type { Entry } from "../../../matching/model";
import type { Model } from "../../model/model";
import { isLineSource, removeLines } from "../list-file-edits";
import { placeOfEntry } from "../places";
import { Refusal } from "../refusal";
import { allowPhrase, editSettings, ownerOf, valueAt } from "../settings/list-settings";
import { entriesOf, equalTo, termOfItem } from "../terms";
import { withUndo } from "../undo";
import { chooseEntry, type EntryInList } from "./subjects";

/** Takes a hit or a term from the menu of either view. */
export async function removeTerm(model: Model, given: unknown): Promise<void> {
  const chosen = await chooseEntry(model, given, vscode.l10n.t("Remove Term from List"));
  await withUndo(chosen.folder, () => remove(chosen));
}

/** From every source of the list, or the term would still be flagged. */
async function remove({ folder, list, entry }: EntryInList): Promise<string> {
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
    return vscode.l10n.t(
      '{0} comes from an installed package, so it was added to "allow" of {1}.',
      quote(term),
      quote(name),
    );
  }

  const isFixed = (entry: Entry): boolean =>
    !isItem(entry) && !sources.some(({ file }) => file === entry.file);
  if (!entries.some(isFixed))
    return vscode.l10n.t("Removed {0} from the list {1}.", quote(term), quote(name));
  // The removals may have moved what is left.
  const current = folder.lists.lists.find((one) => one.name === name) ?? list;
  const left = (await entriesOf(current, term)).at(-1) ?? entries[0];
  throw new Refusal(
    left.file === undefined
      ? vscode.l10n.t("{0} comes from a pattern. Remove it there.", quote(term))
      : vscode.l10n.t(
          "{0} comes from {1}, which Termlight does not edit. Remove it there.",
          quote(term),
          basename(left.file),
        ),
    placeOfEntry(folder, name, left),
  );
}
