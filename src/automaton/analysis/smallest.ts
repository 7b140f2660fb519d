import { checkCount, checkedCells, Graph } from "./graph";

/** The smallest string of that length with no pattern in it. */
export function smallestAvoiding(
  patterns: readonly string[],
  alphabet: string,
  length: number,
): string | undefined {
  return smallestWithMatches(patterns, alphabet, length, 0);
}

/** The smallest string of that length with exactly that many occurrences. */
export function smallestWithMatches(
  patterns: readonly string[],
  alphabet: string,
  length: number,
  matches: number,
): string | undefined {
  checkCount("length", length);
  checkCount("number of matches", matches);
  const graph = new Graph(patterns, alphabet);
  const gained = graph.sums(() => 1);
  if (matches > length * gained.reduce((most, count) => Math.max(most, count))) return undefined;

  // Whether `left` more letters, read from a state, can give exactly `wanted` occurrences.
  const possible = new Uint8Array(checkedCells((length + 1) * graph.stateCount * (matches + 1)));
  const cell = (left: number, state: number, wanted: number): number =>
    (left * graph.stateCount + state) * (matches + 1) + wanted;
  const firstLetter = (left: number, state: number, wanted: number): number =>
    graph
      .successors(state)
      .findIndex(
        (next) =>
          gained[next] <= wanted && possible[cell(left - 1, next, wanted - gained[next])] === 1,
      );
  for (let left = 0; left <= length; left++) {
    for (let state = 0; state < graph.stateCount; state++) {
      for (let wanted = 0; wanted <= matches; wanted++) {
        const works = left === 0 ? wanted === 0 : firstLetter(left, state, wanted) >= 0;
        possible[cell(left, state, wanted)] = Number(works);
      }
    }
  }
  if (!possible[cell(length, 0, matches)]) return undefined;

  let text = "";
  for (let left = length, state = 0, wanted = matches; left > 0; left--) {
    const letter = firstLetter(left, state, wanted);
    text += graph.letters[letter];
    state = graph.successors(state)[letter];
    wanted -= gained[state];
  }
  return text;
}
