import type { Alphabet, Spellings } from "./alphabet";
import type { Task } from "../base/task";

export const ROOT = 0;
/** With word classes: inside a word, and at no prefix of a pattern. No edge of the trie leads here. */
export const INSIDE_WORD = 1;
/** Ends a chain of patterns. */
export const NONE = -1;

/** States are numbered breadth first, so the children of a state are consecutive. */
export interface Trie {
  readonly stateCount: number;
  /** The children of `s` are the states from `firstChild[s]` up to `firstChild[s + 1]`. */
  readonly firstChild: Int32Array;
  /** The class on the edge into each state. */
  readonly label: Int32Array;
  /** The state in which each pattern ends. */
  readonly finalState: Int32Array;
}

const STEPS_PER_PAUSE = 20_000;

/**
 * Builds one level at a time: each state deals the patterns that pass through it out to its
 * children. That needs no lookup structure and gives the breadth-first numbering for free.
 */
export function* buildTrie({ classes, offsets }: Spellings, alphabet: Alphabet): Task<Trie> {
  const patternCount = offsets.length - 1;
  const capacity = offsets[patternCount] + 2;
  const firstChild = new Int32Array(capacity + 1);
  const label = new Int32Array(capacity);
  const finalState = new Int32Array(patternCount);

  const firstWaiting = new Int32Array(capacity);
  const nextWaiting = new Int32Array(patternCount);
  for (let pattern = 0; pattern < patternCount; pattern++) nextWaiting[pattern] = pattern - 1;
  firstWaiting[ROOT] = patternCount - 1;
  const unread = offsets.slice();
  const newestWithLabel = new Int32Array(alphabet.size);

  let stateCount = (alphabet.wordClasses ? INSIDE_WORD : ROOT) + 1;
  firstWaiting[INSIDE_WORD] = NONE;
  let state = ROOT;
  let pattern = firstWaiting[ROOT];
  firstChild[ROOT] = stateCount;

  const deal = (): void => {
    for (let steps = 0; steps < STEPS_PER_PAUSE && state < stateCount; steps++) {
      if (pattern === NONE) {
        firstChild[++state] = stateCount;
        if (state < stateCount) pattern = firstWaiting[state];
        continue;
      }
      const following = nextWaiting[pattern];
      if (unread[pattern] === offsets[pattern + 1]) {
        finalState[pattern] = state;
      } else {
        const edge = classes[unread[pattern]++];
        let child = newestWithLabel[edge];
        if (child < firstChild[state]) {
          child = newestWithLabel[edge] = stateCount++;
          label[child] = edge;
          firstWaiting[child] = NONE;
        }
        nextWaiting[pattern] = firstWaiting[child];
        firstWaiting[child] = pattern;
      }
      pattern = following;
    }
  };
  while (state < stateCount) {
    deal();
    yield;
  }
  return {
    stateCount,
    firstChild: firstChild.slice(0, stateCount + 1),
    label: label.slice(0, stateCount),
    finalState,
  };
}
