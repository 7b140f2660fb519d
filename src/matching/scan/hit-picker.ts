import { NONE } from "../../automaton/trie";
import { MatchEnds } from "../../automaton/match-ends";
import type { Candidates, CompiledEntry } from "../compile/candidates";
import type { ChunkWindow } from "./chunks";
import type { Judge } from "../rules/judge";
import { engine } from "../expressions/engine";
import type { Exceptions } from "../expressions/exceptions";
import type { OpenPattern } from "../expressions/open-pattern";
import type { PatternStart } from "../expressions/pattern-matches";
import type { DocumentOptions } from "../model";
import { findCandidates } from "../rules/candidate-starts";
import { NO_MATCH } from "../rules/passage";
import { endsInsideWord, startsInsideWord } from "../rules/plain-words";
import type { CompiledLists } from "../compile/compiled-lists";
import { listBit, SHARED_BIT_INDEX } from "../compile/term-index";
import { canStartAt } from "../text/term-key";

/** Receives hits by start, then by list, with offsets into the window. */
export type HitSink = (compiledEntry: CompiledEntry, start: number, end: number) => void;

// A chunk is done in one go, so all documents can share these.
const mainEnds = new MatchEnds();
const addedEnds = new MatchEnds();

/** Picks the leftmost-longest hits of each list from the candidates of one document's chunks. */
export class HitPicker {
  private readonly applies: readonly boolean[];
  private applyingBits = 0;
  /** The lists with an entry that can start or end in the middle of a word. */
  private midWordBits = 0;
  /** The lists whose entries all have the same match settings. */
  private uniformBits = 0;

  /** By list index: where the latest hit ends, and the best hit at the current start. */
  private readonly takenUntil: Int32Array;
  private readonly bestEnd: Int32Array;
  private readonly bestEntry: CompiledEntry[] = [];
  /** An exception is no hit, but takes its text so that no part of it is flagged. */
  private readonly bestIsSilent: boolean[] = [];
  private readonly patterns: readonly OpenPattern[];
  private window: ChunkWindow | undefined;
  private furthestEnd = 0;
  private readonly listsWithBest: number[] = [];

  constructor(
    private readonly compiled: CompiledLists,
    options: DocumentOptions,
    private readonly exceptions: Exceptions,
  ) {
    const { lists, allSettings } = compiled.table;
    this.applies = lists.map((list) => !list.excludes?.(options));
    for (const { listIndex, startMode, endMode } of allSettings) {
      if (!this.applies[listIndex]) continue;
      const bit = listBit(listIndex);
      this.uniformBits = this.applyingBits & bit ? this.uniformBits & ~bit : this.uniformBits | bit;
      this.applyingBits |= bit;
      if (startMode !== "word" || endMode !== "word") this.midWordBits |= bit;
    }
    this.patterns = (compiled.patterns?.patterns ?? []).filter(
      ({ compiledEntry }) => this.applies[compiledEntry.settings.listIndex],
    );
    this.takenUntil = new Int32Array(lists.length);
    this.bestEnd = new Int32Array(lists.length);
  }

  get hasLists(): boolean {
    return this.applyingBits !== 0;
  }

  /** Takes and returns the overhangs of a `Carry`. */
  pick(window: ChunkWindow, judge: Judge, overhangs: readonly number[], sink: HitSink): number[] {
    const { from, to } = window;
    const { takenUntil } = this;
    const [main, added] = this.compiled.candidates;
    takenUntil.fill(0);
    overhangs.forEach((overhang, listIndex) => (takenUntil[listIndex] = from + overhang));
    this.furthestEnd = takenUntil.reduce((furthest, end) => Math.max(furthest, end), 0);
    findCandidates(main.index.finder, judge.passage, from, to, mainEnds);
    if (added) findCandidates(added.index.finder, judge.passage, from, to, addedEnds);

    const patternStarts = this.patternStarts(window, judge);
    this.window = window;

    let nextPattern = 0;
    let mainEnd = mainEnds.count - 1;
    let addedEnd = added ? addedEnds.count - 1 : -1;
    for (;;) {
      const mainStart = mainEnd >= 0 ? mainEnds.positions[mainEnd] : to;
      const addedStart = addedEnd >= 0 ? addedEnds.positions[addedEnd] : to;
      const patternStart =
        nextPattern < patternStarts.length ? patternStarts[nextPattern].start : to;
      const start = Math.min(mainStart, addedStart, patternStart);
      if (start >= to) break;
      while (mainEnd >= 0 && mainEnds.positions[mainEnd] === start) {
        this.consider(main, mainEnds.outputs[mainEnd--], judge, start);
      }
      while (added && addedEnd >= 0 && addedEnds.positions[addedEnd] === start) {
        this.consider(added, addedEnds.outputs[addedEnd--], judge, start);
      }
      while (nextPattern < patternStarts.length && patternStarts[nextPattern].start === start) {
        this.considerPattern(patternStarts[nextPattern++], judge);
      }
      if (this.listsWithBest.length > 0) this.takeBest(start, sink);
    }
    return this.furthestEnd > to ? Array.from(takenUntil, (end) => Math.max(0, end - to)) : [];
  }

  /** Tries the patterns that start here, longest first, until every list has had its say. */
  private consider(candidates: Candidates, first: number, judge: Judge, start: number): void {
    const { text } = judge.passage;
    const isMidWord =
      this.midWordBits !== this.applyingBits &&
      (startsInsideWord(text, start) || endsInsideWord(text, start, candidates.at(first).length));
    let open = isMidWord ? this.midWordBits : this.applyingBits;
    if (open === 0 || !canStartAt(text, start)) return;
    if (start < this.furthestEnd) open &= ~this.busyBits(start);

    const { isAbridged } = candidates.index.finder;
    // Patterns of one length may still differ in the text they take, so a list closes after them.
    let closing = 0;
    let length = 0;
    for (let pattern = first; pattern !== NONE;) {
      const candidate = candidates.at(pattern);
      if (candidate.length !== length && !isAbridged) open &= ~closing;
      if ((candidate.listsInChain & open) === 0) return;
      ({ length, next: pattern } = candidate);
      const { compiledEntry } = candidate;
      if (!compiledEntry) continue;
      const { settings } = compiledEntry;
      const { listIndex } = settings;
      const bit = listBit(listIndex);
      if (!(open & bit) || !this.applies[listIndex] || start < this.takenUntil[listIndex]) continue;
      const ownBit = listIndex < SHARED_BIT_INDEX ? bit : 0;

      if (judge.objectionToPlace(settings, start)) {
        open &= ~(ownBit & this.uniformBits);
        continue;
      }
      const end = judge.passage.matchEnd(compiledEntry.key, settings.folding, start);
      if (end === NO_MATCH) continue;
      const objection = judge.objectionToMatch(compiledEntry, start, end);
      // Whatever is shorter than an allowed match lies inside the same phrase.
      if (objection === "allowed") closing |= ownBit & this.uniformBits;
      if (objection || this.isAllowed(compiledEntry, start, end)) continue;
      if (settings.defaults?.except && this.exceptions.within(settings, text.slice(start, end)))
        continue;
      if (judge.objectionToReading(compiledEntry, start, end)) continue;
      this.offer(listIndex, compiledEntry, end);
      closing |= ownBit;
    }
  }

  private patternStarts(window: ChunkWindow, judge: Judge): readonly PatternStart[] {
    const { patterns } = this;
    if (patterns.length === 0) return [];
    if (patterns.some(({ view }) => view === "reading")) {
      judge.marks.isUsed = true;
      if (judge.marks.isWanted) return [];
    }
    const { passage, scopes } = judge;
    return engine().findPatternStarts(this.compiled.patterns!, patterns, window, passage, scopes);
  }

  private considerPattern(found: PatternStart, judge: Judge): void {
    const { start } = found;
    const { settings } = found.open.compiledEntry;
    const { listIndex } = settings;
    if (start < this.takenUntil[listIndex] || judge.objectionToPlace(settings, start)) return;
    const match = engine().completeMatch(found, judge.passage);
    if (!match) return;
    const { compiledEntry, end } = match;
    if (judge.objectionToMatch(match.forJudge, start, end)) return;
    if (this.isAllowed(compiledEntry, start, end)) return;
    if (judge.objectionToReading(compiledEntry, start, end)) return;
    const isSilent =
      match.isException || this.exceptions.within(settings, match.text) !== undefined;
    this.offer(listIndex, compiledEntry, end, isSilent);
  }

  private isAllowed({ settings }: CompiledEntry, start: number, end: number): boolean {
    if (!settings.allowPatterns) return false;
    return this.exceptions.around(settings, this.window!, { start, end }) !== undefined;
  }

  private busyBits(start: number): number {
    let bits = 0;
    const count = Math.min(this.takenUntil.length, SHARED_BIT_INDEX);
    for (let listIndex = 0; listIndex < count; listIndex++) {
      if (start < this.takenUntil[listIndex]) bits |= listBit(listIndex);
    }
    return bits;
  }

  private offer(
    listIndex: number,
    compiledEntry: CompiledEntry,
    end: number,
    isSilent = false,
  ): void {
    const bestEnd = this.bestEnd[listIndex];
    if (bestEnd === 0) this.listsWithBest.push(listIndex);
    if (
      end > bestEnd ||
      (end === bestEnd && compiledEntry.number < this.bestEntry[listIndex].number)
    ) {
      this.bestEnd[listIndex] = end;
      this.bestIsSilent[listIndex] = isSilent;
      this.bestEntry[listIndex] = compiledEntry;
    }
  }

  private takeBest(start: number, sink: HitSink): void {
    const { listsWithBest } = this;
    if (listsWithBest.length > 1) listsWithBest.sort((a, b) => b - a);
    while (listsWithBest.length > 0) {
      const listIndex = listsWithBest.pop() as number;
      const end = this.bestEnd[listIndex];
      this.bestEnd[listIndex] = 0;
      this.takenUntil[listIndex] = end;
      this.furthestEnd = Math.max(this.furthestEnd, end);
      if (!this.bestIsSilent[listIndex]) sink(this.bestEntry[listIndex], start, end);
    }
  }
}
