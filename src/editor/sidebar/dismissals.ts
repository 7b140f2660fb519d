import type { Task } from "../../base/task";
import type { LocatedHit } from "../../project/check/located-hits";
import { followHits } from "./follow-hits";
import type { PlacedFile } from "./placed-files";

/** The hits of a file that were dismissed, each with the number of the action that did it. */
interface DismissedInFile {
  /** The reading of the file that they belong to. */
  readonly allHits: readonly LocatedHit[];
  readonly actions: Map<LocatedHit, number>;
}

/** The hits that the user took out of the view. Each stays out while its file is edited. */
export class Dismissals {
  private readonly files = new Map<string, DismissedInFile>();
  private actionCount = 0;

  get canUndo(): boolean {
    return this.actionCount > 0;
  }

  /** One step for `undo`. */
  *add(files: readonly PlacedFile[]): Task {
    const action = ++this.actionCount;
    for (const { uri, allHits, hits } of files) {
      const actions = (yield* this.in(uri.toString(), allHits)) ?? new Map<LocatedHit, number>();
      for (const hit of hits) actions.set(hit, action);
      this.files.set(uri.toString(), { allHits, actions });
      yield;
    }
  }

  /** Those among the hits of a file. */
  *in(uri: string, allHits: readonly LocatedHit[]): Task<Map<LocatedHit, number> | undefined> {
    const earlier = this.files.get(uri);
    if (!earlier || earlier.allHits === allHits) return earlier?.actions;
    const successorOf = yield* followHits(earlier.allHits, allHits);
    const actions = new Map<LocatedHit, number>();
    for (const [hit, action] of earlier.actions) {
      const successor = successorOf(hit);
      if (successor) actions.set(successor, action);
    }
    if (this.files.get(uri) === earlier) this.files.set(uri, { allHits, actions });
    return actions;
  }

  /** Brings back the hits of the last action, and gives the first of them. */
  undo(): { uri: string; hit: LocatedHit } | undefined {
    let first: { uri: string; hit: LocatedHit } | undefined;
    for (const [uri, { actions }] of this.files) {
      for (const [hit, action] of actions) {
        if (action === this.actionCount && actions.delete(hit)) first ??= { uri, hit };
      }
      if (actions.size === 0) this.files.delete(uri);
    }
    this.actionCount = Math.max(0, this.actionCount - 1);
    return first;
  }

  clear(): void {
    this.files.clear();
    this.actionCount = 0;
  }
}
