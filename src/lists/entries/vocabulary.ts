import type { Entry, EntryDefaults } from "../../matching/model";
import type { Task } from "../../base/task";
import type { ParsedList } from "./parsed-list";

const STEPS_BETWEEN_YIELDS = 1024;

/**
 * The entries of all sources, with the words of Vale's `accept.txt` as exceptions. They cannot go
 * in the list's `allow`, where they would also hide the wrong casings that the same file flags.
 * `configured` stands in for the entries of the files that a .vale.ini imported.
 */
export function* joinEntries(
  parsedLists: readonly ParsedList[],
  configured?: ReadonlyMap<ParsedList, Entry[]>,
): Task<readonly Entry[]> {
  const accepted = parsedLists.flatMap((parsedList) => parsedList.vocabulary);
  const parts: Entry[][] = [];
  for (const parsedList of parsedLists) {
    const entries = configured?.get(parsedList) ?? parsedList.entries;
    if (entries.length === 0) continue;
    const isAffected = accepted.length > 0 && parsedList.vocabulary.length === 0;
    parts.push(isAffected ? yield* withExceptions(entries, accepted) : entries);
  }
  return parts.length === 1 ? parts[0] : ([] as Entry[]).concat(...parts);
}

function* withExceptions(entries: readonly Entry[], accepted: readonly string[]): Task<Entry[]> {
  const widened = new Map<EntryDefaults | undefined, EntryDefaults>();
  const result: Entry[] = [];
  for (const entry of entries) {
    const own = entry.defaults;
    if (own?.rule?.usesVocabulary === false) {
      result.push(entry);
      continue;
    }
    const defaults = widened.get(own) ?? {
      ...own,
      allow: own?.allow?.concat(accepted) ?? accepted,
    };
    widened.set(own, defaults);
    if (result.push({ ...entry, defaults }) % STEPS_BETWEEN_YIELDS === 0) yield;
  }
  return result;
}
