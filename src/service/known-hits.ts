import type { Task } from "../base/task";
import type { LiveText } from "../matching/live/live-document";
import type { List, SourcedHit } from "../matching/model";
import type { KnownTable } from "../project/baseline";
import type { FileRecord } from "../project/baseline/format";
import { collectHits } from "./document";

/** Which hits of an open document the baseline holds. */
export class KnownHits {
  count = 0;
  private record?: FileRecord;
  private starts = new Map<List, Set<number>>();

  constructor(
    private readonly table: KnownTable,
    private readonly path: string,
  ) {
    this.record = table.records.get(table.keyOf(path));
  }

  /** For `ServiceDocument.isKnown`. Valid from an `update` until the next edit. */
  readonly has = ({ list, start }: SourcedHit): boolean =>
    this.starts.get(list)?.has(start) ?? false;

  /** Call it once, before an `update`: a renamed file keeps its known hits. */
  async followRename(live: LiveText): Promise<void> {
    if (this.record || live.count === 0) return;
    const [text, hits] = [live.slice(), live.sourcedHits()];
    this.record = await this.table.recordOf(this.path, text, hits);
  }

  /** Run it after each edit. The caller drops the task if the text changes. */
  *update(live: LiveText): Task {
    if (!this.record) return;
    const known = yield* this.table.knownAmong(this.record, live, yield* collectHits(live));
    this.starts = new Map();
    for (const { list, start } of known)
      this.starts.set(list, (this.starts.get(list) ?? new Set<number>()).add(start));
    this.count = known.length;
  }
}
