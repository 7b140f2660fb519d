import * as vscode from "vscode";
import { toggledList, readToggled, type Toggled } from "./toggled-list";
import type { List } from "../../matching/model";
import { TOGGLED_KEY } from "../support/state-keys";

/** What Toggle Highlight has marked. It lives in the workspace's state, and in no setting. */
export class ToggledHighlights implements vscode.Disposable {
  items: readonly Toggled[] = [];
  /** One list, or none while nothing is marked. */
  lists: readonly List[] = [];
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  constructor(private readonly state: vscode.Memento) {
    this.take(readToggled(state.get(TOGGLED_KEY)));
  }

  async set(items: readonly Toggled[]): Promise<void> {
    this.take(items);
    this.changed.fire();
    await this.state.update(TOGGLED_KEY, items.length > 0 ? items : undefined);
  }

  dispose(): void {
    this.changed.dispose();
  }

  private take(items: readonly Toggled[]): void {
    this.items = items;
    this.lists = items.length > 0 ? [toggledList(vscode.l10n.t("Toggled highlights"), items)] : [];
  }
}
