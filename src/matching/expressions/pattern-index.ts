import { NO_CLASS, OTHER, type Alphabet } from "../../automaton/alphabet";
import { Machine } from "../../automaton/machine";
import { MatchEnds } from "../../automaton/match-ends";
import { NONE } from "../../automaton/trie";
import { walk } from "../../automaton/walk";
import type { Task } from "../../base/task";
import { compiledEntryAt } from "../compile/candidates";
import type { EntryTable } from "../compile/entry-table";
import { MAX_MATCH_LENGTH } from "../limits";
import { lookaroundDepth } from "./expression";
import { foldForLiteral } from "./literals";
import type { Stretch } from "./liveness";
import { OpenPattern } from "./open-pattern";

/** Covers what a view reads beyond the characters that it shows. */
const VIEW_REACH = 1_000;

const matchEnds = new MatchEnds();

/** The open-ended patterns of all lists, and an automaton for the literals that they require. */
export class PatternIndex {
  /** How far from its start the text can decide on a hit. */
  readonly reach: number;

  static *build(table: EntryTable): Task<PatternIndex> {
    const patterns: OpenPattern[] = [];
    for (const number of table.openNumbers) {
      if (patterns.push(new OpenPattern(compiledEntryAt(table, number))) % 50 === 0) yield;
    }
    const owners = patterns.flatMap((pattern) => pattern.literals?.map(() => pattern) ?? []);
    const literals = patterns.flatMap((pattern) => pattern.literals ?? []);
    const units = literals.join("").split("");
    const alphabet = foldingAlphabet(units);
    const classes = Int32Array.from(units, (unit) => alphabet.spell(unit, 0)[0]);
    const offsets = new Int32Array(literals.length + 1);
    literals.forEach((literal, index) => (offsets[index + 1] = offsets[index] + literal.length));
    return new PatternIndex(patterns, owners, yield* Machine.build({ classes, offsets }, alphabet));
  }

  private constructor(
    readonly patterns: readonly OpenPattern[],
    private readonly owners: readonly OpenPattern[],
    private readonly machine: Machine,
  ) {
    const depth = patterns.reduce(
      (most, { pattern }) => Math.max(most, lookaroundDepth(pattern.expression.root)),
      0,
    );
    this.reach = (depth + 1) * MAX_MATCH_LENGTH + VIEW_REACH;
  }

  /** For each of the patterns, the stretches of a text outside which it cannot match. */
  stretchesIn(text: string, patterns: readonly OpenPattern[]): Stretch[][] {
    const places = new Map(patterns.map((pattern) => [pattern, [] as Stretch[]]));
    const { machine, owners } = this;
    walk(machine, text, 0, text.length, "forward", matchEnds);
    for (let stop = 0; stop < matchEnds.count; stop++) {
      for (let found = matchEnds.outputs[stop]; found !== NONE; found = machine.nextOutput[found]) {
        const end = matchEnds.positions[stop] + 1;
        places.get(owners[found])?.push({ text, from: end, to: end });
      }
    }
    return Array.from(places, ([pattern, ends]) =>
      pattern.stretchesAround(pattern.literals ? ends : [{ text, from: 0, to: text.length }]),
    );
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
