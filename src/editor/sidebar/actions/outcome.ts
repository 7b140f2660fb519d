import type { FileHits } from "../../model/model";
import type { PlacedFile } from "../placed-files";
import type { ActionRow } from "../row-hits";

/** The rows that the user acts on, and the hits under them. Neither is empty. */
export interface Chosen {
  readonly rows: readonly ActionRow[];
  readonly files: readonly PlacedFile[];
}

export interface ActionOutcome {
  /** The files whose rows have to be renewed, each with all its hits. */
  readonly changed?: readonly FileHits[];
  /** What takes as long as the user likes, such as a preview. The view does not wait for it. */
  readonly afterwards?: () => PromiseLike<unknown>;
}
