import { type Alphabet, NO_CLASS, OTHER } from "../../automaton/alphabet";
import { Machine } from "../../automaton/machine";
import { MatchEnds } from "../../automaton/match-ends";
import { NONE } from "../../automaton/trie";
import { walk } from "../../automaton/walk";
import type { Task } from "../../base/task";
import { foldForLiteral } from "./literals";

const matchEnds = new MatchEnds();

/** An automaton for folded literals, each with an owner. */
export class LiteralFinder<Owner> {
  static *build<Owner>(
    owners: readonly Owner[],
    literalsOf: (owner: Owner) => readonly string[],
  ): Task<LiteralFinder<Owner>> {
    const groups = owners.map(literalsOf);
    const literals = groups.flat();
    const units = literals.join("").split("");
    const alphabet = foldingAlphabet(units);
    const classes = Int32Array.from(units, (unit) => alphabet.spell(unit, 0)[0]);
    const offsets = new Int32Array(literals.length + 1);
    literals.forEach((literal, index) => (offsets[index + 1] = offsets[index] + literal.length));
    return new LiteralFinder(
      groups.flatMap((group, index) => group.map(() => owners[index])),
      yield* Machine.build({ classes, offsets }, alphabet),
    );
  }

  private constructor(
    private readonly owners: readonly Owner[],
    private readonly machine: Machine,
  ) {}

  /** Reports the end of each literal, in ascending order. */
  find(text: string, report: (owner: Owner, end: number) => void): void {
    const { machine, owners } = this;
    walk(machine, text, 0, text.length, "forward", matchEnds);
    for (let stop = 0; stop < matchEnds.count; stop++) {
      for (let found = matchEnds.outputs[stop]; found !== NONE; found = machine.nextOutput[found]) {
        report(owners[found], matchEnds.positions[stop] + 1);
      }
    }
  }
}

/** One class for each of the units, which also takes whatever folds to it. */
function foldingAlphabet(units: readonly string[]): Alphabet {
  const numbers = new Map([...new Set(units)].map((unit, index) => [unit, OTHER + 1 + index]));
  const classes = new Int32Array(0x10000).fill(-1);
  return {
    size: numbers.size + 1,
    classes,
    skipped: NO_CLASS,
    collapsed: NO_CLASS,
    spell: (text, index) => [
      (classes[text.charCodeAt(index)] = numbers.get(foldForLiteral(text[index])) ?? OTHER),
    ],
  };
}
