import { isSameSilence, NO_SILENCE, type SilenceBehind } from "../directives/silence";

/**
 * All that a chunk needs to know of the text before its window. If a chunk ends in `ten man` and the
 * next starts with ` hours`, the hit `man hours` belongs to the first. Its overhang is 6, so the
 * second does not report `hours` for the same list.
 */
export interface Carry {
  /** By track, how far its last hit reaches into the chunk. Empty if none does. */
  readonly overhangs: readonly number[];
  /** By track, the hits so far of each rule that has a limit. */
  readonly counts?: Readonly<Record<number, number>>;
  readonly isInUrl: boolean;
  readonly silence: SilenceBehind;
  /** The continuation marker of the line in which the chunk starts; none for the first chunk. */
  readonly marker: string | undefined;
  /** The same for the chunk before, which is where the window starts. */
  readonly windowMarker: string | undefined;
}

export const FIRST_CARRY: Carry = {
  overhangs: [],
  isInUrl: false,
  silence: NO_SILENCE,
  marker: undefined,
  windowMarker: undefined,
};

export function isSameCarry(a: Carry, b: Carry): boolean {
  return (
    a.isInUrl === b.isInUrl &&
    a.marker === b.marker &&
    (a.counts === b.counts || JSON.stringify(a.counts) === JSON.stringify(b.counts)) &&
    a.windowMarker === b.windowMarker &&
    isSameSilence(a.silence, b.silence) &&
    a.overhangs.length === b.overhangs.length &&
    a.overhangs.every((overhang, track) => overhang === b.overhangs[track])
  );
}
