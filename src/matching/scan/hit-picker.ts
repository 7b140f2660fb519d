import { NONE } from "../../automaton/trie";
import { MatchEnds } from "../../automaton/match-ends";
import type { Candidates } from "../compile/candidates";
import type { CompiledEntry } from "../compile/compiled-entry";
import type { ChunkWindow } from "./chunks";
import type { Judge } from "../rules/judge";
import { engine } from "../expressions/engine";
import type { Exceptions } from "../expressions/exceptions";
import type { OpenPattern } from "../expressions/open-pattern";
import type { PatternStart } from "../expressions/pattern-matches";
import type { DocumentOptions } from "../model";
import type { RuleGate } from "../named-rules";
import { findCandidates } from "../rules/candidate-starts";
import { isLoneWord } from "../rules/lone-words";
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

/** Picks the leftmost-longest hits of each track from the candidates of one document's chunks. */
export class HitPicker {
  /** By track. */
  private readonly applies: boolean[] = [];
  private applyingBits = 0;
  /** The lists with an entry that can start or end in the middle of a word. */
  private midWordBits = 0;
  /** The lists whose entries all have the same match settings. */
  private uniformBits = 0;
  /** The lists with rules. One hit of such a list settles nothing about its other entries. */
  private ruledBits = 0;

  /** By track: where the latest hit ends, and the best hit at the current start. */
  private readonly takenUntil: Int32Array;
  private readonly bestEnd: Int32Array;
  private readonly bestEntry: CompiledEntry[] = [];
  /** An exception is no hit, but takes its text so that no part of it is flagged. */
  private readonly bestIsSilent: boolean[] = [];
  private readonly patterns: readonly OpenPattern[];
  private window: ChunkWindow | undefined;
  private furthestEnd = 0;
  private readonly tracksWithBest: number[] = [];

  constructor(
    private readonly compiled: CompiledLists,
    options: DocumentOptions,
    private readonly exceptions: Exceptions,
    private readonly gate: RuleGate,
  ) {
    const { lists, allSettings, trackRules } = compiled.table;
    const isIncluded = lists.map((list) => !list.excludes?.(options));
    for (const settings of allSettings) {
      const { listIndex, track, startMode, endMode } = settings;
      const bit = listBit(listIndex);
      if (track !== listIndex) this.ruledBits |= bit;
      this.applies[track] = isIncluded[listIndex] && gate.runs(settings);
      if (!this.applies[track]) continue;
      this.uniformBits = this.applyingBits & bit ? this.uniformBits & ~bit : this.uniformBits | bit;
      this.applyingBits |= bit;
      if (startMode !== "word" || endMode !== "word") this.midWordBits |= bit;
    }
    this.patterns = (compiled.patterns?.patterns ?? []).filter(
      ({ compiledEntry }) => this.applies[compiledEntry.settings.track],
    );
    this.takenUntil = new Int32Array(trackRules.length);
    this.bestEnd = new Int32Array(trackRules.length);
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
    overhangs.forEach((overhang, track) => (takenUntil[track] = from + overhang));
    this.furthestEnd = takenUntil.reduce((furthest, end) => Math.max(furthest, end), 0);
    findCandidates(main.index.finder, judge.passage, from, to, mainEnds);
    if (added) findCandidates(added.index.finder, judge.passage, from, to, addedEnds);

    const patternStarts = this.patternStarts(window, judge);
    this.window = window;

    let nextPattern = 0;
    let mainEnd = mainEnds.count - 1;
    let addedEnd = added ? addedEnds.count - 1 : -1;
    const isPlain = judge.passesLoneWords && !this.gate.hasMentions;
    for (;;) {
      const addedStart = addedEnd >= 0 ? addedEnds.positions[addedEnd] : to;
      const patternStart =
        nextPattern < patternStarts.length ? patternStarts[nextPattern].start : to;
      if (isPlain) {
        mainEnd = this.takeLoneWords(main, mainEnd, Math.min(addedStart, patternStart, to), sink);
      }
      const mainStart = mainEnd >= 0 ? mainEnds.positions[mainEnd] : to;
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
      if (this.tracksWithBest.length > 0) this.takeBest(start, sink);
    }
    return this.furthestEnd > to ? Array.from(takenUntil, (end) => Math.max(0, end - to)) : [];
  }

  /**
   * Settles the candidates from `next` on, before `until`, for as long as each is a lone word or
   * starts inside a word. Returns the first that is left.
   */
  private takeLoneWords(main: Candidates, next: number, until: number, sink: HitSink): number {
    const { positions, outputs } = mainEnds;
    const { text } = this.window!;
    for (; next >= 0; next--) {
      const start = positions[next];
      if (start >= until || (next > 0 && positions[next - 1] === start)) break;
      if (this.midWordBits === 0 && startsInsideWord(text, start)) continue;
      const end = start + main.loneLength(outputs[next]);
      if (end === start || start < this.furthestEnd || !isLoneWord(text, start, end)) break;
      const compiledEntry = main.entryAt(outputs[next])!;
      const { track } = compiledEntry.settings;
      if (!this.applies[track] || this.ruledBits & listBit(track)) break;
      this.takenUntil[track] = this.furthestEnd = end;
      sink(compiledEntry, start, end);
    }
    return next;
  }

  /** Tries the patterns that start here, longest first, until every list has had its say. */
  private consider(candidates: Candidates, first: number, judge: Judge, start: number): void {
    const { text } = judge.passage;
    const isMidWord =
      this.midWordBits !== this.applyingBits &&
      (startsInsideWord(text, start) || endsInsideWord(text, start, candidates.at(first).length));
    let open = isMidWord ? this.midWordBits : this.applyingBits;
    if (open === 0 || !canStartAt(text, start)) return;
    if (start < this.furthestEnd) open &= ~this.busyBits(start) | this.ruledBits;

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
      const { listIndex, track } = settings;
      const bit = listBit(listIndex);
      if (!(open & bit) || !this.applies[track] || start < this.takenUntil[track]) continue;
      const ownBit = listIndex < SHARED_BIT_INDEX ? bit & ~this.ruledBits : 0;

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
      if (this.gate.objection(compiledEntry, { start, end }, judge, this.window!)) continue;
      this.offer(compiledEntry, end, settings.defaults?.rule?.isException(text.slice(start, end)));
      closing |= ownBit;
    }
  }

  private patternStarts(window: ChunkWindow, judge: Judge): readonly PatternStart[] {
    const { patterns } = this;
    if (patterns.length === 0) return [];
    if (patterns.some(({ view }) => view === "reading" || view === "sentences")) {
      judge.marks.isUsed = true;
      if (judge.marks.isWanted) return [];
    }
    const { passage, scopes } = judge;
    return engine().findPatternStarts(this.compiled.patterns!, patterns, window, passage, scopes);
  }

  private considerPattern(found: PatternStart, judge: Judge): void {
    const { start } = found;
    const { settings } = found.open.compiledEntry;
    if (start < this.takenUntil[settings.track] || judge.objectionToPlace(settings, start)) return;
    const match = engine().completeMatch(found, judge.passage);
    if (!match) return;
    const { compiledEntry, end } = match;
    if (judge.objectionToMatch(match.forJudge, start, end)) return;
    if (this.isAllowed(compiledEntry, start, end)) return;
    if (judge.objectionToReading(compiledEntry, start, end)) return;
    if (this.gate.objection(compiledEntry, { start, end }, judge, this.window!)) return;
    const isSilent =
      match.isException ||
      settings.defaults?.rule?.isException(match.text) ||
      this.exceptions.within(settings, match.text) !== undefined;
    this.offer(compiledEntry, end, isSilent);
  }

  private isAllowed({ settings }: CompiledEntry, start: number, end: number): boolean {
    if (!settings.allowPatterns) return false;
    return this.exceptions.around(settings, this.window!, { start, end }) !== undefined;
  }

  private busyBits(start: number): number {
    let bits = 0;
    const count = Math.min(this.compiled.table.lists.length, SHARED_BIT_INDEX);
    for (let listIndex = 0; listIndex < count; listIndex++) {
      if (start < this.takenUntil[listIndex]) bits |= listBit(listIndex);
    }
    return bits;
  }

  private offer(compiledEntry: CompiledEntry, end: number, isSilent = false): void {
    const { track, defaults } = compiledEntry.settings;
    const bestEnd = this.bestEnd[track];
    if (bestEnd === 0) this.tracksWithBest.push(track);
    const isTie = bestEnd > 0 && (end === bestEnd || defaults?.rule?.isStrict);
    if (isTie ? compiledEntry.number < this.bestEntry[track].number : end > bestEnd) {
      this.bestEnd[track] = end;
      this.bestIsSilent[track] = isSilent;
      this.bestEntry[track] = compiledEntry;
    }
  }

  private takeBest(start: number, sink: HitSink): void {
    const { tracksWithBest, bestEntry } = this;
    // Entries are numbered in the order of their lists.
    if (tracksWithBest.length > 1)
      tracksWithBest.sort((a, b) => bestEntry[b].number - bestEntry[a].number);
    while (tracksWithBest.length > 0) {
      const track = tracksWithBest.pop() as number;
      const end = this.bestEnd[track];
      this.bestEnd[track] = 0;
      this.takenUntil[track] = end;
      this.furthestEnd = Math.max(this.furthestEnd, end);
      if (!this.bestIsSilent[track]) sink(bestEntry[track], start, end);
    }
  }
}
