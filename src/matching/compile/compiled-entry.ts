import { isAdvice } from "../fixes/advice";
import { copyOfReplacements, replacementsFor } from "../fixes/replacements";
import type { Entry, Severity } from "../model";
import { correctsOnlyCase } from "../reading/case-only";
import { enclosingOf, type Enclosing } from "../rules/own-replacements";
import { mayHoldCapital } from "../text/letter-case";
import type { MatchSettings } from "./match-settings";

/**
 * An entry with all that its matches have in common, worked out once. A usual hit reads only this
 * object, since the entries of a long list are scattered beyond the processor's cache.
 */
export class CompiledEntry {
  // Those that a usual hit reads come first, to lie side by side.
  readonly settings: MatchSettings;
  readonly term: string;
  readonly severity: Severity;
  /** Whether some replacement is text, not advice. */
  readonly isWritable: boolean;
  /** The one replacement of a whole word. A hit without capitals gets it as it is. */
  private readonly soleReplacement: string | undefined;
  /** The replacements for a hit without capitals, and for the latest spelling with some. */
  private forLowerCase: readonly string[] | undefined;
  private forSpelling: readonly string[] | undefined;
  private spelling = "";
  readonly hasContext: boolean;
  readonly isCaseOnly: boolean;
  private enclosingReplacements: readonly Enclosing[] | undefined;
  readonly number: number;
  readonly entry: Entry;
  readonly key: string;

  constructor(number: number, entry: Entry, settings: MatchSettings, key: string) {
    const { replacements } = entry;
    this.number = number;
    this.entry = entry;
    this.settings = settings;
    this.key = key;
    this.term = entry.term;
    this.severity = entry.severity ?? settings.severity;
    this.hasContext = entry.context !== undefined;
    this.isCaseOnly = correctsOnlyCase(entry);
    this.isWritable = replacements.some((one) => !isAdvice(entry, one));
    this.soleReplacement =
      replacements.length === 1 && isForWords(settings) ? replacements[0] : undefined;
  }

  get enclosing(): readonly Enclosing[] {
    return (this.enclosingReplacements ??= enclosingOf(this.entry, this.settings));
  }

  /** What `replacementsFor` gives for a hit. Hits may share the array. */
  replacementsAt(text: string, start: number, end: number): readonly string[] {
    const { entry, settings } = this;
    if (!isForWords(settings)) return replacementsFor(entry, settings, text, start, end);
    if (!mayHoldCapital(text, start, end)) {
      return (this.forLowerCase ??= replacementsFor(entry, settings, text, start, end));
    }
    if (this.spelling.length !== end - start || !text.startsWith(this.spelling, start)) {
      // A mere slice would keep the whole document alive.
      this.spelling = [...text.slice(start, end)].join("");
      this.forSpelling = undefined;
    }
    return (this.forSpelling ??= replacementsFor(entry, settings, text, start, end));
  }

  /** The same, in an array that the caller may change. */
  freshReplacementsAt(text: string, start: number, end: number): readonly string[] {
    const { soleReplacement } = this;
    if (soleReplacement !== undefined && !mayHoldCapital(text, start, end))
      return [soleReplacement];
    return copyOfReplacements(this.replacementsAt(text, start, end));
  }
}

/** The replacements of a whole word depend on nothing but its own spelling. */
function isForWords({ startMode, endMode }: MatchSettings): boolean {
  return startMode === "word" && endMode === "word";
}
