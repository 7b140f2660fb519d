import {
  childrenOf,
  type Expression,
  type ExpressionNode,
} from "../../matching/expressions/expression";
import { fillTemplate } from "../../matching/expressions/template";
import { MAX_MATCH_LENGTH, MAX_TERM_LENGTH } from "../../matching/limits";
import type { EntryContext, EntryDefaults } from "../../matching/model";
import { MAX_EXPANDED_LENGTH } from "../limits";
import type { EntryDetails, ParsedList } from "../entries/parsed-list";
import { formatCount, quote } from "../../base/wording";
import { expandPattern, type Expansion } from "./expand";
import { compileExpression } from "./expression";
import { PatternError, type PatternOptions, splitFlags } from "./syntax";

export interface PatternRule extends PatternOptions {
  readonly source: string;
  /** Templates, in which `$1` is a group. */
  readonly replacements: readonly string[];
  /** What holds when neither the list nor a leading `(?i)` says otherwise. */
  readonly caseSensitive: boolean;
  readonly details: EntryDetails;
  /** Never expand it, so that quotes, dashes and widths match only as they are written. */
  readonly asWritten?: boolean;
  /** If it is not expanded, white space at its edges is part of the hit. */
  readonly keepsSpace?: boolean;
  /** A template. A match for which it is not empty is an exception and not a term. */
  readonly mustBeEmpty?: string;
}

/** Adds the terms that a pattern stands for, or else the pattern itself, or else a warning. */
export function addPattern(out: ParsedList, position: number, given: PatternRule): void {
  tryPattern(out, position, given.source, () => {
    const { body, caseSensitive: flagged } = splitFlags(given.source);
    const rule = {
      ...given,
      source: body,
      caseSensitive: out.options.caseSensitive ?? flagged ?? given.caseSensitive,
      details: withDefaults(given.details, flagged === undefined ? {} : { caseSensitive: flagged }),
    };
    const expansions = rule.asWritten ? undefined : tryExpanding(rule);
    out.countExpansion(expansions?.length ?? 1);
    if (expansions) addExpansions(out, position, rule, expansions);
    else addOpenPattern(out, position, rule);
  });
}

/** An expression for `allowPatterns` or `except`. Nothing, after a warning, if it cannot be run. */
export function tryExpression(
  out: ParsedList,
  position: number,
  source: string,
  options: PatternOptions,
): Expression | undefined {
  let expression: Expression | undefined;
  tryPattern(out, position, source, () => (expression = compileExpression(source, options)));
  return expression;
}

function tryExpanding(rule: PatternRule): Expansion[] | undefined {
  try {
    return expandPattern(rule.source, rule);
  } catch (error) {
    if (error instanceof PatternError) return undefined;
    throw error;
  }
}

function addExpansions(
  out: ParsedList,
  position: number,
  rule: PatternRule,
  all: readonly Expansion[],
): void {
  checkReplacements(
    rule.replacements,
    all.map(({ term }) => term.length),
  );
  const exceptions = new Set(all.filter((match) => match.fill(rule.mustBeEmpty ?? "") !== ""));
  const matches = distinct(
    all.filter((match) => !exceptions.has(match)),
    rule.caseSensitive,
  );
  const allow = [...exceptions].map((match) => match.term);
  const details = withDefaults(rule.details, allow.length > 0 ? { allow } : {});
  const filled = matches.map((match) => replacementsOf(match, rule.replacements));
  matches.forEach(({ term, context }, index) => {
    // `e-?mail -> email` is about the hyphen, not about the capital that starts a sentence.
    const isAlreadyRight = filled[index].includes(term) && term === term.toLowerCase();
    if (isAlreadyRight && matches.length > 1) return;
    out.add(position, term, filled[index], context ? { ...details, context } : details);
  });
}

function addOpenPattern(out: ParsedList, position: number, rule: PatternRule): void {
  const { source, replacements, mustBeEmpty, keepsSpace } = rule;
  const expression = compileExpression(source, rule);
  checkReplacements(replacements, [MAX_MATCH_LENGTH]);
  const hidden = groupsInLookarounds(expression.root);
  for (const template of [...replacements, mustBeEmpty ?? ""]) {
    fillTemplate(template, expression.groupNames, (number) => {
      if (hidden.includes(number))
        throw new PatternError("it uses a group from inside a lookaround");
      return "";
    });
  }
  const pattern = {
    expression,
    mustBeEmpty,
    keepsSpace,
    isLowerCase: !rule.caseSensitive && !/\p{Lu}/u.test(source.replace(/\\p\{\w+\}|\\./gi, "")),
    readsLines: /(?<!\[)\^|\\[nA]|\n/.test(source.replace(/\[\^[^\]]*\]/g, "")),
  };
  out.add(position, source.slice(0, MAX_TERM_LENGTH), replacements, { ...rule.details, pattern });
}

function groupsInLookarounds(node: ExpressionNode, isInside = false): number[] {
  const inner = childrenOf(node).flatMap((part) =>
    groupsInLookarounds(part, isInside || node.kind === "lookaround"),
  );
  return isInside && node.kind === "group" ? [node.number, ...inner] : inner;
}

function withDefaults(details: EntryDetails, stated: EntryDefaults): EntryDetails {
  if (Object.keys(stated).length === 0) return details;
  return { ...details, defaults: { ...details.defaults, ...stated } };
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
function checkReplacements(templates: readonly string[], lengths: readonly number[]): void {
  const text = templates.join("");
  const references = text.length > MAX_TERM_LENGTH ? Infinity : text.split("$").length - 1;
  const length = lengths.reduce((sum, own) => sum + text.length + references * own, 0);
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
