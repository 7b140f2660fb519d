import * as vscode from "vscode";
import { finishInSlices } from "../../../base/time-slices";
import { formatCount, quote } from "../../../base/wording";
import type { Entry } from "../../../matching/model";
import type { Model } from "../../model/model";
import { countedHits } from "../../support/counts";
import { Job } from "../../support/job";
import { inert, shorten } from "../../support/plain-text";
import { chooseList } from "../commands/subjects";
import { placeOfEntry, reveal } from "../places";
import { Refusal } from "../refusal";
import { hitCountOf, searchTerms, termTableOf } from "./term-table";
import { arrowTo } from "./tree-items";

/** A quick pick is slow with many more, so it gets only the best of our own search. */
const MAX_ITEMS = 200;

type Item = vscode.QuickPickItem & { readonly entry: Entry };

/** Searches a list's terms as the user types. Enter goes to a term's definition. */
export async function searchList(model: Model, given: unknown): Promise<void> {
  const { folder, name } = await chooseList(model, given, vscode.l10n.t("Search Terms"));
  const list = folder.lists.lists.find((one) => one.name === name);
  if (!list)
    throw new Refusal(
      vscode.l10n.t(
        "The list {0} is off or has a problem, so its terms are not loaded.",
        quote(name),
      ),
    );
  const table = await finishInSlices(termTableOf(model, folder, list));
  const buttons = [
    ["termlight.changeReplacement", "edit", vscode.l10n.t("Change Replacement")],
    ["termlight.removeTerm", "trash", vscode.l10n.t("Remove Term from List")],
  ].map(([command, icon, tooltip]) => ({ command, iconPath: new vscode.ThemeIcon(icon), tooltip }));

  const pick = vscode.window.createQuickPick<Item>();
  pick.placeholder = vscode.l10n.t("Text in the term or its replacement");
  const searching = new Job(model.activity, async (signal) => {
    const found = await finishInSlices(searchTerms(table, pick.value), signal);
    const [count, total] = [formatCount(found.length), formatCount(table.entries.length)];
    pick.title = inert(
      found.length > MAX_ITEMS
        ? vscode.l10n.t("{0}: the first {1} of {2} terms", quote(name), MAX_ITEMS, count)
        : vscode.l10n.t("{0}: {1} of {2} terms", quote(name), count, total),
    );
    pick.items = found.slice(0, MAX_ITEMS).map((entry) => ({
      entry,
      label: inert(shorten(entry.term, 200)),
      description: inert(
        [arrowTo(entry), countedHits(hitCountOf(table, entry))].filter(Boolean).join(" · "),
      ),
      alwaysShow: true,
      buttons,
    }));
  });
  const answer = await new Promise<{ entry: Entry; command?: string } | undefined>((resolve) => {
    pick.onDidChangeValue(() => searching.restart());
    pick.onDidAccept(() => pick.selectedItems.length > 0 && resolve(pick.selectedItems[0]));
    pick.onDidTriggerItemButton(({ item: { entry }, button }) =>
      resolve({ entry, command: buttons.find((one) => one === button)?.command }),
    );
    pick.onDidHide(() => resolve(undefined));
    searching.restart();
    pick.show();
  });
  searching.dispose();
  pick.dispose();
  if (!answer) return;
  const { entry, command } = answer;
  if (command)
    await vscode.commands.executeCommand(command, { kind: "entry", folder, list, entry });
  else await reveal(placeOfEntry(folder, name, entry));
}
