import * as vscode from "vscode";
import { quote } from "../../../base/wording";
import { writableReplacements } from "../../../matching/fixes/fixer";
import type { SourcedHit } from "../../../matching/model";
import { onlyThese, planSortedFixes } from "../../../service/chosen-fixes";
import { isHitOf, planTermReplacement } from "../../../service/term-replacement";
import type { Model } from "../../model/model";
import { inform, registerCommand } from "../../support/commands";
import { inert, shorten } from "../../support/plain-text";
import { filesOf } from "../hit-tree";
import type { HitsView } from "../hits-view";
import type { PlacedFile } from "../placed-files";
import { previewPlans, type Planner } from "./file-plans";

type Target = Pick<SourcedHit, "list" | "entry">;

/** Fix All in Workspace and Replace Term. Both take the hits that the view shows, and no others. */
export function registerWorkspaceFixes(model: Model, view: HitsView): vscode.Disposable {
  async function shownFiles(): Promise<PlacedFile[]> {
    await vscode.window.withProgress({ location: { viewId: "termlight.hits" } }, () =>
      model.whenScanned(),
    );
    return filesOf(await view.currentTree()).filter(({ nameOf }) => !nameOf);
  }

  async function replaceTerm(row?: Partial<Target>): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    const target =
      row?.list && row.entry
        ? { list: row.list, entry: row.entry }
        : editor && (await model.hitsAt(editor.document, editor.selection.active)).at(0);
    if (!target) {
      return inform(
        vscode.l10n.t("Put the cursor on a hit, or choose a term in the Termlight sidebar."),
      );
    }
    const replacement = await askReplacement(target);
    if (replacement === undefined) return;
    const choice = { listName: target.list.name, term: target.entry.term, replacement };
    const files = narrowed(await shownFiles(), (hit) => isHitOf(hit, choice));
    const planner: Planner = function* (document, hits) {
      const edits = yield* planTermReplacement(document, choice, onlyThese(hits));
      return { edits, count: edits.length };
    };
    const title = vscode.l10n.t("Replace {0} with {1}", quote(choice.term), quote(replacement));
    if (!(await previewPlans(model, files, planner, title))) {
      inform(vscode.l10n.t("The Hits view shows no hit of {0} to replace.", quote(choice.term)));
    }
  }

  return vscode.Disposable.from(
    registerCommand(model.activity, "termlight.replaceTerm", replaceTerm),
    registerCommand(model.activity, "termlight.fixAllInWorkspace", async () =>
      previewFixes(model, await shownFiles()),
    ),
  );
}

/** The safe fixes are ticked, and the unsafe ones are not. */
export async function previewFixes(model: Model, files: readonly PlacedFile[]): Promise<void> {
  const fixable = narrowed(files, ({ replacements }) => replacements.length > 0);
  if (!(await previewPlans(model, fixable, planSortedFixes, vscode.l10n.t("Termlight fixes")))) {
    inform(vscode.l10n.t("None of these hits in the Hits view has a fix."));
  }
}

function narrowed(files: readonly PlacedFile[], keeps: (hit: SourcedHit) => boolean): PlacedFile[] {
  return files
    .map((file) => ({ ...file, hits: file.hits.filter(keeps) }))
    .filter(({ hits }) => hits.length > 0);
}

export function replacementItem(value: string): vscode.QuickPickItem & { value: string } {
  return { label: value ? inert(shorten(value)) : `$(trash) ${vscode.l10n.t("Delete it")}`, value };
}

async function askReplacement({ entry }: Target): Promise<string | undefined> {
  const replacements = writableReplacements({ entry, replacements: entry.replacements });
  const title = inert(
    vscode.l10n.t("Replace {0} Wherever the Hits View Shows It", quote(entry.term)),
  );
  if (replacements.length > 0) {
    const other = { label: `$(edit) ${vscode.l10n.t("Other…")}`, value: undefined };
    const picked = await vscode.window.showQuickPick(
      [...replacements.map(replacementItem), other],
      {
        title,
        placeHolder: vscode.l10n.t("Replace with"),
      },
    );
    if (!picked || picked.value !== undefined) return picked?.value;
  }
  return vscode.window.showInputBox({
    title,
    prompt: vscode.l10n.t("Replace with. Leave empty to delete the term."),
  });
}
