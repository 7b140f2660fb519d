import * as vscode from "vscode";
import { counted, quote } from "../../base/wording";
import { writableReplacements } from "../../matching/fixes/fixer";
import type { SourcedHit } from "../../matching/model";
import { finishInSlices } from "../../base/time-slices";
import { isHitOf, planTermReplacement, type TermChoice } from "../../service/term-replacement";
import type { FileHits, Model } from "../model/model";
import { flash, inform, registerCommand } from "../support/commands";
import { inert, shorten } from "../support/plain-text";
import { toRange } from "../support/ranges";
import { currentEdits, requirePreview } from "./apply-edits";

type Target = Pick<SourcedHit, "list" | "entry">;

/** Replaces a term in every file, through VS Code's refactor preview. */
export function registerReplaceInWorkspace(model: Model): vscode.Disposable {
  return registerCommand(model.activity, "termlight.replaceTerm", async (row?: Partial<Target>) => {
    const editor = vscode.window.activeTextEditor;
    const target =
      row?.list && row.entry
        ? { list: row.list, entry: row.entry }
        : editor && (await model.hitsAt(editor.document, editor.selection.active)).at(0);
    if (!target)
      return inform("Put the cursor on a hit, or choose a term in the Termlight sidebar.");
    const replacement = await askReplacement(target);
    if (replacement === undefined) return;
    const choice = { listName: target.list.name, term: target.entry.term, replacement };
    const edit = await vscode.window.withProgress(
      {
        location: vscode.ProgressLocation.Notification,
        title: inert(`Finding ${quote(choice.term)}`),
        cancellable: true,
      },
      (_progress, token) => prepare(model, choice, token),
    );
    if (edit) await vscode.workspace.applyEdit(edit, { isRefactoring: true });
    else flash(`no hit of ${quote(choice.term)} is left`);
  });
}

async function askReplacement({ entry }: Target): Promise<string | undefined> {
  const { term } = entry;
  const replacements = writableReplacements({ entry, replacements: entry.replacements });
  const title = inert(`Replace ${quote(term)} in the Workspace`);
  if (replacements.length > 0) {
    const items = [
      ...replacements.map((value) => ({
        label: value ? inert(shorten(value)) : "$(trash) Delete it",
        value,
      })),
      { label: "$(edit) Other…", value: undefined },
    ];
    const picked = await vscode.window.showQuickPick(items, { title, placeHolder: "Replace with" });
    if (!picked || picked.value !== undefined) return picked?.value;
  }
  return vscode.window.showInputBox({
    title,
    prompt: "Replace with. Leave empty to delete the term.",
  });
}

async function prepare(
  model: Model,
  choice: TermChoice,
  token: vscode.CancellationToken,
): Promise<vscode.WorkspaceEdit | undefined> {
  await model.whenScanned();
  const label = inert(`Replace ${quote(choice.term)} with ${quote(choice.replacement)}`);
  const edit = new vscode.WorkspaceEdit();
  const versions = new Map<vscode.TextDocument, number>();
  const unreadable: FileHits[] = [];
  for (const file of await finishInSlices(model.files())) {
    if (token.isCancellationRequested) throw new vscode.CancellationError();
    if (!file.hits.some((hit) => isHitOf(hit, choice))) continue;
    // The edits have to fit the text that VS Code loads, which may be newer than the scan's.
    const document = await vscode.workspace
      .openTextDocument(file.uri)
      .then(undefined, () => void unreadable.push(file));
    if (!document) continue;
    const changes = await currentEdits(model, document, (one) => planTermReplacement(one, choice));
    for (const change of changes) {
      edit.replace(file.uri, toRange(document, change), change.text, {
        label,
        needsConfirmation: false,
      });
    }
    versions.set(document, document.version);
  }
  if ([...versions].some(([document, version]) => document.version !== version))
    return prepare(model, choice, token);
  if (unreadable.length > 0) {
    const example = vscode.workspace.asRelativePath(unreadable[0].uri);
    inform(
      `${counted(unreadable.length, "file")} could not be opened and will not be changed, such as ${example}.`,
    );
  }
  if (edit.size === 0) return undefined;
  requirePreview(model, edit, label);
  return edit;
}
