import * as vscode from "vscode";
import type { Task } from "../../../base/task";
import { finishInSlices } from "../../../base/time-slices";
import type { TextEdit } from "../../../matching/model";
import type { LocatedHit } from "../../../project/check/located-hits";
import type { UnsafeEdit } from "../../../service/chosen-fixes";
import type { ServiceDocument } from "../../../service/document";
import { applyToDocument, requirePreview } from "../../fixes/apply-edits";
import type { FileHits, Model } from "../../model/model";
import { inform } from "../../support/commands";
import { countedFiles } from "../../support/counts";
import { inert } from "../../support/plain-text";
import { toRange } from "../../support/ranges";
import { followHits } from "../follow-hits";
import type { PlacedFile } from "../placed-files";

interface Plan {
  readonly edits: readonly TextEdit[];
  /** The number of hits that `edits` take care of. */
  readonly count: number;
  readonly unsafe?: readonly UnsafeEdit[];
}

export type Planner = (document: ServiceDocument, hits: readonly LocatedHit[]) => Task<Plan>;

export interface FilePlan extends Plan {
  readonly document: vscode.TextDocument;
  readonly version: number;
}

/** Plans for the hits that rows showed, in the text that VS Code has now, which may be newer. */
export async function planFile(
  model: Model,
  document: vscode.TextDocument,
  file: PlacedFile,
  planner: Planner,
): Promise<FilePlan> {
  for (;;) {
    const checked = await model.documents.check(document);
    const { version } = document;
    if (!checked.live) return { document, version, edits: [], count: 0 };
    const plan = await finishInSlices(
      checked.whileCurrent(function* (current) {
        const successorOf = yield* followHits(file.allHits, (yield* checked.locatedHits()) ?? []);
        const hits = file.hits.flatMap((hit) => successorOf(hit) ?? []);
        return yield* planner(
          current,
          hits.sort((a, b) => a.start - b.start),
        );
      }),
    );
    if (plan && document.version === version) return { ...plan, document, version };
  }
}

/** Saves a file that had no changes of the user's, as Search does. Gives the hits that are left. */
export async function applyPlan(model: Model, { document, edits }: FilePlan): Promise<FileHits> {
  const { uri, isDirty, isUntitled } = document;
  await applyToDocument(document, edits);
  if (edits.length > 0 && !isDirty && !isUntitled) await document.save();
  const checked = await model.documents.check(document);
  const hits = (await finishInSlices(checked.locatedHits())) ?? [];
  return { uri, folder: checked.folder, hits, document };
}

/** Shows the edits of any number of files in the refactor preview. False if there are none. */
export async function previewPlans(
  model: Model,
  files: readonly PlacedFile[],
  planner: Planner,
  title: string,
): Promise<boolean> {
  const label = inert(title);
  const plans = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title: label, cancellable: true },
    (progress, token) =>
      planFiles(model, files, planner, () => {
        if (token.isCancellationRequested) throw new vscode.CancellationError();
        progress.report({ increment: 100 / files.length });
      }),
  );
  const edit = new vscode.WorkspaceEdit();
  const iconPath = new vscode.ThemeIcon("warning");
  for (const { document, edits, unsafe = [] } of plans) {
    const add = (change: TextEdit, metadata: vscode.WorkspaceEditEntryMetadata): void =>
      edit.replace(document.uri, toRange(document, change), change.text, metadata);
    for (const change of edits) add(change, { label, needsConfirmation: false });
    for (const change of unsafe) {
      const reason = inert(vscode.l10n.t("Unsafe: {0}", change.reason));
      add(change, { label: reason, iconPath, needsConfirmation: true });
    }
  }
  if (edit.size === 0) return false;
  requirePreview(model, edit, label);
  await vscode.workspace.applyEdit(edit, { isRefactoring: true });
  return true;
}

async function planFiles(
  model: Model,
  files: readonly PlacedFile[],
  planner: Planner,
  onStep: () => void,
): Promise<FilePlan[]> {
  const plans = new Map<PlacedFile, FilePlan>();
  const unreadable: vscode.Uri[] = [];
  // A file may be edited while the others are read.
  const isStale = ({ document, version }: FilePlan): boolean => document.version !== version;
  for (let left = files; left.length > 0;) {
    for (const file of left) {
      onStep();
      plans.delete(file);
      const document = await vscode.workspace
        .openTextDocument(file.uri)
        .then(undefined, () => void unreadable.push(file.uri));
      if (document) plans.set(file, await planFile(model, document, file, planner));
    }
    left = [...plans].filter(([, plan]) => isStale(plan)).map(([file]) => file);
  }
  if (unreadable.length > 0) {
    const [count, example] = [
      countedFiles(unreadable.length),
      vscode.workspace.asRelativePath(unreadable[0]),
    ];
    inform(
      vscode.l10n.t(
        "{0} could not be opened and will not be changed, such as {1}.",
        count,
        example,
      ),
    );
  }
  return [...plans.values()];
}
