import * as vscode from "vscode";
import { quote } from "../../base/wording";
import { termFault } from "../../lists/entries/parsed-list";
import { termKey } from "../../matching/text/term-key";
import { describeSkip } from "../../project/walk/skips";
import { folderFor, readArguments } from "../lists/commands/arguments";
import { askName, chooseTarget, writeList } from "../lists/commands/new-list";
import { registerListCommand } from "../lists/commands/register";
import { Refusal } from "../lists/refusal";
import type { Model } from "../model/model";
import { freeSlot, toggledSetting, type Toggled } from "../model/toggled-list";
import { flash, inform } from "../support/commands";
import { shorten } from "../support/plain-text";

type Wanted = Omit<Toggled, "slot">;

export function registerToggleCommands(model: Model): vscode.Disposable {
  return vscode.Disposable.from(
    registerListCommand(model, "termlight.toggleHighlight", () => toggle(model)),
    // A button passes its row, and a key passes the focused row in an array.
    registerListCommand(
      model,
      "termlight.removeHighlight",
      (given?: Toggled | (Toggled | null)[]) =>
        remove(
          model,
          [given].flat().filter((row) => row !== undefined && row !== null),
        ),
    ),
    registerListCommand(model, "termlight.clearHighlights", () => clear(model)),
    registerListCommand(model, "termlight.saveHighlights", (given: unknown) => save(model, given)),
  );
}

function isSame(one: Wanted, other: Wanted): boolean {
  return termKey(one.text, {}) === termKey(other.text, {});
}

async function toggle(model: Model): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  const wanted = editor && (await wantedAt(model, editor));
  if (!wanted) return flash(vscode.l10n.t("select some text, or put the cursor on a word"));
  const { toggled, folders, pause, documents } = model;
  const name = quote(shorten(wanted.text));
  if (toggled.items.some((item) => isSame(item, wanted))) {
    await remove(model, [wanted]);
    return flash(vscode.l10n.t("{0} is no longer highlighted", name));
  }
  const fault = termFault(wanted.text);
  if (fault !== undefined)
    throw new Refusal(vscode.l10n.t("{0} cannot be highlighted: {1}.", name, fault));
  const slot = freeSlot(toggled.items, folders.of(editor.document.uri).listNames.length);
  if (pause.isOn) pause.toggle();
  await toggled.set([...toggled.items, { ...wanted, slot }]);
  flash(vscode.l10n.t("{0} is highlighted", name));
  const skip = documents.get(editor.document) && (await documents.check(editor.document)).skip;
  if (skip) {
    inform(
      vscode.l10n.t(
        "{0} is highlighted in other files. This one is not checked: {1}.",
        name,
        describeSkip(skip),
      ),
    );
  }
}

/** The selection; else the highlight that the cursor is in; else the word there. */
async function wantedAt(model: Model, editor: vscode.TextEditor): Promise<Wanted | undefined> {
  const { document, selection } = editor;
  const selected = document.getText(selection).trim().replace(/\s+/g, " ");
  if (selected !== "") return { text: selected, isWord: false };
  const hits = await model.hitsAt(document, selection.active);
  const word = document.getWordRangeAtPosition(selection.active);
  const text =
    hits.find(({ list }) => list.isTemporary)?.entry.term ?? (word && document.getText(word));
  return text ? { text, isWord: true } : undefined;
}

function remove({ toggled }: Model, gone: readonly Wanted[]): Promise<void> {
  return toggled.set(toggled.items.filter((item) => !gone.some((one) => isSame(one, item))));
}

async function clear({ toggled, activity }: Model): Promise<void> {
  const cleared = toggled.items;
  if (cleared.length === 0) return;
  await toggled.set([]);
  const restore = (): Promise<void> => {
    const isNew = (item: Toggled): boolean => !cleared.some((one) => isSame(one, item));
    return toggled.set([...cleared, ...toggled.items.filter(isNew)]);
  };
  void vscode.window
    .showInformationMessage(vscode.l10n.t("Cleared all highlights."), vscode.l10n.t("Undo"))
    .then((choice) => choice && activity.track(restore()));
}

async function save(model: Model, given: unknown): Promise<void> {
  const { items } = model.toggled;
  if (items.length === 0) return flash(vscode.l10n.t("nothing is highlighted"));
  // A button in the view's title passes the selected row.
  const args = readArguments(items.includes(given as Toggled) ? undefined : given);
  const title = vscode.l10n.t("Save Highlights as List");
  const folder = await folderFor(model, args);
  const name = args.list ?? (await askName(model, title, "highlights"));
  await writeList(
    model,
    await chooseTarget(model, folder, args, title),
    name,
    toggledSetting(items),
  );
  // The list is not in force while its settings file has unsaved changes.
  const isInForce = model.folders.listFolders.some(({ lists }) =>
    lists.lists.some((list) => list.name === name),
  );
  if (isInForce) await remove(model, items);
}
