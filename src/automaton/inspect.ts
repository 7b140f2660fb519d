import type { Machine } from "./machine";
import { NONE, ROOT } from "./trie";

/** A state is named by the text that leads to it from the root, which is `""`. */
export interface TraceStep {
  index: number;
  character: string;
  /** The states that failure links led to, in order, before the character could be read. */
  failures: string[];
  /** The state after the character. */
  state: string;
  /** The indexes of the patterns that end here, longest first. */
  outputs: number[];
}

export function trace(machine: Machine, patterns: readonly string[], text: string): TraceStep[] {
  const { failure, nextOutput, trie } = machine;
  const names = stateNames(machine, patterns);
  const steps: TraceStep[] = [];
  let state = ROOT;
  for (let index = 0; index < text.length; index++) {
    const edge = machine.alphabet.classes[text.charCodeAt(index)];
    const next = machine.stateOf(machine.step(machine.codeOf(state), edge));
    const failures: string[] = [];
    while (
      state !== ROOT &&
      !(next >= trie.firstChild[state] && next < trie.firstChild[state + 1])
    ) {
      state = failure[state];
      failures.push(names[state]);
    }
    state = next;
    const outputs: number[] = [];
    for (
      let pattern = machine.firstOutput[state];
      pattern !== NONE;
      pattern = nextOutput[pattern]
    ) {
      outputs.push(pattern);
    }
    steps.push({ index, character: text[index], failures, state: names[state], outputs });
  }
  return steps;
}

export function toDot(machine: Machine, patterns: readonly string[]): string {
  const { firstChild, finalState } = machine.trie;
  const names = stateNames(machine, patterns);
  const finalStates = new Set(finalState);
  const lines = ["digraph automaton {", "  rankdir=LR;"];
  names.forEach((name, state) => {
    const shape = finalStates.has(state) ? "doublecircle" : "circle";
    lines.push(`  ${state} [label=${quoted(name)}, shape=${shape}];`);
    for (let child = firstChild[state]; child < firstChild[state + 1]; child++) {
      lines.push(`  ${state} -> ${child} [label=${quoted(names[child].slice(-1))}];`);
    }
    if (state === ROOT) return;
    const failure = machine.failure[state];
    lines.push(`  ${state} -> ${failure} [class=failure, style=dashed, constraint=false];`);
    const inherited = machine.firstOutput[failure];
    if (inherited === NONE) return;
    const suffix = finalState[inherited];
    lines.push(`  ${state} -> ${suffix} [class=suffix, style=dotted, constraint=false];`);
  });
  return [...lines, "}", ""].join("\n");
}

function stateNames({ trie }: Machine, patterns: readonly string[]): string[] {
  const names = new Array<string>(trie.stateCount).fill("");
  patterns.forEach((pattern, index) => (names[trie.finalState[index]] = pattern));
  for (let state = trie.stateCount - 1; state > ROOT; state--) {
    names[state] ||= names[trie.firstChild[state]].slice(0, -1);
  }
  return names;
}

/** Control characters and halves of surrogate pairs are shown as `\uXXXX`. */
function quoted(text: string): string {
  const escaped = text
    .replace(/[\p{Cc}\p{Cs}]/gu, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replace(/["\\]/g, "\\$&")
    .replaceAll("&", "&amp;");
  return `"${escaped}"`;
}
