import type { Task } from "../../base/task";
import { compiledEntryAt } from "../compile/candidates";
import type { EntryTable } from "../compile/entry-table";
import { MAX_MATCH_LENGTH } from "../limits";
import { lookaroundDepth } from "./expression";
import { LiteralFinder } from "./literal-finder";
import type { Stretch } from "./liveness";
import { OpenPattern } from "./open-pattern";

/** Covers what a view reads beyond the characters that it shows. */
const VIEW_REACH = 1_000;
const PATTERNS_PER_PAUSE = 50;

/** The open-ended patterns of all lists, and automatons for the literals that they require. */
export class PatternIndex {
  /** How far from its start the text can decide on a hit. */
  readonly reach: number;

  static *build(table: EntryTable): Task<PatternIndex> {
    const patterns: OpenPattern[] = [];
    const bySource = new Map<string, OpenPattern>();
    for (const number of table.openNumbers) {
      const open = new OpenPattern(compiledEntryAt(table, number));
      const earlier = bySource.get(open.pattern.expression.source);
      if (earlier?.findsSameAs(open)) open.leader = earlier;
      else bySource.set(open.pattern.expression.source, open);
      const count = patterns.push(open);
      if (count % PATTERNS_PER_PAUSE === 0) yield;
    }
    return new PatternIndex(
      patterns,
      yield* LiteralFinder.build(
        patterns.filter((open) => open.leader === open),
        ({ literals }) => literals ?? [],
      ),
      yield* LiteralFinder.build(patterns, ({ words }) => words ?? []),
    );
  }

  private constructor(
    readonly patterns: readonly OpenPattern[],
    private readonly literals: LiteralFinder<OpenPattern>,
    private readonly words: LiteralFinder<OpenPattern>,
  ) {
    const depth = patterns.reduce(
      (most, { pattern }) => Math.max(most, lookaroundDepth(pattern.expression.root)),
      0,
    );
    this.reach = (depth + 1) * MAX_MATCH_LENGTH + VIEW_REACH;
  }

  /** Those of the patterns that are worth a view of this source, which may call for a parse. */
  possibleIn(source: string, patterns: readonly OpenPattern[]): readonly OpenPattern[] {
    if (patterns.every(({ words }) => !words)) return patterns;
    const found = new Set<OpenPattern>();
    this.words.find(source, (pattern) => void found.add(pattern));
    return patterns.filter((pattern) => !pattern.words || found.has(pattern));
  }

  /**
   * For each leader, the stretches of its view outside which it cannot match. The views differ from
   * `text` only in white space that they have made the end of a paragraph.
   */
  stretchesIn(text: string, views: ReadonlyMap<OpenPattern, string>): Map<OpenPattern, Stretch[]> {
    const ends = new Map(
      Array.from(views, ([open, view]) => [open, { view, own: [] as Stretch[] }]),
    );
    this.literals.find(text, (open, end) => {
      const found = ends.get(open);
      if (found && open.mayHold(found.view, end))
        found.own.push({ text: found.view, from: end, to: end });
    });
    return new Map(
      Array.from(ends, ([open, { view, own }]) => [
        open,
        open.stretchesAround(open.literals ? own : open.possibleStarts(view)),
      ]),
    );
  }
}
