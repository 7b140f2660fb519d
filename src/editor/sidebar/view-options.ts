import * as vscode from "vscode";
import type { Severity } from "../../matching/model";
import type { Model } from "../model/model";
import { setContext } from "../support/commands";
import type { Grouping, Sorting } from "./rows";

const STORAGE_KEY = "hitsView";

export interface HitsViewOptions {
  readonly grouping: Grouping;
  readonly sorting: Sorting;
  readonly currentFileOnly: boolean;
  readonly changedFilesOnly: boolean;
  /** Whether the hits that the baseline holds are listed. */
  readonly showsKnown: boolean;
  readonly followsCursor: boolean;
  readonly filter: string;
  /** What is hidden is stored, so that a new list is on show. */
  readonly hiddenLists: readonly string[];
  readonly hiddenSeverities: readonly Severity[];
}

export const NO_FILTER = {
  filter: "",
  hiddenLists: [],
  hiddenSeverities: [],
  changedFilesOnly: false,
} satisfies Partial<HitsViewOptions>;

/** What the user chose to see. All but the filter's text is remembered for the workspace. */
export class ViewOptions implements vscode.Disposable {
  current: HitsViewOptions;
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  constructor(private readonly model: Model) {
    this.current = {
      grouping: "file",
      sorting: "name",
      currentFileOnly: false,
      showsKnown: false,
      followsCursor: true,
      ...NO_FILTER,
      ...model.context.workspaceState.get<Partial<HitsViewOptions>>(STORAGE_KEY),
      filter: "",
    };
    this.publish();
  }

  get isFiltered(): boolean {
    const { filter, hiddenLists, hiddenSeverities, changedFilesOnly } = this.current;
    return changedFilesOnly || filter.length + hiddenLists.length + hiddenSeverities.length > 0;
  }

  set(change: Partial<HitsViewOptions>): void {
    this.current = { ...this.current, ...change };
    this.model.activity.track(
      this.model.context.workspaceState.update(STORAGE_KEY, { ...this.current, filter: "" }),
    );
    this.publish();
    this.changed.fire();
  }

  dispose(): void {
    this.changed.dispose();
  }

  private publish(): void {
    const { current } = this;
    setContext("currentFileOnly", current.currentFileOnly);
    setContext("changedFilesOnly", current.changedFilesOnly);
    setContext("showsKnown", current.showsKnown);
    setContext("followsCursor", current.followsCursor);
    setContext("sortedByCount", current.sorting === "count");
    setContext("filtered", this.isFiltered);
  }
}
