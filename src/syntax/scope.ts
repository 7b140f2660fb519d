export const SCOPES = ["comments", "strings", "code", "prose"] as const;
export type Scope = (typeof SCOPES)[number];

/** Text that can be read in pieces. A string is one. */
export interface TextSource {
  readonly length: number;
  slice(start: number, end: number): string;
}

/** UTF-16 offsets; the end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Follows the scopes of one changing text. They depend on the text alone, never on its history. */
export interface ScopeTracker {
  /** Tells the tracker, after the fact, that `start` to `end` was replaced. Does no parsing. */
  edit(start: number, end: number, insertedLength: number): void;
  /**
   * Parses what the edits require, yielding every few milliseconds. Returns a span of the current
   * text that covers every character whose mark changed since the last finished update, if any.
   * An unfinished update may be dropped at any yield, and is never resumed after an edit.
   */
  update(): Generator<void, Span | undefined, void>;
  /** The scope of a character. Valid from a finished update to the next edit. */
  scopeAt(offset: number): Scope;
  /** Its kind and roles, to be read with the functions of `marks.ts`. Valid as long. */
  markAt(offset: number): number;
  /** The marks of a range of the text, much quicker than one by one. */
  marksIn(start: number, end: number): Uint16Array;
}
