import type { CompiledEntry } from "../compile/compiled-entry";
import { MAX_MATCH_LENGTH } from "../limits";
import type { EntryPattern } from "../model";
import type { Enclosing } from "../rules/own-replacements";
import { splitsPair } from "../text/characters";
import {
  type ExpressionNode,
  isAboutSpace,
  lookaroundsIn,
  spanOf,
  withoutLookarounds,
} from "./expression";
import { Extent } from "./extent";
import { guardOf } from "./guard";
import { firstParts, type Neighbours, requiredLiterals } from "./literals";
import type { Stretch } from "./liveness";
import { Matcher } from "./search";

/** Which `TextView` a pattern is run on. */
export type ViewKind = "source" | "paragraphs" | "reading" | "sentences" | "document";

/** Where a pattern without literals may start, it is taken to do so for this many characters. */
const START_STRIDE = 32;

/** What the text of a match makes of its pattern's entry. */
export interface Outcome {
  /** With an entry of its own, as if the pattern had been expanded to this text. */
  readonly compiledEntry: CompiledEntry;
  /** The same without replacements, since the judge remembers those by the number of the entry. */
  readonly forJudge: CompiledEntry;
  /** As the pattern saw it. */
  readonly text: string;
  /** Whether it is already right, or the pattern's `mustBeEmpty` rules it out. */
  readonly isException: boolean;
  readonly enclosing: readonly Enclosing[];
}

interface Compiled {
  readonly matcher: Matcher;
  /** Takes every lookaround to hold. */
  readonly rough: Matcher;
  /** One for each part, so that `\s*\w+` reaches over one word and not a whole clause. */
  readonly afterLiteral: readonly Extent[];
  readonly lookarounds: Extent;
}

/** An entry with an open-ended pattern. It is compiled when a text first holds a literal of it. */
export class OpenPattern {
  readonly pattern: EntryPattern;
  readonly view: ViewKind;
  readonly literals: readonly string[] | undefined;
  /** A piece of each literal that the source holds as it is. Absent if markup could split them. */
  readonly words: readonly string[] | undefined;
  /** Whether white space at the edges of a match belongs to the hit. */
  readonly keepsSpace: boolean;
  /** The first pattern that finds just the same. Styles borrow rules from each other. */
  leader: OpenPattern = this;
  /** For a pattern without groups in its templates, by the text of a match. */
  readonly outcomes = new Map<string, Outcome>();
  readonly usesGroups: boolean;
  private readonly after: readonly ExpressionNode[];
  private readonly neighbours: Neighbours | undefined;
  /** Null if it has none. */
  private guard: RegExp | null | undefined;
  private compiled: Compiled | undefined;

  constructor(readonly compiledEntry: CompiledEntry) {
    this.pattern = compiledEntry.entry.pattern!;
    const { root } = this.pattern.expression;
    const { scope } = compiledEntry.settings;
    const isRunningText = scope !== undefined && !scope.includes("code");
    const reads = compiledEntry.settings.defaults?.rule?.reads;
    if (isRunningText) this.view = reads === "sentences" ? reads : "reading";
    else if (reads === "document") this.view = reads;
    else this.view = this.pattern.readsLines ? "source" : "paragraphs";
    const required = requiredLiterals(root);
    this.literals = required?.literals;
    const words = this.literals?.map(longestWord);
    this.words = isRunningText || words?.includes("") ? undefined : words;
    this.after = required?.after ?? [root];
    const templates = [...compiledEntry.entry.replacements, this.pattern.mustBeEmpty];
    this.usesGroups = templates.join("").includes("$");
    this.neighbours = required?.neighbours;
    this.keepsSpace = this.pattern.keepsSpace ?? isAboutSpace(root);
  }

  get matcher(): Matcher {
    return (this.compiled ??= this.compile()).matcher;
  }

  findsSameAs({ view, compiledEntry, pattern }: OpenPattern): boolean {
    return (
      view === this.view &&
      compiledEntry.settings.endMode === this.compiledEntry.settings.endMode &&
      JSON.stringify(pattern.expression.root) === JSON.stringify(this.pattern.expression.root)
    );
  }

  /** False if a literal that ends here is not the one of a match. */
  mayHold(text: string, literalEnd: number): boolean {
    if (this.guard === undefined) {
      const { neighbours } = this;
      this.guard = (neighbours && guardOf(neighbours.before, neighbours.after, "y")) ?? null;
    }
    if (!this.guard) return true;
    this.guard.lastIndex = literalEnd;
    return this.guard.test(text);
  }

  /** For a pattern without literals, the stretches in which its matches start. */
  possibleStarts(text: string): Stretch[] {
    if (this.guard === undefined) {
      this.guard = guardOf([], firstParts(this.pattern.expression.root), "g") ?? null;
    }
    const { guard } = this;
    if (!guard) return [{ text, from: 0, to: text.length }];
    const stretches: Stretch[] = [];
    guard.lastIndex = 0;
    for (let found = guard.exec(text); found; found = guard.exec(text)) {
      const end = Math.min(text.length, found.index + START_STRIDE);
      const to = splitsPair(text, end) ? end + 1 : end;
      const joins = found.index - (stretches.at(-1)?.to ?? -Infinity) < START_STRIDE;
      stretches.push({ text, from: joins ? stretches.pop()!.from : found.index, to });
      if (to === text.length) break;
      guard.lastIndex = to;
    }
    return stretches;
  }

  /** From the ascending ends of its literals, the stretches that its matches can read. */
  stretchesAround(literalEnds: readonly Stretch[]): Stretch[] {
    if (literalEnds.length === 0) return [];
    const { rough, afterLiteral, lookarounds } = (this.compiled ??= this.compile());
    const zones = afterLiteral.reduce((ends, part) => part.widen(ends, "right"), literalEnds);
    return lookarounds.widen(rough.liveness.narrow(zones, MAX_MATCH_LENGTH), "both");
  }

  private compile(): Compiled {
    const parts: ExpressionNode[] = [this.pattern.expression.root];
    // With the boundary built in, a match that ends inside a word gives way to one that does not.
    if (this.compiledEntry.settings.endMode === "word") {
      parts.push({ kind: "edge", edge: "notInsideWord" });
    }
    const root: ExpressionNode = { kind: "sequence", parts };
    const matcher = Matcher.of(root);
    return {
      matcher,
      rough: matcher.lookarounds.length > 0 ? Matcher.of(withoutLookarounds(root)) : matcher,
      afterLiteral: this.after
        .map(withoutLookarounds)
        .filter((part) => spanOf(part) > 0)
        .map((part) => new Extent([part])),
      lookarounds: new Extent(lookaroundsIn(root)),
    };
  }
}

function longestWord(literal: string): string {
  return literal.split(" ").reduce((best, word) => (word.length > best.length ? word : best));
}
