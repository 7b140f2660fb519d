import { fillTemplate } from "../../matching/expressions/template";
import type { EntryContext } from "../../matching/model";
import { isSearchable } from "../../matching/text/term-key";
import { contextOf } from "./context";
import { ATOMIC_MARK } from "./dialect";
import { type ParsedPattern, parsePattern, PatternError, type PatternOptions } from "./syntax";
import { captured, type Variant, variantsOf } from "./variants";

export interface Expansion {
  readonly term: string;
  readonly context?: EntryContext;
  /** Whether the pattern's match has white space that the term lacks. */
  readonly lostSpace: boolean;
  /** Fills in `$1`, `${1}`, `$<name>`, `$&` and `$$`, and leaves out the space around the term. */
  fill(template: string): string;
}

const LITERAL = /^[^\s\\^$.|?*+()[\]{}]+(?: [^\s\\^$.|?*+()[\]{}]+)*$/;
const MAX_LITERAL_LENGTH = 200;

/** The terms that a regular expression matches. Throws a `PatternError` if they are not few. */
export function expandPattern(source: string, options: PatternOptions): Expansion[] {
  if (source.length <= MAX_LITERAL_LENGTH && LITERAL.test(source)) {
    const fill = (template: string): string => fillIn(template, { text: source }, []);
    return [{ term: source, lostSpace: false, fill }];
  }
  const pattern = parsePattern(source, options.dialect);
  if (pattern.hasFlags) throw new PatternError("its flags change in mid-pattern");
  if (pattern.root.raw.includes(ATOMIC_MARK)) throw new PatternError("a part of it is atomic");
  const expansions = variantsOf(pattern, options)
    .filter((variant) => isSearchable(variant.text))
    .map((variant) => toExpansion(variant, pattern, options));
  if (expansions.length === 0) throw new PatternError("it matches no visible text");
  return expansions;
}

function toExpansion(
  variant: Variant,
  { groups }: ParsedPattern,
  options: PatternOptions,
): Expansion {
  const { text } = variant;
  const start = text.length - text.trimStart().length;
  const end = text.trimEnd().length;
  const inner = text.slice(start, end);
  if (/[\t\n\r]/.test(inner)) {
    throw new PatternError(
      "it asks for a tab or a line break, but a space in a term matches any gap",
    );
  }
  if (/\p{Cs}/u.test(inner)) throw new PatternError("it splits a character in two");
  const term = inner.replace(/\s+/g, " ");
  const fill = (template: string): string => {
    const filled = fillIn(template, variant, groups);
    const head = start > 0 ? filled.trimStart() : filled;
    return end < text.length ? head.trimEnd() : head;
  };
  const context = contextOf(variant, start, end, options.caseSensitive);
  return { term, context, lostSpace: term !== text, fill };
}

function fillIn(template: string, variant: Variant, groups: ParsedPattern["groups"]): string {
  return fillTemplate(
    template,
    groups.map(({ name }) => name),
    (number) => (number === 0 ? variant.text : captured(variant, groups[number - 1])),
  );
}
