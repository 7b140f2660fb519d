/** UTF-16 offsets; the end is exclusive. */
export interface Match {
  /** The index of the pattern. */
  pattern: number;
  start: number;
  end: number;
}

function initialise(this: Match, pattern: number, start: number, end: number): void {
  this.pattern = pattern;
  this.start = start;
  this.end = end;
}
initialise.prototype = Object.prototype;

/**
 * Makes plain objects, as a literal would. V8 moves a literal whose objects pile up to the old
 * generation, which makes a search with 100,000 matches half again as slow.
 */
export const PlainMatch = initialise as unknown as new (
  pattern: number,
  start: number,
  end: number,
) => Match;
