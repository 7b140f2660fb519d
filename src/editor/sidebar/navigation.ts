import * as vscode from "vscode";
import { activeFile, CELL_SCHEME, fileOf, isCheckable } from "../model/document-files";
import type { Model } from "../model/model";
import { flash, registerCommand } from "../support/commands";
import { Job } from "../support/job";
import { inert } from "../support/plain-text";
import { rangeOfHit, toSpan } from "../support/ranges";
import type { HitTree } from "./hit-tree";
import type { HitsView } from "./hits-view";
import { commandToOpen, registerOpenCell } from "./open-hit";
import { hitRowAt } from "./pages";
import { placeOf } from "./placed-files";
import { cursorAt, step, stopsAt, type Cursor, type Stop } from "./walk";

const FOLLOW_DELAY = 120;

/** Next and previous hit, and the row that follows the cursor. */
export function registerNavigation(model: Model, view: HitsView): vscode.Disposable {
  /** Keeps a walk within its list or term after the hit that it stood on has been fixed. */
  let lastVisit: Cursor | undefined;
  let lastFile = "";
  /** A hit in a name opens nothing, so the walk goes on from it while the cursor stays here. */
  let cursorAtName: string | undefined;
  let lastMove: Promise<unknown> = Promise.resolve();

  function editorCursor(): Omit<Cursor, "groupKey"> | undefined {
    const editor = vscode.window.activeTextEditor;
    if (!editor || !isCheckable(fileOf(editor.document))) return undefined;
    const { document, selection } = editor;
    const { key } = placeOf({
      uri: document.uri,
      document,
      folder: model.folders.of(fileOf(document)),
    });
    return { fileKey: key, ...toSpan(document, selection) };
  }

  /** Where two groups hold a hit at the cursor, it is the one that the user is going through. */
  function stopAtCursor(tree: HitTree, cursor: Omit<Cursor, "groupKey">): Stop | undefined {
    const stops = stopsAt(tree, cursor);
    return stops.find(({ row }) => row.groupKey === lastVisit?.groupKey) ?? stops.at(0);
  }

  function startOfWalk(tree: HitTree): Cursor | undefined {
    const cursor = editorCursor();
    if (cursorAtName === JSON.stringify([cursor])) return lastVisit;
    // The file of the last hit may have opened in an editor that has no text cursor.
    if (!cursor) return activeFile() === lastFile ? lastVisit : undefined;
    if (tree.grouping === "file" || tree.grouping === "folder") return { ...cursor, groupKey: "" };
    const isWalking = lastVisit?.fileKey === cursor.fileKey;
    const groupKey =
      stopAtCursor(tree, cursor)?.row.groupKey ?? (isWalking ? lastVisit?.groupKey : undefined);
    return groupKey === undefined ? undefined : { ...cursor, groupKey };
  }

  async function move(direction: 1 | -1): Promise<void> {
    await model.folders.whenLoaded();
    const tree = await view.currentTree();
    const stop = step(tree, startOfWalk(tree), direction);
    if (!stop) return flash(vscode.l10n.t("no hits"));
    lastVisit = cursorAt(stop);
    const { uri, hits, document, nameOf } = stop.row.file;
    lastFile = (document ? fileOf(document) : uri).toString();
    const hit = hits[stop.index];
    void view.selection.select(hitRowAt(stop.row, stop.index), false);
    cursorAtName = nameOf && JSON.stringify([editorCursor()]);
    if (nameOf) return flash(vscode.l10n.t("{0} (in the name)", inert(stop.row.file.name)));
    if (uri.scheme === CELL_SCHEME || hit.cell) {
      const opening = commandToOpen(stop.row.file, hit);
      await vscode.commands.executeCommand(opening.command, ...opening.arguments);
    } else await vscode.window.showTextDocument(uri, { selection: rangeOfHit(hit) });
  }

  /** A held key must not start a move before the last one has arrived. */
  function queueMove(direction: 1 | -1): Promise<void> {
    const moved = lastMove.then(() => move(direction));
    lastMove = moved.catch(() => {});
    return moved;
  }

  const following = new Job(model.activity, async (signal) => {
    // A file that was just opened may not have its lists or its hits yet.
    await model.documents.whenCurrent();
    const tree = await view.shownTree();
    signal.throwIfAborted();
    const cursor = editorCursor();
    const stop = cursor && stopAtCursor(tree, cursor);
    if (!stop || cursorAtName === JSON.stringify([cursor])) return;
    lastVisit = cursorAt(stop);
    const { fileKey, start } = lastVisit;
    const selected = view.selection.rows
      .filter((row) => row.kind === "hit")
      .find(({ parent, hit }) => parent.file.key === fileKey && hit.start === start);
    if (selected) lastVisit = { ...lastVisit, groupKey: selected.parent.groupKey };
    else void view.selection.select(hitRowAt(stop.row, stop.index), false);
  });

  function follow(): void {
    // An action moves the cursor to the row that it selects, and the user may move on at once.
    if (view.isActing) following.cancel();
    else if (view.isVisible && view.options.current.followsCursor) following.restart(FOLLOW_DELAY);
  }

  return vscode.Disposable.from(
    following,
    registerOpenCell(model.activity),
    registerCommand(model.activity, "termlight.nextHit", () => queueMove(1)),
    registerCommand(model.activity, "termlight.previousHit", () => queueMove(-1)),
    vscode.window.onDidChangeTextEditorSelection(follow),
    vscode.window.onDidChangeActiveTextEditor(follow),
    view.options.onDidChange(() => {
      lastVisit = undefined;
      follow();
    }),
  );
}
