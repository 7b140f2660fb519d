import * as vscode from "vscode";
import { quote } from "../../../base/wording";
import { writableReplacements } from "../../../matching/fixes/fixer";
import { planPickedFixes, planSortedFixes } from "../../../service/chosen-fixes";
import type { FileHits, Model } from "../../model/model";
import { flash } from "../../support/commands";
import { countedHits } from "../../support/counts";
import { inert } from "../../support/plain-text";
import type { PlacedFile } from "../placed-files";
import { applyPlan, planFile, type Planner } from "./file-plans";
import type { ActionOutcome, Chosen } from "./outcome";
import { previewFixes, replacementItem } from "./workspace-fixes";

/**
 * A hit's row shows what will be written, so its fix is made, safe or not. A group hides that, so
 * a file gets its safe fixes, and anything more goes through the preview.
 */
export async function fixRows(model: Model, { rows, files }: Chosen): Promise<ActionOutcome> {
  if (rows.every(({ kind }) => kind === "hit")) return fixPicked(model, files);
  const preview = { afterwards: () => previewFixes(model, files) };
  if (files.length > 1) return preview;
  const [file] = files;
  const document = await vscode.workspace.openTextDocument(file.uri);
  const plan = await planFile(model, document, file, planSortedFixes);
  if (plan.edits.length === 0) return preview;
  const changed = [await applyPlan(model, plan)];
  tell(plan.count, files);
  return { changed };
}

async function fixPicked(model: Model, files: readonly PlacedFile[]): Promise<ActionOutcome> {
  const choice = await askChoice(files);
  const planner: Planner = (document, hits) => planPickedFixes(document, hits, choice);
  const changed: FileHits[] = [];
  let count = 0;
  for (const file of files) {
    const document = await vscode.workspace.openTextDocument(file.uri);
    const plan = await planFile(model, document, file, planner);
    if (plan.count > 0) changed.push(await applyPlan(model, plan));
    count += plan.count;
  }
  tell(count, files);
  return { changed };
}

/** Asks once, if the hits that have several replacements agree on them. */
async function askChoice(files: readonly PlacedFile[]): Promise<string | undefined> {
  const open = files
    .flatMap(({ hits }) => hits)
    .filter((hit) => writableReplacements(hit).length > 1);
  if (new Set(open.map(({ replacements }) => replacements.join("\n"))).size !== 1) return undefined;
  const picked = await vscode.window.showQuickPick(
    writableReplacements(open[0]).map(replacementItem),
    {
      placeHolder: inert(vscode.l10n.t("Replace {0} with", quote(open[0].text))),
    },
  );
  if (!picked) throw new vscode.CancellationError();
  return picked.value;
}

function tell(count: number, files: readonly PlacedFile[]): void {
  const left = files.reduce((sum, { hits }) => sum + hits.length, 0) - count;
  if (count === 0) flash(vscode.l10n.t("no single replacement to write here"));
  else if (left <= 0) flash(vscode.l10n.t("fixed {0}", countedHits(count)));
  else flash(vscode.l10n.t("fixed {0}, and left {1} for you to decide", countedHits(count), left));
}
