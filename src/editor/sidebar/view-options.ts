import * as vscode from "vscode";
import type { Model } from "../model/model";
import { registerCommand, setContext } from "../support/commands";
import { GROUPINGS, type Grouping } from "./rows";

const STORAGE_KEY = "hitsView";

export interface HitsViewOptions {
  readonly grouping: Grouping;
  readonly currentFileOnly: boolean;
  readonly followsCursor: boolean;
  readonly filter: string;
}

/** What the user chose to see, and the commands that change it. All but the filter is remembered. */
export class ViewOptions implements vscode.Disposable {
  current: HitsViewOptions;
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly commands: vscode.Disposable[];

  constructor(private readonly model: Model) {
    const stored = model.context.workspaceState.get<Partial<HitsViewOptions>>(STORAGE_KEY);
    this.current = {
      grouping: "file",
      currentFileOnly: false,
      followsCursor: true,
      ...stored,
      filter: "",
    };
    this.publish();
    const actions: Record<string, (argument: unknown) => unknown> = {
      groupBy: (argument) => this.groupBy(argument),
      filter: (argument) =>
        typeof argument === "string" ? this.set({ filter: argument }) : this.askFilter(),
      clearFilter: () => this.set({ filter: "" }),
      showCurrentFile: () => this.set({ currentFileOnly: true }),
      showWorkspace: () => this.set({ currentFileOnly: false }),
      followCursor: () => this.set({ followsCursor: true }),
      stopFollowingCursor: () => this.set({ followsCursor: false }),
    };
    this.commands = Object.entries(actions).map(([name, run]) =>
      registerCommand(model.activity, `termlight.${name}`, run),
    );
  }

  dispose(): void {
    for (const disposable of [this.changed, ...this.commands]) disposable.dispose();
  }

  private set(change: Partial<HitsViewOptions>): void {
    this.current = { ...this.current, ...change };
    this.model.activity.track(
      this.model.context.workspaceState.update(STORAGE_KEY, { ...this.current, filter: "" }),
    );
    this.publish();
    this.changed.fire();
  }

  private publish(): void {
    setContext("currentFileOnly", this.current.currentFileOnly);
    setContext("followsCursor", this.current.followsCursor);
    setContext("filtered", this.current.filter !== "");
  }

  private async groupBy(argument: unknown): Promise<void> {
    const icons = { file: "file", folder: "folder", list: "checklist", term: "whole-word" };
    const items = GROUPINGS.map((grouping) => ({
      label: `$(${icons[grouping]}) ${grouping[0].toUpperCase()}${grouping.slice(1)}`,
      description: grouping === this.current.grouping ? "current" : undefined,
      grouping,
    }));
    const picked =
      items.find(({ grouping }) => grouping === argument) ??
      (await vscode.window.showQuickPick(items, { placeHolder: "Group hits by" }));
    if (picked) this.set({ grouping: picked.grouping });
  }

  /** Filters as the user types. Escape brings back the earlier filter. */
  private askFilter(): void {
    let { filter } = this.current;
    const input = vscode.window.createInputBox();
    input.title = "Filter Hits";
    input.placeholder = "Text in the term, list, path or line";
    input.value = filter;
    input.onDidChangeValue((value) => this.set({ filter: value }));
    input.onDidAccept(() => {
      filter = input.value;
      input.hide();
    });
    input.onDidHide(() => {
      this.set({ filter });
      input.dispose();
    });
    input.ignoreFocusOut = true;
    input.show();
  }
}
