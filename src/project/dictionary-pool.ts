import type { Store } from "../base/store";
import { finishInSlices } from "../base/time-slices";
import { areSame } from "../lists/entries/reuse";
import { CompiledLists } from "../matching/compile/compiled-lists";
import { CompiledDictionary } from "../matching/dictionary";
import type { List } from "../matching/model";

const SAMPLES = 16;

/**
 * Compiles lists so that equal ones share an automaton. Each dictionary is built as a patch on the
 * most similar one so far, and a patch without changes keeps the automaton as it is.
 */
export class DictionaryPool {
  private readonly built = new Map<string, CompiledDictionary>();
  private earlier: ReadonlyMap<string, CompiledDictionary>;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    previous?: DictionaryPool,
    private readonly store?: Store,
  ) {
    this.earlier = previous?.built ?? new Map();
  }

  /** @param owner Names the same user from one pool to the next. */
  get(owner: string, lists: readonly List[], signal?: AbortSignal): Promise<CompiledDictionary> {
    // Builds take turns, or two that start together could not share.
    const result = this.queue.then(async () => {
      const known = [this.earlier.get(owner), ...this.built.values(), ...this.earlier.values()];
      const candidates = known.filter((one) => one !== undefined);
      let dictionary = candidates.find((one) => areSame(one.lists, lists));
      if (!dictionary) {
        const similar = mostSimilar(candidates, lists)?.compiled;
        const task = CompiledLists.build(lists, similar, this.store);
        dictionary = new CompiledDictionary(await finishInSlices(task, signal));
      }
      this.built.set(owner, dictionary);
      return dictionary;
    });
    this.queue = result.catch(() => undefined);
    return result;
  }

  dropEarlier(): void {
    this.earlier = new Map();
  }
}

/** The first of those with the fewest entries that seem to differ. */
function mostSimilar(
  candidates: readonly CompiledDictionary[],
  lists: readonly List[],
): CompiledDictionary | undefined {
  const distances = candidates.map((candidate) => {
    const length = Math.max(lists.length, candidate.lists.length);
    let distance = 0;
    for (let index = 0; index < length; index++) {
      const [one, other] = [lists.at(index), candidate.lists.at(index)];
      if (!seemEqual(one, other))
        distance += Math.max(one?.entries.length ?? 0, other?.entries.length ?? 0);
    }
    return distance;
  });
  return candidates.at(distances.indexOf(Math.min(...distances)));
}

/** A guess is enough, since the patch compares every entry. */
function seemEqual(one: List | undefined, other: List | undefined): boolean {
  if (!one || !other || one.match !== other.match) return false;
  const { length } = one.entries;
  if (length !== other.entries.length) return false;
  for (let index = 0; index < length; index += Math.ceil(length / SAMPLES)) {
    if (one.entries[index].term !== other.entries[index].term) return false;
  }
  return true;
}
