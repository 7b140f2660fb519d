import type { Task } from "../../base/task";
import type { CompiledLists } from "../compile/compiled-lists";
import type { SourcedHit } from "../model";
import { sourcedHit } from "../scan/chunk-scanner";
import { scanText } from "../scan/full-scan";
import { readCells, type NotebookOptions } from "./notebook";

/** The hits in a notebook's cells, at their places in its JSON. A broken one is read as JSON. */
export function* scanNotebook(
  compiled: CompiledLists,
  json: string,
  { path, isEnabled }: NotebookOptions,
): Task<SourcedHit[]> {
  const cells = yield* readCells(json);
  if (!cells && isEnabled?.("json") === false) return [];
  if (!cells) return yield* scanText(compiled, json, { path, languageId: "json" }, sourcedHit);
  const hits: SourcedHit[] = [];
  for (const cell of cells.values()) {
    const { text, languageId } = cell;
    if (isEnabled?.(languageId) === false) continue;
    for (const hit of yield* scanText(compiled, text, { path, languageId }, sourcedHit)) {
      hits.push({ ...hit, ...cell.inFile(hit), cell: cell.number });
    }
  }
  return hits;
}
