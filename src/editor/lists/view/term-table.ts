import type { Task } from "../../../base/task";
import type { Entry, List } from "../../../matching/model";
import type { ListFolder } from "../../model/list-folder";
import type { Model } from "../../model/model";
import { nameKey, sortByKey } from "../../sidebar/sorting";
import { fileOf } from "../../model/document-files";

const STEP = 500;

/** A list's terms as they were written, in the order of the alphabet, with their numbers of hits. */
export interface TermTable {
  readonly entries: readonly Entry[];
  /** By `countKey`. A term's count includes its inflected forms. */
  readonly counts: ReadonlyMap<string, number>;
}

const sortedEntries = new WeakMap<readonly Entry[], readonly Entry[]>();

export function* termTableOf(model: Model, folder: ListFolder, list: List): Task<TermTable> {
  const counts = new Map<string, number>();
  for (const { uri, document, folder: around, hits } of yield* model.files()) {
    const path = around.fileSystem.toPath(document ? fileOf(document) : uri);
    for (const [index, hit] of around.listFolders.at(path) === folder ? hits.entries() : []) {
      if (index % STEP === 0) yield;
      const key = hit.list.name === list.name ? countKey(hit.entry) : undefined;
      if (key !== undefined) counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  return { entries: sortedEntries.get(list.entries) ?? (yield* sortEntries(list)), counts };
}

export function hitCountOf({ counts }: TermTable, entry: Entry): number {
  return counts.get(countKey(entry)) ?? 0;
}

export function areEqualTables(first: TermTable, second: TermTable): boolean {
  return (
    first.entries === second.entries &&
    first.counts.size === second.counts.size &&
    [...first.counts].every(([key, count]) => second.counts.get(key) === count)
  );
}

/** The entries whose term or replacement holds a text: an equal term first, then by their hits. */
export function* searchTerms(table: TermTable, text: string): Task<Entry[]> {
  const wanted = text.trim().toLowerCase();
  const has = (words: string): boolean => words.toLowerCase().includes(wanted);
  const [equal, withHits, others]: Entry[][] = [[], [], []];
  for (const [index, entry] of table.entries.entries()) {
    if (index % STEP === 0) yield;
    if (entry.term.toLowerCase() === wanted) equal.push(entry);
    else if (has(entry.term) || entry.replacements.some(has))
      (hitCountOf(table, entry) > 0 ? withHits : others).push(entry);
  }
  withHits.sort((a, b) => hitCountOf(table, b) - hitCountOf(table, a));
  return equal.concat(withHits, others);
}

/** The hit of a pattern has the matched text as its term. */
function countKey(entry: Entry): string {
  const { term, pattern, file, position } = entry.formOf ?? entry;
  return pattern ? `\n${file ?? ""}\n${position ?? ""}` : term;
}

function* sortEntries({ entries }: List): Task<readonly Entry[]> {
  const keyed: { key: string; entry: Entry }[] = [];
  for (const [index, entry] of entries.entries()) {
    if (index % STEP === 0) yield;
    if (!entry.formOf) keyed.push({ key: nameKey(entry.term), entry });
  }
  const sorted = (yield* sortByKey(keyed)).map(({ entry }) => entry);
  sortedEntries.set(entries, sorted);
  return sorted;
}
