import type { Task } from "../base/task";
import { NONE } from "../automaton/trie";
import { MatchEnds } from "../automaton/match-ends";
import { createScopeTracker } from "../syntax/languages";
import { describeKind } from "../syntax/marks";
import { SCOPES, type ScopeTracker } from "../syntax/scope";
import { compiledEntryAt } from "./compile/candidates";
import type { CompiledEntry } from "./compile/compiled-entry";
import { FIRST_CARRY } from "./scan/carry";
import { buildDictionary } from "./dictionary";
import { directiveBehind } from "./directives/blame";
import { findDirectives, type Directive } from "./directives/directives";
import { engine } from "./expressions/engine";
import { Exceptions } from "./expressions/exceptions";
import type { PatternMatch } from "./expressions/pattern-matches";
import { Folding } from "./text/folding";
import { onOneLine } from "./text/gaps";
import { Judge, type Objection } from "./rules/judge";
import type { DocumentOptions, Entry, List, SourcedHit, Span } from "./model";
import { RuleGate } from "./named-rules";
import { findCandidates } from "./rules/candidate-starts";
import { describeScope } from "./rules/scope-test";
import { DocumentMarks } from "./text/document-marks";
import { NO_MATCH, Passage } from "./rules/passage";
import type { CompiledLists } from "./compile/compiled-lists";
import { listsUnder, NO_LISTS } from "./directives/silence";
import { buildTermIndex, type TermIndex } from "./compile/term-index";
import { canStartAt, keyOf } from "./text/term-key";

export interface Explanation {
  readonly list: List;
  readonly flagged: boolean;
  /** Plain text. */
  readonly reason: string;
}

/** A term that equals the text at the selection, at least when case and accents are ignored. */
interface Near extends Span {
  readonly number: number;
  /** For an open-ended pattern. */
  readonly match?: PatternMatch;
}

/** Only this much of a long selection is looked at, and as much before it. */
const EXPLAINED_LENGTH = 2_000;
const LOOSEST = Folding.of({ ignoreAccents: true });

/** For each list, why the selected text is or is not flagged. */
export function* explain(
  lists: readonly List[],
  text: string,
  selection: Span,
  options: DocumentOptions = {},
): Task<Explanation[]> {
  const dictionary = yield* buildDictionary(lists);
  const languageId = dictionary.documentOf(options).languageId ?? "plaintext";
  const hits = yield* dictionary.find(text, options);
  const { compiled } = dictionary;
  const scopes = createScopeTracker(languageId, text, options.path);
  yield* scopes.update();
  const explainer = new Explainer(compiled, text, { ...options, languageId }, scopes);
  // The dictionary's own index passes over terms that end inside a word.
  const index = yield* buildTermIndex(compiled.table, { endMode: "substring" });
  const near = explainer.termsNear(selection, index);

  return lists.map((list) => {
    const key = list.excludes?.({ ...options, languageId });
    if (key) return { list, flagged: false, reason: `The list's "${key}" leaves this file out.` };
    const hit = hits.find((one) => one.list === list && meets(one, selection));
    if (hit) return { list, flagged: true, reason: flaggedReason(hit, text) };
    const closest = near.find(({ number }) => compiled.table.settingsAt(number).list === list);
    const reason = closest ? explainer.reason(closest) : "No term of the list matches this text.";
    return { list, flagged: false, reason };
  });
}

function flaggedReason({ entry, start, end }: SourcedHit, text: string): string {
  return `"${onOneLine(text.slice(start, end))}" matches ${subjectOf(entry).replace("The", "the")}.`;
}

function subjectOf({ term, pattern, formOf }: Entry): string {
  if (pattern) return `The pattern "${pattern.expression.source}"`;
  return formOf ? `The form "${term}" of the term "${formOf.term}"` : `The term "${term}"`;
}

/** The four plain kinds go by the names of their scopes. */
function whereOf(description: string): string {
  const scope = SCOPES.find((one) => describeKind(one) === description);
  return scope ? `this is ${scope}` : `it is inside ${description}`;
}

/** A cursor meets what it adjoins; a selection, only what it overlaps. */
function meets(span: Span, { start, end }: Span): boolean {
  if (start === end) return span.start <= start && start <= span.end;
  return span.start < end && start < span.end;
}

class Explainer {
  private readonly directives: readonly Directive[];
  private readonly judge: Judge;
  /** The text as if it had no blocks and no comments. */
  private readonly unparsed: Passage;

  constructor(
    private readonly compiled: CompiledLists,
    private readonly text: string,
    private readonly options: DocumentOptions,
    private readonly scopes: ScopeTracker,
  ) {
    this.directives = findDirectives(text, 0, text.length);
    this.judge = this.newJudge();
    this.unparsed = new Passage(text, new DocumentMarks(options.languageId ?? "plaintext"));
  }

  /** The terms that meet the selection, those that fit it best first. */
  termsNear(selection: Span, { finder, entryNumbers }: TermIndex): Near[] {
    const { table } = this.compiled;
    const to = Math.min(selection.end + 1, selection.start + EXPLAINED_LENGTH, this.text.length);
    const matchEnds = new MatchEnds();
    const from = Math.max(0, selection.start - EXPLAINED_LENGTH);
    findCandidates(finder, this.judge.passage, from, to, matchEnds);
    const near: Near[] = [];
    for (let stop = 0; stop < matchEnds.count; stop++) {
      const start = matchEnds.positions[stop];
      if (start >= to || !canStartAt(this.text, start)) continue;
      const { nextOutput } = finder.machine;
      for (let pattern = matchEnds.outputs[stop]; pattern !== NONE; pattern = nextOutput[pattern]) {
        const number = entryNumbers[pattern];
        const key = keyOf(table.entries[number].term, LOOSEST, table.settingsAt(number).joinsParts);
        const end = Math.max(
          this.judge.passage.matchEnd(key, LOOSEST, start),
          this.unparsed.matchEnd(key, LOOSEST, start),
        );
        if (end === NO_MATCH) continue;
        if (!meets({ start, end }, selection)) break;
        near.push({ number, start, end });
      }
    }
    near.push(...this.patternsNear(selection, from, to));
    const misfit = ({ start, end }: Span): number =>
      selection.start === selection.end
        ? start - end
        : Math.abs(start - selection.start) + Math.abs(end - selection.end);
    return near.sort((a, b) => misfit(a) - misfit(b));
  }

  reason({ number, start, match }: Near): string {
    const compiledEntry = match?.compiledEntry ?? compiledEntryAt(this.compiled.table, number);
    const { entry, settings, key } = compiledEntry;
    const subject = subjectOf(entry);
    const judge = this.newJudge();
    const end = match?.end ?? judge.passage.matchEnd(key, settings.folding, start);
    if (end === NO_MATCH) {
      if (this.unparsed.matchEnd(key, settings.folding, start) !== NO_MATCH) {
        return `${subject} would run over the edge of a block or the end of a comment.`;
      }
      return settings.folding.ignoresCase
        ? `${subject} has other accents, and "ignoreAccents" is off.`
        : `${subject} differs in case or accents, and the list is case-sensitive.`;
    }
    const objection =
      judge.objectionToPlace(settings, start) ??
      judge.objectionToMatch(match?.forJudge ?? compiledEntry, start, end) ??
      judge.objectionToReading(compiledEntry, start, end);
    const reasons: Record<Objection, () => string> = {
      directive: () => directiveBehind(this.text, this.directives, settings.list, start),
      unchecked: () => `it is inside ${describeKind("unchecked")}`,
      scope: () =>
        `${whereOf(judge.reading.where)}, and the scope is ${describeScope(settings.scope ?? [])}`,
      "case only": () => `it only corrects case, and it is inside ${judge.reading.where}`,
      "sentence start": () => "it starts a sentence, which needs the capital",
      "split word": () => "it is only a part of a word that markup splits",
      escape: () => "it starts on the letter of an escape",
      boundary: () =>
        `there is no ${settings.joinsParts ? "identifier" : "word"} boundary around it`,
      context: () => "the text around it does not fit its pattern",
      url: () => `it is inside ${judge.reading.where}, and "ignoreUrls" is on`,
      allowed: () => `it is inside the allowed phrase "${judge.enclosingPhrase}"`,
      "own replacement": () => `it is inside its own replacement "${judge.enclosingPhrase}"`,
    };
    const reason = objection
      ? reasons[objection]()
      : this.lastReason(compiledEntry, { start, end }, match);
    return `${subject} matches, but ${reason}.`;
  }

  private lastReason(
    compiledEntry: CompiledEntry,
    { start, end }: Span,
    match?: PatternMatch,
  ): string {
    const { settings } = compiledEntry;
    const { rule, tool } = settings.defaults ?? {};
    const exceptions = new Exceptions(this.text);
    const window = { text: this.text, from: 0, to: this.text.length, offset: 0 };
    const gate = new RuleGate(this.compiled.table, this.text, this.options, exceptions);
    gate.hasMentions = true;
    if (!gate.runs(settings)) return `the configuration does not run ${rule?.name} on this file`;
    const objection = gate.objection(compiledEntry, { start, end }, this.newJudge(), window);
    if (objection) {
      return {
        loose: `${rule?.name} takes spaces, line breaks and quotes as they are written`,
        element: `this text is outside the scope of ${rule?.name}`,
        ignored: "the configuration ignores this text",
        "tool comment": `a comment for ${tool} switches it off`,
      }[objection];
    }
    const allowed = exceptions.around(settings, window, { start, end });
    if (allowed) return `it is inside a match of the allowed pattern "${allowed.source}"`;
    if (
      exceptions.within(settings, match?.text ?? this.text.slice(start, end)) ||
      rule?.isException(match?.text ?? this.text.slice(start, end)) ||
      match?.isException
    ) {
      return "this text is an exception to it, or is already right";
    }
    if (rule?.limit) return `${rule.name} has reached its limit, or has an earlier hit here`;
    return `it overlaps an earlier hit of ${rule?.name ?? "the list"}`;
  }

  /** Patterns are run on the source here, so that a match outside their scope shows. */
  private patternsNear(selection: Span, from: number, to: number): Near[] {
    const { patterns: index } = this.compiled;
    if (!index) return [];
    const { passage } = this.judge;
    const window = { text: this.text, from, to, offset: 0 };
    return engine()
      .findPatternStarts(index, index.patterns, window, passage, undefined)
      .flatMap((found) => {
        const match = engine().completeMatch(found, passage);
        const { number } = found.open.compiledEntry;
        return match ? [{ number, start: found.start, end: match.end, match }] : [];
      })
      .filter((near) => meets(near, selection));
  }

  /** A judge of the whole text as one chunk. Each reads forward only, so each question gets one. */
  private newJudge(): Judge {
    const { compiled, text, directives } = this;
    const window = { text, from: 0, to: text.length, offset: 0 };
    const file = listsUnder("disable-file", directives, compiled.table.lists);
    const setting = { window, directives, carry: FIRST_CARRY, ahead: { file, line: NO_LISTS } };
    return new Judge(compiled, setting, this.options, this.scopes);
  }
}
