import type { ScopeTracker } from "../../syntax/scope";
import { CompiledEntry } from "../compile/compiled-entry";
import { MAX_MATCH_LENGTH } from "../limits";
import type { Entry } from "../model";
import { type Enclosing, enclosingOf, replacementAround } from "../rules/own-replacements";
import { solidSkeleton } from "../text/skeleton";
import type { Passage } from "../rules/passage";
import { startsInsideWord } from "../rules/plain-words";
import type { ChunkWindow } from "../scan/chunks";
import { MARK, skipForward, SPACE, traitsAt } from "../text/characters";
import { Folding } from "../text/folding";
import { isInCapitals } from "../text/letter-case";
import { GAP } from "../text/term-key";
import type { OpenPattern, Outcome, ViewKind } from "./open-pattern";
import type { PatternIndex } from "./pattern-index";
import { Search } from "./search";
import { fillTemplate } from "./template";
import { TextView } from "./text-view";

/** A place where a hit of a pattern may start. Its end is worked out only on demand. */
export interface PatternStart {
  /** In the window. */
  readonly start: number;
  readonly open: OpenPattern;
  readonly view: TextView;
  readonly search: Search;
  /** Where the match starts in the view, which may be at white space before the hit. */
  readonly index: number;
}

export interface PatternMatch extends Omit<Outcome, "enclosing"> {
  readonly end: number;
}

const MAX_OUTCOMES = 5_000;
const LONGEST_REMEMBERED = 60;

/** The starts of some patterns in a chunk, in ascending order. */
export function findPatternStarts(
  index: PatternIndex,
  patterns: readonly OpenPattern[],
  window: ChunkWindow,
  passage: Passage,
  scopes: ScopeTracker | undefined,
): PatternStart[] {
  const found: PatternStart[] = [];
  const from = Math.max(0, window.from - index.reach);
  const to = Math.min(window.text.length, window.to + index.reach);
  const possible = index.possibleIn(window.text.slice(from, to), patterns);
  const baseOf = ({ view }: OpenPattern): ViewKind => (view === "sentences" ? "reading" : view);
  for (const kind of new Set(possible.map(baseOf))) {
    const base = viewOf(kind, { ...window, from, to }, passage, scopes);
    const fits = (start: number, end: number): boolean =>
      base.sourceEnd(end) - base.sourceStart(start) <= MAX_MATCH_LENGTH;
    const own = possible.filter((open) => baseOf(open) === kind);
    const sentences = own.some(({ view }) => view === "sentences") ? base.bySentences() : base;
    const viewFor = ({ view }: OpenPattern): TextView => (view === kind ? base : sentences);
    const texts = new Map(own.map((open) => [open.leader, viewFor(open).text]));
    const searches = new Map<OpenPattern, Search[]>();
    for (const [leader, stretches] of index.stretchesIn(base.text, texts)) {
      searches.set(
        leader,
        stretches.map((stretch) => new Search(leader.matcher, stretch, fits)),
      );
    }
    for (const open of own) {
      for (const search of searches.get(open.leader)!)
        addStarts(found, open, viewFor(open), search, window);
    }
  }
  return found.sort((a, b) => a.start - b.start);
}

function viewOf(
  kind: ViewKind,
  { text, from, to, offset }: ChunkWindow,
  passage: Passage,
  scopes: ScopeTracker | undefined,
): TextView {
  if (kind === "source" || kind === "document")
    return TextView.ofSource(text, from, to, kind === "source");
  const gapEnd = (index: number): number => passage.matchEnd(GAP, Folding.exact, index);
  return kind !== "paragraphs" && scopes
    ? TextView.ofReading(text, from, scopes.marksIn(offset + from, offset + to), gapEnd)
    : TextView.ofParagraphs(text, from, to, gapEnd);
}

function addStarts(
  found: PatternStart[],
  open: OpenPattern,
  view: TextView,
  search: Search,
  { from, to }: ChunkWindow,
): void {
  const startsWord = open.compiledEntry.settings.startMode === "word";
  const mayStart = (index: number): boolean => !startsWord || !startsInsideWord(view.text, index);
  let solid = -1;
  for (const index of search.starts(mayStart)) {
    // All starts in one run of white space give the same hit, so the first speaks for them.
    if (index <= solid) continue;
    solid = open.keepsSpace ? index : skipForward(view.text, index, SPACE);
    const start = view.sourceStart(solid);
    if (start < from || start >= to) continue;
    found.push({ start, open, view, search, index });
  }
}

/** Nothing if the match is blank or would part a letter from its accent. */
export function completeMatch(
  { start, open, view, search, index }: PatternStart,
  passage: Passage,
): PatternMatch | undefined {
  const source = passage.text;
  const slots = search.matchAt(index);
  const whole = view.text.slice(index, slots[1]);
  const head = open.keepsSpace ? whole : whole.trimEnd();
  const end = view.sourceEnd(index + head.length);
  if (head === "" || end <= start || traitsAt(source, end) & MARK) return undefined;

  const written = source.slice(start, end);
  const isPlain = !open.usesGroups && whole === written && whole.length <= LONGEST_REMEMBERED;
  let outcome = isPlain ? open.outcomes.get(whole) : undefined;
  if (!outcome) {
    // A copy, since a slice would keep its document alive.
    const kept = isPlain ? whole.split("").join("") : whole;
    outcome = outcomeOf(open, kept, isPlain ? kept : written, (group) =>
      view.text.slice(slots[2 * group] ?? 0, slots[2 * group + 1] ?? 0),
    );
    if (open.outcomes.size >= MAX_OUTCOMES) open.outcomes.clear();
    if (isPlain) open.outcomes.set(kept, outcome);
  }
  const { compiledEntry, forJudge, text, enclosing } = outcome;
  const isException =
    outcome.isException ||
    (enclosing.length > 0 &&
      replacementAround(enclosing, compiledEntry.settings, passage, start, end) !== undefined);
  return { compiledEntry, forJudge, end, text, isException };
}

/** `whole` is the match in its view, and `written` the hit in the source. */
function outcomeOf(
  open: OpenPattern,
  whole: string,
  written: string,
  groupText: (group: number) => string,
): Outcome {
  const head = open.keepsSpace ? whole : whole.trimEnd();
  const seen = open.keepsSpace ? whole : head.trimStart();
  const { number, entry, settings } = open.compiledEntry;
  const { expression, mustBeEmpty = "", isLowerCase } = open.pattern;
  // A hit in capitals passes them on to the whole replacement, as that of a term does.
  const lowersGroups =
    isLowerCase && entry.replacements.length > 0 && !entry.defaults?.verbatim && isInCapitals(seen);
  const fill = (template: string): string =>
    fillTemplate(template, expression.groupNames, (group) => {
      const text = groupText(group);
      return (lowersGroups ? text.toLowerCase() : text).replaceAll("\n", " ");
    });
  const replacements = entry.replacements.map((template) => {
    const filled = seen === head ? fill(template) : fill(template).trimStart();
    return head === whole ? filled : filled.trimEnd();
  });
  const term = seen.replaceAll("\n", " ");
  // A fix cannot reach the space around a hit, and must not write over markup inside it.
  const offered = seen === whole ? replacements : replacements.filter((one) => one !== term);
  const hidesMarkup = !seen.includes("\n") && seen !== written;
  const own: Entry = {
    ...entry,
    term: seen.includes("\ufffc") ? written : lowered(term, isLowerCase),
    replacements: offered.filter((one) => !one.includes("\ufffc")),
    defaults: hidesMarkup
      ? { unsafeFix: "the hit holds markup", ...entry.defaults }
      : entry.defaults,
  };
  const compiledEntry = new CompiledEntry(number, own, settings, "");
  const isException = (seen === whole && replacements.includes(term)) || fill(mustBeEmpty) !== "";
  const forJudge =
    own.replacements.length === 0
      ? compiledEntry
      : new CompiledEntry(number, { ...own, replacements: [] }, settings, "");
  return {
    compiledEntry,
    forJudge,
    text: term,
    isException,
    enclosing: longerReplacements(compiledEntry),
  };
}

/** Only a longer one counts: one that differs just in its spaces is what the pattern is after. */
function longerReplacements({ entry, settings }: CompiledEntry): readonly Enclosing[] {
  if (entry.replacements.length === 0) return [];
  const length = solidSkeleton(entry.term).length;
  const replacements = entry.replacements.filter((one) => solidSkeleton(one).length > length);
  if (length === 0 || replacements.length === 0) return [];
  return enclosingOf({ ...entry, replacements }, settings);
}

function lowered(text: string, isLowerCase: boolean): string {
  return isLowerCase ? text.toLowerCase() : text;
}
