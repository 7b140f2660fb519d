import type { FileSystem } from "../../base/file-system";
import { dirname } from "../../base/paths";
import { takeTurn } from "../../base/turns";
import { isFlagged, type SourcedHit, type TextSource } from "../../matching/model";
import { countRecord, formatBaseline, type FileRecord } from "./format";
import { KnownTable } from "./known-table";
import type { Baseline } from "./model";
import { isCurrent, pairHits, signHits } from "./pairing";

type TableName = "files" | "names";

/** All the hits in a file's text, or in the name of a file or folder. */
export interface TextWithHits {
  readonly text: TextSource;
  readonly hits: readonly SourcedHit[];
}

export interface UpdatedBaseline {
  readonly path: string;
  /** Absent when there is nothing to write. */
  readonly text?: string;
  /** Absent when there is no file yet. */
  readonly oldText?: string;
  readonly total: number;
  readonly added: number;
  readonly dropped: number;
}

/** Makes the next version of a baseline from what a run checks. Other files keep their entries. */
export class BaselineUpdate {
  private readonly tables: Record<TableName, KnownTable>;
  private readonly checked = {
    files: new Map<string, FileRecord>(),
    names: new Map<string, FileRecord>(),
  };
  private added = 0;

  /** @param mode `prune` only drops what is no longer there. */
  constructor(
    readonly baseline: Baseline,
    fileSystem: FileSystem,
    private readonly mode: "record" | "prune",
  ) {
    const empty = new KnownTable(fileSystem, dirname(baseline.path), new Map());
    this.tables = { files: baseline.files ?? empty, names: baseline.names ?? empty };
  }

  /** @param idleLists Lists that were not checked for, and whose entries therefore stay. */
  async add(
    name: TableName,
    path: string,
    { text, hits: found }: TextWithHits,
    idleLists: readonly string[],
  ): Promise<void> {
    const table = this.tables[name];
    const hits = found.filter(isFlagged);
    const before: FileRecord = (await table.recordOf(path, text, hits)) ?? new Map();
    const signed = await takeTurn(signHits(text, hits));
    const partners = await takeTurn(pairHits(before, signed));
    const record = new Map<string, Map<string, string[]>>();
    for (const [index, hit] of signed.entries()) {
      const partner = partners[index];
      if (partner === undefined && this.mode === "prune") continue;
      if (partner === undefined) this.added++;
      // A signature that still serves is left alone, so that the file changes as little as it can.
      const stays = partner !== undefined && (this.mode === "prune" || isCurrent(partner, hit));
      const terms = record.get(hit.list) ?? new Map<string, string[]>();
      const signatures = terms.get(hit.term) ?? [];
      signatures.push(stays ? partner : hit.signature);
      record.set(hit.list, terms.set(hit.term, signatures));
    }
    const idle = [...before].filter(([list]) => idleLists.includes(list));
    this.checked[name].set(table.keyOf(path), new Map([...idle, ...record]));
  }

  /** Whether `finish` would drop a path that is gone, and that no file is known to have replaced. */
  async hasOrphans(): Promise<boolean> {
    for (const name of ["files", "names"] as const) {
      const table = this.tables[name];
      for (const key of table.records.keys()) {
        if (!this.checked[name].has(key) && !table.heirOf(key) && (await table.isGone(key)))
          return true;
      }
    }
    return false;
  }

  /** Takes a file outside the run. If it is a renamed one, the entries of its old path stay. */
  async notice(name: TableName, path: string, { text, hits }: TextWithHits): Promise<void> {
    await this.tables[name].recordOf(path, text, hits.filter(isFlagged));
  }

  async finish(): Promise<UpdatedBaseline> {
    const records = { files: await this.merge("files"), names: await this.merge("names") };
    const count = (...tables: ReadonlyMap<string, FileRecord>[]): number =>
      tables
        .flatMap((table) => [...table.values()])
        .reduce((sum, one) => sum + countRecord(one), 0);
    const total = count(records.files, records.names);
    const before = count(this.tables.files.records, this.tables.names.records);
    const { path, text: old } = this.baseline;
    const formatted = formatBaseline(records);
    // Git may have checked it out with CRLF.
    const text = old?.includes("\r\n") ? formatted.replaceAll("\n", "\r\n") : formatted;
    const { added } = this;
    const isNeeded = text !== old && (old !== undefined || this.mode === "record");
    return {
      path,
      text: isNeeded ? text : undefined,
      oldText: old,
      total,
      added,
      dropped: before + added - total,
    };
  }

  private async merge(name: TableName): Promise<Map<string, FileRecord>> {
    const [table, checked] = [this.tables[name], this.checked[name]];
    const merged = new Map([...checked].filter(([, record]) => record.size > 0));
    for (const [key, record] of table.records) {
      if (checked.has(key)) continue;
      const heir = table.heirOf(key);
      const isInUse = heir === undefined ? !(await table.isGone(key)) : !checked.has(heir);
      if (isInUse) merged.set(key, record);
    }
    return merged;
  }
}
