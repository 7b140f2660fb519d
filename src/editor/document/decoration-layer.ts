import * as vscode from "vscode";
import type { List, SourcedHit } from "../../matching/model";
import type { CheckedDocument } from "../model/checked-document";
import type { Folders } from "../model/folders";
import { toRange } from "../support/ranges";
import { listColors, type ListColors } from "./list-colors";

/** One kind of decoration, in each list's colours. Types are reused, so nothing flickers. */
export class DecorationLayer implements vscode.Disposable {
  private readonly types = new Map<string, vscode.TextEditorDecorationType>();
  private readonly subscription: vscode.Disposable;

  constructor(
    folders: Folders,
    private readonly style: (colors: ListColors) => vscode.DecorationRenderOptions,
  ) {
    this.subscription = folders.onDidChange(() =>
      this.keepOnly(
        folders.listFolders.flatMap(({ workspace, lists }) =>
          lists.lists.map((list) => listColors(workspace, list).key),
        ),
      ),
    );
  }

  /** Replaces all that this layer shows in the editor. */
  show(editor: vscode.TextEditor, { folder }: CheckedDocument, hits: Iterable<SourcedHit>): void {
    const typeOfList = new Map<List, vscode.TextEditorDecorationType>();
    const ranges = new Map<vscode.TextEditorDecorationType, vscode.Range[]>();
    for (const hit of hits) {
      const type = typeOfList.get(hit.list) ?? this.typeOf(listColors(folder, hit.list));
      typeOfList.set(hit.list, type);
      if (!ranges.has(type)) ranges.set(type, []);
      ranges.get(type)?.push(toRange(editor.document, hit));
    }
    for (const type of this.types.values()) editor.setDecorations(type, ranges.get(type) ?? []);
  }

  clear(editor: vscode.TextEditor): void {
    for (const type of this.types.values()) editor.setDecorations(type, []);
  }

  dispose(): void {
    this.subscription.dispose();
    this.keepOnly([]);
  }

  /** Frees the types of colours that no list has any more. */
  private keepOnly(keys: readonly string[]): void {
    for (const [key, type] of this.types) {
      if (keys.includes(key)) continue;
      type.dispose();
      this.types.delete(key);
    }
  }

  private typeOf(colors: ListColors): vscode.TextEditorDecorationType {
    const type =
      this.types.get(colors.key) ??
      vscode.window.createTextEditorDecorationType({
        ...this.style(colors),
        rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
      });
    this.types.set(colors.key, type);
    return type;
  }
}
