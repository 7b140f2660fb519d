import type { CompiledEntry } from "../compile/compiled-entry";
import { MAX_MATCH_LENGTH } from "../limits";
import type { EntryPattern } from "../model";
import {
  type ExpressionNode,
  isAboutSpace,
  lookaroundsIn,
  spanOf,
  withoutLookarounds,
} from "./expression";
import { Extent } from "./extent";
import { requiredLiterals } from "./literals";
import type { Stretch } from "./liveness";
import { Matcher } from "./search";

/** Which `TextView` a pattern is run on. */
export type ViewKind = "source" | "paragraphs" | "reading" | "sentences" | "document";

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
  private readonly after: readonly ExpressionNode[];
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
    this.after = required?.after ?? [];
    this.keepsSpace = this.pattern.keepsSpace ?? isAboutSpace(root);
  }

  get matcher(): Matcher {
    return (this.compiled ??= this.compile()).matcher;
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
