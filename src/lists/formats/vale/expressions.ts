import type { EntryDefaults } from "../../../matching/model";
import type { ParsedList } from "../../entries/parsed-list";
import { expandPattern, type Expansion } from "../../patterns/expand";
import { addPattern } from "../../patterns/pattern-entries";
import { PatternError, type PatternOptions, splitFlags } from "../../patterns/syntax";

export const GO: PatternOptions = { caseSensitive: true, dialect: "go" };

const WORD_TEMPLATE = String.raw`\b(?:%s)\b`;
/** Text that a term finds just as Vale's expression would. */
const PLAIN_WORDS = /^[a-z\d](?:[a-z\d ./',;-]*[a-z\d])?$/i;
const PLAIN_SIGNS = /^[a-z\d.,;!?][a-z\d ./,;!?-]*$/i;
/** A term takes these to be the signs that look like them. */
const TYPOGRAPHIC = /(?![\p{L}\p{M}\p{N}])[^\0-\x7f]|\\(?:x\{|u)[\da-f]{4}/iu;

/** The texts that an expression matches, if they are few. */
export function expansionsOf(source: string): Expansion[] | undefined {
  try {
    return expandPattern(splitFlags(source).body, GO);
  } catch (error) {
    if (error instanceof PatternError) return undefined;
    throw error;
  }
}

/**
 * Turns the tokens or the keys of one rule into entries. Under a .vale.ini they match what Vale
 * would. In a rule file that is read by itself, those that are finite match as terms do.
 */
export class RuleExpressions {
  private readonly template: string;
  private readonly anywhere = new Map<EntryDefaults, EntryDefaults>();

  constructor(
    private readonly out: ParsedList,
    private readonly isWord: boolean,
  ) {
    this.template = isWord ? (out.options.vale?.wordTemplate ?? WORD_TEMPLATE) : "(?:%s)";
  }

  add(line: number, source: string, replacements: string[], defaults: EntryDefaults): void {
    const { vale } = this.out.options;
    if (!vale) {
      const asWritten = TYPOGRAPHIC.test(source) || (!this.isWord && /^["']+$/.test(source));
      this.addAs(line, source, replacements, defaults, asWritten);
    } else if (isPlain(source, this.isWord) && !(this.isWord && vale.wordTemplate)) {
      this.addAs(line, source, replacements, defaults, false);
    } else {
      const whole = this.isWord ? this.wrap(source) : source;
      this.addAs(line, whole, replacements, this.withoutBoundaries(defaults), true);
    }
  }

  /** Vale joins `raw` and the tokens as text, so a `|` in `raw` parts the whole. */
  addRaw(
    line: number,
    { raw, tokens, append }: { raw: string; tokens: readonly string[]; append: boolean },
    replacements: string[],
    defaults: EntryDefaults,
  ): void {
    const group = tokens.length > 0 ? this.wrap(tokens.join("|")) : "";
    // Vale's `(?m)` comes with the tokens, so before them `^` and `$` are the edges of the block.
    const hasEdges = /(?<![[\\])\^|(?<!\\)\$/.test(raw);
    const leading = hasEdges ? `(?:)(?-m)${raw}(?m)` : raw;
    const source = append ? group + raw : leading + group;
    this.addAs(line, source, replacements, this.withoutBoundaries(defaults), true);
  }

  private wrap(source: string): string {
    return this.template.replace("%s", () => source);
  }

  private withoutBoundaries(defaults: EntryDefaults): EntryDefaults {
    if (!this.anywhere.has(defaults))
      this.anywhere.set(defaults, { ...defaults, match: "substring" });
    return this.anywhere.get(defaults)!;
  }

  private addAs(
    line: number,
    source: string,
    replacements: string[],
    defaults: EntryDefaults,
    asWritten: boolean,
  ): void {
    const { caseSensitive = true } = defaults;
    const rule = { source, replacements, caseSensitive, asWritten, details: { defaults } };
    addPattern(this.out, line, { ...GO, ...rule });
  }
}

function isPlain(source: string, isWord: boolean): boolean {
  if (/\\[sn]| {2}/.test(source)) return false;
  const isPlainTerm = ({ term, context, lostSpace }: Expansion): boolean =>
    !context && !lostSpace && (isWord ? PLAIN_WORDS : PLAIN_SIGNS).test(term);
  return expansionsOf(source)?.every(isPlainTerm) ?? false;
}
