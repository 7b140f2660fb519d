import type * as vscode from "vscode";
import { isRecord } from "../../base/records";
import type { ActionRow } from "./row-hits";
import type { HitsViewRow } from "./rows";

/**
 * The rows that the user means. VS Code reports no selection while it reloads rows, and an old one
 * until a row has been revealed, and keys come faster than either.
 */
export class RowSelection {
  private last: readonly HitsViewRow[] = [];
  private revealing?: HitsViewRow;

  constructor(private readonly view: vscode.TreeView<HitsViewRow>) {
    view.onDidChangeSelection(({ selection }) => {
      if (!this.revealing) this.last = selection;
    });
  }

  /** Whether VS Code has yet to catch up with `select`. */
  get isMoving(): boolean {
    return this.revealing !== undefined;
  }

  get rows(): readonly HitsViewRow[] {
    return this.revealing || this.view.selection.length === 0 ? this.last : this.view.selection;
  }

  /**
   * A menu passes its row and the selection. Arrow keys move the focus and not the selection, and no
   * API tells the focus, so a key passes `[{ $focusedTreeItem }]`, which VS Code turns into that row.
   */
  rowsFor(argument: unknown, selected?: unknown): ActionRow[] {
    const [given] = [argument].flat();
    const rows = Array.isArray(selected) ? selected.filter(isRow) : this.rows;
    const meant = !isRow(given) || rows.some(({ id }) => id === given.id) ? rows : [given];
    return meant.filter((row) => row.kind !== "page");
  }

  async select(row: HitsViewRow, focus: boolean): Promise<void> {
    if (!this.view.visible) return;
    [this.last, this.revealing] = [[row], row];
    // It fails if an update removes the row meanwhile, and then there is nothing to select.
    await this.view.reveal(row, { focus }).then(undefined, () => {});
    if (this.revealing === row) this.revealing = undefined;
  }
}

function isRow(value: unknown): value is HitsViewRow {
  return isRecord(value) && "kind" in value && "id" in value;
}
