/** In UTF-16 units. Also holds for allowed phrases. */
export const MAX_TERM_LENGTH = 10_000;
/** Over all lists of one folder. */
export const MAX_TERMS = 5_000_000;
export const MAX_HITS_PER_DOCUMENT = 5_000_000;
/** Of an open-ended pattern, and of each of its lookarounds. */
export const MAX_MATCH_LENGTH = 1_000;
/** How far a finite pattern's lookaround may reach from the hit. */
export const MAX_CONTEXT_LENGTH = 256;

/** A refusal whose message names the limit that was passed. */
export class LimitError extends Error {
  override readonly name = "LimitError";
}
