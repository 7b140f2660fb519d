import { MAX_TERM_LENGTH } from "../../matching/limits";
import type { EntryContext, EntryDefaults } from "../../matching/model";
import { MAX_EXPANDED_LENGTH } from "../limits";
import type { EntryDetails, ParsedList } from "../entries/parsed-list";
import { formatCount, quote } from "../../base/wording";
import { expandPattern, type Expansion } from "./expand";
import { PatternError, splitFlags } from "./syntax";

export interface PatternRule {
  readonly source: string;
  /** Templates, in which `$1` is a group. */
  readonly replacements: readonly string[];
  /** What holds when neither the list nor a leading `(?i)` says otherwise. */
  readonly caseSensitive: boolean;
  readonly details: EntryDetails;
  readonly asciiBoundaries?: boolean;
  /** A template. A match for which it is not empty is an exception and not a term. */
  readonly mustBeEmpty?: string;
}

/** Adds the terms that a pattern stands for, or a warning that says why not. */
export function addPattern(out: ParsedList, position: number, rule: PatternRule): void {
  tryPattern(out, position, rule.source, () => {
    const { body, caseSensitive: flagged } = splitFlags(rule.source);
    const caseSensitive = out.options.caseSensitive ?? flagged ?? rule.caseSensitive;
    const all = expandPattern(body, { caseSensitive, asciiBoundaries: rule.asciiBoundaries });
    out.countExpansion(all.length);
    checkReplacements(rule.replacements, all);
    const exceptions = new Set(all.filter((match) => match.fill(rule.mustBeEmpty ?? "") !== ""));
    const matches = distinct(
      all.filter((match) => !exceptions.has(match)),
      caseSensitive,
    );
    const stated: EntryDefaults = {
      ...(flagged !== undefined && { caseSensitive: flagged }),
      ...(exceptions.size > 0 && { allow: [...exceptions].map((match) => match.term) }),
    };
    const details =
      Object.keys(stated).length > 0
        ? { ...rule.details, defaults: { ...rule.details.defaults, ...stated } }
        : rule.details;
    const filled = matches.map((match) => replacementsOf(match, rule.replacements));
    matches.forEach(({ term, context }, index) => {
      // `e-?mail -> email` is about the hyphen, not about the capital that starts a sentence.
      const isAlreadyRight = filled[index].includes(term) && term === term.toLowerCase();
      if (isAlreadyRight && matches.length > 1) return;
      out.add(position, term, filled[index], context ? { ...details, context } : details);
    });
  });
}

/** The terms of a pattern that states exceptions. Empty, after a warning, when there are too many. */
export function patternPhrases(out: ParsedList, position: number, source: string): string[] {
  let phrases: string[] = [];
  tryPattern(out, position, source, () => {
    phrases = expandPattern(splitFlags(source).body, { caseSensitive: true }).map(
      ({ term }) => term,
    );
    out.countExpansion(phrases.length);
  });
  return phrases;
}

function tryPattern(out: ParsedList, position: number, source: string, expand: () => void): void {
  try {
    expand();
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    out.countExpansion(0);
    out.warn(position, `Skipped the pattern ${quote(source)}: ${error.message}.`);
  }
}

/** References multiply the text of a match, so their result is bounded before it is built. */
function checkReplacements(templates: readonly string[], matches: readonly Expansion[]): void {
  const text = templates.join("");
  const references = text.length > MAX_TERM_LENGTH ? Infinity : text.split("$").length - 1;
  const length = matches.reduce((sum, { term }) => sum + text.length + references * term.length, 0);
  if (references > 0 && length > MAX_EXPANDED_LENGTH) {
    throw new PatternError(
      `its replacements together pass the limit of ${formatCount(MAX_EXPANDED_LENGTH)} characters`,
    );
  }
}

/** The first of each term and context, as a regular expression would choose. */
function distinct(matches: readonly Expansion[], caseSensitive: boolean): Expansion[] {
  const seen = new Map<string, Set<EntryContext | undefined>>();
  return matches.filter(({ term, context }) => {
    const key = caseSensitive ? term : term.toLowerCase();
    const contexts = seen.get(key) ?? new Set();
    if (contexts.has(context) || contexts.has(undefined)) return false;
    seen.set(key, contexts.add(context));
    return true;
  });
}

/** A fix cannot reach the space around a hit, so one that changes nothing else is not offered. */
function replacementsOf(match: Expansion, templates: readonly string[]): string[] {
  const filled = new Set(templates.map((template) => match.fill(template)));
  if (match.lostSpace && match.context) filled.delete(match.term);
  return [...filled];
}
