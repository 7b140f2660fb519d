import * as vscode from "vscode";
import { quote } from "../../../base/wording";
import { isFlagged, isGlossaryHit, type SourcedHit } from "../../../matching/model";
import { planIgnores } from "../../../service/chosen-ignores";
import type { Model } from "../../model/model";
import { flash, inform } from "../../support/commands";
import { countedFiles, countedHits } from "../../support/counts";
import { inert } from "../../support/plain-text";
import type { ListRow, TermRow } from "../rows";
import { applyPlan, planFile, previewPlans, type Planner } from "./file-plans";
import type { ActionOutcome, Chosen } from "./outcome";

/** Writes directives: at once in one file, and through the preview in several. */
export async function ignoreRows(model: Model, { rows, files }: Chosen): Promise<ActionOutcome> {
  const [row] = rows;
  if (rows.length === 1 && (row.kind === "term" || row.kind === "list")) {
    const afterwards = await askReach(row, files.length);
    if (afterwards) return { afterwards };
  }
  // A directive for the file would also silence the list's other terms, now or later.
  const takesFile = rows.every(
    ({ kind, parent }) => ![kind, parent?.kind].includes("term") && kind !== "hit",
  );
  // A file's row stands for what is flagged in it, and no directive can name a temporary list.
  const namesLists = rows.every((one) => "list" in one);
  const isMeant = (hit: SourcedHit): boolean =>
    isFlagged(hit) || (namesLists && isGlossaryHit(hit));
  const planner: Planner = (document, hits) =>
    planIgnores(document, hits.filter(isMeant), takesFile);
  const refuse = (): void =>
    inform(
      vscode.l10n.t(
        "No comment can go there without changing what the file means. Dismiss the hit, or allow its phrase in the list.",
      ),
    );
  if (files.length > 1) {
    const title = vscode.l10n.t("Ignore hits");
    return {
      afterwards: async () => (await previewPlans(model, files, planner, title)) || refuse(),
    };
  }
  const document = await vscode.workspace.openTextDocument(files[0].uri);
  const plan = await planFile(model, document, files[0], planner);
  if (plan.count === 0) {
    refuse();
    return {};
  }
  const changed = [await applyPlan(model, plan)];
  flash(vscode.l10n.t("ignored {0} with a comment in the file", countedHits(plan.count)));
  return { changed };
}

/** Gives the change to the list, if the user prefers that to comments. */
async function askReach(
  row: TermRow | ListRow,
  fileCount: number,
): Promise<ActionOutcome["afterwards"]> {
  const [isTerm, list] = [row.kind === "term", quote(row.list.name)];
  const comments = {
    label: isTerm ? vscode.l10n.t("Ignore on each line") : vscode.l10n.t("Ignore in each file"),
    description: vscode.l10n.t("adds comments to {0}", countedFiles(fileCount)),
  };
  const change = {
    label: inert(
      row.kind === "term"
        ? vscode.l10n.t("Remove {0} from list {1}", quote(row.entry.term), list)
        : vscode.l10n.t("Turn list {0} off", list),
    ),
    description: vscode.l10n.t("changes the list for everyone"),
  };
  const picked = await vscode.window.showQuickPick([comments, change], {
    placeHolder: vscode.l10n.t("How to ignore {0}", countedHits(row.count)),
  });
  if (!picked) throw new vscode.CancellationError();
  const command = isTerm ? "termlight.removeTerm" : "termlight.disableList";
  return picked === change ? () => vscode.commands.executeCommand(command, row) : undefined;
}
