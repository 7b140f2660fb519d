import { NO_CLASS, OTHER, type Alphabet } from "../../automaton/alphabet";
import { Machine } from "../../automaton/machine";
import { MatchEnds } from "../../automaton/match-ends";
import { NONE } from "../../automaton/trie";
import { walk } from "../../automaton/walk";
import type { Task } from "../../base/task";
import { type CompiledEntry, compiledEntryAt } from "../compile/candidates";
import type { EntryTable } from "../compile/entry-table";
import { MAX_MATCH_LENGTH } from "../limits";
import type { EntryPattern } from "../model";
import { pointAt, splitsPair, stepBack, widthOf } from "../text/characters";
import { type ExpressionNode, isAboutSpace, lookaroundDepth, spanOf } from "./expression";
import { foldForLiteral, requiredLiterals } from "./literals";
import type { Stretch } from "./liveness";
import { Matcher } from "./search";

/** Covers what a view reads beyond the characters that it shows. */
const VIEW_REACH = 1_000;

/** Which `TextView` a pattern is run on. */
export type ViewKind = "source" | "paragraphs" | "reading";

/** An entry with an open-ended pattern. */
export class OpenPattern {
  readonly pattern: EntryPattern;
  readonly view: ViewKind;
  readonly literals: readonly string[] | undefined;
  /** Whether white space at the edges of a match belongs to the hit. */
  readonly keepsSpace: boolean;
  private readonly span: number;
  private compiled: Matcher | undefined;

  constructor(readonly compiledEntry: CompiledEntry) {
    this.pattern = compiledEntry.entry.pattern!;
    const { root } = this.pattern.expression;
    const { scope } = compiledEntry.settings;
    const isRunningText = scope !== undefined && !scope.includes("code");
    this.view = isRunningText ? "reading" : this.pattern.readsLines ? "source" : "paragraphs";
    this.literals = requiredLiterals(root);
    this.keepsSpace = this.pattern.keepsSpace ?? isAboutSpace(root);
    this.span = spanOf(root);
  }

  /** With the boundary built in, a match that ends inside a word gives way to one that does not. */
  get matcher(): Matcher {
    const parts: ExpressionNode[] = [this.pattern.expression.root];
    if (this.compiledEntry.settings.endMode === "word") {
      parts.push({ kind: "edge", edge: "notInsideWord" });
    }
    return (this.compiled ??= Matcher.of({ kind: "sequence", parts }));
  }

  /** Widens ascending places, each inside a literal, to all that a match around them can read. */
  stretchesAround(text: string, places: readonly number[]): Stretch[] {
    const { classes } = this.matcher.program;
    const stretches: { text: string; from: number; to: number }[] = [];
    for (const place of places) {
      let last = stretches.at(-1);
      const covered = last?.to ?? 0;
      let from = place;
      while (from > covered && place - from < this.span) {
        const before = stepBack(text, from);
        if (!classes.of(pointAt(text, before)).isInAny) break;
        from = before;
      }
      if (!last || from > covered) stretches.push((last = { text, from, to: place }));
      let to = Math.max(place, covered);
      while (to - place < this.span && classes.of(pointAt(text, to)).isInAny) {
        to += widthOf(pointAt(text, to));
      }
      last.to = splitsPair(text, to) ? to + 1 : to;
    }
    return stretches.filter(({ from, to }) => from < to);
  }
}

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
    const places = new Map(patterns.map((pattern) => [pattern, [] as number[]]));
    const { machine, owners } = this;
    walk(machine, text, 0, text.length, "forward", matchEnds);
    for (let stop = 0; stop < matchEnds.count; stop++) {
      for (let found = matchEnds.outputs[stop]; found !== NONE; found = machine.nextOutput[found]) {
        places.get(owners[found])?.push(matchEnds.positions[stop]);
      }
    }
    return Array.from(places, ([pattern, own]) => {
      if (own.length === 0 && pattern.literals) return [];
      return pattern.stretchesAround(text, pattern.literals ? own : everyPlace(text));
    });
  }
}

function everyPlace(text: string): number[] {
  const places: number[] = [];
  for (let place = 0; place < text.length; place += widthOf(pointAt(text, place))) {
    places.push(place);
  }
  return places;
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
