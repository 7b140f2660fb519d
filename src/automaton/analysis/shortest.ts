import { exactMachine } from "../automaton";
import { NONE, ROOT } from "../trie";
import { follow, requiredPatterns } from "./graph";

/** A shortest string that holds every pattern. */
export function shortestContainingAll(patterns: readonly string[]): string {
  const required = requiredPatterns(patterns);
  const count = required.length;
  if (count === 0) return "";
  const overlaps = overlapsOf(required);

  // For each set of patterns and the one that comes last: the most characters that can be shared.
  const shared = new Int32Array(count << count).fill(-1);
  const previous = new Int8Array(count << count).fill(NONE);
  for (let first = 0; first < count; first++) shared[(count << first) + first] = 0;
  shared.forEach((sharedSoFar, cell) => {
    const set = Math.floor(cell / count);
    const last = cell % count;
    for (let next = 0; next < count && sharedSoFar >= 0; next++) {
      const target = (set | (1 << next)) * count + next;
      if (set & (1 << next) || sharedSoFar + overlaps[last][next] <= shared[target]) continue;
      shared[target] = sharedSoFar + overlaps[last][next];
      previous[target] = last;
    }
  });

  const complete = shared.subarray(-count);
  let text = "";
  for (let set = (1 << count) - 1, last = complete.indexOf(Math.max(...complete)); last !== NONE;) {
    const before = previous[set * count + last];
    text = required[last].slice(before === NONE ? 0 : overlaps[before][last]) + text;
    set &= ~(1 << last);
    last = before;
  }
  return text;
}

/** The failure links of a pattern lead through all of its suffixes that begin some pattern. */
function overlapsOf(patterns: readonly string[]): number[][] {
  const machine = exactMachine(patterns, "forward");
  const prefixLengths = patterns.map((pattern) => {
    const lengths = new Map([[ROOT, 0]]);
    for (let index = 0, state = ROOT; index < pattern.length; index++) {
      lengths.set((state = follow(machine, state, pattern[index])), index + 1);
    }
    return lengths;
  });
  return Array.from(machine.trie.finalState, (final) =>
    prefixLengths.map((lengths) => {
      let state = machine.failure[final];
      while (!lengths.has(state)) state = machine.failure[state];
      return lengths.get(state) ?? 0;
    }),
  );
}
