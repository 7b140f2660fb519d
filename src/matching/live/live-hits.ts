import type { Task } from "../../base/task";
import { createScopeTracker } from "../../syntax/languages";
import type { ScopeTracker } from "../../syntax/scope";
import { FIRST_CARRY, isSameCarry, type Carry } from "../scan/carry";
import {
  checkHitCount,
  ChunkScanner,
  NO_DIRECTIVES,
  silencedFirstLine,
  sourcedHit,
  type Survey,
} from "../scan/chunk-scanner";
import { replaceItems, type ChunkedText, type Splice } from "./chunked-text";
import type { DocumentOptions, List, SourcedHit, Span } from "../model";
import type { CompiledLists } from "../compile/compiled-lists";
import type { Coverage } from "../expressions/exceptions";
import { NO_LISTS, type ListSet } from "../directives/silence";

/** What is known about one chunk. Offsets count from its start, so edits elsewhere leave it be. */
class ChunkState {
  needsSurvey = true;
  needsScan = true;
  survey: Survey = NO_DIRECTIVES;
  /** The lists that directives further on switch off in the chunk's last line. */
  lastLine: ListSet = NO_LISTS;
  carryIn: Carry = FIRST_CARRY;
  carryOut: Carry = FIRST_CARRY;
  usedScopes = false;
  /** What the rest of the document said about its matches, when it started at `scannedAt`. */
  coverage: readonly Coverage[] = [];
  scannedAt = 0;
  hits: readonly SourcedHit[] = [];
}

/** The hits of a chunked text, rescanning only the chunks whose inputs changed. */
export class LiveHits {
  readonly countsByList = new Map<List, number>();
  count = 0;
  private states: ChunkState[];
  private readonly scanner: ChunkScanner;
  /** This many chunks at each end need no work. */
  private cleanHead = 0;
  private cleanTail = 0;
  private silencedFile: ListSet = NO_LISTS;
  private isSilencedFileStale = false;
  private hasCoverage = false;

  constructor(
    compiled: CompiledLists,
    private readonly text: ChunkedText,
    options: DocumentOptions,
  ) {
    this.scanner = new ChunkScanner(compiled, text, options);
    this.states = Array.from({ length: text.chunkCount }, () => new ChunkState());
  }

  /** Follows the scopes from now on, even if no rule needs them. Valid after a `catchUp`. */
  trackScopes(languageId: string): ScopeTracker {
    return (this.scanner.scopes ??= createScopeTracker(languageId, this.text));
  }

  hitsOfChunk(index: number): readonly SourcedHit[] {
    return this.states[index].hits;
  }

  noteEdit({ first, removed, added }: Splice, replaced: Span, insertedLength: number): void {
    this.scanner.scopes?.edit(replaced.start, replaced.end, insertedLength);
    this.scanner.exceptions.forget();
    this.scanner.gate.forget();
    for (const state of this.states.slice(first, first + removed)) {
      this.setHits(state, []);
      this.setSurvey(state, NO_DIRECTIVES);
    }
    const fresh = Array.from({ length: added }, () => new ChunkState());
    this.states = replaceItems(this.states, first, removed, fresh);
    // The windows of both neighbours reach into the edited chunks.
    const last = Math.min(first + added, this.states.length - 1);
    for (let index = Math.max(0, first - 1); index <= last; index++) {
      this.states[index].needsSurvey = true;
      this.invalidate(index);
    }
  }

  /** May be dropped at any yield, and must be after an edit. */
  *catchUp(): Task {
    if (!this.scanner.hasLists) return;
    const changed = this.scanner.scopes && (yield* this.scanner.scopes.update());
    if (changed) {
      // Rules read the marks of the whole window.
      const last = Math.min(this.text.chunkAt(changed.end) + 1, this.states.length - 1);
      for (let index = Math.max(0, this.text.chunkAt(changed.start) - 1); index <= last; index++) {
        if (this.states[index].usedScopes) this.invalidate(index);
      }
    }
    if (this.hasCoverage) yield* this.recheckCoverage();
    yield* this.surveyBackward();
    if (this.isSilencedFileStale) this.refreshSilencedFile();
    yield* this.scanForward();
    checkHitCount(this.count);
  }

  private *recheckCoverage(): Task {
    for (const [index, { needsScan, coverage, scannedAt }] of this.states.entries()) {
      if (needsScan || coverage.length === 0) continue;
      const shift = this.text.startOf(index) - scannedAt;
      const stillHolds = ({ question, start, end, isCovered }: Coverage): boolean =>
        question(start + shift, end + shift) === isCovered;
      if (!coverage.every(stillHolds)) this.invalidate(index);
      yield;
    }
  }

  private *surveyBackward(): Task {
    const { states } = this;
    for (let index = states.length - 1 - this.cleanTail; index >= this.cleanHead; index--) {
      const state = states[index];
      if (!state.needsSurvey) continue;
      const window = this.text.window(index);
      this.setSurvey(state, this.scanner.survey(window));
      state.needsSurvey = false;
      const firstLine = silencedFirstLine(window, state.survey, state.lastLine);
      if (index > 0 && states[index - 1].lastLine !== firstLine) {
        states[index - 1].lastLine = firstLine;
        states[index - 1].needsSurvey = true;
        this.invalidate(index - 1);
      }
      yield;
    }
  }

  private refreshSilencedFile(): void {
    const silenced = this.states.reduce((set, { survey }) => set | survey.file, NO_LISTS);
    const hasMentions = this.states.some(({ survey }) => survey.mentionsTool);
    const { gate } = this.scanner;
    if (silenced !== this.silencedFile || hasMentions !== gate.hasMentions)
      this.states.forEach((_, index) => this.invalidate(index));
    gate.hasMentions = hasMentions;
    this.silencedFile = silenced;
    this.isSilencedFileStale = false;
  }

  private *scanForward(): Task {
    const { states } = this;
    for (; this.cleanHead < states.length - this.cleanTail; this.cleanHead++) {
      const index = this.cleanHead;
      const state = states[index];
      if (!state.needsScan) continue;
      const window = this.text.window(index);
      const carry = index > 0 ? states[index - 1].carryOut : FIRST_CARRY;
      const ahead = { file: this.silencedFile, line: state.lastLine };
      const setting = { window, directives: state.survey.directives, carry, ahead };
      const hits: SourcedHit[] = [];
      const result = yield* this.scanner.scan(setting, this.text.startOf(index), sourcedHit, hits);
      this.setHits(state, hits);
      state.carryIn = carry;
      state.carryOut = result.carry;
      state.usedScopes = result.usedScopes;
      state.coverage = result.coverage;
      state.scannedAt = this.text.startOf(index);
      this.hasCoverage ||= result.coverage.length > 0;
      state.needsScan = false;
      if (index + 1 < states.length && !isSameCarry(states[index + 1].carryIn, result.carry)) {
        this.invalidate(index + 1);
      }
      checkHitCount(this.count);
      yield;
    }
    this.cleanHead = this.cleanTail = states.length;
  }

  private invalidate(index: number): void {
    this.states[index].needsScan = true;
    // Stale hits must not count toward the limit.
    this.setHits(this.states[index], []);
    this.cleanHead = Math.min(this.cleanHead, index);
    this.cleanTail = Math.min(this.cleanTail, this.states.length - 1 - index);
  }

  private setSurvey(state: ChunkState, survey: Survey): void {
    if (state.survey.file !== survey.file || state.survey.mentionsTool !== survey.mentionsTool)
      this.isSilencedFileStale = true;
    state.survey = survey;
  }

  private setHits(state: ChunkState, hits: readonly SourcedHit[]): void {
    for (const { list } of state.hits) this.addToCount(list, -1);
    for (const { list } of hits) this.addToCount(list, 1);
    state.hits = hits;
  }

  private addToCount(list: List, change: number): void {
    this.count += change;
    this.countsByList.set(list, (this.countsByList.get(list) ?? 0) + change);
  }
}
