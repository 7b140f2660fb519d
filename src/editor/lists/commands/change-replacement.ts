import * as vscode from "vscode";
import { basename } from "../../../base/paths";
import { isRecord } from "../../../base/records";
import { quote } from "../../../base/wording";
import { UnwritableEntryError } from "../../../lists/editing/entry-line";
import { DELETION, splitReplacements, type TermLine } from "../../../lists/entries/term-line";
import type { Model } from "../../model/model";
import { inert } from "../../support/plain-text";
import { isLineSource, rewriteLines } from "../list-file-edits";
import { placeOfEntry } from "../places";
import { Refusal } from "../refusal";
import { editSettings, ownerOf, valueAt } from "../settings/list-settings";
import { termOfItem, toTermSetting } from "../terms";
import { withUndo } from "../undo";
import { readArguments } from "./arguments";
import { ask } from "./prompts";
import { chooseEntry, type EntryInList } from "./subjects";

export async function changeReplacement(model: Model, given: unknown): Promise<void> {
  const title = vscode.l10n.t("Change Replacement");
  const chosen = await chooseEntry(model, given, title);
  const entry = chosen.entry.formOf ?? chosen.entry;
  if (chosen.list.kind === "glossary") {
    const message = vscode.l10n.t("A glossary term has no replacement. Edit its definition here.");
    throw new Refusal(message, placeOfEntry(chosen.folder, chosen.list.name, entry));
  }
  const write = writerOf({ ...chosen, entry });
  const value = entry.replacements.map((one) => one || DELETION).join(", ");
  const prompt = vscode.l10n.t(
    'What to write instead of {0}. Separate several with commas; "" deletes the term.',
    quote(entry.term),
  );
  const answer =
    readArguments(given).replace ?? (await ask({ title, prompt: inert(prompt), value }));
  if (answer === value) return;
  const replacements = typeof answer === "string" ? splitReplacements(answer) : answer;
  await withUndo(chosen.folder, async () => {
    await write({ term: entry.term, replacements });
    return vscode.l10n.t(
      "Changed the replacement of {0} in {1}.",
      quote(entry.term),
      quote(chosen.list.name),
    );
  });
}

/** Refuses, before anything is asked, an entry that cannot be rewritten without a loss. */
function writerOf({
  folder,
  list: { name },
  entry,
}: EntryInList): (line: TermLine) => Promise<unknown> {
  const { file, position = 0, term } = entry;
  const path = [name, "terms"];
  if (
    file === undefined &&
    termOfItem(valueAt(folder.config.lists, [...path, position])) !== undefined
  ) {
    return async (line) =>
      editSettings(folder, await ownerOf(folder, name, "terms"), (content) =>
        content.changeItems(path, (item) =>
          termOfItem(item) === term ? withReplacements(item, line) : item,
        ),
      );
  }
  const sources = folder.lists.summaries.find((summary) => summary.name === name)?.sources ?? [];
  const source = sources.filter(isLineSource).find((one) => one.file === file);
  const place = placeOfEntry(folder, name, entry);
  if (source && !entry.note && !folder.isInstalled(source.file)) {
    return (line) =>
      rewriteLines(folder, name, source, line).catch((error: unknown) => {
        throw error instanceof UnwritableEntryError ? new Refusal(error.message, place) : error;
      });
  }
  throw new Refusal(
    file === undefined
      ? vscode.l10n.t("{0} comes from a pattern. Change it there.", quote(term))
      : vscode.l10n.t(
          "Termlight does not rewrite {0} in {1}. Change it there.",
          quote(term),
          basename(file),
        ),
    place,
  );
}

function withReplacements(item: unknown, line: TermLine): unknown {
  if (!isRecord(item)) return toTermSetting(line);
  return { ...item, replace: line.replacements.length > 0 ? line.replacements : undefined };
}
