import { checkCount, checkedCells, Graph, requiredPatterns } from "./graph";

/** How many strings of that length hold no pattern. */
export function countAvoiding(
  patterns: readonly string[],
  alphabet: string,
  length: number,
): bigint {
  const graph = new Graph(patterns, alphabet);
  const matches = graph.sums(() => 1);
  const ways = countWalks(graph, length, (_, state) => (matches[state] > 0 ? undefined : 0));
  return [...ways.values()].reduce((sum, count) => sum + count, 0n);
}

/** How many strings of that length hold every pattern. */
export function countContainingAll(
  patterns: readonly string[],
  alphabet: string,
  length: number,
): bigint {
  const required = requiredPatterns(patterns);
  const graph = new Graph(required, alphabet);
  const all = 2 ** required.length - 1;
  checkedCells((all + 1) * graph.stateCount * graph.letters.length);
  const found = graph.sums((pattern) => 2 ** pattern);
  let total = 0n;
  for (const [node, count] of countWalks(graph, length, (seen, state) => seen | found[state])) {
    if (Math.floor(node / graph.stateCount) === all) total += count;
  }
  return total;
}

/** Counts the walks by where they end: `tag * stateCount + state`. No tag cuts a walk off. */
function countWalks(
  graph: Graph,
  length: number,
  nextTag: (tag: number, state: number) => number | undefined,
): Map<number, bigint> {
  checkCount("length", length);
  const { stateCount } = graph;
  let ways = new Map([[0, 1n]]);
  for (let step = 0; step < length && ways.size > 0; step++) {
    const next = new Map<number, bigint>();
    for (const [node, count] of ways) {
      for (const state of graph.successors(node % stateCount)) {
        const tag = nextTag(Math.floor(node / stateCount), state);
        if (tag === undefined) continue;
        const target = tag * stateCount + state;
        next.set(target, (next.get(target) ?? 0n) + count);
      }
    }
    ways = next;
  }
  return ways;
}
