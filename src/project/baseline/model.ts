import { takeTurn } from "../../base/turns";
import type { Problem } from "../../lists/problem";
import type { TextSource } from "../../matching/model";
import type { LocatedHit } from "../check/located-hits";
import type { KnownTable } from "./known-table";

export const BASELINE_FILE_NAME = ".termlight-baseline.json";

/** The baseline of a configuration. Without the file, it only tells where one would be written. */
export interface Baseline {
  readonly path: string;
  readonly text?: string;
  /** The hits in the text of files. Absent when the file is missing or has a problem. */
  readonly files?: KnownTable;
  /** The hits in the names of files and folders. */
  readonly names?: KnownTable;
  readonly problem?: Problem;
}

/** Sets `known` on those of all the hits of a text that the baseline holds. */
export async function markKnown(
  table: KnownTable | undefined,
  path: string,
  { text, hits }: { readonly text: TextSource; readonly hits: readonly LocatedHit[] },
): Promise<void> {
  if (!table || hits.length === 0) return;
  const record = await table.recordOf(path, text, hits);
  if (!record) return;
  for (const hit of await takeTurn(table.knownAmong(record, text, hits))) hit.known = true;
}
