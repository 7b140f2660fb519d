import * as vscode from "vscode";
import { finishInSlices } from "../../../base/time-slices";
import type { Model } from "../../model/model";
import { flash, registerCommand } from "../../support/commands";
import { countedHits } from "../../support/counts";
import { indexOfHit } from "../follow-hits";
import type { HitsView } from "../hits-view";
import { commandToOpen } from "../open-hit";
import { hitRowAt } from "../pages";
import { filesOfRows, stopOf, type ActionRow } from "../row-hits";
import type { Stop } from "../walk";
import { fixRows } from "./fix-rows";
import { ignoreRows } from "./ignore-rows";
import type { ActionOutcome, Chosen } from "./outcome";

type Action = (model: Model, chosen: Chosen) => Promise<ActionOutcome>;

/** Fix, ignore and dismiss. Each leaves the selection and the editor on the next hit. */
export function registerRowActions(model: Model, view: HitsView): vscode.Disposable {
  /** The actions that have yet to move the selection on. */
  const pending = new Set<symbol>();
  /** Where the last action left the selection. VS Code may report that late, or not at all. */
  let latest: readonly ActionRow[] = [];

  async function run(action: Action, given: unknown, selected: unknown): Promise<void> {
    // A key that comes before the selection has moved on names a row that is already done with.
    const isKey = Array.isArray(given);
    const follows = isKey && pending.size > 0;
    const meant = view.selection.rowsFor(isKey && view.selection.isMoving ? [] : given, selected);
    const turn = Symbol();
    pending.add(turn);
    let outcome: ActionOutcome = {};
    const acting = view.act(async () => {
      const rows = (latest = follows ? latest : meant);
      const all = filesOfRows(view.tree, rows);
      const files = action === dismiss ? all : all.filter(({ nameOf }) => !nameOf);
      if (files.length === 0) {
        if (all.length > 0) flash(vscode.l10n.t("only renaming it removes a hit in a name"));
        return;
      }
      const from = stopOf(view.tree, rows[rows.length - 1]);
      outcome = await action(model, { rows, files });
      if (!outcome.changed?.length) return;
      const next = await finishInSlices(view.patch(outcome.changed, from));
      // While the editor opens, the user can already move the focus and act on another row.
      pending.delete(turn);
      await goTo(next);
    });
    await acting.finally(() => pending.delete(turn));
    await outcome.afterwards?.();
  }

  async function goTo(stop: Stop | undefined): Promise<void> {
    latest = [];
    if (!stop) return;
    const row = hitRowAt(stop.row, stop.index);
    latest = [row];
    model.activity.track(view.selection.select(row, true));
    if (stop.row.file.nameOf) return;
    const opening = commandToOpen(stop.row.file, row.hit, { preserveFocus: true, preview: true });
    await vscode.commands.executeCommand(opening.command, ...opening.arguments);
  }

  const dismiss: Action = async (_model, { files }) => {
    await finishInSlices(view.dismissals.add(files));
    const count = files.reduce((sum, { hits }) => sum + hits.length, 0);
    flash(vscode.l10n.t("dismissed {0} until the next rescan", countedHits(count)));
    return { changed: files.map((file) => ({ ...file, hits: file.allHits })) };
  };

  async function undoDismiss(): Promise<void> {
    await view.currentTree();
    const first = view.dismissals.undo();
    view.refresh();
    const tree = await view.currentTree();
    for (const row of (first && tree.files.get(first.uri)?.rows) ?? []) {
      const index = first ? indexOfHit(row.file.hits, first.hit) : -1;
      if (index >= 0) return view.act(() => goTo({ row, index }));
    }
  }

  const actions = { fix: fixRows, ignore: ignoreRows, dismiss };
  return vscode.Disposable.from(
    ...Object.entries(actions).map(([name, action]) =>
      registerCommand(model.activity, `termlight.${name}`, (given: unknown, selected: unknown) =>
        run(action, given, selected),
      ),
    ),
    registerCommand(model.activity, "termlight.undoDismiss", undoDismiss),
  );
}
