import { checkCount, checkedCells, Graph } from "./graph";

/** The highest sum of scores over all occurrences, and the smallest string that reaches it. */
export function bestScore(
  patterns: readonly string[],
  scores: readonly number[],
  alphabet: string,
  length: number,
): { score: number; text: string } {
  checkCount("length", length);
  const graph = new Graph(patterns, alphabet);
  if (scores.length !== patterns.length || !scores.every(Number.isFinite)) {
    throw new RangeError("There must be one finite score for each pattern.");
  }
  if (length > 0 && alphabet === "") throw new RangeError("The alphabet is empty.");
  const { stateCount } = graph;
  const gained = graph.sums((pattern) => scores[pattern]);

  const choices = new Int32Array(checkedCells(length * stateCount));
  let best = new Float64Array(stateCount);
  for (let position = length - 1; position >= 0; position--) {
    const after = best;
    best = new Float64Array(stateCount).fill(-Infinity);
    for (let state = 0; state < stateCount; state++) {
      for (const [letter, next] of graph.successors(state).entries()) {
        if (gained[next] + after[next] <= best[state]) continue;
        best[state] = gained[next] + after[next];
        choices[position * stateCount + state] = letter;
      }
    }
  }

  let text = "";
  for (let position = 0, state = 0; position < length; position++) {
    const letter = choices[position * stateCount + state];
    text += graph.letters[letter];
    state = graph.successors(state)[letter];
  }
  return { score: best[0], text };
}
