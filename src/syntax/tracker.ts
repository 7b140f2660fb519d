import { Chunks, type Chunk, type SavedState } from "./chunks";
import { isSameExample, markExamples, NO_EXAMPLE } from "./comment-examples";
import { MAX_STRETCH, StretchLexer } from "./lexer/lexer";
import { LOOKAHEAD, LOOKBEHIND, sameState, startState } from "./lexer/state";
import type { Context } from "./lexer/state";
import { markOf, scopeOf, type Mark } from "./marks";
import type { Scope, ScopeTracker, Span, TextSource } from "./scope";

const CHUNK_LENGTH = MAX_STRETCH / 2;

/**
 * Keeps the lexer's state at the start of each chunk. After an edit it restarts at a state that
 * cannot have seen the edit, and stops where it arrives in the saved state and can no longer see
 * the edit. From there on a fresh run would do as the last one did, so the result is the same.
 */
export class CheckpointTracker implements ScopeTracker {
  private readonly chunks = new Chunks();
  /** No stale chunk starts before this offset. */
  private staleFrom = 0;
  /** Outlives a dropped update. */
  private changed: Span | undefined;

  constructor(
    private readonly loadGrammar: () => Context,
    private readonly text: TextSource,
  ) {
    this.chunks.putAfter({ length: text.length, isStale: true });
  }

  edit(start: number, end: number, insertedLength: number): void {
    this.chunks.moveTo(start);
    this.chunks.remove(end - start);
    this.chunks.putAfter({ length: insertedLength, isStale: true });
    this.staleFrom = Math.min(this.staleFrom, start);
    if (!this.changed) return;
    const shift = insertedLength - (end - start);
    const move = (offset: number): number =>
      offset >= end ? offset + shift : Math.min(offset, start);
    this.changed = { start: move(this.changed.start), end: move(this.changed.end) };
  }

  *update(): Generator<void, Span | undefined, void> {
    while (this.chunks.staleCount > 0) yield* this.relex(this.findStale());
    this.staleFrom = Infinity;
    const { changed } = this;
    this.changed = undefined;
    return changed && changed.start < changed.end ? changed : undefined;
  }

  scopeAt(offset: number): Scope {
    return scopeOf(this.markAt(offset));
  }

  markAt(offset: number): Mark {
    const inside = Math.min(offset, this.chunks.length - 1);
    return inside < 0 ? markOf("code") : (this.chunks.markAt(inside) as Mark);
  }

  marksIn(start: number, end: number): Uint16Array {
    const marks = new Uint16Array(end - start);
    for (let offset = start; offset < end;) {
      const piece = this.chunks.marksFrom(offset).subarray(0, end - offset);
      marks.set(piece, offset - start);
      offset += piece.length;
    }
    return marks;
  }

  /** Moves the gap to the first stale chunk, and returns its start. */
  private findStale(): number {
    const { chunks } = this;
    while (!chunks.isAtStart && chunks.gap >= this.staleFrom) chunks.moveBack();
    while (!chunks.next()?.isStale) chunks.moveForward();
    return (this.staleFrom = chunks.gap);
  }

  private *relex(staleStart: number): Generator<void, void, void> {
    const { chunks } = this;
    while (chunks.gap > 0 && (chunks.gap > staleStart - LOOKAHEAD || !chunks.next()?.state)) {
      chunks.moveBack();
    }
    let state =
      chunks.gap > 0
        ? (chunks.next()?.state as SavedState)
        : { ...startState(this.loadGrammar()), example: NO_EXAMPLE };
    let mayStopFrom = staleStart + LOOKBEHIND;
    while (chunks.gap < chunks.length) {
      const start = chunks.gap;
      const lexer = new StretchLexer(this.text, start, start + this.nextStretch(), state);
      const marks = lexer.run();
      const example = markExamples(this.text, start, marks, state.example);
      const replaced = chunks.remove(marks.length);
      this.noteChanges(start, replaced, marks);
      const saved = state.frame.canBeSaved ? state : undefined;
      chunks.putBefore({ length: marks.length, marks, state: saved, isStale: false });
      state = { frame: lexer.frame, memo: lexer.memo, example };
      if (replaced.some((chunk) => chunk.isStale)) mayStopFrom = chunks.gap + LOOKBEHIND;

      const old = chunks.next()?.state;
      const mayStop = chunks.gap >= mayStopFrom && state.frame.canBeSaved;
      if (mayStop && old && sameState(old, state) && isSameExample(old.example, example)) return;
      // If this update is dropped, the mark tells the next one where to go on.
      this.staleFrom = chunks.gap;
      chunks.putAfter({ length: 0, isStale: true });
      yield;
      chunks.takeNext();
    }
    while (chunks.next()) chunks.takeNext();
  }

  /** Ends at a saved state if one is near, since only there can lexing stop. */
  private nextStretch(): number {
    let length = 0;
    for (let index = 0; length <= MAX_STRETCH; index++) {
      const chunk = this.chunks.next(index);
      if (!chunk || (chunk.state && length >= CHUNK_LENGTH / 2)) return length;
      length += chunk.length;
    }
    return CHUNK_LENGTH;
  }

  private noteChanges(start: number, replaced: readonly Chunk[], marks: Uint16Array): void {
    let offset = 0;
    for (const { length, marks: old } of replaced) {
      let from = 0;
      let to = length;
      while (old && from < to && old[from] === marks[offset + from]) from++;
      while (old && from < to && old[to - 1] === marks[offset + to - 1]) to--;
      if (from < to) {
        this.changed = {
          start: Math.min(start + offset + from, this.changed?.start ?? Infinity),
          end: Math.max(start + offset + to, this.changed?.end ?? 0),
        };
      }
      offset += length;
    }
  }
}
