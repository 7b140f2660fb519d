import type { FileSystem } from "../../base/file-system";
import { basename, relativePath, resolvePath } from "../../base/paths";
import type { Task } from "../../base/task";
import { takeTurn } from "../../base/turns";
import { isFlagged, type SourcedHit, type TextSource } from "../../matching/model";
import { countRecord, type FileRecord } from "./format";
import { areAllRecorded, pairHits, signHits, type SignedHit } from "./pairing";
import { nearWordsOf } from "./signature";

/** The known hits of a project, by path. */
export class KnownTable {
  /** The recorded paths by the near words of their hits. Built when a file may have been renamed. */
  private byWords?: Map<string, string[]>;
  /** Which file took over the record of a path that is gone. A second copy of it is new. */
  private readonly heirs = new Map<string, string>();
  private inheriting: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly folder: string,
    readonly records: ReadonlyMap<string, FileRecord>,
  ) {}

  keyOf(path: string): string {
    // macOS may spell a name with other code points than the Linux of the CI.
    return relativePath(this.folder, path).normalize("NFC");
  }

  /** The record of a file: its own, or that of a file that is gone and had its hits. */
  async recordOf(
    path: string,
    text: TextSource,
    hits: readonly SourcedHit[],
  ): Promise<FileRecord | undefined> {
    const own = this.records.get(this.keyOf(path));
    if (own || hits.length === 0 || this.records.size === 0) return own;
    const candidates = await takeTurn(this.resembling(path, text, hits));
    const inherited = this.inheriting.then(() => this.inherit(path, candidates));
    this.inheriting = inherited;
    return inherited;
  }

  /** Those of all the hits of a text that a record stands for. */
  *knownAmong<Found extends SourcedHit>(
    record: FileRecord,
    text: TextSource,
    found: readonly Found[],
  ): Task<readonly Found[]> {
    const hits = found.filter(isFlagged);
    if (yield* areAllRecorded(record, text, hits)) return hits;
    const partners = yield* pairHits(record, yield* signHits(text, hits));
    return hits.filter((_, index) => partners[index] !== undefined);
  }

  /** A file that cannot be looked at is not gone. */
  async isGone(key: string): Promise<boolean> {
    for (const spelling of new Set([key, key.normalize("NFD")])) {
      const path = resolvePath(this.folder, spelling);
      if (await this.fileSystem.stat(path).catch(() => true)) return false;
    }
    return true;
  }

  /** The path that took over the record of one that is gone, among those asked about so far. */
  heirOf(key: string): string | undefined {
    return this.heirs.get(key);
  }

  private async inherit(path: string, candidates: string[]): Promise<FileRecord | undefined> {
    const key = this.keyOf(path);
    const earlier = candidates.filter((one) => this.heirs.get(one) === key);
    for (const candidate of [...earlier, ...candidates]) {
      const heir = this.heirs.get(candidate) ?? key;
      if (heir !== key && !(await this.isGone(heir))) continue;
      if (!(await this.isGone(candidate))) continue;
      this.heirs.set(candidate, key);
      return this.records.get(candidate);
    }
    return undefined;
  }

  /** The recorded paths that have half of a file's hits, or half of whose hits it has. Best first. */
  private *resembling(path: string, text: TextSource, hits: readonly SourcedHit[]): Task<string[]> {
    const byWords = (this.byWords ??= yield* this.indexWords());
    const votes = new Map<string, number>();
    const signed = yield* signHits(text, hits);
    for (const words of new Set(signed.map(wordsKey))) {
      for (const key of byWords.get(words) ?? []) votes.set(key, (votes.get(key) ?? 0) + 1);
    }
    const distinct = new Set(signed.map(wordsKey)).size;
    const score = (key: string): number =>
      2 * votes.get(key)! + Number(basename(key) === basename(path));
    return [...votes]
      .filter(
        ([key, count]) => 2 * count >= Math.min(distinct, countRecord(this.records.get(key)!)),
      )
      .map(([key]) => key)
      .sort((a, b) => score(b) - score(a));
  }

  private *indexWords(): Task<Map<string, string[]>> {
    const index = new Map<string, string[]>();
    for (const [key, record] of this.records) {
      for (const [list, terms] of record) {
        for (const [term, signatures] of terms) {
          for (const signature of signatures) {
            const words = wordsKey({ list, term, signature });
            const keys = index.get(words);
            if (!keys) index.set(words, [key]);
            else if (keys.at(-1) !== key) keys.push(key);
          }
        }
      }
      yield;
    }
    return index;
  }
}

function wordsKey({ term, signature }: SignedHit): string {
  return nearWordsOf(signature) + term;
}
