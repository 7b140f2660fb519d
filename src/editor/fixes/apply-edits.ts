import * as vscode from "vscode";
import type { SourcedHit, TextEdit, TextSource } from "../../matching/model";
import type { Task } from "../../base/task";
import { finishInSlices } from "../../base/time-slices";
import type { Model } from "../model/model";
import { CommandFailure } from "../support/commands";
import { toRange } from "../support/ranges";

/** VS Code takes long over each edit, so beyond this many, neighbours are joined. */
const MAX_EDITS = 2000;

export type EditPlanner = (text: TextSource, hits: SourcedHit[]) => TextEdit[];

/** Edits for the hits that pass a test. They fit the document as it is when this resolves. */
export async function planEdits(
  model: Model,
  document: vscode.TextDocument,
  accepts: (hit: SourcedHit) => boolean,
  plan: EditPlanner,
): Promise<TextEdit[]> {
  while (!document.isClosed) {
    const checked = await model.documents.check(document);
    const { version } = document;
    const { live } = checked;
    if (!live) break;
    const hits = await finishInSlices(checked.collect(accepts));
    const edits =
      hits &&
      (await finishInSlices(planInSteps(live, hits, plan, () => document.version === version)));
    if (edits && document.version === version) return edits;
  }
  return [];
}

/** Cuts only between hits that lie apart, whose edits cannot affect each other. */
function* planInSteps(
  text: TextSource,
  hits: SourcedHit[],
  plan: EditPlanner,
  isValid: () => boolean,
): Task<TextEdit[]> {
  const edits: TextEdit[] = [];
  let [first, reach] = [0, 0];
  for (let index = 0; index < hits.length && isValid(); index++) {
    reach = Math.max(reach, hits[index].end);
    const next = hits.at(index + 1);
    if (next && (index - first < MAX_EDITS || next.start <= reach + 1)) continue;
    for (const edit of plan(text, hits.slice(first, index + 1))) edits.push(edit);
    first = index + 1;
    yield;
  }
  return edits;
}

/** One undo step. VS Code refuses it if the window's text is no longer that of `document`. */
export async function applyToDocument(
  document: vscode.TextDocument,
  edits: readonly TextEdit[],
): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  for (const joined of joinEdits(document, edits))
    edit.replace(document.uri, toRange(document, joined), joined.text);
  if (edits.length > 0 && !(await vscode.workspace.applyEdit(edit))) {
    throw new CommandFailure(
      "Nothing was changed, because the file is read-only or was edited meanwhile.",
    );
  }
}

function joinEdits(document: vscode.TextDocument, edits: readonly TextEdit[]): readonly TextEdit[] {
  if (edits.length <= MAX_EDITS) return edits;
  const text = document.getText();
  const size = Math.ceil(edits.length / MAX_EDITS);
  return Array.from({ length: Math.ceil(edits.length / size) }, (_, group) =>
    edits.slice(group * size, (group + 1) * size).reduce((joined, next) => ({
      start: joined.start,
      end: next.end,
      text: joined.text + text.slice(joined.end, next.start) + next.text,
    })),
  );
}
